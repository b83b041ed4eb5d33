package offprint.algorithms.special;

import java.util.List;
import java.util.function.DoubleToIntFunction;
import java.util.function.DoubleUnaryOperator;

/**
 * The ways to find Γ(x) that Pike and Hill compare in Communications of the ACM 9 (1966). The three polynomial methods
 * are reconstructions, and the counts of operations are our model, in which ln and exp cost 8.
 */
public final class GammaMethod {
    /** For Algorithms 34 and 54: Abramowitz and Stegun, 6.1.36. */
    public static final GammaMethod HASTINGS = new Walk(
                    1,
                    1,
                    false,
                    16,
                    List.of(
                            1.0,
                            -0.577191652,
                            0.988205891,
                            -0.897056937,
                            0.918206857,
                            -0.756704078,
                            0.482199394,
                            -0.193527818,
                            0.035868343))
            .method();

    /** For Algorithm 80: the Taylor series of 1/Γ, their 6.1.34. */
    public static final GammaMethod RECIPROCAL = new Walk(
                    0.5,
                    1,
                    true,
                    27,
                    List.of(
                            1.0,
                            0.5772156649015,
                            -0.6558780715203,
                            -0.0420026350341,
                            0.1665386113823,
                            -0.0421977345555,
                            -0.0096219715279,
                            0.0072189432467,
                            -0.0011651675919,
                            -0.0002152416741,
                            0.0001280502824,
                            -0.0000201348548,
                            -0.0000012504935,
                            0.0000011330272))
            .method();

    /** For Algorithm 221: our own Chebyshev fit. */
    public static final GammaMethod CHEBYSHEV = new Walk(
                    2,
                    2,
                    false,
                    20,
                    List.of(
                            0.9999999999906,
                            0.4227843373695,
                            0.4118402384102,
                            0.0815783895319,
                            0.0742368007157,
                            -0.0002067837392,
                            0.0109643393418,
                            -0.002453604774,
                            0.0015286084478,
                            -0.0003389872165,
                            0.0000666619275))
            .method();

    /** The exponential of Algorithm 291. Raising x costs a second logarithm. */
    public static final GammaMethod STIRLING = new GammaMethod(
            x -> StrictMath.exp(Stirling.PUBLISHED.logGamma(x)),
            x -> Stirling.PUBLISHED.shifts(x) == 0 ? 31 : 31 + 8 + 3 * Stirling.PUBLISHED.shifts(x));

    private final DoubleUnaryOperator gamma;
    private final DoubleToIntFunction operations;

    private GammaMethod(DoubleUnaryOperator gamma, DoubleToIntFunction operations) {
        this.gamma = gamma;
        this.operations = operations;
    }

    /** For x above 0, up to 171. */
    public double gamma(double x) {
        return gamma.applyAsDouble(x);
    }

    public int operations(double x) {
        return operations.applyAsInt(x);
    }

    public double relativeError(double x) {
        return gamma(x) / StrictMath.exp(Stirling.REFERENCE.logGamma(x)) - 1;
    }

    /**
     * Walks x by steps of 1 to between {@code from} and {@code from + 1}, where a polynomial in x − centre is good.
     *
     * @param inverted whether the polynomial gives 1/Γ
     * @param cost the operations that the polynomial takes; each step takes three more
     */
    private record Walk(double from, double centre, boolean inverted, int cost, List<Double> coefficients) {
        GammaMethod method() {
            return new GammaMethod(this::gamma, x -> cost + 3 * (int) Math.abs(Math.floor(x - from)));
        }

        private double gamma(double argument) {
            double x = argument;
            double scale = 1;
            while (x < from) {
                scale /= x;
                x += 1;
            }
            while (x >= from + 1) {
                x -= 1;
                scale *= x;
            }
            double sum = 0;
            for (int k = coefficients.size() - 1; k >= 0; k--) {
                sum = sum * (x - centre) + coefficients.get(k);
            }
            return inverted ? scale / sum : scale * sum;
        }
    }
}
