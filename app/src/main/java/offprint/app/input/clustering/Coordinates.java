package offprint.app.input.clustering;

import java.util.List;
import offprint.algorithms.clustering.Dissimilarities;
import offprint.algorithms.clustering.Metric;

/** Labelled points, each with the same number of coordinates. */
public final class Coordinates {
    private final List<String> labels;
    private final double[][] rows;

    Coordinates(List<String> labels, double[][] rows) {
        this.labels = labels;
        this.rows = rows;
    }

    public int dimensions() {
        return rows[0].length;
    }

    /** Along an axis that the points do not have, 0. */
    public double of(int point, int axis) {
        return axis < dimensions() ? rows[point][axis] : 0;
    }

    public Dissimilarities distances(Metric metric) {
        return Dissimilarities.ofPoints(labels, rows, metric);
    }
}
