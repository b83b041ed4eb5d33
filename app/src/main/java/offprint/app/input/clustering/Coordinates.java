package offprint.app.input.clustering;

import java.util.Arrays;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import offprint.algorithms.clustering.Dissimilarities;
import offprint.algorithms.clustering.Metric;
import offprint.app.input.Rewriting;
import offprint.app.input.tables.ColumnChoice;
import offprint.app.wording.Numbers;

/** Labelled points, each with the same number of coordinates. */
public final class Coordinates {
    private final List<String> labels;
    private final double[][] rows;

    Coordinates(List<String> labels, double[][] rows) {
        this.labels = labels;
        this.rows = rows;
    }

    public List<String> labels() {
        return labels;
    }

    public int dimensions() {
        return rows[0].length;
    }

    /** Along an axis that the points do not have, 0. */
    public double of(int point, int axis) {
        return axis < dimensions() ? rows[point][axis] : 0;
    }

    /** The same points with one of them somewhere else. Any coordinate that is not given stays as it was. */
    public Coordinates moved(int point, double... place) {
        double[][] copy = rows.clone();
        copy[point] = rows[point].clone();
        System.arraycopy(place, 0, copy[point], 0, Math.min(place.length, dimensions()));
        return new Coordinates(labels, copy);
    }

    /** Each coordinate less its mean, over its sample standard deviation. One that never varies becomes 0. */
    public Coordinates standardised() {
        double[][] scaled = new double[rows.length][dimensions()];
        for (int axis = 0; axis < dimensions(); axis++) {
            double[] values = column(axis);
            double mean = Arrays.stream(values).average().orElseThrow();
            double deviation = varies(axis)
                    ? Math.sqrt(Arrays.stream(values)
                                    .map(value -> (value - mean) * (value - mean))
                                    .sum()
                            / (values.length - 1))
                    : 0;
            for (int point = 0; point < rows.length; point++) {
                scaled[point][axis] = deviation > 0 ? (values[point] - mean) / deviation : 0;
            }
        }
        return new Coordinates(labels, scaled);
    }

    private boolean varies(int axis) {
        return Arrays.stream(rows).anyMatch(row -> row[axis] != rows[0][axis]);
    }

    private double[] column(int axis) {
        return Arrays.stream(rows).mapToDouble(row -> row[axis]).toArray();
    }

    /** As a table with a header, for {@link PointsReader}. */
    public String written() {
        StringJoiner lines = new StringJoiner("\n");
        lines.add("name"
                + IntStream.range(0, dimensions())
                        .mapToObj(axis -> axis < 2 ? "," + "xy".charAt(axis) : ",x" + (axis + 1))
                        .collect(Collectors.joining()));
        for (int point = 0; point < rows.length; point++) {
            lines.add(Rewriting.cell(labels.get(point))
                    + Arrays.stream(rows[point])
                            .mapToObj(value -> "," + Numbers.typed(value))
                            .collect(Collectors.joining()));
        }
        return lines.toString();
    }

    /** Whether the written table holds all that a text held, and would be read as these same points. */
    public boolean canReplace(String text) {
        String table = written();
        return !Rewriting.dropsWords(text, table)
                && Rewriting.readsBack(
                        () -> PointsReader.read(table, ColumnChoice.GUESS)
                                .value()
                                .written(),
                        table);
    }

    public Dissimilarities distances(Metric metric) {
        return Dissimilarities.ofPoints(labels, rows, metric);
    }
}
