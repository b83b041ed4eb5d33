package offprint.app.input.clustering;

import java.util.List;
import offprint.algorithms.Cancellation;
import offprint.app.input.InputException;
import offprint.app.input.notation.Decimals;
import offprint.app.input.tables.Column;
import offprint.app.input.tables.Row;
import offprint.app.input.tables.TablePlan;
import offprint.app.input.tables.Use;
import offprint.app.wording.Words;

/**
 * Which entries of a matrix a table gives.
 *
 * @param lines the numbers on each row, without the gaps that stand for the other triangle
 * @param diagonal whether they include it
 */
record MatrixShape(Part part, boolean diagonal, List<Entries> lines) {
    enum Part {
        SQUARE,
        LOWER,
        UPPER
    }

    record Entries(Row row, List<Double> numbers) {}

    static MatrixShape of(TablePlan plan, List<Row> rows, Use distance) {
        List<Entries> all =
                rows.stream().map(row -> entries(row, plan.columns(distance))).toList();
        List<Entries> lines =
                all.stream().filter(line -> !line.numbers().isEmpty()).toList();
        if (lines.isEmpty()) {
            throw new InputException("No column holds distances. Choose them under Columns.");
        }
        int first = lines.get(0).numbers().size();
        int last = lines.get(lines.size() - 1).numbers().size();
        Part part = first == 1 ? Part.LOWER : last == 1 && first == lines.size() ? Part.UPPER : Part.SQUARE;
        MatrixShape shape =
                new MatrixShape(part, part == Part.SQUARE || hasDiagonal(plan, part, lines, all.size()), lines);
        shape.requireCounts();
        shape.requireNumbers(all);
        return shape;
    }

    /** Only the object that a triangle with no diagonal leaves out may have none. */
    private void requireNumbers(List<Entries> all) {
        for (int i = 0; i < all.size(); i++) {
            boolean lone = !diagonal && i == (part == Part.LOWER ? 0 : all.size() - 1);
            if (all.get(i).numbers().isEmpty() && !lone) {
                throw all.get(i).row().refuse("This row has no numbers. Give it some, or remove it.");
            }
        }
    }

    /** How many objects there are. */
    int size() {
        return lines.size() + (diagonal ? 0 : 1);
    }

    boolean isLower() {
        return part == Part.LOWER;
    }

    String name() {
        return part == Part.SQUARE ? "square" : Words.key(part) + " triangle";
    }

    /** The line that gives the entry of two objects, of which the first is the later one. */
    Entries lineOf(int later, int earlier) {
        return lines.get(part == Part.UPPER ? earlier : part == Part.LOWER && !diagonal ? later - 1 : later);
    }

    /** In a triangle, the first object must not be the earlier one. */
    double entry(int later, int earlier) {
        int place = part == Part.UPPER ? later - earlier - (diagonal ? 0 : 1) : earlier;
        return lineOf(later, earlier).numbers().get(place);
    }

    private static Entries entries(Row row, List<Column> columns) {
        Cancellation.check();
        List<String> cells = columns.stream()
                .map(column -> column.in(row))
                .dropWhile(Column::isGap)
                .toList();
        int end = cells.size();
        while (end > 0 && Column.isGap(cells.get(end - 1))) {
            end--;
        }
        return new Entries(
                row,
                cells.subList(0, end).stream()
                        .map(cell -> Decimals.one(cell, row.line()))
                        .toList());
    }

    /**
     * A diagonal is all 0, or in similarities all 1 or all 100. So are identical objects with no diagonal, but a lone label
     * heads those.
     */
    private static boolean hasDiagonal(TablePlan plan, Part part, List<Entries> lines, int rows) {
        List<Row> above = plan.layout().above();
        List<Double> ends = lines.stream()
                .map(line -> line.numbers()
                        .get(part == Part.UPPER ? 0 : line.numbers().size() - 1))
                .toList();
        double largest = lines.stream()
                .flatMap(line -> line.numbers().stream())
                .mapToDouble(Math::abs)
                .max()
                .orElse(0);
        boolean loneLabel = !plan.columns(Use.LABEL).isEmpty()
                && !above.isEmpty()
                && above.get(above.size() - 1).size() == 1;
        boolean zeros = ends.stream().allMatch(end -> Math.abs(end) <= MatrixEntries.ROUNDING * largest);
        boolean ones = lines.size() > 2
                && (largest == 1 || largest == 100)
                && ends.stream().allMatch(end -> end == largest)
                && lines.stream().anyMatch(line -> line.numbers().stream().anyMatch(value -> value != largest));
        return rows == lines.size() && (loneLabel ? zeros && largest > 0 : zeros || ones);
    }

    private void requireCounts() {
        int width = lines.get(0).numbers().size();
        if (part == Part.SQUARE
                && width != lines.size()
                && lines.stream().allMatch(line -> line.numbers().size() == width)) {
            throw lines.get(0)
                    .row()
                    .refuse(
                            "This has " + Words.count(lines.size(), "row") + " of " + width
                                    + " numbers, so it is not a square matrix. If the rows are points, choose Points as the kind of data.")
                    .offering(ObjectMends.POINTS);
        }
        for (int i = 0; i < lines.size(); i++) {
            int count = switch (part) {
                case SQUARE -> lines.size();
                case LOWER -> i + 1;
                case UPPER -> lines.size() - i;
            };
            Entries line = lines.get(i);
            if (line.numbers().size() != count) {
                InputException refusal = line.row()
                        .refuse("This row has " + Words.count(line.numbers().size(), "number")
                                + ". Give it " + count + ", as " + (part == Part.UPPER ? "an " : "a ") + name()
                                + (part == Part.SQUARE ? " matrix" : "")
                                + " needs here. If the rows are points, choose Points as the kind of data.");
                throw line.numbers().size() == width ? refusal.offering(ObjectMends.POINTS) : refusal;
            }
        }
    }
}
