package offprint.algorithms.linear;

import java.util.Arrays;
import java.util.Collections;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Gaussian elimination for methods whose answer depends on exactly when a system counts as singular, which a library
 * would decide by rules of its own. A pivot no larger than the threshold gives no solution.
 */
public final class Elimination {
    private final double[][] rows; // each with its right-hand side at the end
    private final int[] unknowns;

    private Elimination(double[][] matrix, double[] sums) {
        rows = new double[sums.length][];
        for (int i = 0; i < sums.length; i++) {
            rows[i] = Arrays.copyOf(matrix[i], sums.length + 1);
            rows[i][sums.length] = sums[i];
        }
        unknowns = IntStream.range(0, sums.length).toArray();
    }

    /** Each pivot is the largest entry left in its column. */
    public static Optional<double[]> withRowExchanges(double[][] matrix, double[] sums, double threshold) {
        return new Elimination(matrix, sums).solve(false, threshold);
    }

    /** Each pivot is the largest entry left anywhere. */
    public static Optional<double[]> withCompletePivoting(double[][] matrix, double[] sums, double threshold) {
        return new Elimination(matrix, sums).solve(true, threshold);
    }

    private Optional<double[]> solve(boolean complete, double threshold) {
        int size = rows.length;
        for (int k = 0; k < size; k++) {
            bringPivot(k, complete ? size : k + 1);
            if (!(Math.abs(rows[k][unknowns[k]]) > threshold)) {
                return Optional.empty();
            }
            for (int i = k + 1; i < size; i++) {
                double factor = rows[i][unknowns[k]] / rows[k][unknowns[k]];
                for (int j = 0; j <= size; j++) {
                    rows[i][j] -= factor * rows[k][j];
                }
            }
        }
        double[] solution = new double[size];
        for (int k = size - 1; k >= 0; k--) {
            double rest = rows[k][size];
            for (int later = k + 1; later < size; later++) {
                rest -= rows[k][unknowns[later]] * solution[unknowns[later]];
            }
            solution[unknowns[k]] = rest / rows[k][unknowns[k]];
        }
        return Optional.of(solution);
    }

    private void bringPivot(int k, int columnsEnd) {
        int row = k;
        int column = k;
        for (int i = k; i < rows.length; i++) {
            for (int j = k; j < columnsEnd; j++) {
                if (Math.abs(rows[i][unknowns[j]]) > Math.abs(rows[row][unknowns[column]])) {
                    row = i;
                    column = j;
                }
            }
        }
        Collections.swap(Arrays.asList(rows), k, row);
        int unknown = unknowns[column];
        unknowns[column] = unknowns[k];
        unknowns[k] = unknown;
    }
}
