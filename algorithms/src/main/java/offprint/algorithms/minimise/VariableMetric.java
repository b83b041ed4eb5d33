package offprint.algorithms.minimise;

import java.util.List;

/**
 * Davidon's matrix H, a running estimate of the inverse Hessian (the
 * inverse of the matrix of second derivatives). It is learnt from how
 * the gradient changes from one point to the next, and it turns the
 * steepest way down into the way to the bottom.
 */
final class VariableMetric {
    private final double[][] h;

    /** Starts as the identity, which points straight downhill. */
    VariableMetric(int size) {
        h = Vectors.identity(size);
    }

    /** Returns the direction to search in, −Hg, for the gradient g. */
    double[] direction(double[] gradient) {
        double[] direction = new double[h.length];
        for (int i = 0; i < h.length; i++) {
            direction[i] = -Vectors.dot(h[i], gradient);
        }
        return direction;
    }

    /**
     * Learns that the move d changed the gradient by y, using the DFP
     * update. Afterwards Hy = d, as the true inverse would have it on a
     * quadratic. Returns false, and learns nothing, if that would
     * divide by zero.
     */
    boolean update(double[] d, double[] y) {
        // @start region=dfp-update
        double[] u = new double[h.length]; // u = Hy
        for (int i = 0; i < h.length; i++) {
            u[i] = Vectors.dot(h[i], y);
        }
        double dy = Vectors.dot(d, y);
        double uy = Vectors.dot(u, y);
        if (dy == 0 || uy == 0) {
            return false;
        }
        for (int i = 0; i < h.length; i++) {
            for (int j = 0; j < h.length; j++) {
                h[i][j] += d[i] * d[j] / dy;
                h[i][j] -= u[i] * u[j] / uy;
            }
        }
        // @end
        return true;
    }

    List<List<Double>> rows() {
        return Vectors.rows(h);
    }
}
