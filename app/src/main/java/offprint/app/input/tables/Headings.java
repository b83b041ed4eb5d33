package offprint.app.input.tables;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import offprint.app.wording.Words;

/** The names of columns, in a form that does not depend on how they were typed. */
public final class Headings {
    private static final int LONGEST = 200;
    private static final Pattern DRESS = Pattern.compile("\\([^()]*+\\)|\\[[^\\[\\]]*+\\]| / .*|[\\s_*:.-]");

    private Headings() {}

    /** In lower case, with no spaces, punctuation or unit in brackets: "Log10 A (M)" is "loga". */
    public static String key(String heading) {
        return DRESS.matcher(Words.shorten(heading, LONGEST).toLowerCase(Locale.ROOT))
                .replaceAll("")
                .replace("log10", "log")
                .replace("β", "beta")
                .replace("center", "centre");
    }

    public static List<String> keys(Row header) {
        return header.cells().stream().map(Headings::key).toList();
    }

    /** In a table of spaces, "log a" and "B (M)" have been read as two cells each. */
    static Row rejoined(Row header) {
        List<String> cells = new ArrayList<>();
        for (String word : header.cells()) {
            int last = cells.size() - 1;
            if (last >= 0 && cells.get(last).length() < LONGEST && belongsTo(cells.get(last), word)) {
                cells.set(last, cells.get(last) + " " + word);
            } else {
                cells.add(word);
            }
        }
        return Row.of(header.line(), cells);
    }

    private static boolean belongsTo(String before, String word) {
        boolean unit = word.startsWith("(") || word.startsWith("[") || word.equals("/");
        boolean open = before.lastIndexOf('(') > before.lastIndexOf(')') || before.endsWith(" /");
        return (unit && !key(before).isEmpty()) || open || key(before).equals("log");
    }
}
