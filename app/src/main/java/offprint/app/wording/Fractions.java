package offprint.app.wording;

import java.math.BigInteger;
import org.hipparchus.fraction.BigFraction;

/** Exact fractions as text. */
public final class Fractions {
    private static final int LONGEST = 9;
    private static final int LONGEST_AT_A_GLANCE = 5;

    private Fractions() {}

    /** In lowest terms, with every digit: 7/3, 2. */
    public static String exact(BigFraction value) {
        return value.getNumerator()
                + (value.getDenominator().equals(BigInteger.ONE) ? "" : "/" + value.getDenominator());
    }

    /** The same if it is short enough to take in, and otherwise a decimal marked as rounded. */
    public static String brief(BigFraction value) {
        if (value.getDenominator().equals(BigInteger.ONE)) {
            return Numbers.whole(value.longValue());
        }
        String exact = exact(value);
        return exact.length() <= LONGEST
                ? exact
                : "≈" + Numbers.fixed(value.doubleValue(), value.doubleValue() < 1 ? 4 : 1);
    }

    /** For a chance that is to be compared with others at a glance: 7/64, or else ≈0.35. */
    public static String rough(BigFraction chance) {
        String exact = exact(chance);
        return exact.length() <= LONGEST_AT_A_GLANCE ? exact : "≈" + Numbers.significant(chance.doubleValue(), 2);
    }
}
