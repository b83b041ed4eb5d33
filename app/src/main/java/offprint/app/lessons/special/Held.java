package offprint.app.lessons.special;

import java.util.ArrayList;
import java.util.List;
import offprint.app.lesson.figure.Table;

/** Tables in which each row has its own number of digits. */
final class Held {
    private Held() {}

    /** The same table, with these texts shown in one column. Its download still has every digit. */
    static Table shown(Table table, int column, List<String> texts) {
        List<Table.Column> columns = new ArrayList<>(table.columns());
        Table.Column old = columns.get(column);
        columns.set(column, new Table.Column(old.heading(), old.numeric(), texts::get, old.saved()));
        return new Table(table.size(), List.copyOf(columns));
    }
}
