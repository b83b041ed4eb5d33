package offprint.app.lesson;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import offprint.app.input.Reading;
import offprint.app.input.tables.ColumnChoice;

/** The fields that choose the columns of a lesson's tables. No lesson declares them. */
public final class ColumnFields {
    private ColumnFields() {}

    /** A lesson's fields, with one after each table: {@code columns} for the first, {@code <field>-columns} for the rest. */
    public static List<Field<?>> addedTo(List<Field<?>> declared) {
        List<Field<?>> all = new ArrayList<>();
        boolean first = true;
        for (Field<?> field : declared) {
            all.add(field);
            if (field.control() instanceof Control.Data data && data.table()) {
                all.add(columnsOf(field, first));
                first = false;
            }
        }
        return List.copyOf(all);
    }

    /** The one among these that belongs to a table. */
    public static Optional<Field<?>> of(String table, List<Field<?>> fields) {
        return fields.stream()
                .filter(field -> field.control().equals(new Control.Columns(table)))
                .findFirst();
    }

    private static Field<ColumnChoice> columnsOf(Field<?> table, boolean first) {
        return new Field.Builder<ColumnChoice>(
                        first ? "columns" : table.name() + "-columns",
                        first ? "Columns" : "Columns of " + table.label().toLowerCase(Locale.ROOT),
                        new Control.Columns(table.name()),
                        (text, others) -> Reading.of(ColumnChoice.parse(text)))
                .help("Headings or numbers from 1, with commas between. Blank means guess.")
                .placedWith(table)
                .build();
    }
}
