package offprint.app.input.clustering;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import offprint.algorithms.Cancellation;
import offprint.app.input.InputException;
import offprint.app.input.tables.NumberTable;
import offprint.app.input.tables.Row;

/**
 * Rows of numbers that may have a label, as matrices and points both are.
 *
 * @param headings the rows above the first number: titles, a header, or the first label of a triangle
 * @param names what each header calls the columns of numbers, the nearest header first
 */
record LabelledRows(List<Row> headings, List<Row> names, List<Entry> entries, List<String> notes) {
    /** The label is empty if the row has none. */
    record Entry(int line, String label, List<Double> numbers) {
        InputException refuse(String message) {
            return new InputException(line, message);
        }
    }

    static LabelledRows of(NumberTable read) {
        if (read.rows().isEmpty()) {
            throw new InputException(
                    "There are no numbers here. Give each object a row, with an optional label first.");
        }
        int count = read.rows().size();
        Labels.requireRoomFor(
                count - 1, read.rows().get(Math.min(Labels.MOST, count - 1)).line()); // one may be a header
        NumberTable table = LabelColumns.tidied(read);
        Labels.requireRoomFor(table.rows().size(), read.rows().get(count - 1).line());
        LabelColumns columns = LabelColumns.of(table);
        List<Entry> entries =
                table.rows().stream().map(row -> entry(row, columns)).toList();
        List<String> notes = new ArrayList<>(table.notes());
        notes.addAll(table.unused(columns.unused()));
        List<Row> names = table.headers().stream()
                .map(header -> columns.namesIn(header, table))
                .toList();
        return new LabelledRows(table.above(), names, entries, notes);
    }

    private static Entry entry(Row row, LabelColumns columns) {
        Cancellation.check();
        Row cells = row.select(columns.numbers());
        List<Double> numbers =
                IntStream.range(0, cells.size()).mapToObj(cells::number).toList();
        return new Entry(row.line(), row.select(columns.labels()).text().replaceAll("\\s++", " "), numbers);
    }

    LabelledRows with(List<Entry> others) {
        return new LabelledRows(headings, names, others, notes);
    }

    boolean isLabelled() {
        return !entries.get(0).label().isEmpty();
    }

    /** The rows' own labels, which all must have or all lack; in that case, these. */
    List<String> labelsOr(List<String> others) {
        Labels labels = new Labels();
        for (Entry entry : entries) {
            if (entry.label().isEmpty() == isLabelled()) {
                throw entry.refuse("Some rows have a label and some do not. Label them all, or none.");
            }
            if (isLabelled()) {
                labels.add(entry.label(), entry.line());
            }
        }
        if (!isLabelled()) {
            others.forEach(name -> labels.add(name, entries.get(0).line()));
        }
        return labels.toList();
    }

    double[][] numbers() {
        return entries.stream()
                .map(entry -> entry.numbers().stream()
                        .mapToDouble(Double::doubleValue)
                        .toArray())
                .toArray(double[][]::new);
    }
}
