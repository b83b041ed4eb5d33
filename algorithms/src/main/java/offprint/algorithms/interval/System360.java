package offprint.algorithms.interval;

import org.hipparchus.fraction.BigFraction;

/**
 * IBM System/360 single precision, as Algorithm 86 used it: six hexadecimal digits, results cut toward zero, and one
 * guard digit in the adder. It gives every end point that the paper prints. It is not rigorous: see {@link #sum}.
 */
final class System360 extends Machine {
    private static final BigFraction SIXTEEN = new BigFraction(16);
    private static final int DIGITS = 6;

    @Override
    double below(BigFraction value) {
        BigFraction cut = cut(value, unit(value));
        return (cut.compareTo(value) > 0 ? cut.subtract(unit(value)) : cut).doubleValue();
    }

    /**
     * Cutting already moves a positive lower end or a negative upper end outward. The other ends get one more unit in
     * the last digit (the original's FXTEND), even when they were exact, since the program cannot tell.
     */
    @Override
    Interval out(BigFraction lo, BigFraction hi) {
        BigFraction low = cut(lo, unit(lo));
        BigFraction high = cut(hi, unit(hi));
        return new Interval(
                (lo.signum() < 0 ? low.subtract(unit(lo)) : low).doubleValue(),
                (hi.signum() > 0 ? high.add(unit(hi)) : high).doubleValue());
    }

    /** Digits that are shifted past the guard digit are lost before the sum, so 1 − 1e-9 comes out as exactly 1. */
    @Override
    BigFraction sum(double x, double y) {
        BigFraction guard =
                unit(new BigFraction(Math.max(Math.abs(x), Math.abs(y)))).divide(SIXTEEN);
        return cut(new BigFraction(x), guard).add(cut(new BigFraction(y), guard));
    }

    @Override
    Interval divide(Interval x, Interval y) {
        return multiply(x, reciprocal(y));
    }

    /** The worth of the last digit: 16^(e − 6), where 16^(e − 1) ≤ |value| < 16^e. Any unit serves for zero. */
    private static BigFraction unit(BigFraction value) {
        BigFraction size = value.abs();
        int e = Math.floorDiv(
                size.getNumerator().bitLength() - size.getDenominator().bitLength(), 4);
        while (size.compareTo(SIXTEEN.pow(e)) >= 0) {
            e++;
        }
        return SIXTEEN.pow(e - DIGITS);
    }

    /** Toward zero, to a multiple of the unit. */
    private static BigFraction cut(BigFraction value, BigFraction unit) {
        BigFraction units = value.divide(unit);
        return unit.multiply(units.getNumerator().divide(units.getDenominator()));
    }
}
