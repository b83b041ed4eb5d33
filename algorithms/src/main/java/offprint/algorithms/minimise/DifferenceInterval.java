package offprint.algorithms.minimise;

import java.util.function.ToDoubleFunction;

/**
 * How far to step along one axis to measure a slope, after G. W. Stewart (1967). Too long a step bends with the curve,
 * and too short a one drowns in rounding. The best makes the two errors equal.
 *
 * @param central whether to step both ways, which costs twice as much and cancels the bending
 */
record DifferenceInterval(double length, boolean central) {
    private static final double MOST_BENDING = 0.01;

    /** Nothing is known at the start, so the step is a twentieth of the coordinate. */
    static DifferenceInterval first(double x) {
        return new DifferenceInterval(x == 0 ? 0.05 : x / 20, false);
    }

    /** From the sizes of the value here, of the last slope and of the curvature, and the value's relative error. */
    static DifferenceInterval best(double x, double value, double slope, double curvature, double relativeError) {
        double error = Math.max(relativeError, 0.5e-12 * slope * Math.abs(x) / value);
        double length;
        if (slope * slope >= curvature * value * error) {
            double t = 2 * Math.sqrt(value * error / curvature);
            length = t * (1 - curvature * t / (3 * curvature * t + 4 * slope));
        } else {
            double t = 2 * StrictMath.cbrt(value * slope * error / (curvature * curvature));
            length = t * (1 - 2 * slope / (3 * curvature * t + 4 * slope));
        }
        boolean central = 0.5 * curvature * length / slope > MOST_BENDING;
        if (central) {
            length = (Math.sqrt(slope * slope + 200 * value * error * curvature) - slope) / curvature;
        }
        // The original has no such fallback, and divides by zero.
        boolean useless = value == 0 || slope == 0 || curvature == 0 || !Double.isFinite(length) || x + length == x;
        return useless
                ? new DifferenceInterval(1e-6 * Math.max(1, Math.abs(x)), true)
                : new DifferenceInterval(length, central);
    }

    /** The slope along one axis at a point whose value is known. */
    double slope(ToDoubleFunction<double[]> function, double[] x, int axis, double value) {
        double[] moved = x.clone();
        moved[axis] = x[axis] + length;
        double ahead = function.applyAsDouble(moved);
        moved[axis] = x[axis] - length;
        return central ? (ahead - function.applyAsDouble(moved)) / (2 * length) : (ahead - value) / length;
    }
}
