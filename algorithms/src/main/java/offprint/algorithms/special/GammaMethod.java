package offprint.algorithms.special;

import java.util.List;
import java.util.function.DoubleToIntFunction;
import java.util.function.DoubleUnaryOperator;

/**
 * The ways to find Γ(x) that Pike and Hill compare in Communications of
 * the ACM 9 (1966). The three polynomial methods are reconstructions, and
 * the counts of operations are our model, in which ln and exp cost 8.
 */
public final class GammaMethod {
    private final DoubleUnaryOperator gamma;
    private final DoubleToIntFunction operations;

    /**
     * Returns Γ by range reduction. Since Γ(x + 1) = x Γ(x), the argument
     * can walk by steps of 1 into the interval where a polynomial is
     * good.
     */
    private static double byPolynomial(Fit fit, double argument) {
        // @start region=reduce-range
        // Invariant: Γ(argument) = scale × Γ(x).
        double x = argument;
        double scale = 1;
        while (x < fit.from) {
            scale /= x;
            x += 1;
        }
        while (x >= fit.from + 1) {
            x -= 1;
            scale *= x;
        }
        // @end
        double sum = 0;
        for (int k = fit.coefficients.size() - 1; k >= 0; k--) {
            sum = sum * (x - fit.centre) + fit.coefficients.get(k);
        }
        return fit.inverted ? scale / sum : scale * sum;
    }

    /**
     * Returns the operations that a polynomial method takes: its own, and
     * three for each step of the walk.
     */
    private static int polynomialCost(Fit fit, double x) {
        int steps = (int) Math.abs(Math.floor(x - fit.from));
        return fit.cost + 3 * steps;
    }

    /** Returns Γ as the exponential of Algorithm 291. */
    private static double byStirling(double x) {
        return StrictMath.exp(Stirling.PUBLISHED.logGamma(x));
    }

    /**
     * Returns the operations that Stirling's series takes. Raising x
     * costs a second logarithm, and three for each step.
     */
    private static int stirlingCost(double x) {
        int steps = Stirling.PUBLISHED.shifts(x);
        return steps == 0 ? 31 : 31 + 8 + 3 * steps;
    }

    /** Returns Γ(x), for x above 0 and up to 171. */
    public double gamma(double x) {
        return gamma.applyAsDouble(x);
    }

    /** Returns the number of operations that Γ(x) takes in our model. */
    public int operations(double x) {
        return operations.applyAsInt(x);
    }

    /** Returns the error of Γ(x), as a share of its true value. */
    public double relativeError(double x) {
        return gamma(x) / StrictMath.exp(Stirling.REFERENCE.logGamma(x)) - 1;
    }

    /** Stirling's series, as in Algorithm 291. */
    public static final GammaMethod STIRLING = new GammaMethod(GammaMethod::byStirling, GammaMethod::stirlingCost);

    /**
     * Hastings's polynomial, which stands for Algorithms 34 and 54. It is
     * 6.1.36 in Abramowitz and Stegun.
     */
    public static final GammaMethod HASTINGS = of(new Fit(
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
                    0.035868343)));

    /**
     * The Taylor series of 1/Γ, which stands for Algorithm 80. It is
     * 6.1.34 in Abramowitz and Stegun.
     */
    public static final GammaMethod RECIPROCAL = of(new Fit(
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
                    0.0000011330272)));

    /** Our own Chebyshev fit, which stands for Algorithm 221. */
    public static final GammaMethod CHEBYSHEV = of(new Fit(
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
                    0.0000666619275)));

    private static GammaMethod of(Fit fit) {
        return new GammaMethod(x -> byPolynomial(fit, x), x -> polynomialCost(fit, x));
    }

    private GammaMethod(DoubleUnaryOperator gamma, DoubleToIntFunction operations) {
        this.gamma = gamma;
        this.operations = operations;
    }

    /**
     * A polynomial in x − centre that is good between {@code from} and
     * {@code from + 1}.
     *
     * @param inverted whether the polynomial gives 1/Γ
     * @param cost the operations that the polynomial takes
     */
    private record Fit(double from, double centre, boolean inverted, int cost, List<Double> coefficients) {}
}
