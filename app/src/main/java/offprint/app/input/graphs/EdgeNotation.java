package offprint.app.input.graphs;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import offprint.app.input.Line;
import offprint.app.input.notation.Decimals;
import offprint.app.input.tables.Row;
import offprint.app.wording.Words;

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

    private static final Pattern WEIGHT_ATTRIBUTE =
            Pattern.compile("'weight':\\h*+([+-]?[\\d.]++(?:e[+-]?\\d++)?+)(?=[,}])");

    /** After the two ends, a dash that touches a number is its sign. */
    private static final Pattern NUMBER =
            Pattern.compile("[\\s,;]++([+\\-–−]?+[\\d.]++(?:[eE][+-]?+\\d++)?+)(?=[\\s,;]|$)");

    /** A comma is a decimal mark only if it is the one comma on its line, and in the last number. */
    private static final Pattern DECIMAL_COMMA = Pattern.compile("[\\s;]++([+\\-–−]?+\\d++,\\d++)(?=;*+$)");

    private static final Pattern DASH = Pattern.compile("[\\-–—−]");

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
        String bare = withoutAttributes(ASSIGNMENT.matcher(text).replaceFirst(""));
        if (bare.contains("<->")) {
            return bare.replaceAll("[{}]", "").replaceAll(",\\h*+(?=\\S)", "\n").replace("<->", " - ");
        }
        String uncommented = bare.replaceAll("(?m)^#.*", "");
        boolean pairs =
                BETWEEN_PAIRS.matcher(PAIR.matcher(uncommented).replaceAll("")).matches();
        return pairs ? unbracketed(uncommented) : bare;
    }

    /** If the attributes of every edge hold a weight, as networkx writes it, that stays as a number after the edge. */
    private static String withoutAttributes(String text) {
        boolean weighted = ATTRIBUTES
                .matcher(text)
                .results()
                .allMatch(found -> WEIGHT_ATTRIBUTE.matcher(found.group()).find());
        return ATTRIBUTES.matcher(text).replaceAll(found -> {
            Matcher weight = WEIGHT_ATTRIBUTE.matcher(found.group());
            return weighted && weight.find() ? " " + weight.group(1) : "";
        });
    }

    /** The names on each line. If there may be weights, a number after the first two keeps its sign and its decimal comma. */
    static List<Row> rows(String text, boolean weighable) {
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
            List<String> names = cells(line, weighable);
            if (!names.isEmpty()) {
                rows.add(new Row(line.number(), names));
            }
        }
        return rows;
    }

    private static List<String> cells(Line line, boolean weighable) {
        String text = line.text();
        List<String> cells = new ArrayList<>();
        Matcher name = NAME.matcher(text);
        int at = 0;
        while (cells.size() < MOST_NAMES && name.find(at)) {
            boolean mayBeWeight = weighable && cells.size() >= 2;
            Matcher number = DECIMAL_COMMA.matcher(text).region(at, text.length());
            if (text.lastIndexOf(',', at) >= 0 || !number.lookingAt()) {
                number = NUMBER.matcher(text).region(at, text.length());
            }
            if (mayBeWeight && number.lookingAt()) {
                cells.add(number.group(1));
                at = number.end();
            } else if (mayBeWeight
                    && Decimals.isNumber(unquote(name.group()))
                    && DASH.matcher(text.substring(at, name.start())).find()) {
                throw line.refuse(
                        "The dash before " + Words.quote(name.group())
                                + " could be a minus sign or another edge. Write one edge to a line, and any weight after a space, as in A B 3 or A B -3.");
            } else {
                cells.add(unquote(name.group()));
                at = name.end();
            }
        }
        return cells;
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
