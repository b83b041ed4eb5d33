package offprint.app.input.interval;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.stream.Stream;
import offprint.app.input.InputException;
import offprint.app.input.notation.Decimals;
import offprint.app.input.notation.ExactArithmetic;
import offprint.app.wording.Words;
import org.hipparchus.fraction.BigFraction;

/** One number of a complex interval. A decimal is kept as it is; a third or π lies between two that are very close. */
final class TypedNumber {
    private static final String DECIMAL = "(?:\\d++(?:\\.\\d*+)?|\\.\\d++)(?:[eEdD][+-]?\\d++)?";
    private static final String FACTOR = "(?:" + DECIMAL + "(?:\\^[+-]?\\d++)?|π)";

    /** A product or a quotient, with no sign. */
    static final String FORM = FACTOR + "(?:[*/]" + FACTOR + "|π){0,8}+";

    private static final int LONGEST = 80;
    private static final int DIGITS = 40;
    private static final BigDecimal SMALLEST = new BigDecimal("1e-15");
    private static final BigDecimal LARGEST = new BigDecimal("1e15");

    private static final String PI_BELOW = "3.141592653589793238462643383279502884197169399";
    private static final String PI_ABOVE = "3.141592653589793238462643383279502884197169400";

    private TypedNumber() {}

    /** Two decimals with the number between them, which are the same if it is itself a decimal. */
    static TypedRectangle.Part bounds(String text) {
        if (text.length() > LONGEST) {
            throw new InputException(
                    "A number can have at most " + LONGEST + " characters. Shorten " + Words.quote(text) + ".");
        }
        if (text.matches(".*[eEdD][+-]?0*+\\d{4,}.*")) {
            throw outOfRange(text);
        }
        if (!text.matches(".*[*/^π].*")) {
            BigDecimal value = inRange(new BigDecimal(Decimals.ascii(text)), text);
            return new TypedRectangle.Part(value, value);
        }
        if (text.matches(".*/[^*/]+π.*") || text.indexOf('π') != text.lastIndexOf('π')) {
            throw new InputException("Write " + Words.quote(text) + " with one π, and no product below the line.");
        }
        List<BigFraction> ends = Stream.of(PI_BELOW, PI_ABOVE)
                .map(pi -> ExactArithmetic.value(
                                text.replaceAll("(?<=[\\d.])π", "*π").replace("π", pi))
                        .orElseThrow(() -> new InputException(Decimals.notANumber(text))))
                .sorted()
                .toList();
        return new TypedRectangle.Part(
                inRange(rounded(ends.get(0), RoundingMode.FLOOR), text),
                inRange(rounded(ends.get(1), RoundingMode.CEILING), text));
    }

    private static BigDecimal rounded(BigFraction value, RoundingMode direction) {
        return new BigDecimal(value.getNumerator())
                .divide(new BigDecimal(value.getDenominator()), new MathContext(DIGITS, direction));
    }

    private static BigDecimal inRange(BigDecimal value, String text) {
        if (value.signum() != 0
                && (value.abs().compareTo(SMALLEST) < 0 || value.abs().compareTo(LARGEST) > 0)) {
            throw outOfRange(text);
        }
        return value.stripTrailingZeros();
    }

    private static InputException outOfRange(String text) {
        return new InputException(Words.quote(text) + " is out of range. Use 0, or a size from 1e-15 to 1e15.");
    }
}
