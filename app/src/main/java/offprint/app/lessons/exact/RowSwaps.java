package offprint.app.lessons.exact;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import offprint.app.input.InputException;
import offprint.app.input.Rewriting;
import offprint.app.input.exact.SquareReader;
import offprint.app.input.notation.ExactNumbers;
import offprint.app.input.tables.ColumnChoice;
import offprint.app.lesson.figure.During;
import offprint.app.lesson.figure.Grid;
import offprint.app.lesson.figure.Handle;
import offprint.app.lesson.figure.Spot;
import offprint.app.wording.Fractions;
import offprint.app.wording.Numbers;
import org.hipparchus.fraction.BigFraction;

/** Lets the reader exchange two rows of a matrix, by dropping the name of one on the name of the other. */
final class RowSwaps {
    private RowSwaps() {}

    /** They are offered only until the first column is cleared, while the rows are still as they were given. */
    static List<Handle> of(List<List<BigFraction>> matrix, Grid grid) {
        boolean writable = Rewriting.readsBack(
                () -> SquareReader.read(written(matrix), ColumnChoice.GUESS, ExactNumbers::fraction)
                        .value(),
                matrix);
        if (matrix.size() < 2 || !writable) {
            return List.of();
        }
        return IntStream.range(0, matrix.size())
                .mapToObj(row -> {
                    Spot name = grid.middleOf(row, -1);
                    return Handle.token(
                                    "Swap row " + (row + 1), "rows", row, name, other -> swapped(matrix, row, other))
                            .covering(2 * name.x() - 4, grid.cellSize().y() - 2)
                            .shown(During.before(StageGrid.positionOf(1)));
                })
                .toList();
    }

    private static Map<String, String> swapped(List<List<BigFraction>> matrix, int one, int other) {
        if (other < 0 || other >= matrix.size()) {
            throw new InputException("Drop a row on another row.");
        }
        List<List<BigFraction>> rows = new ArrayList<>(matrix);
        Collections.swap(rows, one, other);
        return Map.of(DeterminantsLesson.MATRIX_FIELD, written(rows));
    }

    private static String written(List<List<BigFraction>> matrix) {
        return matrix.stream()
                .map(row -> row.stream().map(RowSwaps::written).collect(Collectors.joining(" ")))
                .collect(Collectors.joining("\n"));
    }

    /** As a decimal if a short one is exact, and otherwise as a fraction. */
    private static String written(BigFraction entry) {
        double value = entry.doubleValue();
        BigDecimal scaled = BigDecimal.valueOf(value).multiply(new BigDecimal(entry.getDenominator()));
        return scaled.compareTo(new BigDecimal(entry.getNumerator())) == 0
                ? Numbers.typed(value)
                : Fractions.exact(entry);
    }
}
