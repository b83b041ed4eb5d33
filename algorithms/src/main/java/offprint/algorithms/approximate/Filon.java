package offprint.algorithms.approximate;

import offprint.algorithms.Cancellation;

/**
 * The integrals of f(x) cos mπx and f(x) sin mπx from 0 to 1: a reconstruction of Algorithm 353 of Communications of the
 * ACM. Filon lays parabolas through f alone, and integrates them against the wave exactly.
 */
public record Filon(double cosine, double sine) {
    /** Below this angle the closed forms lose their digits to cancellation. */
    private static final double SMALL_ANGLE = 1.0 / 6;

    /** For the two ends, the even nodes and the odd nodes. */
    private record Weights(double alpha, double beta, double gamma) {
        static Weights closed(double t) {
            double sin = StrictMath.sin(t);
            double cos = StrictMath.cos(t);
            double cube = t * t * t;
            return new Weights(
                    (t * t + t * sin * cos - 2 * sin * sin) / cube,
                    2 * (t * (1 + cos * cos) - 2 * sin * cos) / cube,
                    4 * (sin - t * cos) / cube);
        }

        static Weights series(double t) {
            double s = t * t;
            return new Weights(
                    t * s * (2.0 / 45 + s * (-2.0 / 315 + s * (2.0 / 4725 - s * 8 / 467_775))),
                    2.0 / 3 + s * (2.0 / 15 + s * (-4.0 / 105 + s * (2.0 / 567 - s * 4 / 22_275))),
                    4.0 / 3 + s * (-2.0 / 15 + s * (1.0 / 210 + s * (-1.0 / 11_340 + s / 997_920))));
        }
    }

    /** From the values of f at the ends of an even number of equal panels. */
    public static Filon of(double[] f, double m, boolean seriesForSmallAngles) {
        double theta = theta(m, f.length - 1);
        return sum(
                f,
                m * Math.PI,
                theta == 0 || (seriesForSmallAngles && theta < SMALL_ANGLE)
                        ? Weights.series(theta)
                        : Weights.closed(theta));
    }

    /** Simpson lays parabolas through the whole product. His weights are Filon's for a wave that does not turn at all. */
    public static Filon bySimpson(double[] f, double m) {
        return sum(f, m * Math.PI, Weights.series(0));
    }

    /** The angle that the wave turns through in one panel. */
    public static double theta(double m, int panels) {
        return m * Math.PI / panels;
    }

    private static Filon sum(double[] f, double k, Weights weights) {
        Cancellation.check();
        int n = f.length - 1;
        double cosine = weights.alpha * f[n] * StrictMath.sin(k);
        double sine = weights.alpha * (f[0] - f[n] * StrictMath.cos(k));
        for (int j = 0; j <= n; j++) {
            double weight = j % 2 == 1 ? weights.gamma : j == 0 || j == n ? weights.beta / 2 : weights.beta;
            cosine += weight * f[j] * StrictMath.cos(k * j / n);
            sine += weight * f[j] * StrictMath.sin(k * j / n);
        }
        return new Filon(cosine / n, sine / n);
    }
}
