package offprint.algorithms.minimise;

import java.util.Arrays;
import java.util.List;

/**
 * Davidon's matrix H: a running estimate of the inverse of the second derivatives, learnt from how the gradient changes
 * from one point to the next. It turns the steepest way down into the way to the bottom.
 */
final class VariableMetric {
    private final double[][] h;

    VariableMetric(int size) {
        h = Vectors.identity(size);
    }

    /** −Hg. */
    double[] direction(double[] gradient) {
        return Arrays.stream(h).mapToDouble(row -> -Vectors.dot(row, gradient)).toArray();
    }

    /**
     * Learns that the move d changed the gradient by y. Afterwards Hy = d, as the true inverse would have it on a
     * quadratic. Returns false, and learns nothing, if that would divide by zero.
     */
    boolean learn(double[] d, double[] y) {
        double[] u = Arrays.stream(h).mapToDouble(row -> Vectors.dot(row, y)).toArray();
        double dy = Vectors.dot(d, y);
        double uy = Vectors.dot(u, y);
        if (dy == 0 || uy == 0) {
            return false;
        }
        for (int i = 0; i < h.length; i++) {
            for (int j = 0; j < h.length; j++) {
                h[i][j] = h[i][j] + d[i] * d[j] / dy - u[i] * u[j] / uy;
            }
        }
        return true;
    }

    List<List<Double>> rows() {
        return Vectors.rows(h);
    }
}
