package offprint.algorithms.approximate;

import offprint.algorithms.Cancellation;

/**
 * The integrals of f(x) cos mπx and f(x) sin mπx from 0 to 1, by Filon's
 * rule. It lays parabolas through f alone, and integrates them against
 * the wave exactly. This is a reconstruction of Algorithm 353 of
 * Communications of the ACM.
 */
public record Filon(double cosine, double sine) {
    /**
     * The angle below which the closed forms of the weights lose their
     * digits to cancellation.
     */
    private static final double SMALL_ANGLE = 1.0 / 6;

    /**
     * Applies Filon's rule to the values of f at the ends of an even
     * number of equal panels.
     */
    public static Filon of(double[] f, double m, boolean seriesForSmallAngles) {
        // @start region=filon-weights
        double theta = theta(m, f.length - 1);
        boolean small = seriesForSmallAngles && theta < SMALL_ANGLE;
        Weights weights = theta == 0 || small ? series(theta) : closedForm(theta);
        return sum(f, m * Math.PI, weights);
        // @end
    }

    /**
     * Applies Simpson's rule, which lays parabolas through the whole
     * product. Its weights are Filon's for a wave that does not turn at
     * all.
     */
    public static Filon bySimpson(double[] f, double m) {
        // @start region=simpson-weights
        return sum(f, m * Math.PI, series(0));
        // @end
    }

    /**
     * Returns the weighted sums of f(x) cos kx and f(x) sin kx over the
     * nodes, times the width of a panel.
     */
    private static Filon sum(double[] f, double k, Weights weights) {
        Cancellation.check();
        int n = f.length - 1;
        double cosine = weights.alpha * f[n] * StrictMath.sin(k);
        double sine = weights.alpha * (f[0] - f[n] * StrictMath.cos(k));
        // @start region=sample-nodes
        for (int j = 0; j <= n; j++) {
            double weight = j % 2 == 1 ? weights.gamma : weights.beta;
            if (j % 2 == 0 && (j == 0 || j == n)) {
                weight /= 2;
            }
            cosine += weight * f[j] * StrictMath.cos(k * j / n);
            sine += weight * f[j] * StrictMath.sin(k * j / n);
        }
        // @end
        return new Filon(cosine / n, sine / n);
    }

    /** Returns θ, the angle that the wave turns through in one panel. */
    public static double theta(double m, int panels) {
        return m * Math.PI / panels;
    }

    /** Returns the weights for the angle t, from Filon's formulas. */
    private static Weights closedForm(double t) {
        double sin = StrictMath.sin(t);
        double cos = StrictMath.cos(t);
        double cube = t * t * t;
        double alpha = (t * t + t * sin * cos - 2 * sin * sin) / cube;
        double beta = 2 * (t * (1 + cos * cos) - 2 * sin * cos) / cube;
        double gamma = 4 * (sin - t * cos) / cube;
        return new Weights(alpha, beta, gamma);
    }

    /**
     * Returns the weights for a small angle t, from their Taylor series.
     */
    private static Weights series(double t) {
        double s = t * t;
        // Horner's rule, in two lines for each: the high
        // powers first.
        double alpha = 2.0 / 4725 - s * 8 / 467_775;
        alpha = t * s * (2.0 / 45 + s * (-2.0 / 315 + s * alpha));
        double beta = 2.0 / 567 - s * 4 / 22_275;
        beta = 2.0 / 3 + s * (2.0 / 15 + s * (-4.0 / 105 + s * beta));
        double gamma = -1.0 / 11_340 + s / 997_920;
        gamma = 4.0 / 3 + s * (-2.0 / 15 + s * (1.0 / 210 + s * gamma));
        return new Weights(alpha, beta, gamma);
    }

    /** The weights of the two ends, the even nodes and the odd nodes. */
    private record Weights(double alpha, double beta, double gamma) {}
}
