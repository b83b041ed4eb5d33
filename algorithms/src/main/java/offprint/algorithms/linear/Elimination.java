package offprint.algorithms.linear;

import java.util.Arrays;
import java.util.Collections;
import java.util.Optional;

/**
 * Solves linear equations by Gaussian elimination. It is for methods
 * whose answer depends on exactly when a system counts as singular, which
 * a library would decide by rules of its own. A pivot no larger than the
 * threshold gives no solution.
 */
public final class Elimination {
    /** The augmented matrix: each row ends with its right-hand side. */
    private final double[][] rows;

    /**
     * The columns in the order of their pivots. No column is ever moved.
     */
    private final int[] unknowns;

    /**
     * Solves with partial pivoting: each pivot is the largest entry left
     * in its column.
     */
    public static Optional<double[]> withRowExchanges(double[][] matrix, double[] sums, double threshold) {
        return new Elimination(matrix, sums).solve(false, threshold);
    }

    /**
     * Solves with complete pivoting: each pivot is the largest entry left
     * anywhere.
     */
    public static Optional<double[]> withCompletePivoting(double[][] matrix, double[] sums, double threshold) {
        return new Elimination(matrix, sums).solve(true, threshold);
    }

    private Optional<double[]> solve(boolean complete, double threshold) {
        int n = rows.length;
        for (int k = 0; k < n; k++) {
            bringPivot(k, complete ? n : k + 1);
            double pivot = rows[k][unknowns[k]];
            if (!(Math.abs(pivot) > threshold)) {
                return Optional.empty();
            }
            for (int i = k + 1; i < n; i++) {
                double factor = rows[i][unknowns[k]] / pivot;
                for (int j = 0; j <= n; j++) {
                    rows[i][j] -= factor * rows[k][j];
                }
            }
        }
        return Optional.of(backSubstitute());
    }

    /**
     * Returns the solution of the triangular system, found from the last
     * row up.
     */
    private double[] backSubstitute() {
        int n = rows.length;
        double[] x = new double[n];
        for (int k = n - 1; k >= 0; k--) {
            double rest = rows[k][n];
            for (int j = k + 1; j < n; j++) {
                rest -= rows[k][unknowns[j]] * x[unknowns[j]];
            }
            x[unknowns[k]] = rest / rows[k][unknowns[k]];
        }
        return x;
    }

    /**
     * Brings the largest entry left to place k of the diagonal, looking
     * only at the columns before {@code columnsEnd}.
     */
    private void bringPivot(int k, int columnsEnd) {
        int row = k;
        int column = k;
        for (int i = k; i < rows.length; i++) {
            for (int j = k; j < columnsEnd; j++) {
                double largest = Math.abs(rows[row][unknowns[column]]);
                if (Math.abs(rows[i][unknowns[j]]) > largest) {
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

    private Elimination(double[][] matrix, double[] rhs) {
        int n = rhs.length;
        rows = new double[n][];
        unknowns = new int[n];
        for (int i = 0; i < n; i++) {
            rows[i] = Arrays.copyOf(matrix[i], n + 1);
            rows[i][n] = rhs[i];
            unknowns[i] = i;
        }
    }
}
