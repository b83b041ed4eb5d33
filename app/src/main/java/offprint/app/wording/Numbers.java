package offprint.app.wording;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Locale;

/** Numbers for people: a true minus sign, powers of ten written out, and no digits that were not earned. */
public final class Numbers {
    /** Stands where there is no number to show. */
    public static final String NONE = "–";

    private static final String SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹";
    private static final int LEAST_PLAIN_POWER = -3;
    private static final int MOST_PLAIN_POWER = 6;

    private Numbers() {}

    /** Exactly this many significant digits: 0.250, 2.96×10⁻⁴. */
    public static String significant(double value, int digits) {
        return significant(value, digits, RoundingMode.HALF_EVEN);
    }

    /** The same, rounding in a chosen direction. */
    public static String significant(double value, int digits, RoundingMode rounding) {
        if (!Double.isFinite(value) || value == 0) {
            return value == 0 ? "0" : NONE;
        }
        BigDecimal rounded = new BigDecimal(value).round(new MathContext(digits, rounding));
        return write(rounded.setScale(rounded.scale() + digits - rounded.precision(), rounding));
    }

    /** At most six significant digits, with no trailing zeros: 0.25, 970. */
    public static String brief(double value) {
        return brief(value, 6);
    }

    /** At most this many significant digits, with no trailing zeros. */
    public static String brief(double value, int digits) {
        return brief(value, digits, RoundingMode.HALF_EVEN);
    }

    /** The same, rounding in a chosen direction. */
    public static String brief(double value, int digits, RoundingMode rounding) {
        return Double.isFinite(value)
                ? write(new BigDecimal(value)
                        .round(new MathContext(digits, rounding))
                        .stripTrailingZeros())
                : NONE;
    }

    /** Every digit that it has. A whole number of moderate length is written out. */
    public static String exact(BigDecimal value) {
        BigDecimal bare = value.stripTrailingZeros();
        return bare.scale() <= 0
                        && powerOf(bare) < 18
                        && (bare.scale() > -MOST_PLAIN_POWER || powerOf(bare) <= MOST_PLAIN_POWER)
                ? minus(bare.toPlainString())
                : write(bare);
    }

    /** This many decimal places, for a column of like numbers. */
    public static String fixed(double value, int places) {
        if (!(Math.abs(value) < 1e7)) {
            return significant(value, 4);
        }
        return minus(
                new BigDecimal(value).setScale(places, RoundingMode.HALF_EVEN).toPlainString());
    }

    /** With commas between the thousands. */
    public static String whole(long value) {
        return minus(Math.abs(value) < 1000 ? Long.toString(value) : String.format(Locale.ROOT, "%,d", value));
    }

    /** The same, for a number that has outgrown a long. */
    public static String whole(BigInteger value) {
        return minus(String.format(Locale.ROOT, "%,d", value));
    }

    /** An exponent: ², ⁻¹⁰. */
    public static String raised(int power) {
        StringBuilder text = new StringBuilder();
        Integer.toString(power).chars().forEach(c -> text.append(c == '-' ? '⁻' : SUPERSCRIPTS.charAt(c - '0')));
        return text.toString();
    }

    /** For a field or a file, where a program must read it back: every digit, in ASCII. */
    public static String typed(double value) {
        if (!Double.isFinite(value)) {
            return "";
        }
        BigDecimal shortest = BigDecimal.valueOf(value).stripTrailingZeros();
        return Math.abs(powerOf(shortest)) < 10
                ? shortest.toPlainString()
                : shortest.toString().replace('E', 'e');
    }

    /** The nearest double with this many significant digits. */
    public static double rounded(double value, int digits) {
        return Double.isFinite(value)
                ? new BigDecimal(value).round(new MathContext(digits)).doubleValue()
                : value;
    }

    private static String write(BigDecimal value) {
        int power = powerOf(value);
        if (value.signum() == 0 || (power >= LEAST_PLAIN_POWER && power <= MOST_PLAIN_POWER)) {
            return minus(value.toPlainString());
        }
        return minus(value.scaleByPowerOfTen(-power).toPlainString()) + "×10" + raised(power);
    }

    private static int powerOf(BigDecimal value) {
        return value.precision() - value.scale() - 1;
    }

    /** With a true minus sign in place of each hyphen. */
    public static String minus(String text) {
        return text.replace('-', '−');
    }
}
