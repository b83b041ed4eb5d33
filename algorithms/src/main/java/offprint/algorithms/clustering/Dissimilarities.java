package offprint.algorithms.clustering;

import java.util.Arrays;
import java.util.List;
import offprint.algorithms.Cancellation;

/** How unlike each pair of objects is, to 12 significant digits. */
public final class Dissimilarities {
    private final List<String> labels;
    private final double[][] lower;

    private Dissimilarities(List<String> labels, double[][] rows) {
        this.labels = List.copyOf(labels);
        lower = new double[labels.size()][];
        Arrays.setAll(
                lower, i -> Arrays.stream(rows[i], 0, i).map(Digits::twelve).toArray());
    }

    /** From a square or triangular matrix. Only the first i entries of row i are read. */
    public static Dissimilarities ofMatrix(List<String> labels, double[][] rows) {
        return new Dissimilarities(labels, rows);
    }

    /** From one row of coordinates for each object. */
    public static Dissimilarities ofPoints(List<String> labels, double[][] points, Metric metric) {
        double[][] rows = new double[points.length][points.length];
        for (int i = 0; i < points.length; i++) {
            Cancellation.check();
            for (int j = 0; j < i; j++) {
                rows[i][j] = metric.between(points[i], points[j]);
            }
        }
        return new Dissimilarities(labels, rows);
    }

    public List<String> labels() {
        return labels;
    }

    public double between(int one, int other) {
        return one == other ? 0 : lower[Math.max(one, other)][Math.min(one, other)];
    }
}
