package offprint.algorithms.minimise;

import offprint.algorithms.formula.Differentiable;

/**
 * A line search that stops at the first point to meet Wolfe's two
 * conditions. The value must have fallen by a fair share of what the
 * slope promised, so the step is not too long. And the ground must have
 * begun to level off, so it is not too short.
 *
 * @param falling the share of the first slope that may be left
 * @param rising how steeply the ground may be climbing again, as a share
 *     of the first slope
 */
record WolfeSearch(Differentiable function, Logbook<?> log, double falling, double rising) {
    private static final double FAIR_SHARE = 1e-4;
    private static final double GROWTH = 4;
    private static final int MOST_TRIES = 60;

    /** Returns a search that usually accepts the first step it tries. */
    static WolfeSearch loose(Differentiable function, Logbook<?> log) {
        return new WolfeSearch(function, log, 0.9, Double.MAX_VALUE);
    }

    /** Returns a search that goes nearly to the bottom of the line. */
    static WolfeSearch close(Differentiable function, Logbook<?> log) {
        return new WolfeSearch(function, log, 0.1, 0.1);
    }

    /**
     * Returns a lower point in the direction s, trying this multiple of s
     * first. If it finds none, it returns the point that it was given.
     */
    Point along(Point from, double[] s, double firstStep) {
        // @start region=wolfe
        double step = firstStep;
        double fall = -from.slopeAlong(s);
        // A good step lies beyond near, and short of far if there is one.
        Trial near = new Trial(0, from, -fall);
        Trial far = null;
        for (int tries = 0; tries < MOST_TRIES && fall >= 0; tries++) {
            Point point = Point.at(Vectors.plus(from.x, step, s), function, log);
            Trial trial = new Trial(step, point, point.slopeAlong(s));
            boolean fellEnough = point.isDefined() && from.value - point.value > FAIR_SHARE * step * fall;
            if (!fellEnough || trial.slope > rising * fall) {
                far = trial;
            } else if (trial.slope < -falling * fall) {
                near = trial;
            } else {
                return point;
            }
            if (far != null && far.point.distanceTo(near.point) <= Math.ulp(Vectors.length(from.x))) {
                break; // Rounding has left no room between them.
            }
            step = far == null ? GROWTH * step : between(near, far);
        }
        return near.point;
        // @end
    }

    /**
     * Returns the step to the bottom of the parabola that has the near
     * value and slope, and the far value. It is kept clear of both ends,
     * so that the gap always shrinks.
     */
    private static double between(Trial near, Trial far) {
        double gap = far.step - near.step;
        double promised = -near.slope * gap;
        double share = promised / (2 * (far.point.value - near.point.value + promised));
        boolean fitted = far.point.isDefined() && share > 0;
        return near.step + gap * (fitted ? Math.max(0.1, Math.min(0.9, share)) : 0.5);
    }

    /** A multiple of the direction, where it leads, and the slope there. */
    private record Trial(double step, Point point, double slope) {}
}
