package offprint.app.input.tables;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** What one kind of table holds, and how to tell which column is which. */
public interface TableKind {
    /** In the order in which a plain list of columns fills them. */
    List<Use> uses();

    /**
     * The columns for each use, judged by what they hold and then by their headings. It never refuses: a use that it
     * cannot place is left out, and the reader tests whether the rest makes sense.
     */
    Map<Use, List<Column>> guess(Layout layout);

    /** Whether a reader should be told that this column was not used. */
    default boolean isWorthANote(Column column) {
        return !column.isEmpty() || !column.heading().isEmpty();
    }

    /** Gives uses, from those still open, to columns that were chosen with no word on what each is for. */
    default Map<Use, List<Column>> place(Layout layout, List<Column> chosen, List<Use> open) {
        Map<Use, List<Column>> placed = new HashMap<>();
        List<Column> left = new ArrayList<>(chosen);
        if (open.contains(Use.LABEL) && left.removeIf(Column::holdsWords)) {
            placed.put(Use.LABEL, chosen.stream().filter(Column::holdsWords).toList());
        }
        for (Use use : open) {
            if (!use.isBeside() && !left.isEmpty()) {
                List<Column> taken = left.subList(0, use.isSingle() ? 1 : left.size());
                placed.put(use, List.copyOf(taken));
                taken.clear();
            }
        }
        return placed;
    }
}
