package offprint.app.input.clustering;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import offprint.algorithms.clustering.Dissimilarities;
import offprint.app.input.Reading;
import offprint.app.input.notation.Decimals;
import offprint.app.input.tables.Column;
import offprint.app.input.tables.ColumnChoice;
import offprint.app.input.tables.Layout;
import offprint.app.input.tables.NumberLayout;
import offprint.app.input.tables.Row;
import offprint.app.input.tables.TablePlan;
import offprint.app.input.tables.Use;
import offprint.app.wording.Words;

/** A matrix of dissimilarities, or of similarities: square or either triangle, as a table or in PHYLIP's layout. */
public final class MatrixReader {
    private static final Use DISTANCE = ObjectTable.MATRIX.value();

    private MatrixReader() {}

    public static Reading<Dissimilarities> read(String text, ColumnChoice columns, boolean similarities) {
        return read(text, columns, similarities, Labels.MOST);
    }

    /** The same, with a lower limit on the number of objects. */
    public static Reading<Dissimilarities> read(String text, ColumnChoice columns, boolean similarities, int most) {
        Optional<Layout> phylip = PhylipLayout.find(text);
        Layout layout = phylip.orElseGet(() -> NumberLayout.findLabelled(text, columns));
        Labels.requireRows(layout.rows(), most);
        return TablePlan.read(layout, ObjectTable.MATRIX, columns, plan -> {
            List<Row> rows = withLoneLabels(plan);
            MatrixShape shape = MatrixShape.of(plan, rows, DISTANCE);
            List<String> labels = labels(plan, rows, shape);
            Labels.requireRoomFor(labels.size(), most, rows.get(rows.size() - 1).line());
            Reading<double[][]> numbers =
                    new MatrixEntries(shape, inOrderOfRows(plan, labels)).dissimilarities(similarities);
            return numbers.map(matrix -> Dissimilarities.ofMatrix(labels, matrix))
                    .saying(Words.count(labels.size(), "object") + ", " + (phylip.isPresent() ? "PHYLIP, " : "")
                            + shape.name());
        });
    }

    /** The last object of an upper triangle with no diagonal has only its label, which was taken for a footer. */
    private static List<Row> withLoneLabels(TablePlan plan) {
        List<Row> rows = plan.rows();
        List<Row> below = plan.layout().below();
        Row last = rows.get(rows.size() - 1);
        boolean dwindles = rows.get(0).numeric() > last.numeric() && last.numeric() == 1;
        boolean endsInZero = Decimals.parse(last.cell(last.size() - 1)).orElse(1) == 0;
        return dwindles
                        && !endsInZero
                        && !below.isEmpty()
                        && below.get(0).numeric() == 0
                        && !plan.columns(Use.LABEL).isEmpty()
                ? Stream.concat(rows.stream(), Stream.of(below.get(0))).toList()
                : rows;
    }

    private static List<String> labels(TablePlan plan, List<Row> rows, MatrixShape shape) {
        if (plan.columns(Use.LABEL).isEmpty()) {
            return Labels.checked(
                    namesFromHeader(plan, shape.size()), rows.get(0).line());
        }
        List<String> labels = new ArrayList<>(Labels.of(plan, rows, List.of()));
        if (labels.size() < shape.size()) {
            labels.add(shape.isLower() ? 0 : labels.size(), missingLabel(plan, shape, labels));
        }
        return Labels.checked(labels, rows.get(0).line());
    }

    /** A triangle with no diagonal has no row for one object. Its label stands alone above, or only in the header. */
    private static String missingLabel(TablePlan plan, MatrixShape shape, List<String> labels) {
        List<Row> above = plan.layout().above();
        List<String> headings =
                plan.columns(DISTANCE).stream().map(Column::heading).toList();
        if (shape.isLower()
                && !above.isEmpty()
                && (!plan.layout().hasHeader()
                        || above.get(above.size() - 1).size() == 1
                        || !headings.contains(labels.get(0)))) {
            return above.get(above.size() - 1).text();
        }
        String named = headings.get(shape.isLower() ? 0 : headings.size() - 1);
        if (named.isEmpty() || labels.contains(named)) {
            throw plan.rows()
                    .get(0)
                    .refuse(
                            "The " + (shape.isLower() ? "first" : "last")
                                    + " object is missing. Put its label alone on a line, or give every row the 0 of the diagonal.");
        }
        return named;
    }

    private static List<String> namesFromHeader(TablePlan plan, int size) {
        if (!plan.layout().hasHeader()) {
            return Labels.numbered(size);
        }
        List<String> names = plan.columns(DISTANCE).stream()
                .map(Column::heading)
                .filter(name -> !name.isEmpty())
                .toList();
        if (names.size() != size) {
            throw plan.layout()
                    .headers()
                    .get(0)
                    .refuse("The header has " + Words.count(names.size(), "name") + " for " + size
                            + " objects. Make the two agree, or start a title with #.");
        }
        return names;
    }

    /** For each object, its place among the columns. A header may list the objects in another order than the rows do. */
    private static List<Integer> inOrderOfRows(TablePlan plan, List<String> labels) {
        List<String> headings = plan.columns(DISTANCE).stream()
                .map(column -> folded(column.heading()))
                .toList();
        List<Integer> places =
                labels.stream().map(label -> headings.indexOf(folded(label))).toList();
        boolean named = headings.size() == labels.size()
                && !places.contains(-1)
                && Set.copyOf(places).size() == labels.size();
        return named ? places : IntStream.range(0, labels.size()).boxed().toList();
    }

    /** R writes "New York" in a header as "New.York". */
    private static String folded(String label) {
        return label.toLowerCase(Locale.ROOT).replace(' ', '.');
    }
}
