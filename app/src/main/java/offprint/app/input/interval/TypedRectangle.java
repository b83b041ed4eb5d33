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
import offprint.app.wording.Words;

/** A complex interval exactly as it was typed, before any machine has rounded it. Its ends may be in the wrong order. */
public record TypedRectangle(Part re, Part im) {
    private static final String EXAMPLE = "Write it like 0.1 + 0.3i or [1,2] - [0.5,3]i.";
    private static final Pattern SPLIT_NUMBER = Pattern.compile("[\\d.]\\s++[\\d.]");
    private static final Pattern UNIT_BELOW_THE_LINE = Pattern.compile("/\\s*+[\\d.]++[ijIJ]");
    private static final Pattern CONSTRUCTOR = Pattern.compile("[cC]omplex[(\\[]([^,]++),([^,]+)[)\\]]");
    private static final String END = "([+-]?" + TypedNumber.FORM + ")";

    /** Signs; i before the amount; a number, or the two ends of an interval; i after it; and a divisor after that. */
    private static final Pattern TERM =
            Pattern.compile("([+-]{0,2})(i\\*?(?=[\\d.\\[(π]))?+(?:(\\d++,\\d*+(?:[eEdD][+-]?\\d++)?|"
                    + TypedNumber.FORM + "|\\(" + TypedNumber.FORM + "\\))|\\[" + END + "[,;]" + END
                    + "\\])?(?:((?<=[\\d.\\])π])\\*i|i)(/\\d++)?)?");

    /** The real or the imaginary part. */
    public record Part(BigDecimal lo, BigDecimal hi) {
        private static final Part ZERO = new Part(BigDecimal.ZERO, BigDecimal.ZERO);

        /** The part that runs between two numbers, whichever is the larger. */
        public static Part between(BigDecimal one, BigDecimal other) {
            return new Part(one.min(other), one.max(other));
        }

        boolean isReversed() {
            return lo.compareTo(hi) > 0;
        }

        private String written() {
            return lo.compareTo(hi) == 0 ? written(lo) : "[" + written(lo) + "," + written(hi) + "]";
        }

        private static String written(BigDecimal end) {
            return end.stripTrailingZeros().toPlainString();
        }
    }

    /** Reads a real part, an imaginary part with i or j, or both. */
    public static TypedRectangle parse(String typed) {
        String text = plain(Line.trim(typed));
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
            if (parts.put(term.group(2) == null && term.group(6) == null ? "" : "i", part(term)) != null) {
                throw new InputException("There can be only one real part and one imaginary part. " + EXAMPLE);
            }
        }
        return new TypedRectangle(parts.getOrDefault("", Part.ZERO), parts.getOrDefault("i", Part.ZERO));
    }

    /** As {@link #parse} reads it. */
    public String written() {
        String imaginary = im.written();
        return re.written() + (imaginary.startsWith("-") ? " - " + imaginary.substring(1) : " + " + imaginary) + "i";
    }

    public boolean isReversed() {
        return re.isReversed() || im.isReversed();
    }

    /** The smallest rectangle of the machine's numbers that holds this one. The ends must be in order. */
    public Rectangle on(Machine machine) {
        return new Rectangle(machine.enclose(re.lo(), re.hi()), machine.enclose(im.lo(), im.hi()));
    }

    /** With no spaces or outer brackets, and with i and π in one spelling. */
    private static String plain(String typed) {
        if (SPLIT_NUMBER.matcher(typed).find()) {
            throw new InputException("Two numbers have only a space between them. " + EXAMPLE);
        }
        if (UNIT_BELOW_THE_LINE.matcher(typed).find()) {
            throw new InputException("The i could be above the line or below it. Write it like 3i/4 or (3/4)i.");
        }
        String tight = typed.replaceAll("\\s", "").replaceAll("[−–]", "-").replace("**", "^");
        Matcher constructor = CONSTRUCTOR.matcher(tight);
        String sum = constructor.matches() ? constructor.group(1) + "+" + constructor.group(2) + "*i" : tight;
        return sum.replaceAll("^\\(([^(),;]++)\\)$", "$1")
                .replaceAll("(?:np\\.|math\\.|\\\\)?[pP]i", "π")
                .replaceAll("im|[IjJ]", "i");
    }

    private static Part part(MatchResult term) {
        if (term.group(2) != null && term.group(6) != null) {
            throw unreadable(term.group());
        }
        String single = Objects.requireNonNullElse(term.group(3), "1").replaceAll("[()]", ""); // a bare i is 1i
        String divisor = Objects.requireNonNullElse(term.group(7), "");
        BigDecimal lo = TypedNumber.bounds(Objects.requireNonNullElse(term.group(4), single) + divisor)
                .lo();
        BigDecimal hi = TypedNumber.bounds(Objects.requireNonNullElse(term.group(5), single) + divisor)
                .hi();
        boolean negated = term.group(1).replace("+", "").length() == 1;
        return negated ? new Part(hi.negate(), lo.negate()) : new Part(lo, hi);
    }

    private static InputException unreadable(String rest) {
        boolean unclosed = rest.contains("[") && !rest.contains("]");
        return new InputException(
                (unclosed ? "The bracket is never closed in " : "Cannot read ") + Words.quote(rest) + ". " + EXAMPLE);
    }
}
