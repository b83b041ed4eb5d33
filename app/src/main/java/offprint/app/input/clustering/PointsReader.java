package offprint.app.input.clustering;

import java.util.List;
import offprint.algorithms.clustering.Dissimilarities;
import offprint.algorithms.clustering.Metric;
import offprint.app.input.Reading;
import offprint.app.input.tables.NumberTable;
import offprint.app.wording.Words;

/** Points: one to a row, each with the same number of coordinates. */
public final class PointsReader {
    private PointsReader() {}

    public static Reading<Dissimilarities> read(String text, Metric metric) {
        return coordinates(text).map(points -> points.distances(metric));
    }

    public static Reading<Coordinates> coordinates(String text) {
        LabelledRows rows = LabelledRows.of(NumberTable.read(text));
        List<String> labels = rows.labelsOr(Labels.numbered(rows.entries().size()));
        int dimensions = rows.entries().get(0).numbers().size();
        for (LabelledRows.Entry entry : rows.entries()) {
            if (entry.numbers().isEmpty()) {
                throw entry.refuse(Words.quote(entry.label()) + " has no coordinates. Add them, or remove the line.");
            }
            if (entry.numbers().size() != dimensions) {
                throw entry.refuse(
                        "This point has " + Words.count(entry.numbers().size(), "coordinate") + " and the first has "
                                + dimensions + ". Give them all the same number.");
            }
        }
        return new Reading<>(
                new Coordinates(labels, rows.numbers()),
                Words.count(labels.size(), "point") + " with " + Words.count(dimensions, "coordinate"),
                rows.notes());
    }
}
