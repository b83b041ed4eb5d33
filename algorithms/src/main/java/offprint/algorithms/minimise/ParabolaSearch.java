package offprint.algorithms.minimise;

import java.util.function.DoubleUnaryOperator;

/**
 * The line search of Algorithm 46, by quadratic interpolation. Slopes are
 * dear, so it uses only the one at the start, and fits parabolas to values.
 *
 * @param line the value at each distance along the line
 */
record ParabolaSearch(DoubleUnaryOperator line, double startValue, double startSlope, double directionLength) {
    /** Searches the line, beginning with a trial at this distance. */
    Found from(double trial) {
        double value = valueAt(trial);
        if (value >= startValue) {
            return backtrack(trial, value);
        }
        return extrapolate(trial, value);
    }

    /** Looks nearer the start, after a trial at b that went too far. */
    private Found backtrack(double b, double farValue) {
        double bend = farValue - startValue - startSlope * b;
        double bottom = -startSlope * b * b / (2 * bend);
        double c = farValue == startValue ? b / 2 : bottom;
        double value = valueAt(c);
        if (value < startValue) {
            return new Found(c, value);
        }
        if (value == startValue && farValue == startValue) {
            throw new Logbook.Ended(Search.Outcome.STALLED);
        }
        if (value == startValue) {
            return endAt(c / 2);
        }
        // The measured slope may have had the wrong sign.
        double behind = valueAt(-c);
        double secondDifference = value + behind - 2 * startValue;
        return endAt(c * (behind - value) / (2 * secondDifference));
    }

    /**
     * Goes on after a trial that helped. From a, with a lower value b
     * further on, it tries the parabola's bottom, but no further than 3b.
     */
    private Found extrapolate(double trial, double trialValue) {
        double a = 0;
        double b = trial;
        double near = startValue;
        double far = trialValue;
        double slope = startSlope;
        while (true) {
            double bend = far - near - b * slope;
            double bottom = -slope * b * b / (2 * bend);
            boolean capped = bend <= 0 || bottom >= 3 * b;
            double c = capped ? 3 * b : bottom;
            double value = valueAt(a + c);
            if (value > far && (capped || a > 0)) {
                return endAt(a + vertex(near, b, far, c, value));
            }
            if (value > far) {
                return new Found(a + b, far);
            }
            if (!capped) {
                return new Found(a + c, value);
            }
            near = far;
            far = value;
            // As printed. The chord's slope would be (far − near) / 2b.
            slope = (far - near) / b * directionLength;
            a += b;
            b *= 2;
        }
    }

    /** Returns the vertex of the parabola through values at 0, b and c. */
    private static double vertex(double f0, double b, double fb, double c, double fc) {
        double above = f0 * (b * b - c * c) + fb * c * c - fc * b * b;
        double below = f0 * (b - c) + fb * c - fc * b;
        return above / (2 * below);
    }

    private Found endAt(double distance) {
        return new Found(distance, valueAt(distance));
    }

    private double valueAt(double distance) {
        if (!Double.isFinite(distance)) {
            throw new Logbook.Ended(Search.Outcome.STALLED);
        }
        return line.applyAsDouble(distance);
    }

    /**
     * How far along the line the search ended, and the value there. That
     * may be higher than at the start.
     */
    record Found(double distance, double value) {}
}
