package offprint.app.lessons.maps;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.stream.IntStream;
import offprint.app.lesson.figure.Points;

/** A rectangle of the plane, given by its middle and half of each side. */
public record Window(double x, double y, double halfWidth, double halfHeight) {
    /** A side much shorter than this, beside the coordinates, would show only rounding. */
    private static final double FINEST = 1e-13;

    private static final double LARGEST = 1e100;

    /** Around the points that can be drawn, with a margin that is a share of each half side. */
    public static Window around(Points points, double margin) {
        int[] drawn = IntStream.range(0, points.size())
                .filter(i -> Math.abs(points.x(i)) <= LARGEST && Math.abs(points.y(i)) <= LARGEST)
                .toArray();
        if (drawn.length == 0) {
            return new Window(0, 0, 1, 1);
        }
        DoubleSummaryStatistics xs = Arrays.stream(drawn).mapToDouble(points::x).summaryStatistics();
        DoubleSummaryStatistics ys = Arrays.stream(drawn).mapToDouble(points::y).summaryStatistics();
        Window tight = new Window(
                (xs.getMin() + xs.getMax()) / 2,
                (ys.getMin() + ys.getMax()) / 2,
                (1 + margin) * (xs.getMax() - xs.getMin()) / 2,
                (1 + margin) * (ys.getMax() - ys.getMin()) / 2);
        return tight.atLeast(FINEST * Math.abs(tight.x) + 1 / LARGEST, FINEST * Math.abs(tight.y) + 1 / LARGEST);
    }

    public Window atLeast(double leastHalfWidth, double leastHalfHeight) {
        return new Window(x, y, Math.max(halfWidth, leastHalfWidth), Math.max(halfHeight, leastHalfHeight));
    }

    /** Without whatever lies to the left of one value, or below the other. */
    public Window from(double left, double bottom) {
        double cutX = Math.max(0, left - across(0)) / 2;
        double cutY = Math.max(0, bottom - up(0)) / 2;
        return new Window(x + cutX, y + cutY, halfWidth - cutX, halfHeight - cutY);
    }

    /** The place that is a share of the way from the left edge to the right. */
    public double across(double share) {
        return x + halfWidth * (2 * share - 1);
    }

    public double up(double share) {
        return y + halfHeight * (2 * share - 1);
    }
}
