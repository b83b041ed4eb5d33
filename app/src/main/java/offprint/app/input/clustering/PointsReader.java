package offprint.app.input.clustering;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import offprint.algorithms.Cancellation;
import offprint.app.input.InputException;
import offprint.app.input.Mend;
import offprint.app.input.Reading;
import offprint.app.input.notation.Decimals;
import offprint.app.input.tables.Column;
import offprint.app.input.tables.ColumnChoice;
import offprint.app.input.tables.Layout;
import offprint.app.input.tables.NumberLayout;
import offprint.app.input.tables.Row;
import offprint.app.input.tables.Separator;
import offprint.app.input.tables.TablePlan;
import offprint.app.input.tables.Use;
import offprint.app.wording.Words;

/** Points: one to a row, each with the same number of coordinates. */
public final class PointsReader {
    private static final Use COORDINATE = ObjectTable.POINTS.value();

    /** From this many rows, a column of 1, 2, 3… under no heading is as likely to be a counter as a coordinate. */
    private static final int DOUBTFUL_COUNTER = 6;

    private static final int MOST_NAMED = 5;

    private PointsReader() {}

    public static Reading<Coordinates> read(String text, ColumnChoice columns) {
        return read(text, columns, Labels.MOST);
    }

    /** The same, with a lower limit on the number of objects. */
    public static Reading<Coordinates> read(String text, ColumnChoice columns, int most) {
        Layout layout = NumberLayout.findLabelled(text, columns);
        Labels.requireRows(layout.rows(), most);
        return TablePlan.read(layout, ObjectTable.POINTS, columns, PointsReader::points);
    }

    private static Reading<Coordinates> points(TablePlan plan) {
        List<Column> axes = plan.columns(COORDINATE);
        if (axes.isEmpty()) {
            throw plan.rows().get(0).refuse("No column holds coordinates. Add some, or choose them under Columns.");
        }
        List<String> all =
                Labels.of(plan, plan.rows(), Labels.numbered(plan.rows().size()));
        List<String> labels = new ArrayList<>();
        List<double[]> points = new ArrayList<>();
        List<String> gaps = new ArrayList<>();
        for (int i = 0; i < all.size(); i++) {
            Cancellation.check();
            Row row = plan.rows().get(i);
            requireInLine(row, plan);
            if (axes.stream().anyMatch(axis -> Column.isGap(axis.in(row)))) {
                gaps.add((plan.columns(Use.LABEL).isEmpty() ? "" : Words.quote(all.get(i)) + " on ") + "line "
                        + row.line());
            } else {
                labels.add(all.get(i));
                points.add(axes.stream()
                        .mapToDouble(axis -> row.number(axis.index()))
                        .toArray());
            }
        }
        if (points.size() < 2 || gaps.size() > points.size()) {
            throw new InputException("Only " + points.size() + " of the " + Words.count(all.size(), "row")
                    + " have every coordinate. Fill the gaps, or leave out the columns that have them.");
        }
        return Reading.of(
                        new Coordinates(List.copyOf(labels), points.toArray(double[][]::new)),
                        Words.count(labels.size(), "point") + " with " + Words.count(axes.size(), "coordinate"))
                .noting(leftOut(gaps))
                .noting(plan.isChosen() ? List.of() : doubts(plan));
    }

    /** Where spaces part the cells, a short row does not show which of its numbers is missing. */
    private static void requireInLine(Row row, TablePlan plan) {
        Layout layout = plan.layout();
        long found = row.cells().stream()
                .filter(cell -> Decimals.looksNumeric(cell) || (!cell.isEmpty() && Column.isGap(cell)))
                .count();
        Row first = plan.rows().get(0);
        boolean ragged = (layout.hasHeader() && layout.separator() != Separator.SPACES)
                ? plan.columns(COORDINATE).stream()
                        .anyMatch(axis -> axis.index()
                                        >= layout.headers().get(0).size()
                                && axis.in(row).isEmpty() != axis.in(first).isEmpty())
                : row.size() != first.size() && found != first.numeric();
        if (ragged) {
            throw row.refuse("This point has " + Words.count(found, "coordinate") + " and the first has "
                    + first.numeric() + ". Give them all the same number, with NA for one that is missing.");
        }
    }

    private static List<String> leftOut(List<String> gaps) {
        if (gaps.isEmpty()) {
            return List.of();
        }
        String named = Words.list(gaps.subList(0, Math.min(MOST_NAMED, gaps.size())));
        return List.of("Left out " + Words.count(gaps.size(), "row") + " with a missing value"
                + (gaps.size() > MOST_NAMED ? ", among them " : ": ") + named + ".");
    }

    /** Refuses what is probably not points at all, and notes what only might not be. */
    private static List<String> doubts(TablePlan plan) {
        List<Column> axes = plan.columns(COORDINATE);
        List<Row> rows = plan.rows();
        Column first = axes.get(0);
        if (axes.size() == 2
                && first.heading().isEmpty()
                && rows.size() >= DOUBTFUL_COUNTER
                && first.countsFromTheStart()
                && !axes.get(1).countsRows()) {
            throw new InputException(
                            "Column " + first.name()
                                    + " counts the rows, so it may not be a coordinate. Put a header above it, or choose under Columns.")
                    .offering(
                            Mend.columns("It is a coordinate", ColumnChoice.write("", axes)),
                            Mend.columns("It numbers the rows", ColumnChoice.write("", axes.subList(1, 2))));
        }
        boolean square = axes.size() == rows.size()
                && rows.size() > 2
                && IntStream.range(0, rows.size())
                        .allMatch(i ->
                                Decimals.parse(axes.get(i).in(rows.get(i))).orElse(1) == 0
                                        && axes.get(i).in(rows.get(0)).equals(first.in(rows.get(i))));
        return square
                ? List.of(
                        "These rows were read as points, but they look like a matrix of distances. If they are, choose Matrix as the kind of data.")
                : List.of();
    }
}
