package offprint.algorithms.special;

import java.util.Arrays;

/**
 * The Bessel functions J and Y of every whole order at one argument, w.
 * Both obey f[k−1] + f[k+1] = (2k/w) f[k], and each is run in the
 * direction in which that is stable: J downward and Y upward.
 */
final class Bessel {
    private static final int HIGHEST_Y = 75;

    /** How many orders above w the downward recurrence starts. */
    private static final int HEADROOM = 130;

    /**
     * The size at which the downward recurrence is scaled back, so that
     * it cannot overflow.
     */
    private static final double RESCALE = 1e100;

    private static final double EULER = 0.5772156649015329;

    private final double w;
    private final double[] j;
    private final double[] y = new double[HIGHEST_Y + 1];

    Bessel(double w) {
        this.w = w;
        j = miller(w);
        // Neumann's series give Y₀ and Y₁ from the values of
        // J.
        double log = StrictMath.log(w / 2) + EULER;
        double even = 0;
        double odd = 0;
        for (int k = 1; 2 * k + 1 < j.length; k++) {
            even += sign(k) * j[2 * k] / k;
            odd += sign(k) * (j[2 * k - 1] - j[2 * k + 1]) / k;
        }
        y[0] = 2 / Math.PI * (log * j[0] - 2 * even);
        y[1] = 2 / Math.PI * (log * j[1] - j[0] / w + odd);
        for (int k = 1; k < HIGHEST_Y; k++) {
            y[k + 1] = 2 * k / w * y[k] - y[k - 1];
        }
    }

    /**
     * Returns J of every order by Miller's algorithm. It starts from
     * nonsense at a high order, works down, and then scales so that J₀ +
     * 2(J₂ + J₄ + …) is 1.
     */
    private static double[] miller(double w) {
        int top = 2 * (int) Math.ceil((w + HEADROOM) / 2);
        double[] j = new double[top + 2];
        j[top] = 1;
        for (int k = top; k > 0; k--) {
            j[k - 1] = 2 * k / w * j[k] - j[k + 1];
            if (Math.abs(j[k - 1]) > RESCALE) {
                divide(j, RESCALE);
            }
        }
        double[] even = new double[top / 2];
        for (int k = 0; k < even.length; k++) {
            even[k] = j[2 * k + 2];
        }
        divide(j, j[0] + 2 * Arrays.stream(even).sum());
        return j;
    }

    /**
     * Returns J, the function of the first kind. The order may be
     * negative.
     */
    double first(int order) {
        return order < 0 ? sign(order) * j[-order] : j[order];
    }

    /**
     * Returns Y, the function of the second kind. The order may be
     * negative.
     */
    double second(int order) {
        return order < 0 ? sign(order) * y[-order] : y[order];
    }

    /**
     * Returns the size of J, or the height of its waves where it has
     * them.
     */
    double firstSize(int order) {
        boolean waves = Math.abs(order) < Math.min(w - 1, HIGHEST_Y);
        return waves ? secondSize(order) : Math.abs(first(order));
    }

    /**
     * Returns the size of Y, or the height of its waves where it has
     * them.
     */
    double secondSize(int order) {
        return StrictMath.hypot(first(order), second(order));
    }

    /** Returns −1 raised to a power. */
    static int sign(int power) {
        return power % 2 == 0 ? 1 : -1;
    }

    private static void divide(double[] values, double divisor) {
        for (int k = 0; k < values.length; k++) {
            values[k] /= divisor;
        }
    }
}
