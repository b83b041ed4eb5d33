package offprint.app.input.graphs;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import offprint.app.input.Line;
import offprint.app.input.Reading;
import offprint.app.input.tables.Cells;
import offprint.app.input.tables.Headings;
import offprint.app.input.tables.Row;
import offprint.app.wording.Words;

/** Edges as a spreadsheet holds them, under a header such as {@code from,to}. There a name needs no quotation marks. */
final class EdgeTable {
    private static final int MOST_TITLES = 10;
    private static final List<List<String>> ENDS = List.of(
            List.of("from", "to"),
            List.of("source", "target"),
            List.of("source", "destination"),
            List.of("node1", "node2"),
            List.of("nodea", "nodeb"),
            List.of("vertex1", "vertex2"));

    private EdgeTable() {}

    /** The two ends on each row. Empty if there is no such header, or if its names come again as nodes. */
    static Optional<Reading<List<Row>>> read(String text) {
        boolean headed = Line.content(text).stream()
                .limit(MOST_TITLES)
                .map(line -> Headings.key(line.text()))
                .anyMatch(line ->
                        ENDS.stream().anyMatch(ends -> line.contains(ends.get(0)) && line.contains(ends.get(1))));
        List<Row> rows = headed ? Cells.ofWords(text).rows() : List.of();
        for (int i = 0; i < Math.min(rows.size(), MOST_TITLES); i++) {
            Row header = rows.get(i);
            List<String> keys = Headings.keys(header);
            Optional<List<Integer>> columns = ENDS.stream()
                    .filter(keys::containsAll)
                    .findFirst()
                    .map(ends -> ends.stream().map(keys::indexOf).toList());
            if (columns.isPresent()) {
                return edges(header, columns.get(), rows.subList(i + 1, rows.size()));
            }
        }
        return Optional.empty();
    }

    private static Optional<Reading<List<Row>>> edges(Row header, List<Integer> columns, List<Row> rows) {
        List<String> names = header.select(columns).cells();
        List<Row> edges = new ArrayList<>();
        for (Row row : rows) {
            if (row.size() > header.size()) {
                throw row.refuse(
                        "This row has more cells than the header. Put double quotes round a name that holds the separator.");
            }
            edges.add(row.select(columns));
        }
        if (edges.stream().anyMatch(edge -> !Collections.disjoint(edge.cells(), names))) {
            return Optional.empty();
        }
        return Optional.of(Reading.of(List.copyOf(edges))
                .noting(List.of("Line " + header.line() + " was read as a header, and only the columns "
                        + Words.list(names.stream().map(Words::quote).toList()) + " below it were used.")));
    }
}
