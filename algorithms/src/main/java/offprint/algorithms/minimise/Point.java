package offprint.algorithms.minimise;

import java.util.Arrays;
import offprint.algorithms.formula.Differentiable;

/** A point, with its value and gradient. */
final class Point {
    final double[] x;
    final double value;
    final double[] gradient;

    Point(double[] x, double value, double[] gradient) {
        this.x = x;
        this.value = value;
        this.gradient = gradient;
    }

    /** Spends one evaluation at x. The point may turn out undefined. */
    static Point at(double[] x, Differentiable function, Logbook<?> log) {
        double value = log.valueOrInfinity(Logbook.requireInRange(x));
        return new Point(x, value, function.gradient(x).clone());
    }

    /** Returns whether the value and all the slopes are finite. */
    boolean isDefined() {
        return Double.isFinite(value) && Arrays.stream(gradient).allMatch(Double::isFinite);
    }

    double slopeAlong(double[] direction) {
        return Vectors.dot(gradient, direction);
    }

    double distanceTo(Point other) {
        return Vectors.length(Vectors.minus(x, other.x));
    }
}
