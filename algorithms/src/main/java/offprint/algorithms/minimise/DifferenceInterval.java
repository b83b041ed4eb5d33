package offprint.algorithms.minimise;

import java.util.function.ToDoubleFunction;

/**
 * How far to step along one axis to measure a slope by a finite
 * difference, after G. W. Stewart (1967). Too long a step bends with the
 * curve (truncation error), and too short a one drowns in rounding
 * error. The best makes the two errors equal.
 *
 * @param central whether to step both ways, which costs twice as much
 *     and cancels the bending
 */
record DifferenceInterval(double length, boolean central) {
    /** The relative error above which a central difference is used. */
    private static final double MOST_TRUNCATION = 0.01;

    /** Measures the slope along one axis at x, whose value is known. */
    double slope(ToDoubleFunction<double[]> function, double[] x, int axis, double value) {
        // @start region=difference-quotient
        double[] moved = x.clone();
        moved[axis] = x[axis] + length;
        double ahead = function.applyAsDouble(moved);
        if (!central) {
            return (ahead - value) / length;
        }
        moved[axis] = x[axis] - length;
        double behind = function.applyAsDouble(moved);
        return (ahead - behind) / (2 * length);
        // @end
    }

    /**
     * Returns the interval for the start, where nothing is known yet:
     * a twentieth of the coordinate.
     */
    static DifferenceInterval first(double x) {
        return new DifferenceInterval(x == 0 ? 0.05 : x / 20, false);
    }

    /**
     * Returns Stewart's interval at the coordinate x. The value here,
     * the last slope and the curvature are given as sizes, without signs.
     */
    static DifferenceInterval best(double x, double value, double slope, double curvature, double relativeError) {
        // @start region=best-interval
        double errorFromX = 0.5e-12 * slope * Math.abs(x) / value;
        double error = Math.max(relativeError, errorFromX);
        double length = forwardLength(value, slope, curvature, error);
        double truncation = 0.5 * curvature * length / slope;
        boolean central = truncation > MOST_TRUNCATION;
        if (central) {
            double noise = 200 * value * error * curvature;
            length = (Math.sqrt(slope * slope + noise) - slope) / curvature;
        }
        // @end
        // The original has no such fallback, and divides by zero.
        boolean anyZero = value == 0 || slope == 0 || curvature == 0;
        if (anyZero || !Double.isFinite(length) || x + length == x) {
            return new DifferenceInterval(1e-6 * Math.max(1, Math.abs(x)), true);
        }
        return new DifferenceInterval(length, central);
    }

    /**
     * Returns the forward step at which the two errors are about equal:
     * a first estimate t, times a correction.
     */
    private static double forwardLength(double value, double slope, double curvature, double error) {
        if (slope * slope >= curvature * value * error) {
            double t = 2 * Math.sqrt(value * error / curvature);
            return t * (1 - curvature * t / (3 * curvature * t + 4 * slope));
        }
        double cube = value * slope * error / (curvature * curvature);
        double t = 2 * StrictMath.cbrt(cube);
        return t * (1 - 2 * slope / (3 * curvature * t + 4 * slope));
    }
}
