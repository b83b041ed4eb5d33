package offprint.algorithms.random;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.hipparchus.util.ArithmeticUtils;

/**
 * The generator y ← a y mod m. The multiplier comes as factors, and reducing after each keeps every product small enough
 * for a short word: that is Pike and Hill's remark. The modulus and each factor are at most 2³¹, and share no divisor.
 */
public record Congruential(List<Long> factors, long modulus) {
    /** Successive pairs (u, v), as fractions of m, lie on the lines where across × u + up × v is a whole number. */
    public record Lines(long across, long up) {
        public double spacing() {
            return 1 / Math.sqrt((double) squaredLength());
        }

        private long squaredLength() {
            return across * across + up * up;
        }
    }

    public Congruential {
        factors = List.copyOf(factors);
    }

    public long next(long y) {
        long value = y;
        for (long factor : factors) {
            value = factor * value % modulus;
        }
        return value;
    }

    public long multiplier() {
        return next(1);
    }

    public long largestProduct() {
        return Collections.max(factors) * (modulus - 1);
    }

    /** It divides Euler's φ, so take out each prime of φ for as long as the start still comes back. */
    public long period(long start) {
        long reduced = modulus / ArithmeticUtils.gcd(modulus, start);
        long period = reduced;
        for (long prime : primes(reduced)) {
            period = period / prime * (prime - 1);
        }
        BigInteger a = BigInteger.valueOf(multiplier());
        for (long prime : primes(period)) {
            while (period % prime == 0
                    && a.modPow(BigInteger.valueOf(period / prime), BigInteger.valueOf(reduced))
                            .equals(BigInteger.ONE)) {
                period /= prime;
            }
        }
        return period;
    }

    /** The family of lines that is furthest apart, by Gauss's reduction: Euclid's algorithm, for two vectors. */
    public Lines lines() {
        Lines longer = new Lines(modulus, 0);
        Lines shorter = new Lines(-multiplier(), 1);
        while (true) {
            long times = Math.round(
                    (double) (longer.across * shorter.across + longer.up * shorter.up) / shorter.squaredLength());
            Lines reduced = new Lines(longer.across - times * shorter.across, longer.up - times * shorter.up);
            if (reduced.squaredLength() >= shorter.squaredLength()) {
                return shorter;
            }
            longer = shorter;
            shorter = reduced;
        }
    }

    private static List<Long> primes(long number) {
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
}
