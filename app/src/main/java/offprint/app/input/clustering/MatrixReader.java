package offprint.app.input.clustering;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;
import offprint.algorithms.clustering.Dissimilarities;
import offprint.app.input.Line;
import offprint.app.input.Reading;
import offprint.app.input.clustering.LabelledRows.Entry;
import offprint.app.input.notation.Decimals;
import offprint.app.input.tables.NumberTable;
import offprint.app.input.tables.Row;
import offprint.app.input.tables.Separator;
import offprint.app.wording.Numbers;
import offprint.app.wording.Words;

/** A matrix of dissimilarities: square or a lower triangle, as a table or in PHYLIP's layout. */
public final class MatrixReader {
    private static final double SYMMETRIC_WITHIN = 1e-9;

    private MatrixReader() {}

    public static Reading<Dissimilarities> read(String text) {
        List<Line> lines = Line.content(text);
        boolean phylip = lines.size() > 1
                && lines.get(0).text().matches("\\d{1,9}")
                && !Decimals.isNumber(lines.get(1).text().split("[\\s,;]", 2)[0]);
        LabelledRows rows = LabelledRows.of(phylip ? phylipTable(lines) : NumberTable.read(text));
        rows.entries().forEach(MatrixReader::requireNotNegative);

        boolean square = rows.entries().get(0).numbers().size() > 1;
        if (square) {
            rows = inOrderOfRows(rows);
            requireSquare(rows.entries());
        } else {
            requireTriangle(rows.entries());
            rows = hasDiagonal(rows) ? rows : withFirstObject(rows);
        }
        String shape = square ? "square" : "lower triangle";
        List<String> labels = rows.labelsOr(namesFromHeader(rows));
        return new Reading<>(
                Dissimilarities.ofMatrix(labels, rows.numbers()),
                Words.count(labels.size(), "object") + ", " + (phylip ? "PHYLIP, " : "") + shape,
                rows.notes());
    }

    /** A header may list the objects in another order than the rows do. */
    private static LabelledRows inOrderOfRows(LabelledRows rows) {
        List<String> labels =
                rows.entries().stream().map(entry -> folded(entry.label())).toList();
        for (Row header : rows.names()) {
            List<String> names =
                    header.cells().stream().map(MatrixReader::folded).toList();
            if (names.size() == labels.size()
                    && Set.copyOf(labels).size() == labels.size()
                    && names.containsAll(labels)
                    && rows.entries().stream().allMatch(entry -> entry.numbers().size() == labels.size())) {
                List<Integer> columns = labels.stream().map(names::indexOf).toList();
                return rows.with(rows.entries().stream()
                        .map(entry -> new Entry(
                                entry.line(),
                                entry.label(),
                                columns.stream().map(entry.numbers()::get).toList()))
                        .toList());
            }
        }
        return rows;
    }

    private static String folded(String label) {
        return Words.shorten(label, Labels.LONGEST).toLowerCase(Locale.ROOT);
    }

    /** Every row of such a triangle ends in 0. So do identical objects with no diagonal, but a lone label heads those. */
    private static boolean hasDiagonal(LabelledRows rows) {
        boolean loneLabel = rows.isLabelled()
                && !rows.headings().isEmpty()
                && rows.headings().get(rows.headings().size() - 1).size() == 1;
        boolean endInZero = rows.entries().stream()
                .allMatch(entry -> entry.numbers().get(entry.numbers().size() - 1) == 0);
        boolean allZero = rows.entries().stream()
                .flatMap(entry -> entry.numbers().stream())
                .allMatch(value -> value == 0);
        return endInZero && !(loneLabel && allZero);
    }

    /** In PHYLIP's layout a count comes first, and a line that starts with a number continues the row above. */
    private static NumberTable phylipTable(List<Line> lines) {
        List<Row> rows = new ArrayList<>();
        for (Line line : lines.subList(1, lines.size())) {
            if (!rows.isEmpty() && Decimals.isNumber(line.words().get(0))) {
                rows.get(rows.size() - 1).cells().addAll(line.words());
            } else {
                rows.add(new Row(line.number(), new ArrayList<>(line.words())));
            }
            Labels.requireRoomFor(rows.size(), line.number());
            Labels.requireRoomFor(rows.get(rows.size() - 1).size() / 2, line.number());
        }
        if (rows.size() != Integer.parseInt(lines.get(0).text())) {
            throw lines.get(0)
                    .refuse("This promises " + lines.get(0).text() + " objects, but " + rows.size()
                            + " follow. Make the two agree.");
        }
        return NumberTable.of(rows, rows.get(0).hasNumber() ? 0 : 1, rows.size(), Separator.SPACES);
    }

    /** A triangle with no diagonal has no numbers for its first object, whose label was taken for a heading. */
    private static LabelledRows withFirstObject(LabelledRows rows) {
        List<Row> headings = rows.headings();
        Entry second = rows.entries().get(0);
        Entry first = new Entry(second.line(), "", List.of());
        if (rows.isLabelled()) {
            if (headings.isEmpty()) {
                throw second.refuse(
                        "The first object is missing. Put its label alone on the line above, or end every row with the 0 of the diagonal.");
            }
            Row alone = headings.get(headings.size() - 1);
            first = new Entry(alone.line(), alone.text(), List.of());
        }
        return rows.with(
                Stream.concat(Stream.of(first), rows.entries().stream()).toList());
    }

    private static List<String> namesFromHeader(LabelledRows rows) {
        int size = rows.entries().size();
        if (rows.isLabelled() || rows.names().isEmpty()) {
            return Labels.numbered(size);
        }
        List<List<String>> headers = rows.names().stream()
                .map(header ->
                        header.cells().stream().dropWhile(String::isEmpty).toList())
                .toList();
        return headers.stream()
                .filter(names -> names.size() == size)
                .max(Comparator.comparingInt(names -> Set.copyOf(names).size()))
                .orElseThrow(() -> rows.names()
                        .get(0)
                        .refuse("The header has " + Words.count(headers.get(0).size(), "name") + " for " + size
                                + " objects. Make the two agree, or start a title with #."));
    }

    private static void requireSquare(List<Entry> entries) {
        for (int i = 0; i < entries.size(); i++) {
            Entry entry = entries.get(i);
            requireCount(entry, entries.size(), "a square matrix of " + Words.count(entries.size(), "row"));
            if (entry.numbers().get(i) != 0) {
                throw entry.refuse("Number " + (i + 1)
                        + " of this row is on the diagonal. Make it 0: an object does not differ from itself.");
            }
            for (int j = 0; j < i; j++) {
                double below = entry.numbers().get(j);
                double above = entries.get(j).numbers().get(i);
                if (Math.abs(below - above) > SYMMETRIC_WITHIN * Math.max(below, above)) {
                    throw entry.refuse("Number " + (j + 1) + " of this row is " + Numbers.typed(below)
                            + ", but its mirror image on line " + entries.get(j).line() + " is " + Numbers.typed(above)
                            + ". Make them equal.");
                }
            }
        }
    }

    private static void requireTriangle(List<Entry> entries) {
        for (int i = 0; i < entries.size(); i++) {
            requireCount(entries.get(i), i + 1, "a lower triangle");
        }
    }

    private static void requireCount(Entry entry, int count, String shape) {
        if (entry.numbers().size() != count) {
            throw entry.refuse("This row has " + Words.count(entry.numbers().size(), "number") + ". Give it " + count
                    + ", as " + shape + " needs here.");
        }
    }

    private static void requireNotNegative(Entry entry) {
        if (entry.numbers().stream().anyMatch(value -> value < 0)) {
            throw entry.refuse(
                    "A dissimilarity cannot be negative. Mend it, or choose points if these are coordinates.");
        }
    }
}
