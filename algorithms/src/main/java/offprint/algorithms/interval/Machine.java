package offprint.algorithms.interval;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.BinaryOperator;
import org.hipparchus.fraction.BigFraction;

/**
 * Real interval arithmetic on one kind of computer. Every end is worked
 * out as an exact fraction, and a machine says only how such a fraction
 * is rounded. Ends must be 0 or between about 1e-70 and 1e70 in size.
 */
public abstract sealed class Machine permits IeeeDouble, System360 {
    Machine() {}

    Interval add(Interval x, Interval y) {
        return roundOutward(sum(x.lo(), y.lo()), sum(x.hi(), y.hi()));
    }

    Interval subtract(Interval x, Interval y) {
        return add(x, y.negate());
    }

    Interval multiply(Interval x, Interval y) {
        return overEnds(x, y, BigFraction::multiply);
    }

    /**
     * Returns an interval that holds x/y. The divisor must not hold zero.
     */
    abstract Interval divide(Interval x, Interval y);

    Interval reciprocal(Interval y) {
        BigFraction lo = new BigFraction(y.hi()).reciprocal();
        BigFraction hi = new BigFraction(y.lo()).reciprocal();
        return roundOutward(lo, hi);
    }

    Interval halve(Interval x) {
        BigFraction lo = new BigFraction(x.lo()).divide(2);
        BigFraction hi = new BigFraction(x.hi()).divide(2);
        return roundOutward(lo, hi);
    }

    /**
     * Returns the interval that spans an operation on each pair of ends.
     * A product or quotient is extreme where both operands are, so those
     * four results bound all the others.
     */
    Interval overEnds(Interval x, Interval y, BinaryOperator<BigFraction> operation) {
        List<BigFraction> results = new ArrayList<>();
        for (double u : List.of(x.lo(), x.hi())) {
            for (double v : List.of(y.lo(), y.hi())) {
                results.add(operation.apply(new BigFraction(u), new BigFraction(v)));
            }
        }
        return roundOutward(Collections.min(results), Collections.max(results));
    }

    /**
     * Returns the smallest interval of this machine's numbers that holds
     * two decimals.
     */
    public Interval enclose(BigDecimal lo, BigDecimal hi) {
        return new Interval(roundDown(exact(lo)), -roundDown(exact(hi).negate()));
    }

    /**
     * Returns the largest of this machine's numbers that does not exceed
     * the value.
     */
    abstract double roundDown(BigFraction value);

    /**
     * Rounds the exact ends of a result away from each other, to numbers
     * of this machine.
     */
    abstract Interval roundOutward(BigFraction lo, BigFraction hi);

    /** Returns what the machine's adder sees of x + y, before rounding. */
    abstract BigFraction sum(double x, double y);

    /**
     * Returns the machine of today's doubles, rounded outward. The true
     * result is always inside its intervals.
     */
    public static Machine ieee() {
        return new IeeeDouble();
    }

    /**
     * Returns the single precision of the authors' IBM 360/50, with the
     * flaw in its adder.
     */
    public static Machine system360() {
        return new System360();
    }

    private static BigFraction exact(BigDecimal decimal) {
        BigFraction unit = new BigFraction(10).pow(-decimal.scale());
        return new BigFraction(decimal.unscaledValue()).multiply(unit);
    }
}
