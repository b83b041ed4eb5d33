package offprint.algorithms.minimise;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.hipparchus.exception.MathIllegalArgumentException;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.CholeskyDecomposition;
import org.hipparchus.linear.RealMatrix;

/** Symmetric matrices whose rows may differ in size by many orders of magnitude. */
final class Symmetric {
    private Symmetric() {}

    /** The inverse, if every squared Cholesky pivot is more than this fraction of its diagonal entry. */
    static Optional<RealMatrix> inverse(RealMatrix matrix, double leastPivot) {
        int size = matrix.getRowDimension();
        double[] scale = IntStream.range(0, size)
                .mapToDouble(i -> 1 / Math.sqrt(matrix.getEntry(i, i)))
                .toArray();
        double[][] unit = scaled(matrix, scale);
        if (!Arrays.stream(unit).flatMapToDouble(Arrays::stream).allMatch(Double::isFinite)) {
            return Optional.empty();
        }
        try {
            RealMatrix inverse = new CholeskyDecomposition(new Array2DRowRealMatrix(unit, false), 0, leastPivot)
                    .getSolver()
                    .getInverse();
            return Optional.of(new Array2DRowRealMatrix(scaled(inverse, scale), false));
        } catch (MathIllegalArgumentException notPositive) {
            return Optional.empty();
        }
    }

    /** Only the upper triangle is read, so rounding cannot spoil the symmetry. */
    private static double[][] scaled(RealMatrix matrix, double[] scale) {
        double[][] result = new double[scale.length][scale.length];
        for (int i = 0; i < scale.length; i++) {
            for (int j = i; j < scale.length; j++) {
                result[i][j] = matrix.getEntry(i, j) * scale[i] * scale[j];
                result[j][i] = result[i][j];
            }
        }
        return result;
    }
}
