package offprint.algorithms.special;

/**
 * M. C. Pike and I. D. Hill, Algorithm 291, Communications of the ACM 9 (1966): ln Γ(x) for x above zero. Stirling's
 * series diverges, but its first terms are very good for large x, and Γ(x + 1) = x Γ(x) can make any x large.
 *
 * @param threshold x is raised by steps of 1 until it is at least this
 * @param printedLoop whether to form (x − 1) + 1 first, as the printed loop does, which loses the digits of a tiny x
 */
public record Stirling(int threshold, int terms, boolean printedLoop) {
    public static final int MOST_TERMS = 7;
    public static final Stirling PUBLISHED = new Stirling(7, 4, false);

    /** As good as doubles allow. */
    static final Stirling REFERENCE = new Stirling(16, MOST_TERMS, false);

    private static final double[] COEFFICIENTS = {
        1.0 / 12, -1.0 / 360, 1.0 / 1260, -1.0 / 1680, 1.0 / 1188, -691.0 / 360_360, 1.0 / 156
    };
    private static final double HALF_LN_TWO_PI = StrictMath.log(2 * Math.PI) / 2;

    /** Where x ended up, and the product of the values that it passed through. */
    private record Raised(double x, double product, int shifts) {}

    public double logGamma(double argument) {
        Raised raised = raise(argument);
        double x = raised.x;
        double series = 0;
        for (int k = terms - 1; k >= 0; k--) {
            series = series / (x * x) + COEFFICIENTS[k];
        }
        return -StrictMath.log(raised.product) + (x - 0.5) * StrictMath.log(x) - x + HALF_LN_TWO_PI + series / x;
    }

    public int shifts(double x) {
        return raise(x).shifts;
    }

    public double error(double x) {
        return logGamma(x) - REFERENCE.logGamma(x);
    }

    public Stirling withTerms(int count) {
        return new Stirling(threshold, count, printedLoop);
    }

    private Raised raise(double argument) {
        double x = printedLoop && argument < threshold ? (argument - 1) + 1 : argument;
        double product = 1;
        int shifts = 0;
        for (; x < threshold; shifts++) {
            product *= x;
            x += 1;
        }
        return new Raised(x, product, shifts);
    }
}
