package offprint.algorithms.approximate;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/**
 * Row reduction that can tell a zero from a small number, whatever the units. Each entry carries the size of the terms that
 * were added to make it, and counts as zero if next to nothing of that is left.
 */
final class Echelon {
    private static final double CANCELLED = 1e-11;

    private Echelon() {}

    /** The columns that are not combinations of earlier ones. Both arrays are overwritten. */
    static List<Integer> pivotColumns(double[][] rows, double[][] sizes) {
        List<Integer> columns = new ArrayList<>();
        List<Integer> unused =
                new ArrayList<>(IntStream.range(0, rows.length).boxed().toList());
        for (int column = 0; column < rows[0].length; column++) {
            int j = column;
            ToDoubleFunction<Integer> left = i -> sizes[i][j] == 0 ? 0 : Math.abs(rows[i][j]) / sizes[i][j];
            List<Integer> live = unused.stream()
                    .filter(i -> left.applyAsDouble(i) > CANCELLED)
                    .toList();
            if (!live.isEmpty()) {
                // The earliest sound row is taken, which keeps a system that is in blocks to its blocks.
                double soundest = live.stream().mapToDouble(left).max().orElseThrow();
                Integer pivot = live.stream()
                        .filter(i -> left.applyAsDouble(i) >= 1e-6 * soundest)
                        .findFirst()
                        .orElseThrow();
                unused.remove(pivot);
                columns.add(j);
                live.stream().filter(i -> !i.equals(pivot)).forEach(i -> eliminate(rows, sizes, i, pivot, j));
            }
        }
        return columns;
    }

    private static void eliminate(double[][] rows, double[][] sizes, int row, int pivot, int column) {
        double factor = rows[row][column] / rows[pivot][column];
        for (int j = column + 1; j < rows[row].length; j++) {
            rows[row][j] -= factor * rows[pivot][j];
            sizes[row][j] += Math.abs(factor) * sizes[pivot][j];
        }
    }
}
