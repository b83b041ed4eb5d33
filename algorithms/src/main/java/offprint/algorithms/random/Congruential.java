package offprint.algorithms.random;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.hipparchus.util.ArithmeticUtils;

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

    /**
     * Returns the number of steps after which the start comes back. The
     * period divides Euler's φ, so each prime of φ is taken out for as
     * long as the start still comes back.
     */
    public long period(long start) {
        long reduced = modulus / ArithmeticUtils.gcd(modulus, start);
        long phi = reduced;
        for (long prime : primeFactors(reduced)) {
            phi = phi / prime * (prime - 1);
        }
        long period = phi;
        for (long prime : primeFactors(phi)) {
            while (period % prime == 0 && power(period / prime, reduced) == 1) {
                period /= prime;
            }
        }
        return period;
    }

    /**
     * Returns the family of lines, furthest apart, on which all
     * successive pairs lie. This is the spectral test in two dimensions.
     * It uses Gauss's lattice reduction, which is Euclid's algorithm for
     * two vectors.
     */
    public Lines lines() {
        // @start region=find-lines
        Lines u = new Lines(modulus, 0);
        Lines v = new Lines(-multiplier(), 1);
        while (true) {
            // Take from u the multiple of v that leaves it
            // shortest.
            long q = Math.round((double) u.dot(v) / v.dot(v));
            Lines rest = new Lines(u.across - q * v.across, u.up - q * v.up);
            if (rest.dot(rest) >= v.dot(v)) {
                return v;
            }
            u = v;
            v = rest;
        }
        // @end
    }

    /** Returns a power of the multiplier, reduced by m. */
    private long power(long exponent, long m) {
        BigInteger a = BigInteger.valueOf(multiplier());
        BigInteger e = BigInteger.valueOf(exponent);
        return a.modPow(e, BigInteger.valueOf(m)).longValue();
    }

    /**
     * Returns each prime that divides a number, once, by trial division.
     */
    private static List<Long> primeFactors(long number) {
        List<Long> primes = new ArrayList<>();
        long rest = number;
        for (long trial = 2; rest > 1; trial++) {
            long divisor = trial * trial > rest ? rest : trial;
            if (rest % divisor == 0) {
                primes.add(divisor);
            }
            while (rest % divisor == 0) {
                rest /= divisor;
            }
        }
        return primes;
    }

    /**
     * A family of parallel lines: those on which across × u + up × v is a
     * whole number. Here u and v are two successive values, as fractions
     * of m.
     */
    public record Lines(long across, long up) {
        /** Returns the distance from each line to the next. */
        public double spacing() {
            return 1 / Math.sqrt((double) dot(this));
        }

        private long dot(Lines other) {
            return across * other.across + up * other.up;
        }
    }
}
