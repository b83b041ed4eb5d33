package offprint.app.input.tables;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import offprint.app.input.Preview;
import offprint.app.wording.Words;

/** Cuts a planned table down to what a form can show of it. */
final class Previews {
    private static final int ROWS = 4;
    private static final int LONGEST_CELL = 24;
    private static final int LONGEST_HEADING = 60;
    private static final int FIRST_COLUMNS = 60;
    private static final int MOST_MENUS = 210;

    private Previews() {}

    static Preview of(TablePlan plan) {
        Layout layout = plan.layout();
        List<Row> rows = layout.rows().subList(0, Math.min(ROWS, layout.rows().size()));
        Map<Integer, Use> uses = plan.usesByIndex();
        boolean editable = uses.size() <= MOST_MENUS;
        List<Preview.Column> columns = layout.columns().stream()
                .filter(column -> column.index() < FIRST_COLUMNS || (editable && uses.containsKey(column.index())))
                .filter(column ->
                        uses.containsKey(column.index()) || plan.kind().isWorthANote(column))
                .map(column -> column(column, Optional.ofNullable(uses.get(column.index())), rows))
                .toList();
        String header =
                layout.hasHeader() ? String.valueOf(layout.headers().get(0).line()) : ColumnChoice.NONE;
        return new Preview(
                uses(plan.kind().uses()),
                columns,
                rows.stream().map(Row::line).toList(),
                layout.rows().size(),
                header,
                headers(layout, header),
                plan.isHeaderChosen(),
                editable);
    }

    private static List<Preview.Use> uses(List<Use> uses) {
        boolean oneOfMany =
                uses.stream().filter(use -> use.count() == Use.Count.MANY).count() == 1;
        return uses.stream()
                .map(use -> new Preview.Use(
                        use.key(),
                        use.label(),
                        use.isSingle(),
                        oneOfMany && use.count() == Use.Count.MANY,
                        use.isBeside()))
                .toList();
    }

    private static Preview.Column column(Column column, Optional<Use> use, List<Row> rows) {
        return new Preview.Column(
                column.number(),
                Words.shorten(column.heading(), LONGEST_HEADING),
                use.map(Use::key).orElse(""),
                use.map(Use::label).orElse("not used"),
                rows.stream()
                        .map(row -> Words.shorten(column.in(row), LONGEST_CELL))
                        .toList());
    }

    /** No line; the lines just above the rows; and the first rows themselves. */
    private static List<String> headers(Layout layout, String present) {
        List<Row> above = layout.above();
        Stream<String> lines = Stream.concat(
                        above.stream().skip(Math.max(0, above.size() - ROWS)),
                        layout.rows().stream()
                                .limit(Math.min(2, Math.max(0, layout.rows().size() - 1))))
                .map(row -> String.valueOf(row.line()));
        return Stream.of(Stream.of(ColumnChoice.NONE), lines, Stream.of(present))
                .flatMap(Function.identity())
                .distinct()
                .toList();
    }
}
