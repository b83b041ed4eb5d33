package offprint.app.input.interval;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import offprint.algorithms.interval.Machine;
import offprint.algorithms.interval.Rectangle;
import offprint.app.input.InputException;
import offprint.app.input.Line;
import offprint.app.input.notation.Decimals;
import offprint.app.wording.Words;

/** A complex interval exactly as it was typed, before any machine has rounded it. Its ends may be in the wrong order. */
public record TypedRectangle(Part re, Part im) {
    private static final int LONGEST_NUMBER = 80;
    private static final BigDecimal SMALLEST = new BigDecimal("1e-15");
    private static final BigDecimal LARGEST = new BigDecimal("1e15");
    private static final String EXAMPLE = "Write it like 0.1 + 0.3i or [1,2] - [0.5,3]i.";
    private static final String DECIMAL = "(?:\\d++(?:[.,]\\d*+)?|\\.\\d++)(?:[eEdD][+-]?\\d++)?";
    private static final Pattern SPLIT_NUMBER = Pattern.compile("[\\d.]\\s++[\\d.]");
    private static final String END = "([+-]?" + DECIMAL.replace("[.,]", "\\.") + ")";
    private static final Pattern TERM =
            Pattern.compile("([+-]{0,2})(?:(" + DECIMAL + ")|\\[" + END + "[,;]" + END + "\\])?(i?)");

    /** The real or the imaginary part. */
    public record Part(BigDecimal lo, BigDecimal hi) {
        private static final Part ZERO = new Part(BigDecimal.ZERO, BigDecimal.ZERO);

        boolean isReversed() {
            return lo.compareTo(hi) > 0;
        }
    }

    /** Reads a real part, an imaginary part ending in i, or both. */
    public static TypedRectangle parse(String typed) {
        if (SPLIT_NUMBER.matcher(Line.trim(typed)).find()) {
            throw new InputException("Two numbers have only a space between them. " + EXAMPLE);
        }
        String text =
                Line.trim(typed).replaceAll("\\s", "").replaceAll("[−–]", "-").replace('I', 'i');
        if (text.isEmpty()) {
            throw new InputException("This is empty. " + EXAMPLE);
        }
        Map<String, Part> parts = new HashMap<>();
        Matcher term = TERM.matcher(text);
        for (int at = 0; at < text.length(); at = term.end()) {
            boolean found = term.region(at, text.length()).lookingAt() && term.end() > term.end(1);
            if (!found || (at > 0 && term.group(1).isEmpty())) {
                throw unreadable(text.substring(at));
            }
            if (parts.put(term.group(5), part(term)) != null) {
                throw new InputException("There can be only one real part and one imaginary part. " + EXAMPLE);
            }
        }
        return new TypedRectangle(parts.getOrDefault("", Part.ZERO), parts.getOrDefault("i", Part.ZERO));
    }

    public boolean isReversed() {
        return re.isReversed() || im.isReversed();
    }

    /** The smallest rectangle of the machine's numbers that holds this one. The ends must be in order. */
    public Rectangle on(Machine machine) {
        return new Rectangle(machine.enclose(re.lo(), re.hi()), machine.enclose(im.lo(), im.hi()));
    }

    private static Part part(MatchResult term) {
        String single = Objects.requireNonNullElse(term.group(2), "1"); // a bare i is 1i
        BigDecimal lo = decimal(Objects.requireNonNullElse(term.group(3), single));
        BigDecimal hi = decimal(Objects.requireNonNullElse(term.group(4), single));
        boolean negated = term.group(1).replace("+", "").length() == 1;
        return negated ? new Part(hi.negate(), lo.negate()) : new Part(lo, hi);
    }

    private static BigDecimal decimal(String text) {
        if (text.length() > LONGEST_NUMBER) {
            throw new InputException(
                    "A number can have at most " + LONGEST_NUMBER + " characters. Shorten " + Words.quote(text) + ".");
        }
        InputException outOfRange =
                new InputException(Words.quote(text) + " is out of range. Use 0, or a size from 1e-15 to 1e15.");
        if (text.matches(".*[eEdD][+-]?0*+\\d{4,}")) {
            throw outOfRange;
        }
        BigDecimal value = new BigDecimal(Decimals.ascii(text));
        if (value.signum() != 0
                && (value.abs().compareTo(SMALLEST) < 0 || value.abs().compareTo(LARGEST) > 0)) {
            throw outOfRange;
        }
        return value.stripTrailingZeros();
    }

    private static InputException unreadable(String rest) {
        boolean unclosed = rest.contains("[") && !rest.contains("]");
        return new InputException(
                (unclosed ? "The bracket is never closed in " : "Cannot read ") + Words.quote(rest) + ". " + EXAMPLE);
    }
}
