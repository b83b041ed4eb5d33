package offprint.algorithms.interval;

import org.hipparchus.fraction.BigFraction;

/**
 * IBM System/360 single precision, as Algorithm 86 used it: six
 * hexadecimal digits, results cut toward zero, and one guard digit in the
 * adder. It gives every end point that the paper prints. It is not
 * rigorous: see {@link #sum}.
 */
final class System360 extends Machine {
    private static final BigFraction SIXTEEN = new BigFraction(16);
    private static final int DIGITS = 6;

    @Override
    double roundDown(BigFraction value) {
        BigFraction cut = truncate(value, unit(value));
        if (cut.compareTo(value) > 0) {
            cut = cut.subtract(unit(value));
        }
        return cut.doubleValue();
    }

    /**
     * Rounds the ends of a result as the original does. Cutting already
     * moves a positive lower end or a negative upper end outward. The
     * other ends get one more unit in the last digit (the original's
     * FXTEND), even when they were exact, since the program cannot tell.
     */
    @Override
    Interval roundOutward(BigFraction lo, BigFraction hi) {
        BigFraction low = truncate(lo, unit(lo));
        BigFraction high = truncate(hi, unit(hi));
        if (lo.signum() < 0) {
            low = low.subtract(unit(lo));
        }
        if (hi.signum() > 0) {
            high = high.add(unit(hi));
        }
        return new Interval(low.doubleValue(), high.doubleValue());
    }

    /**
     * Returns x + y without the digits that are shifted past the guard
     * digit. They are lost before the sum, so 1 − 1e-9 comes out as
     * exactly 1.
     */
    @Override
    BigFraction sum(double x, double y) {
        double larger = Math.max(Math.abs(x), Math.abs(y));
        BigFraction guard = unit(new BigFraction(larger)).divide(SIXTEEN);
        BigFraction first = truncate(new BigFraction(x), guard);
        BigFraction second = truncate(new BigFraction(y), guard);
        return first.add(second);
    }

    @Override
    Interval divide(Interval x, Interval y) {
        return multiply(x, reciprocal(y));
    }

    /**
     * Returns the unit in the last place: 16^(e − 6), where 16^(e − 1) ≤
     * |value| < 16^e. Any unit serves for zero.
     */
    private static BigFraction unit(BigFraction value) {
        BigFraction size = value.abs();
        int e = Math.floorDiv(
                size.getNumerator().bitLength() - size.getDenominator().bitLength(), 4);
        while (size.compareTo(SIXTEEN.pow(e)) >= 0) {
            e++;
        }
        return SIXTEEN.pow(e - DIGITS);
    }

    /** Cuts a value toward zero, to a multiple of the unit. */
    private static BigFraction truncate(BigFraction value, BigFraction unit) {
        BigFraction units = value.divide(unit);
        return unit.multiply(units.getNumerator().divide(units.getDenominator()));
    }
}
