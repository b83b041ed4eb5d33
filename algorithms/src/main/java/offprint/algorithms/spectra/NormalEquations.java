package offprint.algorithms.spectra;

import java.util.Arrays;
import java.util.Collection;
import java.util.Optional;

/**
 * The least-squares problem as it looks from one point, if the model were
 * linear there. With J the derivatives of the residuals f, it is the matrix
 * B = JᵀJ and the gradient g = Jᵀf, over the moving bands and then the
 * baseline.
 *
 * <p>Heights, centres and widths differ in size by orders of magnitude.
 * Scaling B to have ones on its diagonal, as Marquardt did, lets one damping
 * factor hold back all of them alike.
 */
final class NormalEquations {
    private final Span moving;
    private final Misfit misfit;
    private final double[] gradient;
    private final double[] scale; // the diagonal of D
    private final double[][] scaled; // the lower triangle of DBD

    /**
     * Returns the point one damped step from x. It solves (DBD + pI)s = −Dg,
     * where D is the scaling and p the damping, and moves to x + Ds. The
     * result is empty if that matrix is not positive definite.
     */
    Optional<double[]> step(double[] x, double damping) {
        Optional<Cholesky> factors = Cholesky.of(scaled, damping);
        if (factors.isEmpty()) {
            return Optional.empty();
        }
        double[] s = new double[scale.length];
        for (int i = 0; i < s.length; i++) {
            s[i] = -scale[i] * gradient[i];
        }
        factors.get().solve(s);

        double[] moved = x.clone();
        int first = moving.from() * Indices.PER_BAND;
        int baseline = s.length - 1;
        for (int i = 0; i < baseline; i++) {
            moved[first + i] += scale[i] * s[i];
        }
        moved[x.length - 1] += scale[baseline] * s[baseline];
        return Optional.of(moved);
    }

    /**
     * Scales the equations, and takes over the array that holds B.
     *
     * @param lower the lower triangle of B
     * @param noEffect an index whose diagonal entry is no more than this
     *     stays where it is
     */
    NormalEquations(Span moving, Misfit misfit, double[][] lower, double[] gradient, double noEffect) {
        this.moving = moving;
        this.misfit = misfit;
        this.gradient = gradient;
        scale = new double[gradient.length];
        scaled = lower;
        for (int i = 0; i < scale.length; i++) {
            double diagonal = lower[i][i];
            scale[i] = diagonal > noEffect ? 1 / Math.sqrt(diagonal) : 0;
            for (int j = 0; j < i; j++) {
                scaled[i][j] *= scale[i] * scale[j];
            }
            scaled[i][i] = 1;
        }
    }

    /** Copies the equations, with the rows and columns of some indices cleared. */
    private NormalEquations(NormalEquations free, Collection<Integer> held) {
        moving = free.moving;
        misfit = free.misfit;
        gradient = free.gradient;
        scale = free.scale.clone();
        scaled = new double[scale.length][];
        for (int i = 0; i < scale.length; i++) {
            scaled[i] = free.scaled[i].clone();
        }
        for (int index : held) {
            scale[index] = 0;
            Arrays.fill(scaled[index], 0, index, 0);
            for (int i = index + 1; i < scale.length; i++) {
                scaled[i][index] = 0;
            }
        }
    }

    /** Returns the same problem with these indices held where they are. */
    NormalEquations holding(Collection<Integer> indices) {
        return new NormalEquations(this, indices);
    }

    /**
     * Returns B⁻¹ over the indices that have an effect, with zeros for the
     * rest. It is empty if B is singular.
     */
    Optional<double[][]> inverse() {
        return Cholesky.of(scaled, 0).map(factors -> {
            double[][] inverse = new double[scale.length][scale.length];
            for (int i = 0; i < scale.length; i++) {
                inverse[i][i] = scale[i];
                factors.solve(inverse[i]);
                for (int j = 0; j < scale.length; j++) {
                    inverse[i][j] *= scale[j];
                }
            }
            return inverse;
        });
    }

    /** Returns the length of g, which the original calls GL. */
    double gradientLength() {
        double sum = 0;
        for (double slope : gradient) {
            sum += slope * slope;
        }
        return Math.sqrt(sum);
    }

    boolean hasEffect(int index) {
        return scale[index] > 0;
    }

    int size() {
        return scale.length;
    }

    Span moving() {
        return moving;
    }

    Misfit misfit() {
        return misfit;
    }
}
