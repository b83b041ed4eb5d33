package offprint.algorithms.special;

/**
 * Finds ln Γ(x) for x above zero, by Stirling's series. The series
 * diverges, but its first terms are very good for large x, and Γ(x + 1) =
 * x Γ(x) can make any x large. This is M. C. Pike and I. D. Hill,
 * Algorithm 291, Communications of the ACM 9 (1966).
 *
 * @param threshold x is raised by steps of 1 until it is at least this
 * @param terms how many terms of the series are used
 * @param printedLoop whether to form (x − 1) + 1 first, as the printed
 *     loop does, which loses the digits of a tiny x
 */
public record Stirling(int threshold, int terms, boolean printedLoop) {
    public static final int MOST_TERMS = 7;

    /** The threshold and the terms that Pike and Hill chose. */
    public static final Stirling PUBLISHED = new Stirling(7, 4, false);

    /**
     * A choice that is as good as doubles allow, to measure the others
     * by.
     */
    static final Stirling REFERENCE = new Stirling(16, MOST_TERMS, false);

    /**
     * The coefficients of 1/x, 1/x³, 1/x⁵ and so on, which come from the
     * Bernoulli numbers.
     */
    private static final double[] COEFFICIENTS = {
        1.0 / 12, -1.0 / 360, 1.0 / 1260, -1.0 / 1680, 1.0 / 1188, -691.0 / 360_360, 1.0 / 156
    };

    private static final double HALF_LN_TWO_PI = StrictMath.log(2 * Math.PI) / 2;

    /** Returns the natural logarithm of Γ at the argument. */
    public double logGamma(double argument) {
        Raised raised = raise(argument);
        double x = raised.x;
        // @start region=stirling-formula
        double sum = -StrictMath.log(raised.product);
        sum = sum + (x - 0.5) * StrictMath.log(x) - x + HALF_LN_TWO_PI;
        // @end
        // @start region=stirling-series
        double series = 0;
        for (int k = terms - 1; k >= 0; k--) {
            series = series / (x * x) + COEFFICIENTS[k];
        }
        return sum + series / x;
        // @end
    }

    /** Raises the argument to the threshold by steps of 1. */
    private Raised raise(double argument) {
        double x = argument;
        if (printedLoop && x < threshold) {
            x = (x - 1) + 1;
        }
        // @start region=raise-argument
        // Invariant: Γ(argument) = Γ(x) / product.
        double product = 1;
        int shifts = 0;
        while (x < threshold) {
            product *= x;
            x += 1;
            shifts++;
        }
        // @end
        return new Raised(x, product, shifts);
    }

    /** Returns the number of steps that raise x to the threshold. */
    public int shifts(double x) {
        return raise(x).shifts;
    }

    /**
     * Returns the error of ln Γ(x), measured against a longer series at a
     * higher threshold.
     */
    public double error(double x) {
        return logGamma(x) - REFERENCE.logGamma(x);
    }

    /** Returns the same method with another number of terms. */
    public Stirling withTerms(int count) {
        return new Stirling(threshold, count, printedLoop);
    }

    /**
     * Where x ended up, and the product of the values that it passed
     * through.
     */
    private record Raised(double x, double product, int shifts) {}
}
