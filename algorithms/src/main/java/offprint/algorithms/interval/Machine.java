package offprint.algorithms.interval;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.BinaryOperator;
import org.hipparchus.fraction.BigFraction;

/**
 * Real interval arithmetic on one kind of computer. Every end is worked out as an exact fraction, and a machine says
 * only how such a fraction is rounded. Ends must be 0 or between about 1e-70 and 1e70 in size.
 */
public abstract sealed class Machine permits IeeeDouble, System360 {
    Machine() {}

    /** Today's doubles, rounded outward: the true result is always inside. */
    public static Machine ieee() {
        return new IeeeDouble();
    }

    /** The single precision of the authors' IBM 360/50, with its flaw. */
    public static Machine system360() {
        return new System360();
    }

    /** The smallest interval of this machine's numbers that holds two decimals. */
    public Interval enclose(BigDecimal lo, BigDecimal hi) {
        return new Interval(below(exact(lo)), -below(exact(hi).negate()));
    }

    /** The largest of this machine's numbers that does not exceed the value. */
    abstract double below(BigFraction value);

    /** Rounds the exact ends of a result. */
    abstract Interval out(BigFraction lo, BigFraction hi);

    /** What the adder sees of x + y, before rounding. */
    abstract BigFraction sum(double x, double y);

    /** The divisor must not hold zero. */
    abstract Interval divide(Interval x, Interval y);

    Interval add(Interval x, Interval y) {
        return out(sum(x.lo(), y.lo()), sum(x.hi(), y.hi()));
    }

    Interval subtract(Interval x, Interval y) {
        return add(x, y.negate());
    }

    Interval multiply(Interval x, Interval y) {
        return overEnds(x, y, BigFraction::multiply);
    }

    Interval reciprocal(Interval y) {
        return out(new BigFraction(y.hi()).reciprocal(), new BigFraction(y.lo()).reciprocal());
    }

    Interval halve(Interval x) {
        return out(new BigFraction(x.lo()).divide(2), new BigFraction(x.hi()).divide(2));
    }

    /** A product or quotient is extreme where both operands are, so four results bound all the others. */
    Interval overEnds(Interval x, Interval y, BinaryOperator<BigFraction> operation) {
        List<BigFraction> results = new ArrayList<>();
        for (double u : List.of(x.lo(), x.hi())) {
            for (double v : List.of(y.lo(), y.hi())) {
                results.add(operation.apply(new BigFraction(u), new BigFraction(v)));
            }
        }
        return out(Collections.min(results), Collections.max(results));
    }

    private static BigFraction exact(BigDecimal decimal) {
        return new BigFraction(decimal.unscaledValue()).multiply(new BigFraction(10).pow(-decimal.scale()));
    }
}
