package offprint.algorithms.minimise;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.RealMatrix;

/**
 * The quadratic bowl through the trials of one shot, known today as a
 * quadratic model. About the centre c it is U(c + Gv) = Uc − 2p·v + vᵀRv,
 * where the columns of G are the moves.
 *
 * @param bottom its lowest point, and the value that it predicts there
 *     (the original's kbom and Uno)
 * @param reaches along each twisted axis, how far one can go from the
 *     bottom before U rises by 1, the others following
 * @param covariance G R⁻¹ Gᵀ, which times the variance of one measurement
 *     is the covariance of the constants
 * @param twist the axes along which the bowl has no cross terms (conjugate
 *     directions), as the columns of a unit upper triangle
 */
public record Pit(Sample bottom, List<Double> reaches, List<List<Double>> covariance, List<List<Double>> twist) {
    private static final double LEAST_PIVOT = 1e-10;

    /**
     * Returns the pit, or nothing if the surface is a saddle, a ridge or a
     * trough. That test is ours; the original, GROP, jumps regardless.
     */
    static Optional<Pit> fit(Sample centre, double[][] moves, double[] p, double[][] curvature) {
        RealMatrix r = new Array2DRowRealMatrix(curvature);
        RealMatrix g = new Array2DRowRealMatrix(moves).transpose();
        // @start region=no-pit
        Optional<RealMatrix> inverted = Symmetric.inverse(r, LEAST_PIVOT);
        if (inverted.isEmpty()) {
            return Optional.empty(); // R is not positive definite
        }
        // @end
        // @start region=bottom
        RealMatrix inverse = inverted.get();
        double[] v = inverse.operate(p); // Newton's step: Rv = p
        double[] c = Vectors.array(centre.point());
        double[] point = Vectors.plus(c, 1, g.operate(v));
        double predicted = centre.value() - Vectors.dot(p, v);
        Sample bottom = new Sample(Vectors.list(point), predicted);
        // @end

        double[] reaches = new double[p.length];
        for (int i = 0; i < p.length; i++) {
            double step = Math.abs(moves[i][i]);
            reaches[i] = step * Math.sqrt(inverse.getEntry(i, i));
        }
        RealMatrix covariance = g.multiply(inverse).multiplyTransposed(g);
        return Optional.of(
                new Pit(bottom, Vectors.list(reaches), Vectors.rows(covariance.getData()), conjugateAxes(g, r)));
    }

    /**
     * Returns the axes for the next shot. Axis j is bent so that a move
     * along it leaves the earlier constants at their best. The original
     * calls this VRID, the twist.
     */
    private static List<List<Double>> conjugateAxes(RealMatrix g, RealMatrix r) {
        int size = r.getRowDimension();
        double[][] w = Vectors.identity(size);
        for (int j = 1; j < size; j++) {
            RealMatrix earlier = r.getSubMatrix(0, j - 1, 0, j - 1);
            RealMatrix inverse = Symmetric.inverse(earlier, 0).orElseThrow();
            double[] crossTerms = Arrays.copyOf(r.getColumn(j), j);
            double[] follow = inverse.operate(crossTerms);
            for (int i = 0; i < j; i++) {
                w[i][j] = -follow[i];
            }
        }
        double[][] axes = g.multiply(new Array2DRowRealMatrix(w)).getData();
        for (double[] row : axes) {
            for (int j = 0; j < size; j++) {
                row[j] = row[j] / g.getEntry(j, j) + 0.0; // never −0.0
            }
        }
        return Vectors.rows(axes);
    }
}
