package offprint.algorithms.spectra;

import java.util.Arrays;
import java.util.Collection;
import java.util.Optional;

/**
 * The least-squares problem as it looks from one point, if the model were linear there. With J the derivatives of the
 * residuals f, it is B = JᵀJ and the gradient g = Jᵀf, over the moving bands and then the baseline.
 *
 * <p>Heights, centres and widths differ in size by orders of magnitude. Scaling B to have ones on its diagonal, as
 * Marquardt did, lets one damping factor hold back all of them alike.
 */
final class NormalEquations {

    private final Span moving;
    private final Misfit misfit;
    private final double[] gradient;
    private final double[] scale;
    private final double[][] scaled;

    /** Takes over {@code lower}, the lower triangle of B. An index whose diagonal entry is no more than {@code noEffect} stays where it is. */
    NormalEquations(Span moving, Misfit misfit, double[][] lower, double[] gradient, double noEffect) {
        this.moving = moving;
        this.misfit = misfit;
        this.gradient = gradient;
        scale = new double[gradient.length];
        scaled = lower;
        for (int i = 0; i < scale.length; i++) {
            scale[i] = lower[i][i] > noEffect ? 1 / Math.sqrt(lower[i][i]) : 0;
            for (int j = 0; j < i; j++) {
                scaled[i][j] *= scale[i] * scale[j];
            }
            scaled[i][i] = 1;
        }
    }

    private NormalEquations(NormalEquations free, Collection<Integer> held) {
        moving = free.moving;
        misfit = free.misfit;
        gradient = free.gradient;
        scale = free.scale.clone();
        scaled = Arrays.stream(free.scaled).map(double[]::clone).toArray(double[][]::new);
        for (int index : held) {
            scale[index] = 0;
            Arrays.fill(scaled[index], 0, index, 0);
            for (int i = index + 1; i < scale.length; i++) {
                scaled[i][index] = 0;
            }
        }
    }

    /** Solves (DBD + pI)s = −Dg, where D is the scaling and p the damping, and returns x + Ds. */
    Optional<double[]> step(double[] x, double damping) {
        return Cholesky.of(scaled, damping).map(factors -> {
            double[] s = new double[scale.length];
            Arrays.setAll(s, i -> -scale[i] * gradient[i]);
            factors.solve(s);
            double[] moved = x.clone();
            int baseline = s.length - 1;
            for (int i = 0; i < baseline; i++) {
                moved[moving.from() * Indices.PER_BAND + i] += scale[i] * s[i];
            }
            moved[x.length - 1] += scale[baseline] * s[baseline];
            return moved;
        });
    }

    /** B⁻¹ over the indices that have an effect, with zeros for the rest. Empty if B is singular. */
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

    /** The same problem with these indices taken out, so that they stay where they are. */
    NormalEquations holding(Collection<Integer> indices) {
        return new NormalEquations(this, indices);
    }

    boolean hasEffect(int index) {
        return scale[index] > 0;
    }

    int size() {
        return scale.length;
    }

    /** The original's GL. */
    double gradientLength() {
        double sum = 0;
        for (double slope : gradient) {
            sum += slope * slope;
        }
        return Math.sqrt(sum);
    }

    Span moving() {
        return moving;
    }

    Misfit misfit() {
        return misfit;
    }
}
