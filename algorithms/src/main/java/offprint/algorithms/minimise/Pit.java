package offprint.algorithms.minimise;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.RealMatrix;

/**
 * The quadratic bowl through the trials of one shot: U(c + Gv) = Uc − 2p·v + vᵀRv, where the columns of G are the moves.
 *
 * @param bottom its lowest point, and the value that it predicts there (the original's kbom and Uno)
 * @param reaches along each twisted axis, how far one can go from the bottom before U rises by 1, the others following
 * @param covariance G R⁻¹ Gᵀ, which times the variance of one measurement is the covariance of the constants
 * @param twist the axes along which the bowl has no cross terms, as the columns of a unit upper triangle
 */
public record Pit(Sample bottom, List<Double> reaches, List<List<Double>> covariance, List<List<Double>> twist) {
    private static final double LEAST_PIVOT = 1e-10;

    /** GROP. Empty if the surface is a saddle, a ridge or a trough. That test is ours; the original jumps regardless. */
    static Optional<Pit> fit(Sample centre, double[][] moves, double[] p, double[][] curvature) {
        RealMatrix r = new Array2DRowRealMatrix(curvature);
        RealMatrix g = new Array2DRowRealMatrix(moves).transpose();
        return Symmetric.inverse(r, LEAST_PIVOT).map(inverse -> {
            double[] v = inverse.operate(p);
            Sample bottom = new Sample(
                    Vectors.list(Vectors.plus(Vectors.array(centre.point()), 1, g.operate(v))),
                    centre.value() - Vectors.dot(p, v));
            List<Double> reaches = IntStream.range(0, p.length)
                    .mapToObj(i -> Math.abs(moves[i][i]) * Math.sqrt(inverse.getEntry(i, i)))
                    .toList();
            return new Pit(
                    bottom,
                    reaches,
                    Vectors.rows(g.multiply(inverse).multiplyTransposed(g).getData()),
                    twist(g, r));
        });
    }

    /** VRID. Axis j is bent so that a move along it leaves the earlier constants at their best. */
    private static List<List<Double>> twist(RealMatrix g, RealMatrix r) {
        int size = r.getRowDimension();
        double[][] w = Vectors.identity(size);
        for (int j = 1; j < size; j++) {
            double[] follow = Symmetric.inverse(r.getSubMatrix(0, j - 1, 0, j - 1), 0)
                    .orElseThrow()
                    .operate(Arrays.copyOf(r.getColumn(j), j));
            for (int i = 0; i < j; i++) {
                w[i][j] = -follow[i];
            }
        }
        double[][] axes = g.multiply(new Array2DRowRealMatrix(w)).getData();
        for (double[] row : axes) {
            Arrays.setAll(row, j -> row[j] / g.getEntry(j, j) + 0.0);
        }
        return Vectors.rows(axes);
    }
}
