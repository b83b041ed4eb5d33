package offprint.app.input.tables;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import offprint.app.wording.Words;

/** The names of columns, in a form that does not depend on how they were typed. */
public final class Headings {
    /** A survey repeats its whole question in every heading. */
    static final int LONGEST = 1000;

    private static final Set<String> OF_LABELS = Set.of(
            "name",
            "names",
            "label",
            "labels",
            "object",
            "objects",
            "id",
            "no",
            "#",
            "index",
            "sample",
            "item",
            "taxon",
            "country",
            "city",
            "state",
            "rownames",
            "gene",
            "station",
            "site",
            "region",
            "town",
            "species");
    private static final Pattern UNIT = Pattern.compile("|[-–—]++|\\(.*\\)|\\[.*\\]");
    private static final Pattern OPTION = Pattern.compile("(?s)(.*)\\[([^\\[\\]]++)\\]|(.*) [-–] (.+)");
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

    /** Whether it is a usual heading for the names of the rows. */
    public static boolean namesLabels(String heading) {
        return OF_LABELS.contains(key(heading));
    }

    /** Whether it is empty, a dash or wholly in brackets, as the cells of a row of units are. */
    public static boolean isUnit(String cell) {
        return UNIT.matcher(cell).matches();
    }

    /** The option that ends a survey's heading, as in "Chair [Ann]" or "Chair - Ann"; otherwise the whole heading. */
    public static String option(String heading) {
        return part(heading, 2).orElse(heading).strip().replaceAll("\\s++", " ");
    }

    /** The question before that option, if the heading has the two parts. */
    public static Optional<String> question(String heading) {
        return part(heading, 1).map(String::strip);
    }

    private static Optional<String> part(String heading, int group) {
        Matcher parts = OPTION.matcher(heading);
        return heading.length() <= LONGEST && parts.matches()
                ? Optional.ofNullable(parts.group(parts.group(2) == null ? group + 2 : group))
                : Optional.empty();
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
