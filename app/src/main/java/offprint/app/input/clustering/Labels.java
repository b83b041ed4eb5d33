package offprint.app.input.clustering;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import offprint.app.input.InputException;
import offprint.app.input.tables.Row;
import offprint.app.input.tables.TablePlan;
import offprint.app.input.tables.Use;
import offprint.app.wording.Words;

/** The names of the objects, which must differ and must not be too many. */
final class Labels {
    static final int MOST = 500;
    static final int LONGEST = 200;

    private final Set<String> labels = new LinkedHashSet<>();

    static void requireRoomFor(int objects, int line) {
        requireRoomFor(objects, MOST, line);
    }

    static void requireRoomFor(int objects, int most, int line) {
        if (objects > most) {
            throw new InputException(line, "There can be at most " + most + " objects. Leave some out.");
        }
    }

    /** There must be some rows, and not too many. */
    static void requireRows(List<Row> rows, int most) {
        if (rows.isEmpty()) {
            throw new InputException(
                    "There are no numbers here. Give each object a row, with an optional label first.");
        }
        requireRoomFor(
                rows.size(), most, rows.get(Math.min(most, rows.size() - 1)).line());
    }

    /** The rows' own labels, which all must have or all lack; in that case, the others. */
    static List<String> of(TablePlan plan, List<Row> rows, List<String> others) {
        if (plan.columns(Use.LABEL).isEmpty()) {
            return checked(others, rows.get(0).line());
        }
        Labels labels = new Labels();
        for (Row row : rows) {
            String label = plan.cell(row, Use.LABEL).replaceAll("\\s++", " ");
            if (label.isEmpty()) {
                throw row.refuse("Some rows have a label and some do not. Label them all, or none.");
            }
            labels.add(label, row.line());
        }
        return List.copyOf(labels.labels);
    }

    static List<String> checked(List<String> names, int line) {
        Labels labels = new Labels();
        names.forEach(name -> labels.add(name, line));
        return labels.toList();
    }

    /** 1, 2, 3 and so on. */
    static List<String> numbered(int count) {
        return IntStream.rangeClosed(1, count).mapToObj(String::valueOf).toList();
    }

    void add(String label, int line) {
        if (label.isEmpty() || label.length() > LONGEST) {
            throw new InputException(
                    line, "A label is missing or too long. Give each object 1 to " + LONGEST + " characters.");
        }
        if (!labels.add(label)) {
            throw new InputException(
                    line, "Two objects are labelled " + Words.quote(label) + ". Give each a label of its own.");
        }
        requireRoomFor(labels.size(), line);
    }

    List<String> toList() {
        if (labels.size() < 2) {
            throw new InputException("At least two objects are needed. Add more.");
        }
        return List.copyOf(labels);
    }
}
