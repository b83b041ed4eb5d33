package offprint.algorithms.exact;

import java.math.BigInteger;

/** Whole-number arithmetic of any size, which remembers the longest number that has passed through it. */
final class Register {
    private int bits;

    /** A whole part, and a rest that has still to be divided. */
    record Split(BigInteger whole, BigInteger rest) {}

    /** A product u × v, with its larger factor written as quotient × divisor + remainder. */
    private record Factors(BigInteger quotient, BigInteger remainder, BigInteger other) {}

    /** The bits needed since this was last asked, with one for the sign. */
    int takeBits() {
        int needed = bits + 1;
        bits = 0;
        return needed;
    }

    BigInteger hold(BigInteger value) {
        bits = Math.max(bits, value.abs().bitLength());
        return value;
    }

    BigInteger plus(BigInteger a, BigInteger b) {
        return hold(a.add(b));
    }

    BigInteger minus(BigInteger a, BigInteger b) {
        return hold(a.subtract(b));
    }

    BigInteger times(BigInteger a, BigInteger b) {
        return hold(a.multiply(b));
    }

    /** Cut toward zero. */
    BigInteger over(BigInteger a, BigInteger b) {
        return hold(a.divide(b));
    }

    /** The original's crossmpy: (a × b − c × d) ÷ e, which must be whole, without ever forming either product. */
    BigInteger crossDivided(BigInteger a, BigInteger b, BigInteger c, BigInteger d, BigInteger e) {
        Factors first = factors(a, b, e);
        Factors second = factors(c, d, e);
        return plus(
                minus(times(first.quotient, first.other), times(second.quotient, second.other)),
                over(minus(times(first.remainder, first.other), times(second.remainder, second.other)), e));
    }

    /** The original's abdivc: u × v = whole × e + rest. */
    Split divided(BigInteger u, BigInteger v, BigInteger e) {
        Factors parts = factors(u, v, e);
        BigInteger share = over(parts.other, e);
        return new Split(
                plus(times(parts.quotient, parts.other), times(share, parts.remainder)),
                times(minus(parts.other, times(share, e)), parts.remainder));
    }

    private Factors factors(BigInteger u, BigInteger v, BigInteger e) {
        boolean firstIsLarger = u.abs().compareTo(v.abs()) > 0;
        BigInteger larger = firstIsLarger ? u : v;
        BigInteger quotient = over(larger, e);
        return new Factors(quotient, minus(larger, times(quotient, e)), firstIsLarger ? v : u);
    }
}
