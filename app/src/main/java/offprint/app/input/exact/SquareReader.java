package offprint.app.input.exact;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import offprint.app.input.InputException;
import offprint.app.input.Reading;
import offprint.app.input.tables.ColumnChoice;
import offprint.app.input.tables.NumberGrid;
import offprint.app.input.tables.Row;
import offprint.app.wording.Words;

/** A square matrix, whose entries are read with no rounding. */
public final class SquareReader {
    public static final int HIGHEST_ORDER = 12;

    private SquareReader() {}

    public static <T> Reading<List<List<T>>> read(String text, ColumnChoice columns, Function<String, T> entry) {
        return NumberGrid.read(text, columns, rows -> square(rows, entry));
    }

    private static <T> Reading<List<List<T>>> square(List<Row> rows, Function<String, T> entry) {
        if (rows.isEmpty() || rows.size() > HIGHEST_ORDER) {
            throw new InputException("This has " + Words.count(rows.size(), "row") + " of numbers. Give 1 to "
                    + HIGHEST_ORDER + ", one to a line.");
        }
        List<List<T>> matrix = new ArrayList<>();
        for (Row row : rows) {
            if (row.size() != rows.size()) {
                throw row.refuse("This line has " + Words.count(row.size(), "number") + ", and the matrix has "
                        + Words.count(rows.size(), "row") + ". Make it square.");
            }
            matrix.add(row.cells().stream()
                    .map(cell -> NumberGrid.entryOn(row, cell, entry))
                    .toList());
        }
        return Reading.of(List.copyOf(matrix), "order " + rows.size());
    }
}
