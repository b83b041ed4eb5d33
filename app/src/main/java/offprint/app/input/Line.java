package offprint.app.input;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import offprint.algorithms.Cancellation;
import offprint.app.wording.Numbers;
import offprint.app.wording.Words;

/**
 * A line of a field, trimmed.
 *
 * @param number its place in the field, counting from 1 and counting the lines that were skipped
 */
public record Line(int number, String text) {
    private static final Pattern OTHER_SPACE = Pattern.compile("[\\p{Z}&&[^ ]]");

    /** Excel's way of naming the separator, on the first line. */
    public static final Pattern DECLARED_SEPARATOR =
            Pattern.compile("\\s*+\"?sep=([\t;,|]?)\"?[;,]*+(?=\n)", Pattern.CASE_INSENSITIVE);

    /** Every line that has more on it than separators, apart from a {@code sep=} line. Too many, or one too long, is refused; a long comment is only cut short. */
    public static List<Line> all(String text) {
        List<Line> lines = new ArrayList<>();
        boolean declaration = DECLARED_SEPARATOR.matcher(text).lookingAt();
        int number = 0;
        for (Iterator<String> raw = text.lines().iterator(); raw.hasNext(); ) {
            Cancellation.check();
            String trimmed = trim(raw.next());
            Line line = new Line(
                    ++number, trimmed.startsWith("#") ? Words.shorten(trimmed, Limits.LONGEST_LINE / 2) : trimmed);
            if (line.text.length() > Limits.LONGEST_LINE) {
                throw line.refuse("A line can have at most " + Numbers.whole(Limits.LONGEST_LINE)
                        + " characters. Check that this is the right file, with one row to a line.");
            }
            if (!line.isEmptyRow()) {
                lines.add(line);
            }
            if (lines.size() > Limits.MOST_LINES) {
                throw line.refuse("There can be at most " + Numbers.whole(Limits.MOST_LINES)
                        + " lines, and most lessons take far fewer. Leave some out.");
            }
        }
        return declaration ? lines.subList(1, lines.size()) : lines;
    }

    /** The lines that are neither blank nor comments. */
    public static List<Line> content(String text) {
        return all(text).stream().filter(line -> !line.text.startsWith("#")).toList();
    }

    /** Makes every kind of space a plain one, such as the non-breaking ones in text from the web, and strips the ends. */
    public static String trim(String text) {
        for (int at = 0; at < text.length(); at++) {
            if (text.charAt(at) > '~' && Character.isSpaceChar(text.charAt(at))) {
                return OTHER_SPACE.matcher(text).replaceAll(" ").strip();
            }
        }
        return text.strip();
    }

    /** The parts of a list that has commas, semicolons or spaces between them. */
    public static List<String> items(String text) {
        return Arrays.stream(trim(text).split("[\\s,;]+"))
                .filter(word -> !word.isEmpty())
                .toList();
    }

    /** Takes off double quotes that enclose the whole text; inside them, two quotes stand for one. */
    public static String unquote(String text) {
        if (text.length() < 2 || !text.startsWith("\"") || !text.endsWith("\"")) {
            return text;
        }
        String inside = text.substring(1, text.length() - 1);
        return inside.replace("\"\"", "").contains("\"") ? text : trim(inside.replace("\"\"", "\""));
    }

    /** What is left of a name without its case, its width or a full stop after it. */
    public static String spelling(String name) {
        return Normalizer.normalize(name, Normalizer.Form.NFKC)
                .toLowerCase(Locale.ROOT)
                .replaceFirst("\\.$", "");
    }

    public List<String> words() {
        return List.of(text.split("\\s+"));
    }

    private boolean isEmptyRow() {
        for (int at = 0; at < text.length(); at++) {
            if (",;\t ".indexOf(text.charAt(at)) < 0) {
                return false;
            }
        }
        return true;
    }

    public InputException refuse(String message) {
        return new InputException(number, message);
    }
}
