package offprint.app.input.graphs;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Collectors;
import offprint.algorithms.graphs.Graph;
import offprint.app.input.InputException;
import offprint.app.input.Line;
import offprint.app.input.Reading;
import offprint.app.input.tables.ColumnChoice;
import offprint.app.input.tables.Row;
import offprint.app.input.tables.TablePlan;
import offprint.app.wording.Words;

/** One edge to a line, as {@code A B}, {@code A-B} or {@code A,B}. A number after it is its weight, and a name alone is a node. */
public final class EdgesReader {
    public static final int MOST_NODES = 20;
    public static final int MOST_EDGES = 200;

    private static final int LONGEST_NAME = 200;

    private EdgesReader() {}

    public static Reading<EdgeList> read(String text, ColumnChoice columns) {
        return TablePlan.read(EdgeTable.layout(text, columns), new EdgeTable(), columns, plan -> graph(plan, text));
    }

    private static Reading<EdgeList> graph(TablePlan plan, String text) {
        EdgeSense.require(plan);
        List<String> nodes = new ArrayList<>();
        List<Graph.Edge> edges = new ArrayList<>();
        for (Row row : plan.rows()) {
            Row line = Row.of(row.line(), List.of(plan.cell(row, EdgeTable.FROM), plan.cell(row, EdgeTable.TO)));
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
        if (edges.isEmpty() && nodes.size() > 1 && nodes.stream().allMatch(name -> name.length() == 2)) {
            throw new InputException(
                    "Each line is one name, so there are no edges. Put a space between the two ends, as in A B.");
        }
        List<BigDecimal> weights = EdgeWeights.of(plan);
        return new Reading<>(
                        new EdgeList(nodes, edges, weights),
                        Words.count(nodes.size(), "node") + " and " + Words.count(edges.size(), "edge")
                                + (weights.isEmpty() ? "" : ", with weights"),
                        spellingNotes(nodes))
                .noting(weights.isEmpty() ? EdgeWeights.notes(text, plan) : List.of());
    }

    private static List<String> spellingNotes(List<String> nodes) {
        return nodes.stream()
                .collect(Collectors.groupingBy(Line::spelling, LinkedHashMap::new, Collectors.toList()))
                .values()
                .stream()
                .filter(alike -> alike.size() > 1)
                .map(alike -> Words.list(alike.stream().map(Words::quote).toList())
                        + " are different nodes. If they are one, spell them alike.")
                .toList();
    }

    private static int node(String name, List<String> nodes, Row line) {
        if (name.isEmpty() || name.length() > LONGEST_NAME) {
            throw line.refuse("A name is missing or too long. Give each node 1 to " + LONGEST_NAME + " characters.");
        }
        if (!nodes.contains(name)) {
            EdgeSense.requireWhole(name, line);
            if (nodes.size() == MOST_NODES) {
                throw line.refuse("There can be at most " + MOST_NODES + " nodes, and " + Words.quote(name)
                        + " is one more. Leave some out.");
            }
            nodes.add(name);
        }
        return nodes.indexOf(name);
    }
}
