package offprint.algorithms.minimise;

import java.util.function.DoubleUnaryOperator;

/** The line search of Algorithm 46. Slopes are dear, so it uses only the one at the start, and fits parabolas to values. */
record ParabolaSearch(DoubleUnaryOperator line, double startValue, double startSlope, double directionLength) {
    /** How far along the line the search ended, and the value there. That may be higher than at the start. */
    record Found(double distance, double value) {}

    Found from(double trial) {
        double value = at(trial);
        return value >= startValue ? shorten(trial, value) : lengthen(trial, value);
    }

    /** The trial went too far. */
    private Found shorten(double b, double farValue) {
        double c =
                farValue == startValue ? b / 2 : -startSlope * b * b / (2 * (farValue - startValue - startSlope * b));
        double value = at(c);
        if (value < startValue) {
            return new Found(c, value);
        }
        if (value == startValue && farValue == startValue) {
            throw new Logbook.Ended(Search.Outcome.STALLED);
        }
        if (value == startValue) {
            return found(c / 2);
        }
        double behind = at(-c); // the measured slope may have had the wrong sign
        return found(c * (behind - value) / (2 * (value + behind - 2 * startValue)));
    }

    /** The trial helped. From a, with a lower value b further on, go to the parabola's bottom but no further than 3b. */
    private Found lengthen(double trial, double trialValue) {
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
            double value = at(a + c);
            if (value > far) {
                return capped || a > 0
                        ? found(a
                                + (near * (b * b - c * c) + far * c * c - value * b * b)
                                        / (2 * (near * (b - c) + far * c - value * b)))
                        : new Found(a + b, far);
            }
            if (!capped) {
                return new Found(a + c, value);
            }
            near = far;
            far = value;
            slope = (far - near) / b * directionLength; // as printed; the chord's slope would be (far − near) / 2b
            a += b;
            b *= 2;
        }
    }

    private Found found(double distance) {
        return new Found(distance, at(distance));
    }

    private double at(double distance) {
        if (!Double.isFinite(distance)) {
            throw new Logbook.Ended(Search.Outcome.STALLED);
        }
        return line.applyAsDouble(distance);
    }
}
