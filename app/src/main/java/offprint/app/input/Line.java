package offprint.app.input;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;

/**
 * A line of a field, trimmed.
 *
 * @param number its place in the field, counting from 1 and counting the lines that were skipped
 */
public record Line(int number, String text) {
    /** Every line that is not blank. */
    public static List<Line> all(String text) {
        List<Line> lines = new ArrayList<>();
        int number = 0;
        for (Iterator<String> raw = text.lines().iterator(); raw.hasNext(); ) {
            String trimmed = trim(raw.next());
            number++;
            if (!trimmed.isEmpty()) {
                lines.add(new Line(number, trimmed));
            }
        }
        return lines;
    }

    /** The lines that are neither blank nor comments. */
    public static List<Line> content(String text) {
        return all(text).stream().filter(line -> !line.text.startsWith("#")).toList();
    }

    /** Strips white space, counting the non-breaking spaces that come with text from the web. */
    public static String trim(String text) {
        return text.replace('\u00A0', ' ').replace('\u202F', ' ').strip();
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

    public List<String> words() {
        return List.of(text.split("\\s+"));
    }

    public InputException refuse(String message) {
        return new InputException(number, message);
    }
}
