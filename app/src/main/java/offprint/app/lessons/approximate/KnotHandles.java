package offprint.app.lessons.approximate;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import offprint.algorithms.approximate.QuinticSpline;
import offprint.app.input.Rewriting;
import offprint.app.lesson.figure.Handle;
import offprint.app.wording.Numbers;

/**
 * Lets the reader drag each point of a spline, and tilt its slope.
 *
 * @param at the places where the spline is evaluated, which must stay between its ends
 */
record KnotHandles(List<QuinticSpline.Knot> knots, List<Double> at) {
    private static final int MOST_KNOTS = 12;

    /** How far to each side of a point its slope is drawn. */
    double arm() {
        return width() / knots.size() / 3;
    }

    /** There are none if rewriting the text that the points were read from would lose something of it. */
    List<Handle> all(String text) {
        if (knots.size() > MOST_KNOTS || Rewriting.dropsWords(text, written(knots))) {
            return List.of();
        }
        return IntStream.range(0, knots.size())
                .boxed()
                .flatMap(i -> Stream.of(point(i), slope(i)))
                .toList();
    }

    private Handle point(int i) {
        QuinticSpline.Knot knot = knots.get(i);
        Handle.Edit edit =
                (x, y) -> with(i, new QuinticSpline.Knot(kept(i, x), Rewriting.tidy(y, height()), knot.slope()));
        return Handle.point("Point " + (i + 1), knot.x(), knot.y(), edit)
                .stepping(Rewriting.stride(width()), Rewriting.stride(height()));
    }

    private Handle slope(int i) {
        QuinticSpline.Knot knot = knots.get(i);
        return Handle.upAndDown(
                "The slope at point " + (i + 1),
                knot.x() + arm(),
                knot.y() + arm() * knot.slope(),
                y -> with(
                        i,
                        new QuinticSpline.Knot(
                                knot.x(), knot.y(), Rewriting.tidy((y - knot.y()) / arm(), height() / arm() / 4))));
    }

    /** A point stops short of its neighbours, and an end does not pass a place where the spline is evaluated. */
    private double kept(int i, double x) {
        double stride = Rewriting.stride(width());
        double least = i == 0
                ? Double.NEGATIVE_INFINITY
                : Rewriting.tidy(knots.get(i - 1).x() + stride, width());
        double most = i == knots.size() - 1
                ? Double.POSITIVE_INFINITY
                : Rewriting.tidy(knots.get(i + 1).x() - stride, width());
        for (double place : at) {
            most = i == 0 ? Math.min(most, place) : most;
            least = i == knots.size() - 1 ? Math.max(least, place) : least;
        }
        return least > most ? knots.get(i).x() : Math.max(least, Math.min(most, Rewriting.tidy(x, width())));
    }

    private Map<String, String> with(int i, QuinticSpline.Knot knot) {
        List<QuinticSpline.Knot> changed = new ArrayList<>(knots);
        changed.set(i, knot);
        return Map.of(SplineLesson.POINTS_FIELD, written(changed));
    }

    private static String written(List<QuinticSpline.Knot> knots) {
        return knots.stream()
                .map(knot ->
                        Numbers.typed(knot.x()) + " " + Numbers.typed(knot.y()) + " " + Numbers.typed(knot.slope()))
                .collect(Collectors.joining("\n", "x y slope\n", ""));
    }

    private double width() {
        return knots.get(knots.size() - 1).x() - knots.get(0).x();
    }

    /** The spread of the points' heights, or their width if they are level. */
    private double height() {
        DoubleSummaryStatistics ys =
                knots.stream().mapToDouble(QuinticSpline.Knot::y).summaryStatistics();
        return ys.getMax() > ys.getMin() ? ys.getMax() - ys.getMin() : width();
    }
}
