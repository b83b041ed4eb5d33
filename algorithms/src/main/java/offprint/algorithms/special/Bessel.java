package offprint.algorithms.special;

import java.util.Arrays;
import java.util.stream.IntStream;

/** J and Y of every whole order at one argument. Each recurrence is run in the direction in which it is stable. */
final class Bessel {
    private static final int HIGHEST_Y = 75;
    private static final int HEADROOM = 130;
    private static final double RESCALE = 1e100;
    private static final double EULER = 0.5772156649015329;

    private final double w;
    private final double[] j;
    private final double[] y = new double[HIGHEST_Y + 1];

    Bessel(double w) {
        this.w = w;
        j = downward(w);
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

    double first(int order) {
        return order < 0 ? sign(order) * j[-order] : j[order];
    }

    double second(int order) {
        return order < 0 ? sign(order) * y[-order] : y[order];
    }

    /** The size of J, or the height of its waves where it has them. */
    double firstSize(int order) {
        return Math.abs(order) < Math.min(w - 1, HIGHEST_Y) ? secondSize(order) : Math.abs(first(order));
    }

    /** The same for Y. */
    double secondSize(int order) {
        return StrictMath.hypot(first(order), second(order));
    }

    /** −1 to a power. */
    static int sign(int power) {
        return power % 2 == 0 ? 1 : -1;
    }

    /** Miller's method: start from nonsense at a high order, and scale so that J₀ + 2(J₂ + J₄ + …) is 1. */
    private static double[] downward(double w) {
        int top = 2 * (int) Math.ceil((w + HEADROOM) / 2);
        double[] values = new double[top + 2];
        values[top] = 1;
        for (int k = top; k > 0; k--) {
            values[k - 1] = 2 * k / w * values[k] - values[k + 1];
            if (Math.abs(values[k - 1]) > RESCALE) {
                Arrays.setAll(values, order -> values[order] / RESCALE);
            }
        }
        double sum = values[0]
                + 2
                        * IntStream.rangeClosed(1, top / 2)
                                .mapToDouble(k -> values[2 * k])
                                .sum();
        Arrays.setAll(values, order -> values[order] / sum);
        return values;
    }
}
