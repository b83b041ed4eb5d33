package offprint.algorithms.equilibria;

import java.util.Arrays;
import java.util.List;

/** Measured points, in groups that each come from one titration and so may share a systematic error. */
public record Titration(List<Point> points) {
    public static final int MOST_POINTS = 1000;
    public static final int MOST_GROUPS = 25;

    /**
     * One measurement.
     *
     * @param group counting from 0
     * @param total B, the concentration of B in all its forms
     * @param z the amount of A that is bound, for each B
     */
    public record Point(int group, double total, double logA, double z, double weight) {
        public boolean isPossible() {
            return total > 0 && weight > 0 && Math.abs(logA) <= 50;
        }
    }

    public Titration {
        points = List.copyOf(points);
    }

    public int groups() {
        return points.stream().mapToInt(Point::group).max().orElse(-1) + 1;
    }

    /** The points of the groups from {@code first} to {@code last}, which keep their numbers. */
    public Titration groups(int first, int last) {
        return new Titration(points.stream()
                .filter(point -> first <= point.group() && point.group() <= last)
                .toList());
    }

    /** Each group's offset that makes its weighted mean residual zero. U is quadratic in an offset, so that is the best. */
    double[] bestOffsets(double[] bareResiduals) {
        double[] sums = new double[groups()];
        double[] weights = new double[sums.length];
        for (int i = 0; i < bareResiduals.length; i++) {
            Point point = points.get(i);
            sums[point.group()] -= point.weight() * bareResiduals[i];
            weights[point.group()] += point.weight();
        }
        Arrays.setAll(sums, group -> sums[group] / weights[group]);
        return sums;
    }

    /** U, the weighted sum of squares. */
    double sumOfSquares(double[] bareResiduals, double[] offsets) {
        double sum = 0;
        for (int i = 0; i < bareResiduals.length; i++) {
            Point point = points.get(i);
            double residual = bareResiduals[i] + offsets[point.group()];
            sum += point.weight() * residual * residual;
        }
        return sum;
    }
}
