package offprint.algorithms.approximate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;

/**
 * Reduces a matrix to row echelon form, in a way that can tell a zero
 * from a small number whatever the units. Each entry carries the size of
 * the terms that were added to make it, and counts as zero if next to
 * nothing of that is left.
 */
final class Echelon {
    /**
     * An entry counts as zero when no more than this share of its terms
     * is left.
     */
    private static final double CANCELLED = 1e-11;

    private Echelon() {}

    /**
     * Returns the columns that are not combinations of earlier ones. Both
     * arrays are overwritten.
     */
    static List<Integer> pivotColumns(double[][] rows, double[][] sizes) {
        List<Integer> columns = new ArrayList<>();
        boolean[] used = new boolean[rows.length];
        for (int j = 0; j < rows[0].length; j++) {
            double[] left = new double[rows.length];
            for (int i = 0; i < rows.length; i++) {
                double share = Math.abs(rows[i][j]) / sizes[i][j];
                boolean live = !used[i] && sizes[i][j] != 0 && share > CANCELLED;
                left[i] = live ? share : 0;
            }
            OptionalInt pivot = pivotRow(left);
            if (pivot.isPresent()) {
                used[pivot.getAsInt()] = true;
                columns.add(j);
                for (int i = 0; i < rows.length; i++) {
                    if (left[i] > 0 && !used[i]) {
                        eliminate(rows, sizes, i, pivot.getAsInt(), j);
                    }
                }
            }
        }
        return columns;
    }

    /**
     * Returns the earliest row whose entry is sound, given the share that
     * is left of each. Taking the earliest keeps a system that is in
     * blocks to its blocks.
     */
    private static OptionalInt pivotRow(double[] left) {
        double soundest = Arrays.stream(left).max().orElseThrow();
        for (int i = 0; i < left.length; i++) {
            if (left[i] > 0 && left[i] >= 1e-6 * soundest) {
                return OptionalInt.of(i);
            }
        }
        return OptionalInt.empty();
    }

    private static void eliminate(double[][] rows, double[][] sizes, int row, int pivot, int column) {
        double factor = rows[row][column] / rows[pivot][column];
        for (int j = column + 1; j < rows[row].length; j++) {
            rows[row][j] -= factor * rows[pivot][j];
            sizes[row][j] += Math.abs(factor) * sizes[pivot][j];
        }
    }
}
