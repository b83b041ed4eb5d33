package offprint.app.input.graphs;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import offprint.app.input.Line;
import offprint.app.input.tables.Row;

/** Edges as people type them, and as Python, Wolfram, networkx and Graphviz write them. */
final class EdgeNotation {
    private static final int MOST_NAMES = 10;
    private static final Pattern NAME = Pattern.compile("\"[^\"]++\"|'[^']++'(?=[\\s,;]|$)|[^\\s,;\\-–—−]++");
    private static final Pattern DOT =
            Pattern.compile("(?i)\\A\\s*+(?:strict\\s++)?(?:di)?graph\\b[^{\\n]{0,200}+\\s*+\\{");
    private static final Pattern DOT_SETTING =
            Pattern.compile("(?m)\\[[^\\[\\]]*+\\]|//.*|^\\h*+(?:node|edge|graph)\\b(?=\\h*+\\[)|^\\h*+\\w++\\h*+=.*");
    private static final Pattern ASSIGNMENT = Pattern.compile("\\A\\s*+\\w{1,40}+\\h*+=\\h*+(?=[\\[{(])");
    private static final Pattern PAIR = Pattern.compile("[(\\[{]([^()\\[\\]{}\\n]*+)[)\\]}]");
    private static final Pattern BETWEEN_PAIRS = Pattern.compile("[\\s,;\\[\\]{}()]*+");
    private static final Pattern ATTRIBUTES = Pattern.compile("(?m)(?<=\\w|\"|'),?\\h\\{(?:'[^{}\\n]*+)?\\}");

    private EdgeNotation() {}

    /** Without brackets around the edges, or attributes after them. An edge that had a line to itself keeps it. */
    static String plain(String text) {
        Matcher dot = DOT.matcher(text);
        if (dot.find()) {
            String body = dot.group().replaceAll("[^\n]++", "")
                    + text.substring(dot.end()).replace('}', ' ');
            return DOT_SETTING
                    .matcher(body)
                    .replaceAll("")
                    .replaceAll(";\\h*+(?=\\S)", "\n")
                    .replace(';', ' ');
        }
        String bare =
                ATTRIBUTES.matcher(ASSIGNMENT.matcher(text).replaceFirst("")).replaceAll("");
        if (bare.contains("<->")) {
            return bare.replaceAll("[{}]", "").replaceAll(",\\h*+(?=\\S)", "\n").replace("<->", " ");
        }
        String uncommented = bare.replaceAll("(?m)^#.*", "");
        boolean pairs =
                BETWEEN_PAIRS.matcher(PAIR.matcher(uncommented).replaceAll("")).matches();
        return pairs ? unbracketed(uncommented) : bare;
    }

    /** The names on each line. */
    static List<Row> rows(String text) {
        List<Row> rows = new ArrayList<>();
        for (Line line : Line.content(text)) {
            if (line.text().contains("->")
                    || line.text().contains("<-")
                    || line.text().contains("→")) {
                throw line.refuse("An edge has no direction here. Write it like A B or A-B.");
            }
            if (line.text().endsWith("-")) {
                throw line.refuse("This edge has only one end. Add the other, or remove the hyphen.");
            }
            List<String> names = NAME.matcher(line.text())
                    .results()
                    .limit(MOST_NAMES)
                    .map(name -> unquote(name.group()))
                    .toList();
            if (!names.isEmpty()) {
                rows.add(new Row(line.number(), names));
            }
        }
        return rows;
    }

    private static String unbracketed(String text) {
        return text.lines()
                .map(line ->
                        PAIR.matcher(line).results().map(pair -> pair.group(1)).collect(Collectors.joining("\n")))
                .collect(Collectors.joining("\n"));
    }

    private static String unquote(String name) {
        return name.length() > 2 && name.startsWith("'") && name.endsWith("'")
                ? name.substring(1, name.length() - 1)
                : Line.unquote(name);
    }
}
