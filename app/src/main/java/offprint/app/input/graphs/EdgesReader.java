package offprint.app.input.graphs;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import offprint.algorithms.graphs.Graph;
import offprint.app.input.InputException;
import offprint.app.input.Line;
import offprint.app.input.Reading;
import offprint.app.input.tables.Row;
import offprint.app.wording.Words;

/** One edge to a line, as {@code A B}, {@code A-B} or {@code A,B}. A name alone is a node. */
public final class EdgesReader {
    public static final int MOST_NODES = 20;
    public static final int MOST_EDGES = 200;

    private static final int LONGEST_NAME = 200;
    private static final Pattern NAME = Pattern.compile("\"[^\"]++\"|[^\\s,;\\-–—−]++");

    private EdgesReader() {}

    public static Reading<Graph> read(String text) {
        List<String> nodes = new ArrayList<>();
        List<Graph.Edge> edges = new ArrayList<>();
        Optional<Reading<List<Row>>> table = EdgeTable.read(text);
        Stream<Row> rows = table.map(found -> found.value().stream())
                .orElseGet(() -> Line.content(text).stream().map(line -> new Row(line.number(), namesOn(line))));
        for (Iterator<Row> each = rows.iterator(); each.hasNext(); ) {
            Row line = each.next();
            List<Integer> ends =
                    line.cells().stream().map(name -> node(name, nodes, line)).toList();
            if (ends.size() == 2) {
                edges.add(new Graph.Edge(ends.get(0), ends.get(1)));
            }
            if (edges.size() > MOST_EDGES) {
                throw line.refuse("There can be at most " + MOST_EDGES + " edges. Leave some out.");
            }
        }
        if (nodes.isEmpty()) {
            throw new InputException("There are no nodes. Type one edge to a line, such as A B.");
        }
        return new Reading<>(
                        new Graph(nodes, edges),
                        Words.count(nodes.size(), "node") + " and " + Words.count(edges.size(), "edge"),
                        spellingNotes(nodes))
                .noting(table.map(Reading::notes).orElse(List.of()));
    }

    private static List<String> spellingNotes(List<String> nodes) {
        return nodes.stream()
                .collect(Collectors.groupingBy(EdgesReader::spelling, LinkedHashMap::new, Collectors.toList()))
                .values()
                .stream()
                .filter(alike -> alike.size() > 1)
                .map(alike -> Words.list(alike.stream().map(Words::quote).toList())
                        + " are different nodes. If they are one, spell them alike.")
                .toList();
    }

    /** What is left of a name without its case, its width or a full stop after it. */
    private static String spelling(String name) {
        return Normalizer.normalize(name, Normalizer.Form.NFKC)
                .toLowerCase(Locale.ROOT)
                .replaceFirst("\\.$", "");
    }

    private static List<String> namesOn(Line line) {
        if (line.text().contains("->") || line.text().contains("<-")) {
            throw line.refuse("An edge has no direction here. Write it like A B or A-B.");
        }
        if (line.text().endsWith("-")) {
            throw line.refuse("This edge has only one end. Add the other, or remove the hyphen.");
        }
        List<String> names = NAME.matcher(line.text())
                .results()
                .limit(3)
                .map(name -> Line.unquote(name.group()))
                .toList();
        if (names.size() > 2) {
            throw line.refuse("An edge joins two nodes, and this line names more. Write one edge to a line, with no"
                    + " weight, and put double quotes round a name that holds a space or a hyphen.");
        }
        return names;
    }

    private static int node(String name, List<String> nodes, Row line) {
        if (name.isEmpty() || name.length() > LONGEST_NAME) {
            throw line.refuse("A name is missing or too long. Give each node 1 to " + LONGEST_NAME + " characters.");
        }
        if (!nodes.contains(name)) {
            if (nodes.size() == MOST_NODES) {
                throw line.refuse("There can be at most " + MOST_NODES + " nodes, and " + Words.quote(name)
                        + " is one more. Leave some out.");
            }
            nodes.add(name);
        }
        return nodes.indexOf(name);
    }
}
