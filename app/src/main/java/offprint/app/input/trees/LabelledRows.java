package offprint.app.input.trees;

import java.util.ArrayList;
import java.util.List;
import offprint.app.input.Decimals;
import offprint.app.input.InputException;
import offprint.app.input.Row;

/**
 * Rows of numbers that may start with a label, as matrices and points both are.
 *
 * @param headings the rows above the first number: titles, a header, or the first label of a triangle
 */
record LabelledRows(List<Row> headings, List<Entry> entries) {
    /** The label is empty if the row has none. */
    record Entry(int line, String label, List<Double> numbers) {
        static Entry of(Row row) {
            List<String> cells = row.cells().stream().dropWhile(String::isEmpty).toList();
            List<String> label =
                    cells.stream().takeWhile(cell -> !Decimals.isNumber(cell)).toList();
            List<Double> numbers = new ArrayList<>();
            for (String cell : cells.subList(label.size(), cells.size())) {
                numbers.add(Decimals.one(cell, row.line()));
            }
            if (label.contains("")) {
                throw row.refuse("A cell is empty after the label. Fill it in, or close the gap.");
            }
            return new Entry(row.line(), String.join(" ", label), numbers);
        }

        InputException refuse(String message) {
            return new InputException(line, message);
        }
    }

    static LabelledRows of(List<Row> rows) {
        List<Row> headings = rows.stream().takeWhile(row -> !row.hasNumber()).toList();
        if (headings.size() == rows.size()) {
            throw new InputException(
                    "There are no numbers here. Give each object a row, with an optional label first.");
        }
        List<Row> body = rows.subList(headings.size(), rows.size());
        Labels.requireRoomFor(
                body.size(), body.get(Math.min(Labels.MOST, body.size() - 1)).line());
        return new LabelledRows(headings, body.stream().map(Entry::of).toList());
    }

    boolean isLabelled() {
        return !entries.get(0).label().isEmpty();
    }

    /** The rows' own labels, which all must have or all lack; in that case, these names. */
    List<String> labelsOr(List<String> names) {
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
            names.forEach(name -> labels.add(name, entries.get(0).line()));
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
