package offprint.app.input;

import com.fasterxml.jackson.core.io.NumberInput;
import java.util.List;
import java.util.OptionalDouble;
import java.util.regex.Pattern;
import offprint.app.wording.Words;

/** Numbers as people and instruments write them. */
public final class Decimals {
    /** Large enough for any data, and small enough that sums of squares stay finite. */
    private static final double LARGEST = 1e100;

    private static final Pattern NUMBER = Pattern.compile("[+-]?+(?:\\d++\\.?+\\d*+|\\.\\d++)(?:[eE][+-]?+\\d++)?+");
    private static final Pattern DECIMAL_COMMA = Pattern.compile("[+−-]?\\d++,\\d++");

    private Decimals() {}

    /** One number, which may have a decimal comma, a true minus sign or Fortran's D for an exponent. */
    public static OptionalDouble parse(String text) {
        if (isPlain(text)) {
            return within(NumberInput.parseDouble(text, true));
        }
        String ascii = ascii(text);
        return NUMBER.matcher(ascii).matches() ? within(Double.parseDouble(ascii)) : OptionalDouble.empty();
    }

    /** A number as Java would write it. */
    public static String ascii(String text) {
        return text.replace('−', '-').replace(',', '.').replace('D', 'e').replace('d', 'e');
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

    /** The whole of a field that holds one number. */
    public static double one(String text) {
        return parse(Line.trim(text)).orElseThrow(() -> new InputException(notANumber(text)));
    }

    /** One number on a line of a longer field. */
    public static double one(String text, int line) {
        return parse(text).orElseThrow(() -> new InputException(line, notANumber(text)));
    }

    /** Numbers with spaces or commas between them. Here a comma separates, so it cannot also be a decimal point. */
    public static List<Double> list(String text) {
        String trimmed = Line.trim(text);
        List<String> words = List.of(trimmed.split("[\\s;]+"));
        if (words.size() > 1
                && words.stream().anyMatch(word -> DECIMAL_COMMA.matcher(word).matches())) {
            throw new InputException(
                    "The commas could be decimal points or separators. Write decimals with a point, as in 1.5 2.5.");
        }
        return Line.items(text).stream().map(Decimals::one).toList();
    }

    private static String notANumber(String text) {
        if (text.isBlank()) {
            return "A number is missing. Type one, such as 2 or 0.5.";
        }
        return Words.quote(text) + " is not a usable number. Write it like 2, −0.5 or 1e-8, and no larger than 1e100.";
    }
}
