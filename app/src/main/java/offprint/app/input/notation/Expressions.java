package offprint.app.input.notation;

import java.text.Normalizer;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import offprint.algorithms.formula.Formula;
import offprint.algorithms.formula.FormulaException;
import offprint.app.wording.Words;
import org.hipparchus.util.ArithmeticUtils;

/** Numbers that are written as arithmetic, such as 1/2, pi/4 and 2^31-1, and the texts that only look like it. */
final class Expressions {
    private static final int LONGEST = 200;
    private static final int LONGEST_CELL = 50;
    private static final String UNSIGNED = "[\\d.,]++(?:[eE][+-]?\\d++)?+";

    private static final Pattern SPACED_OPERATOR = Pattern.compile(" ?([*/^]) ?");
    private static final Pattern TIMES_TEN = Pattern.compile("(?<=\\d) ?[xX] ?(?=10[\\^⁻⁰¹²³⁴-⁹])");
    private static final Pattern VULGAR = Pattern.compile("[+-]?[¼-¾⅐-⅞]");

    /** What a cell may be made of. It leaves out e, which is as likely to be a label. */
    private static final Pattern CELL = Pattern.compile("(?:[\\d.*/^(){}+√π⁻⁰¹²³⁴-⁹-]|(?<=[\\d.])[eE](?=[+-]?\\d)"
            + "|(?:np\\.|math\\.|\\\\)?+(?:pi(?!\\w)|(?:sqrt|exp|ln|sin|cos|tan|[dt]?frac)(?=[({])))++");

    private static final Pattern OPERATION = Pattern.compile("[*/^√π⁰¹²³⁴-⁹]|pi|[a-z][({]");
    private static final Pattern LOOSE_END = Pattern.compile("^[*/^⁰¹²³⁴-⁹]|[*/^√+.-]$|/.*/");
    private static final Pattern BRACKETED = Pattern.compile("[({][^(){}]*+[)}]");
    private static final Pattern SUM = Pattern.compile("[^eE^*/][+-]");
    private static final Pattern NEAR_A_POWER = Pattern.compile("\\d++\\^\\d++[+-]\\d++");
    private static final Pattern DAY_AND_MONTH = Pattern.compile("([1-9]\\d?)/([1-9]\\d?)");
    private static final Pattern MONTH_AND_YEAR =
            Pattern.compile("(?:[1-9]|1[0-2])/(?:19|20)\\d\\d|(?:19|20)\\d\\d/(?:\\d\\d?|(?:19|20)\\d\\d)");

    /** A form that has another meaning than its arithmetic, and what to say of it. */
    private record Doubt(Pattern form, String advice) {
        Doubt(String form, String advice) {
            this(Pattern.compile(form), advice);
        }
    }

    private static final Doubt DATE = new Doubt(
            "^\\d++([/.-])\\d++\\1\\d|^0\\d++[/-]\\d|^\\d++[/-]0\\d",
            "could be a date. If it is a number, write it as a decimal.");

    private static final List<Doubt> DOUBTS = List.of(
            DATE,
            new Doubt(
                    "^[+-]?" + UNSIGNED + "(?: ?- ?" + UNSIGNED + ")++$",
                    "could be a range or a subtraction. Write one number."),
            new Doubt(
                    "^\\([+-]?" + UNSIGNED + "\\)$",
                    "could be negative, as accountants write it. Use a sign and no brackets."),
            new Doubt(
                    "\\d ?\\(" + UNSIGNED + "\\)|[+-] ?[+-]|±",
                    "could be a number with its error. Write just the number."),
            new Doubt(
                    "/[\\d.]++ ?(?:[π√(\\\\]|[a-df-zA-DF-Z])",
                    "does not show how much is below the line. Add brackets."),
            new Doubt(
                    "\\d e|\\de(?![+-]?\\d)|^[+-]?e[+-]\\d",
                    "has a broken exponent. Write it like 1e-8, with no spaces."),
            new Doubt("\\d\\*?(?:[ijI]|im)\\)?$", "is complex, and only a real number will do here."));

    private Expressions() {}

    /** The value, if the text is arithmetic on numbers and can mean nothing else. It may be infinite or NaN. */
    static OptionalDouble value(String text) {
        Optional<String> arithmetic = unambiguous(text);
        try {
            return arithmetic.isEmpty()
                    ? OptionalDouble.empty()
                    : OptionalDouble.of(
                            Formula.parse(arithmetic.get(), List.of()).value());
        } catch (FormulaException notArithmetic) {
            return OptionalDouble.empty();
        }
    }

    /** The same for a cell of a table, where dates, ranges and labels are common and so less is taken for arithmetic. */
    static OptionalDouble valueInCell(String text) {
        return isCell(text) && !isDateInCell(text) ? value(text) : OptionalDouble.empty();
    }

    /** Whether a cell is written as arithmetic: a product, a quotient or a power, but not a sum, which may be a range. */
    static boolean isCell(String text) {
        if (text.length() > LONGEST_CELL || text.chars().noneMatch(c -> c > '~' || "*/^p({".indexOf(c) >= 0)) {
            return false;
        }
        String tight = tidy(text);
        return CELL.matcher(tight).matches()
                && OPERATION.matcher(tight).find()
                && !LOOSE_END.matcher(tight).find()
                && (NEAR_A_POWER.matcher(tight).matches()
                        || !SUM.matcher(outsideBrackets(tight)).find());
    }

    /** The text in its plain spelling, unless it is too long, has a heading or could mean something else. */
    static Optional<String> unambiguous(String text) {
        boolean usable = text.length() <= LONGEST && text.chars().noneMatch(c -> "=:>@;".indexOf(c) >= 0);
        return usable && doubt(text).isEmpty() ? Optional.of(tidy(text)) : Optional.empty();
    }

    /** What else the text could mean, and how to make it clear. */
    static Optional<String> doubt(String text) {
        String tight = text.length() > LONGEST ? "" : tidy(text);
        return DOUBTS.stream()
                .filter(doubt -> doubt.form().matcher(tight).find())
                .findFirst()
                .map(doubt -> Words.quote(text) + " " + doubt.advice());
    }

    /** The same for a cell. */
    static Optional<String> doubtInCell(String text) {
        return isDateInCell(text) ? Optional.of(Words.quote(text) + " " + DATE.advice()) : doubt(text);
    }

    /** A day and a month such as 6/12 or 3/1 give themselves away, because nobody writes a fraction so. */
    private static boolean isDateInCell(String text) {
        Matcher parts = DAY_AND_MONTH.matcher(text);
        if (!parts.matches()) {
            return MONTH_AND_YEAR.matcher(text).matches();
        }
        int above = Integer.parseInt(parts.group(1));
        int below = Integer.parseInt(parts.group(2));
        return Math.min(above, below) <= 12
                && Math.max(above, below) <= 31
                && (below == 1 || ArithmeticUtils.gcd(above, below) > 1);
    }

    private static String tidy(String text) {
        String signed = text.replace('−', '-')
                .replace('–', '-')
                .replace('×', '*')
                .replace('·', '*')
                .replace("**", "^");
        String level = VULGAR.matcher(signed).matches() ? Normalizer.normalize(signed, Normalizer.Form.NFKC) : signed;
        return SPACED_OPERATOR
                .matcher(TIMES_TEN.matcher(level.replace('⁄', '/')).replaceAll("*"))
                .replaceAll("$1");
    }

    private static String outsideBrackets(String text) {
        String flatter = BRACKETED.matcher(text).replaceAll("1");
        return flatter.equals(text) ? text : outsideBrackets(flatter);
    }
}
