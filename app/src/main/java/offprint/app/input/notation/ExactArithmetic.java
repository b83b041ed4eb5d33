package offprint.app.input.notation;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.text.Normalizer;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import offprint.app.input.Line;
import org.hipparchus.fraction.BigFraction;

/** Works out + − * / and whole powers with no rounding. It gives up before any number grows long. */
public final class ExactArithmetic {
    private static final int MOST_BITS = 2000;
    private static final Pattern TEX_FRACTION = Pattern.compile("\\\\[dt]?frac\\{([^{}]*+)\\}\\{([^{}]*+)\\}");
    private static final Pattern RAISED = Pattern.compile("⁻?[⁰¹²³⁴-⁹]++");
    private static final Pattern TOKEN = Pattern.compile("(?:\\d++\\.?+\\d*+|\\.\\d++)(?:[eE][+-]?\\d{1,3}+)?+|\\S");

    private final Deque<String> tokens;

    private ExactArithmetic(String text) {
        String powers = RAISED.matcher(text)
                .replaceAll(raised -> "^" + Decimals.ascii(Normalizer.normalize(raised.group(), Normalizer.Form.NFKC)));
        String plain = TEX_FRACTION
                .matcher(powers)
                .replaceAll("(($1)/($2))")
                .replace('{', '(')
                .replace('}', ')');
        tokens = TOKEN.matcher(plain)
                .results()
                .map(MatchResult::group)
                .collect(Collectors.toCollection(ArrayDeque::new));
    }

    /** Empty if the text is not such arithmetic, could be a date or a range, divides by zero or is far too large. */
    public static Optional<BigFraction> value(String text) {
        try {
            return Expressions.unambiguous(Line.trim(text)).map(plain -> new ExactArithmetic(plain).whole());
        } catch (ArithmeticException | NumberFormatException unusable) {
            return Optional.empty();
        }
    }

    private BigFraction whole() {
        BigFraction value = sum();
        require(tokens.isEmpty());
        return value;
    }

    private BigFraction sum() {
        BigFraction value = product();
        while (isNext("+") || isNext("-")) {
            value = bounded(value.add(product()));
        }
        return value;
    }

    private BigFraction product() {
        BigFraction value = signed();
        while (isNext("*") || isNext("/")) {
            value = bounded(value.multiply(tokens.remove().equals("*") ? signed() : power(signed(), -1)));
        }
        return value;
    }

    private BigFraction signed() {
        if (isNext("+") || isNext("-")) {
            return tokens.remove().equals("-") ? signed().negate() : signed();
        }
        BigFraction base = atom();
        if (!isNext("^")) {
            return base;
        }
        tokens.remove();
        BigFraction exponent = signed();
        require(exponent.getDenominator().equals(BigInteger.ONE));
        return power(base, exponent.getNumerator().intValueExact());
    }

    private BigFraction atom() {
        require(!tokens.isEmpty());
        String token = tokens.remove();
        if (!token.equals("(")) {
            return bounded(fraction(new BigDecimal(token)));
        }
        BigFraction inside = sum();
        require(")".equals(tokens.poll()));
        return inside;
    }

    static BigFraction fraction(BigDecimal value) {
        return new BigFraction(value.unscaledValue()).multiply(new BigFraction(10).pow(-value.scale()));
    }

    private static BigFraction power(BigFraction base, int exponent) {
        require((exponent > 0 || base.signum() != 0) && Math.abs((long) exponent) * bits(base) <= MOST_BITS);
        return base.pow(exponent);
    }

    private static BigFraction bounded(BigFraction value) {
        require(bits(value) <= MOST_BITS);
        return value;
    }

    private static int bits(BigFraction value) {
        return Math.max(value.getNumerator().bitLength(), value.getDenominator().bitLength());
    }

    private boolean isNext(String sign) {
        return sign.equals(tokens.peek());
    }

    private static void require(boolean usable) {
        if (!usable) {
            throw new ArithmeticException("not exact arithmetic of a usable size");
        }
    }
}
