package offprint.app.input.graphs;

import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import offprint.app.input.InputException;
import offprint.app.input.Mend;
import offprint.app.input.notation.Decimals;
import offprint.app.input.tables.Layout;
import offprint.app.input.tables.Row;
import offprint.app.input.tables.TablePlan;
import offprint.app.wording.Words;

/** Tests that rows which were read as edges are edges, and not a header, a count or half of some other notation. */
final class EdgeSense {
    private static final Pattern COUNT = Pattern.compile("\\d{1,6}");
    private static final Pattern WORD = Pattern.compile("\\p{L}{3}");
    private static final int FEWEST_TO_JUDGE = 3;

    private EdgeSense() {}

    static void require(TablePlan plan) {
        for (Row row : plan.rows()) {
            requireTwoNames(row, plan);
        }
        if (!plan.isHeaderChosen() && !plan.layout().hasHeader() && plan.rows().size() >= FEWEST_TO_JUDGE) {
            List<Row> ends = plan.columns(EdgeTable.WEIGHT).isEmpty()
                    ? plan.rows()
                    : plan.rows().stream().map(row -> row.select(List.of(0, 1))).toList();
            requireNoMatrix(plan);
            requireNoCounts(ends);
            requireNoHeader(ends);
        }
    }

    /** Such a name is what is left of a notation that was not understood. */
    static void requireWhole(String name, Row row) {
        boolean paired = Stream.of("()", "[]", "{}")
                .allMatch(pair -> name.indexOf(pair.charAt(0)) < 0 == name.indexOf(pair.charAt(1)) < 0);
        if (!paired || name.endsWith(":") || name.equals("=")) {
            throw row.refuse(Words.quote(name)
                    + " does not look like the name of a node. Write one edge to a line, such as A B or (A, B).");
        }
    }

    private static void requireTwoNames(Row row, TablePlan plan) {
        Layout layout = plan.layout();
        int weights = plan.columns(EdgeTable.WEIGHT).size();
        if (layout.hasHeader()
                && row.size() > Math.max(2 + weights, layout.headers().get(0).size())) {
            throw row.refuse(
                    "This row has more cells than the header. Put double quotes round a name that holds the separator.");
        }
        if (!layout.hasHeader()
                && !plan.isChosen()
                && row.size() > plan.column(EdgeTable.FROM).number() + 1 + weights) {
            InputException refusal = row.refuse(
                    "An edge joins two nodes, and this line names more. Write one edge to a line, with at most"
                            + " a number after it, and put double quotes round a name that holds a space or a hyphen.");
            throw plan.rows().stream().allMatch(each -> each.size() == row.size())
                    ? refusal.offering(Mend.columns("Use the first two columns", "1, 2"))
                    : refusal;
        }
    }

    /** Three rows of three numbers, the same across as down, may be the table of which nodes are joined. */
    private static void requireNoMatrix(TablePlan plan) {
        List<Row> rows = plan.rows();
        boolean symmetric = rows.size() == 3
                && IntStream.range(0, 9)
                        .allMatch(i -> Decimals.isNumber(rows.get(i / 3).cell(i % 3))
                                && rows.get(i / 3)
                                        .cell(i % 3)
                                        .equals(rows.get(i % 3).cell(i / 3)));
        if (symmetric && !plan.isChosen()) {
            throw rows.get(0)
                    .refuse(
                            "This could be an adjacency matrix, or three edges with weights. Write a matrix as one edge to a line; if these are edges, choose their columns.")
                    .offering(Mend.columns("They are edges with weights", "1, 2, 3"));
        }
    }

    /** Contest problems and textbooks start with the number of nodes, the number of edges, or both. */
    private static void requireNoCounts(List<Row> rows) {
        int lines = rows.get(0).size() == 1 && rows.get(1).size() == 1 ? 2 : 1;
        List<String> counts = rows.subList(0, lines).stream()
                .flatMap(row -> row.cells().stream())
                .toList();
        List<Row> edges = rows.subList(lines, rows.size());
        if (!counts.stream().allMatch(COUNT.asMatchPredicate())
                || edges.stream().anyMatch(row -> row.size() != 2)) {
            return;
        }
        int nodes = names(edges).size();
        int first = Integer.parseInt(counts.get(0));
        boolean fits = counts.size() == 1
                ? first == nodes || first == edges.size()
                : first >= nodes && Integer.parseInt(counts.get(1)) == edges.size();
        if (fits) {
            throw rows.get(0)
                    .refuse(
                            "This could be a count of the nodes and edges, or part of the graph. If it is a count, remove it;"
                                    + " if not, move it further down.")
                    .offering(
                            Mend.columns(
                                    "It is a count",
                                    "header=" + rows.get(lines - 1).line()),
                            Mend.columns("It is part of the graph", "header=none"));
        }
    }

    /** Two words that no other edge touches would leave the graph in pieces, and so with no spanning tree. */
    private static void requireNoHeader(List<Row> rows) {
        Row first = rows.get(0);
        List<Row> rest = rows.subList(1, rows.size());
        boolean words = first.text().equalsIgnoreCase("x y")
                || first.cells().stream().anyMatch(cell -> WORD.matcher(cell).find());
        if (words && Collections.disjoint(first.cells(), names(rest)) && isConnected(rest)) {
            throw first.refuse(
                            "No other edge touches " + Words.quote(first.text())
                                    + ", so it may be a header or a title. If it is, start it with #; if not, move it further down.")
                    .offering(
                            Mend.columns("It is a header", "header=" + first.line()),
                            Mend.columns("It is part of the graph", "header=none"));
        }
    }

    private static boolean isConnected(List<Row> edges) {
        Set<String> reached = new HashSet<>(edges.get(0).cells());
        for (int round = 0; round < EdgesReader.MOST_NODES; round++) {
            edges.stream()
                    .filter(edge -> !Collections.disjoint(edge.cells(), reached))
                    .forEach(edge -> reached.addAll(edge.cells()));
        }
        return reached.equals(names(edges));
    }

    private static Set<String> names(List<Row> rows) {
        return rows.stream().flatMap(row -> row.cells().stream()).collect(Collectors.toSet());
    }
}
