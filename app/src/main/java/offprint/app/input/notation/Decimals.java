package offprint.app.input.notation;

import com.fasterxml.jackson.core.io.NumberInput;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Pattern;
import offprint.app.input.InputException;
import offprint.app.input.Line;
import offprint.app.wording.Words;

/** Numbers as people and instruments write them. */
public final class Decimals {
    /** Large enough for any data, and small enough that sums of squares stay finite. */
    public static final double LARGEST = 1e100;

    private static final Pattern NUMBER = Pattern.compile("[+-]?+(?:\\d++\\.?+\\d*+|\\.\\d++)(?:[eE][+-]?+\\d++)?+");
    private static final Pattern DECIMAL_COMMA = Pattern.compile("[+−-]?\\d++,\\d++");
    private static final Pattern THOUSANDS =
            Pattern.compile("[+−-]?[1-9]\\d{0,2}+([,. '’])\\d{3}(?:\\1\\d{3}){0,8}+(?:(?!\\1)[.,]\\d++)?");
    private static final String DIGITS = "[+−–-]?[.,]?\\d[\\d.,]*+(?:[eEdD][+−-]?\\d++)?+";

    /** A fraction; a number with a unit or an accountant's minus; or what a program writes for a missing number. */
    private static final Pattern NEARLY = Pattern.compile("\\(" + DIGITS + "\\)|" + DIGITS + "(?: ?/ ?" + DIGITS
            + "|-| ?%| [\\p{L}°/]{1,5})?|(?i:[+−-]?(?:nan|inf|infinity|∞)|n/a|null)|NA");

    /** What a spreadsheet shows in a cell whose formula has failed. */
    public static final Pattern SPREADSHEET_ERROR = Pattern.compile("#(?:N/A|NV|[A-Z/0]{3,8}+[!?])");

    private static final Pattern DOTTED_DATE = Pattern.compile("\\d{1,2}\\.\\d{1,2}\\.\\d{2,4}");

    private Decimals() {}

    /** One number with no arithmetic, which may have a decimal comma, a true minus sign or Fortran's D for an exponent. */
    public static OptionalDouble parse(String text) {
        if (isPlain(text)) {
            return within(NumberInput.parseDouble(text, true));
        }
        if (text.isEmpty() || Character.isLetter(text.charAt(0))) {
            return OptionalDouble.empty();
        }
        String ascii = ascii(text);
        return NUMBER.matcher(ascii).matches() ? within(Double.parseDouble(ascii)) : OptionalDouble.empty();
    }

    /** A number as Java would write it. */
    public static String ascii(String text) {
        return text.replace('−', '-')
                .replace('–', '-')
                .replace(',', '.')
                .replace('D', 'e')
                .replace('d', 'e');
    }

    /** Digits and at most one point, as nearly every cell of a large file is. These skip the pattern. */
    private static boolean isPlain(String text) {
        int points = 0;
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c == '.') {
                points++;
            } else if (c < '0' || c > '9') {
                return false;
            }
        }
        return points <= 1 && text.length() > points;
    }

    private static OptionalDouble within(double value) {
        return Math.abs(value) <= LARGEST ? OptionalDouble.of(value + 0.0) : OptionalDouble.empty();
    }

    public static boolean isNumber(String text) {
        return parse(text).isPresent();
    }

    /** Whether a cell is a number or was meant as one. Such a cell must not pass for a label or a title. */
    public static boolean looksNumeric(String text) {
        if (text.isEmpty() || (Character.isLetter(text.charAt(0)) && "nNiI".indexOf(text.charAt(0)) < 0)) {
            return Expressions.isCell(text); // most words, spared the other patterns
        }
        return isPlain(text)
                || isSpreadsheetError(text)
                || hasThousands(text)
                || (NEARLY.matcher(text).matches() && !DOTTED_DATE.matcher(text).matches())
                || Expressions.isCell(text);
    }

    /** Whether a cell is a number that is written as arithmetic, such as 1/2. */
    public static boolean isArithmetic(String cell) {
        return worked(Expressions.valueInCell(cell)).isPresent();
    }

    public static boolean isSpreadsheetError(String text) {
        return text.startsWith("#") && SPREADSHEET_ERROR.matcher(text).lookingAt();
    }

    /** Whether it could have marks between its thousands, as 1,234.5 must and 1,234 may. */
    public static boolean hasThousands(String text) {
        return THOUSANDS.matcher(text).matches();
    }

    /** The whole of a field that holds one number, which may be written as arithmetic. */
    public static double one(String text) {
        String typed = Line.trim(text);
        double value = parse(typed)
                .orElseGet(() ->
                        worked(Expressions.value(typed)).orElseThrow(() -> new InputException(notANumber(typed))));
        if (typed.contains(",") && hasThousands(typed)) {
            throw new InputException(twoReadings(typed));
        }
        return value;
    }

    /** The whole of a field that holds a count, where the commas of 10,000 can only mark thousands. */
    public static OptionalDouble count(String text) {
        String typed = Line.trim(text);
        OptionalDouble plain = parse(ungrouped(typed));
        return plain.isPresent()
                ? plain
                : workedWhole(typed).stream()
                        .mapToDouble(BigInteger::doubleValue)
                        .findAny();
    }

    /** A count with every digit kept. Past 2⁵³ it may have no decimal point, since 1.84E+19 has been rounded. */
    public static Optional<BigInteger> exactCount(String text) {
        double rough = count(text).orElse(Double.NaN);
        if (Math.abs(rough) < 0x1p53) {
            return rough == Math.rint(rough) ? Optional.of(BigInteger.valueOf((long) rough)) : Optional.empty();
        }
        return Double.isNaN(rough) || text.contains(".") ? Optional.empty() : workedWhole(ungrouped(Line.trim(text)));
    }

    private static String ungrouped(String typed) {
        return hasThousands(typed) && !typed.contains(".") ? typed.replaceAll("[, '’](?=\\d{3})", "") : typed;
    }

    private static Optional<BigInteger> workedWhole(String typed) {
        return ExactArithmetic.value(typed)
                .filter(value -> value.getDenominator().equals(BigInteger.ONE))
                .map(value -> value.getNumerator());
    }

    private static OptionalDouble worked(OptionalDouble arithmetic) {
        return within(arithmetic.orElse(Double.NaN));
    }

    public static String twoReadings(String number) {
        return Words.quote(number) + " could be " + number.replaceAll("[.,]", "") + " or " + number.replace(',', '.')
                + ". Put nothing between thousands; for a decimal, add a 0, as in " + number + "0.";
    }

    /** One number on a line of a longer field. It may be a fraction or the like, but never a date or a range. */
    public static double one(String text, int line) {
        return parse(text)
                .orElseGet(() -> worked(Expressions.valueInCell(text))
                        .orElseThrow(() -> new InputException(
                                line,
                                Expressions.isCell(text)
                                        ? Expressions.doubtInCell(text).orElse(notANumber(text))
                                        : notANumber(text))));
    }

    /** A list in any {@link ListNotation}. Here a comma separates, so it cannot also be a decimal point. */
    public static List<Double> list(String text) {

        String trimmed = Line.trim(ListNotation.plain(text));
        List<String> words = List.of(trimmed.split("[\\s;]+"));
        if (words.size() > 1
                && words.stream().anyMatch(word -> DECIMAL_COMMA.matcher(word).matches())) {
            throw new InputException(
                    "The commas could be decimal points or separators. Write decimals with a point, as in 1.5 2.5.");
        }
        return ListNotation.items(text).stream().map(Decimals::one).toList();
    }

    /** Why this is not a number, and what to write. */
    public static String notANumber(String text) {
        if (text.isBlank()) {
            return "A number is missing. Type one, such as 2 or 0.5.";
        }
        if (hasThousands(text)) {
            return Words.quote(text) + " has a mark between its thousands. Remove it, as in 1234.5.";
        }
        if (isSpreadsheetError(text)) {
            return Words.quote(text)
                    + " is a spreadsheet’s error, and not a number. Mend its formula, or remove the row.";
        }
        return Expressions.doubt(text)
                .orElse(Words.quote(text)
                        + " is not a usable number. Write it like 2, −0.5, 1e-8 or pi/4, and no larger than 1e100.");
    }
}
