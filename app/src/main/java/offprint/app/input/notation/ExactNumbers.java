package offprint.app.input.notation;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.Optional;
import offprint.app.input.InputException;
import offprint.app.input.Line;
import offprint.app.wording.Words;
import org.hipparchus.fraction.BigFraction;

/** Reads whole numbers, decimals and fractions with no rounding. Sizes are checked before any long number is built. */
public final class ExactNumbers {
    private static final int MOST_DIGITS = 18;
    private static final int LONGEST = 60;
    private static final int LARGEST_POWER = 20;
    private static final int WIDEST_POWER = 100;
    private static final BigFraction LARGEST = new BigFraction(BigInteger.TEN.pow(LARGEST_POWER));

    private ExactNumbers() {}

    public static BigInteger whole(String text) {
        return decimal(text, MOST_DIGITS - 1)
                .or(() -> ExactArithmetic.value(text))
                .filter(value -> value.getDenominator().equals(BigInteger.ONE))
                .map(BigFraction::getNumerator)
                .filter(value -> value.abs().compareTo(BigInteger.TEN.pow(MOST_DIGITS)) < 0)
                .orElseThrow(() -> refusal(
                        text,
                        "is not a whole number of up to " + MOST_DIGITS
                                + " digits. Scale the equation to clear any fractions."));
    }

    /** A decimal, a fraction or other arithmetic, of any size up to 1e100, as the nearest double. */
    public static double rounded(String text) {
        return Decimals.parse(text)
                .orElseGet(
                        () -> quotient(text, WIDEST_POWER)
                                .map(value -> new BigDecimal(value.getNumerator())
                                        .divide(new BigDecimal(value.getDenominator()), MathContext.DECIMAL128)
                                        .doubleValue())
                                .or(() -> Expressions.valueInCell(text).stream()
                                        .boxed()
                                        .findAny())
                                .filter(value -> Math.abs(value) <= Decimals.LARGEST)
                                .orElseThrow(
                                        () -> refusal(
                                                text,
                                                "cannot be used. Write a decimal or a fraction such as 1/3, no larger than 1e100 and with no 0 below the line.")));
    }

    /** A decimal, one over another, or other arithmetic whose result is a fraction. */
    public static BigFraction fraction(String text) {
        return quotient(text, LONGEST)
                .or(() -> ExactArithmetic.value(text))
                .filter(value -> value.signum() == 0
                        || (value.abs().compareTo(LARGEST) <= 0 && value.abs().compareTo(LARGEST.reciprocal()) >= 0))
                .orElseThrow(
                        () -> refusal(
                                text,
                                "cannot be used exactly. Write a decimal or a fraction such as 1/3, either 0 or of size 1e-20 to 1e20."));
    }

    private static InputException refusal(String text, String otherwise) {
        return new InputException(Expressions.doubt(text).orElse(Words.quote(text) + " " + otherwise));
    }

    private static Optional<BigFraction> quotient(String text, int places) {
        String[] parts = text.split("/", 2);
        Optional<BigFraction> below = parts.length == 1 ? Optional.of(BigFraction.ONE) : decimal(parts[1], places);
        return below.filter(divisor -> divisor.signum() != 0)
                .flatMap(divisor -> decimal(parts[0], places).map(above -> above.divide(divisor)));
    }

    /** Empty unless its leading digit is within this many places of the units. */
    private static Optional<BigFraction> decimal(String typed, int places) {
        String text = Line.trim(typed);
        if (text.length() > LONGEST || !Decimals.isNumber(text) || text.matches(".*[eEdD][+−–-]?0*[1-9]\\d{3,}")) {
            return Optional.empty();
        }
        BigDecimal value = new BigDecimal(Decimals.ascii(text)).stripTrailingZeros();
        if (Math.abs(value.precision() - value.scale() - 1) > places) {
            return Optional.empty();
        }
        return Optional.of(ExactArithmetic.fraction(value));
    }
}
