package offprint.app.input.trees;

import java.util.List;
import offprint.algorithms.clustering.Dissimilarities;
import offprint.algorithms.clustering.Metric;
import offprint.app.input.Cells;
import offprint.app.input.Reading;
import offprint.app.wording.Words;

/** Points: one to a row, each with the same number of coordinates. */
public final class PointsReader {
    private PointsReader() {}

    public static Reading<Dissimilarities> read(String text, Metric metric) {
        return coordinates(text).map(points -> points.distances(metric));
    }

    public static Reading<Coordinates> coordinates(String text) {
        LabelledRows rows = LabelledRows.of(Cells.read(text).rows());
        int dimensions = rows.entries().get(0).numbers().size();
        for (LabelledRows.Entry entry : rows.entries()) {
            if (entry.numbers().size() != dimensions) {
                throw entry.refuse(
                        "This point has " + Words.count(entry.numbers().size(), "coordinate") + " and the first has "
                                + dimensions + ". Give them all the same number.");
            }
        }
        List<String> labels = rows.labelsOr(Labels.numbered(rows.entries().size()));
        return Reading.of(
                new Coordinates(labels, rows.numbers()),
                Words.count(labels.size(), "point") + " with " + Words.count(dimensions, "coordinate"));
    }
}
