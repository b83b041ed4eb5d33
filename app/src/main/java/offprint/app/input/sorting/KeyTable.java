package offprint.app.input.sorting;

import java.util.List;
import java.util.Map;
import offprint.app.input.tables.Column;
import offprint.app.input.tables.Layout;
import offprint.app.input.tables.Separator;
import offprint.app.input.tables.TableKind;
import offprint.app.input.tables.Use;

/** Keys that are one column of a sheet, beside names, ids or other numbers. */
final class KeyTable implements TableKind {
    static final Use KEY = Use.many("value", "keys");

    private static final List<String> HEADINGS = List.of("key", "keys");

    /** With no header, fewer rows than this may start 1, 2, 3 by chance. */
    private static final int FEWEST_COUNTED = 4;

    /** Whether the text is more than a list: it has words on its rows, a header of several columns, or a counter. */
    static boolean fits(Layout layout) {
        int width = layout.columns().size();
        boolean regular =
                width > 1 && layout.rows().size() > 1 && layout.rows().stream().allMatch(row -> row.size() == width);
        boolean headed = layout.hasHeader() && (layout.separator() != Separator.SPACES || regular);
        return (regular && isCounted(layout))
                || (width > 1 && headed)
                || (!layout.columns(Column::holdsWords).isEmpty()
                        && (layout.hasHeader()
                                || (regular
                                        && layout.rows().stream()
                                                .noneMatch(row -> row.cells().contains("")))));
    }

    @Override
    public List<Use> uses() {
        return List.of(KEY);
    }

    @Override
    public Map<Use, List<Column>> guess(Layout layout) {
        List<Column> values = layout.values().isEmpty() ? layout.columns(Column::holdsNumbers) : layout.values();
        List<Column> named =
                values.stream().filter(column -> column.isHeaded(HEADINGS)).toList();
        List<Column> rest = values.stream()
                .filter(column -> !(column.countsFromTheStart()
                        && (layout.hasHeader() || (column.index() == 0 && isCounted(layout)))))
                .toList();
        return Map.of(KEY, !named.isEmpty() ? named : rest.isEmpty() ? values : rest);
    }

    private static boolean isCounted(Layout layout) {
        return layout.columns().size() == 2
                && layout.rows().size() >= FEWEST_COUNTED
                && layout.columns().get(0).countsFromTheStart();
    }
}
