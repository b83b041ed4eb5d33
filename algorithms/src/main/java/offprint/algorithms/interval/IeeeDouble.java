package offprint.algorithms.interval;

import org.hipparchus.fraction.BigFraction;

/**
 * IEEE 754 doubles with directed rounding. An end that is already a
 * double stays as it is.
 */
final class IeeeDouble extends Machine {
    @Override
    double roundDown(BigFraction value) {
        // The first guess is within a few units of the last
        // place, on either side.
        double end = value.doubleValue();
        while (value.signum() != 0 && new BigFraction(Math.nextUp(end)).compareTo(value) <= 0) {
            end = Math.nextUp(end);
        }
        while (new BigFraction(end).compareTo(value) > 0) {
            end = Math.nextDown(end);
        }
        return end;
    }

    @Override
    Interval roundOutward(BigFraction lo, BigFraction hi) {
        return new Interval(roundDown(lo), -roundDown(hi.negate()));
    }

    @Override
    BigFraction sum(double x, double y) {
        return new BigFraction(x).add(new BigFraction(y));
    }

    @Override
    Interval divide(Interval x, Interval y) {
        return overEnds(x, y, BigFraction::divide);
    }
}
