package offprint.app.input.tables;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import offprint.algorithms.Cancellation;
import offprint.app.input.InputException;
import offprint.app.input.Reading;
import offprint.app.input.notation.Decimals;

/** A table that is all numbers of one kind, such as a matrix. Its rows and columns may have names, which are not used. */
public final class NumberGrid implements TableKind {
    private static final Use ENTRY = Use.many("value", "entry");

    private NumberGrid() {}

    /** Hands the reader the rows, with only their entries. */
    public static <T> Reading<T> read(String text, ColumnChoice choice, Function<List<Row>, Reading<T>> reader) {
        return TablePlan.read(NumberLayout.findLabelled(text, choice), new NumberGrid(), choice, plan -> {
            List<Integer> columns =
                    plan.columns(ENTRY).stream().map(Column::index).toList();
            return reader.apply(
                    plan.rows().stream().map(row -> entries(row, columns)).toList());
        });
    }

    /** Reads one cell, and names its line if it is refused. */
    public static <T> T entryOn(Row row, String cell, Function<String, T> entry) {
        if (cell.isEmpty()
                || Decimals.isSpreadsheetError(cell)
                || (Decimals.hasThousands(cell) && !Decimals.isNumber(cell))) {
            throw row.refuse(Decimals.notANumber(cell));
        }
        try {
            return entry.apply(cell);
        } catch (InputException bad) {
            throw row.refuse(bad.advice());
        }
    }

    @Override
    public List<Use> uses() {
        return List.of(ENTRY);
    }

    /** Any column between the numbers stays, so that it is refused and no row shifts. */
    @Override
    public Map<Use, List<Column>> guess(Layout layout) {
        return Map.of(ENTRY, layout.spanOfValues());
    }

    private static Row entries(Row row, List<Integer> columns) {
        Cancellation.check();
        return row.select(columns);
    }
}
