package offprint.app.input.tables;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import offprint.app.input.InputException;
import offprint.app.input.Reading;
import offprint.app.input.notation.Decimals;
import offprint.app.wording.Words;

/**
 * Where a table's header is, and what each of its columns is for. Every reader of a table takes one, so every table can
 * be shown, corrected and accounted for in the same way.
 */
public final class TablePlan {
    private static final int MOST_NAMED = 12;

    private final Layout layout;
    private final TableKind kind;
    private final ColumnChoice choice;
    private final Map<Use, List<Column>> uses;

    private TablePlan(Layout layout, TableKind kind, ColumnChoice choice, Map<Use, List<Column>> uses) {
        this.layout = layout;
        this.kind = kind;
        this.choice = choice;
        this.uses = uses;
    }

    /** As the columns field says, and otherwise as guessed. */
    public static TablePlan of(Layout layout, TableKind kind, ColumnChoice choice) {
        try {
            return new TablePlan(layout, kind, choice, ChosenUses.of(layout, kind, choice));
        } catch (InputException unusable) {
            throw unusable.showing(Previews.of(of(layout, kind, ColumnChoice.GUESS)));
        }
    }

    /** Plans a table and reads it. The outcome, a value or a refusal, has the preview, and a value has the plan's notes. */
    public static <T> Reading<T> read(
            Layout layout, TableKind kind, ColumnChoice choice, Function<TablePlan, Reading<T>> reader) {
        TablePlan plan = of(layout, kind, choice);
        try {
            plan.requireEveryUse();
            Reading<T> read = reader.apply(plan);
            return new Reading<>(read.value(), read.summary(), plan.notes(), Previews.of(plan)).noting(read.notes());
        } catch (InputException refused) {
            throw refused.showing(Previews.of(plan));
        }
    }

    public Layout layout() {
        return layout;
    }

    public List<Row> rows() {
        return layout.rows();
    }

    /** In the order in which they were chosen, or else from the left. */
    public List<Column> columns(Use use) {
        return uses.getOrDefault(use, List.of());
    }

    /** For a use that exactly one column must have. */
    public Column column(Use use) {
        return columns(use).get(0);
    }

    /** Empty if no column has this use. The cells of several are joined with spaces. */
    public String cell(Row row, Use use) {
        List<Column> columns = columns(use);
        return columns.size() == 1
                ? columns.get(0).in(row)
                : columns.stream()
                        .map(column -> column.in(row))
                        .collect(Collectors.joining(" "))
                        .strip();
    }

    public double number(Row row, Use use) {
        return Decimals.one(cell(row, use), row.line());
    }

    /** Whether the reader said what the columns are for, so that a reading need not be doubted. */
    public boolean isChosen() {
        return !choice.entries().isEmpty();
    }

    /** Whether the reader said where the header is. */
    public boolean isHeaderChosen() {
        return choice.header().isPresent();
    }

    /** The columns that have a use, by their index. */
    public Map<Integer, Use> usesByIndex() {
        Map<Integer, Use> byIndex = new HashMap<>();
        uses.forEach((use, columns) -> columns.forEach(column -> byIndex.put(column.index(), use)));
        return byIndex;
    }

    TableKind kind() {
        return kind;
    }

    private void requireEveryUse() {
        for (Use use : kind.uses()) {
            if (use.count() == Use.Count.ONE && columns(use).isEmpty() && !rows().isEmpty()) {
                throw missing(use);
            }
        }
        if (isChosen()
                && uses.entrySet().stream()
                        .allMatch(
                                use -> use.getKey().isBeside() || use.getValue().isEmpty())) {
            throw InputException.inColumns("No column of values is chosen. Choose some, or leave this blank.");
        }
    }

    private InputException missing(Use use) {
        String needed = Words.list(kind.uses().stream()
                .filter(each -> each.count() == Use.Count.ONE)
                .map(Use::label)
                .toList());
        if (isChosen()) {
            return InputException.inColumns("No column is chosen for " + use.label() + ". Choose " + needed + ".");
        }
        Row where = layout.hasHeader() ? layout.headers().get(0) : rows().get(0);
        return where.refuse("It is not clear which column is " + Words.quote(use.label())
                + ". Give one column each for " + needed + ", and head them so or choose them under Columns.");
    }

    /** What was skipped, and unless the reader chose the columns, which of them were left out or taken for labels. */
    private List<String> notes() {
        List<String> notes = new ArrayList<>(layout.notes());
        if (isChosen()) {
            return notes;
        }
        columns(Use.LABEL).stream()
                .filter(Column::holdsNumbers)
                .forEach(column ->
                        notes.add("Column " + column.name() + " was taken to name the rows, and not as values."));
        Set<Integer> used = usesByIndex().keySet();
        List<String> unused = layout.columns().stream()
                .filter(column -> !used.contains(column.index()) && kind.isWorthANote(column))
                .map(Column::name)
                .toList();
        if (!unused.isEmpty()) {
            notes.add((unused.size() == 1 ? "Column " : "Columns ") + listed(unused)
                    + (unused.size() == 1 ? " was" : " were") + " not used.");
        }
        return notes;
    }

    private static String listed(List<String> names) {
        return names.size() <= MOST_NAMED
                ? Words.list(names)
                : String.join(", ", names.subList(0, MOST_NAMED)) + " and " + (names.size() - MOST_NAMED) + " more";
    }
}
