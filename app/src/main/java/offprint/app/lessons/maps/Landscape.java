package offprint.app.lessons.maps;

import java.util.List;
import java.util.Set;
import java.util.function.DoubleBinaryOperator;
import java.util.function.ToDoubleFunction;
import offprint.algorithms.formula.Formula;
import offprint.algorithms.minimise.Sample;
import offprint.app.lesson.figure.Points;

/**
 * A function as a map shows it: over two of its variables with the others held still, or as a curve if it has only one.
 *
 * @param across the position of the variable that runs across the map
 * @param up the one that runs up it; the same as {@code across} for a curve
 * @param nonNegative the variables that must not go below zero
 */
public record Landscape(
        ToDoubleFunction<double[]> function, List<String> names, int across, int up, Set<Integer> nonNegative) {
    /** Over the first two variables. */
    public static Landscape of(Formula formula, Set<Integer> nonNegative) {
        return new Landscape(
                formula::value,
                formula.variables(),
                0,
                Math.min(1, formula.variables().size() - 1),
                nonNegative);
    }

    public boolean isCurve() {
        return across == up;
    }

    public Points place(List<Sample> samples) {
        return Points.of(
                samples.size(),
                i -> samples.get(i).point().get(across),
                i -> isCurve() ? samples.get(i).value() : samples.get(i).point().get(up));
    }

    public String upTitle() {
        return isCurve() ? "Value" : names.get(up);
    }

    /** How to read the ground, for a caption. */
    public String legend() {
        if (isCurve()) {
            return "The grey curve is the function.";
        }
        return "Blue contours mark the lowest ground"
                + (names.size() > 2 ? ", on a slice through the best point." : ".");
    }

    /** For a costly function that is smooth in a window: one that looks the same on the slice through a point, and is cheap. */
    public Landscape smoothed(Window window, Sample through) {
        Patch patch = new Patch(slice(through), window);
        return new Landscape(
                point -> patch.applyAsDouble(point[across], isCurve() ? window.y() : point[up]),
                names,
                across,
                up,
                nonNegative);
    }

    /** The slice through a point. For a curve, the second argument is ignored. */
    DoubleBinaryOperator slice(Sample through) {
        double[] point =
                through.point().stream().mapToDouble(Double::doubleValue).toArray();
        return (x, y) -> {
            point[up] = y;
            point[across] = x;
            return function.applyAsDouble(point);
        };
    }
}
