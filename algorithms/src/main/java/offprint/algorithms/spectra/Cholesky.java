package offprint.algorithms.spectra;

import java.util.Optional;

/**
 * The factors L·Lᵀ of a symmetric matrix with ones on its diagonal. Bands that lie far apart leave zeros at the start
 * of a row, and L has zeros in the same places, so they are skipped. A library's dense factorisation cannot do that.
 */
final class Cholesky {
    /** A pivot this small is rounding error: its column is a combination of the ones before. */
    private static final double SINGULAR = 1e-14;

    private final double[][] rows;
    private final int[] firstNonZero;

    private Cholesky(int size) {
        rows = new double[size][];
        firstNonZero = new int[size];
    }

    /** Factors the matrix with this lower triangle, after adding {@code shift} to its diagonal. Empty if singular. */
    static Optional<Cholesky> of(double[][] lower, double shift) {
        Cholesky factors = new Cholesky(lower.length);
        for (int i = 0; i < lower.length; i++) {
            if (!factors.addRow(i, lower[i].clone(), shift)) {
                return Optional.empty();
            }
        }
        return Optional.of(factors);
    }

    private boolean addRow(int i, double[] row, double shift) {
        int first = 0;
        while (first < i && row[first] == 0) {
            first++;
        }
        for (int j = first; j < i; j++) {
            row[j] = (row[j] - dot(row, rows[j], Math.max(first, firstNonZero[j]), j)) / rows[j][j];
        }
        double pivot = row[i] + shift - dot(row, row, first, i);
        row[i] = Math.sqrt(pivot);
        rows[i] = row;
        firstNonZero[i] = first;
        return pivot > SINGULAR && Double.isFinite(pivot);
    }

    /** Replaces a right-hand side with the solution. */
    void solve(double[] b) {
        for (int i = 0; i < b.length; i++) {
            b[i] = (b[i] - dot(rows[i], b, firstNonZero[i], i)) / rows[i][i];
        }
        for (int i = b.length - 1; i >= 0; i--) {
            double[] row = rows[i];
            double known = b[i] / row[i];
            b[i] = known;
            for (int j = firstNonZero[i]; j < i; j++) {
                b[j] -= row[j] * known;
            }
        }
    }

    private static double dot(double[] a, double[] b, int from, int to) {
        double sum = 0;
        for (int k = from; k < to; k++) {
            sum += a[k] * b[k];
        }
        return sum;
    }
}
