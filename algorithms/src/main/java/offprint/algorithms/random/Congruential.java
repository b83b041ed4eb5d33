package offprint.algorithms.random;

import java.math.BigInteger;
import java.util.Collections;
import java.util.List;

/**
 * The multiplicative congruential generator y ← a y mod m, also known as
 * Lehmer's generator.
 *
 * <p>The multiplier a comes as factors, and reducing after each keeps
 * every product small enough for a short word: that is Pike and Hill's
 * remark. The modulus and each factor are at most 2³¹, and share no
 * divisor.
 */
public record Congruential(List<Long> factors, long modulus) {
    public Congruential {
        factors = List.copyOf(factors);
    }

    /** Returns the value that follows y. */
    public long next(long y) {
        // @start region=next-value
        long value = y;
        for (long factor : factors) {
            value = factor * value % modulus;
        }
        return value;
        // @end
    }

    /** Returns the product of the factors, reduced by the modulus. */
    public long multiplier() {
        return next(1);
    }

    /** Returns the largest number that the machine's word must hold. */
    public long largestProduct() {
        return Collections.max(factors) * (modulus - 1);
    }

    /** Returns the number of steps after which the start comes back. */
    public long period(long start) {
        return asLinear().period(BigInteger.valueOf(start)).longValueExact();
    }

    /**
     * Returns the family of lines, furthest apart, on which all
     * successive pairs lie.
     */
    public Lines lines() {
        List<BigInteger> h = asLinear().lines();
        return new Lines(h.get(0).longValueExact(), h.get(1).longValueExact());
    }

    private LinearCongruential asLinear() {
        BigInteger a = BigInteger.valueOf(multiplier());
        return new LinearCongruential(a, BigInteger.ZERO, BigInteger.valueOf(modulus));
    }

    /**
     * A family of parallel lines: those on which across × u + up × v is a
     * whole number. Here u and v are two successive values, as fractions
     * of m.
     */
    public record Lines(long across, long up) {
        /** Returns the distance from each line to the next. */
        public double spacing() {
            return 1 / Math.sqrt((double) (across * across + up * up));
        }
    }
}
