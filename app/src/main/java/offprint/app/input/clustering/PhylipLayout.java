package offprint.app.input.clustering;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import offprint.app.input.Line;
import offprint.app.input.notation.Decimals;
import offprint.app.input.tables.Layout;
import offprint.app.input.tables.Row;
import offprint.app.input.tables.Separator;

/** PHYLIP's layout of a matrix: the number of objects, and then a row for each, which may run over several lines. */
final class PhylipLayout {
    private PhylipLayout() {}

    /** A lower triangle with no labels also starts with one number, but has two on its second line. */
    static Optional<Layout> find(String text) {
        List<Line> lines = Line.content(text);
        if (lines.size() < 2 || !lines.get(0).text().matches("\\d{1,9}")) {
            return Optional.empty();
        }
        List<String> second = Line.items(lines.get(1).text());
        boolean numbered = second.isEmpty() || Decimals.isNumber(second.get(0));
        if (numbered && (second.size() == 2 || lines.get(1).text().matches(".*[,;].*"))) {
            return Optional.empty();
        }
        int count = Integer.parseInt(lines.get(0).text());
        List<Row> rows = rows(lines.subList(1, lines.size()), numbered, count);
        if (rows.size() != count) {
            throw lines.get(0)
                    .refuse("This promises " + count + " objects, but " + rows.size() + " follow. Make the two agree.");
        }
        boolean labelled = !numbered || rows.get(0).size() != count;
        List<Row> joined =
                rows.stream().map(row -> numbered ? row : withLabelJoined(row)).toList();
        int first = joined.get(0).size() == 1 ? 1 : 0;
        List<Row> header = labelled ? List.of(new Row(lines.get(0).number(), List.of("name"))) : List.of();
        return Optional.of(new Layout(
                joined.subList(0, first),
                header,
                joined.subList(first, count),
                List.of(),
                Separator.SPACES,
                List.of()));
    }

    /** A line that starts with a number continues the row above. If the names are numbers too, only until that row is full. */
    private static List<Row> rows(List<Line> lines, boolean numbered, int count) {
        List<Row> rows = new ArrayList<>();
        for (Line line : lines) {
            boolean continues = !rows.isEmpty()
                    && (numbered
                            ? lines.size() > count && rows.get(rows.size() - 1).size() <= count
                            : Decimals.isNumber(line.words().get(0)));
            if (continues) {
                rows.get(rows.size() - 1).cells().addAll(line.words());
            } else {
                rows.add(new Row(line.number(), new ArrayList<>(line.words())));
            }
            Labels.requireRoomFor(rows.size(), line.number());
            Labels.requireRoomFor(rows.get(rows.size() - 1).size() / 2, line.number());
        }
        return rows;
    }

    private static Row withLabelJoined(Row row) {
        int words = (int) row.cells().stream()
                .takeWhile(cell -> !Decimals.looksNumeric(cell))
                .count();
        return Row.of(
                row.line(),
                Stream.concat(
                                Stream.of(String.join(" ", row.cells().subList(0, words))),
                                row.cells().stream().skip(words))
                        .toList());
    }
}
