package offprint.app.wording;

import java.math.RoundingMode;

/** How much of a computed number can be believed, given a bound on its error. */
public final class Digits {
    private Digits() {}

    /** The significant digits, up to {@code most}, of which the last is out by less than one. */
    public static int significant(double value, double error, int most) {
        if (!(Math.abs(value) > error)) {
            return 0;
        }
        double held = Math.floor(StrictMath.log10(Math.abs(value))) + 1 + lastPlace(error);
        return (int) Math.max(0, Math.min(most, held));
    }

    /** The same for decimal places. */
    public static int places(double error, int most) {
        return (int) Math.max(0, Math.min(most, lastPlace(error)));
    }

    /** The digits that hold, or 0 if the value cannot be told from it. */
    public static String write(double value, double error, int most) {
        int digits = significant(value, error, most);
        return digits == 0 ? "0" : Numbers.significant(value, digits);
    }

    /** A bound, rounded up to one digit. */
    public static String bound(double error) {
        return Numbers.significant(error, 1, RoundingMode.UP);
    }

    /** Rounding may add half a unit in the last place, which leaves the other half for the error. */
    private static double lastPlace(double error) {
        return Math.floor(-StrictMath.log10(2 * error));
    }
}
