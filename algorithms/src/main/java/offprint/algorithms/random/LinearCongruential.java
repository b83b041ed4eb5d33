package offprint.algorithms.random;

import java.math.BigInteger;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/**
 * The linear congruential generator y ← (a y + c) mod m, for a modulus up
 * to 2⁶⁴. The multiplier a shares no divisor with m, so every value has
 * just one predecessor and every start comes back.
 */
public record LinearCongruential(BigInteger a, BigInteger c, BigInteger m) {
    /** Returns the value that follows y. */
    public BigInteger next(BigInteger y) {
        // @start region=next-linear
        return a.multiply(y).add(c).mod(m);
        // @end
    }

    /**
     * Returns the number of steps after which the start comes back. There
     * are m φ(m) generators with this modulus, where φ is Euler's
     * function, and they form a group. So the period divides that number,
     * and each prime is taken out of it for as long as the start still
     * comes back.
     */
    public BigInteger period(BigInteger start) {
        BigInteger period = m.multiply(m);
        Set<BigInteger> primes = new TreeSet<>();
        for (BigInteger p : Primes.dividing(m)) {
            BigInteger less = p.subtract(BigInteger.ONE);
            period = period.divide(p).multiply(less);
            primes.add(p);
            primes.addAll(Primes.dividing(less));
        }
        for (BigInteger p : primes) {
            while (period.mod(p).signum() == 0 && skip(start, period.divide(p)).equals(start.mod(m))) {
                period = period.divide(p);
            }
        }
        return period;
    }

    /**
     * Returns the value that comes so many steps after y. Two steps make
     * one step of another such generator, so the stride can be doubled.
     */
    private BigInteger skip(BigInteger y, BigInteger steps) {
        BigInteger value = y;
        LinearCongruential stride = this;
        for (int bit = 0; bit < steps.bitLength(); bit++) {
            if (steps.testBit(bit)) {
                value = stride.next(value);
            }
            BigInteger twice = stride.a.pow(2).mod(m);
            stride = new LinearCongruential(twice, stride.next(stride.c), m);
        }
        return value;
    }

    /**
     * Returns the shortest whole vector h for which h · (1, a) is a
     * multiple of m. All successive pairs, as fractions of m, lie on lines
     * at right angles to h, and 1/|h| apart.
     */
    public List<BigInteger> lines() {
        return SpectralTest.inASquare(a.mod(m), m);
    }

    /** Returns the same for (1, a, a²), triples and planes. */
    public List<BigInteger> planes() {
        return SpectralTest.inACube(a.mod(m), m);
    }
}
