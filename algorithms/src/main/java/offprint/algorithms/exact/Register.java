package offprint.algorithms.exact;

import java.math.BigInteger;

/**
 * Whole-number arithmetic of any size, which remembers the longest number
 * that has passed through it.
 */
final class Register {
    private int bits;

    /**
     * Returns (a × b − c × d) ÷ e, which must be whole, without ever
     * forming either product. This is the original's crossmpy.
     */
    BigInteger crossDivided(BigInteger a, BigInteger b, BigInteger c, BigInteger d, BigInteger e) {
        Factors ab = factors(a, b, e);
        Factors cd = factors(c, d, e);
        BigInteger whole = minus(times(ab.quotient, ab.other), times(cd.quotient, cd.other));
        BigInteger rest = minus(times(ab.remainder, ab.other), times(cd.remainder, cd.other));
        return plus(whole, over(rest, e));
    }

    /**
     * Splits u × v into whole × e + rest, without forming the product.
     * This is the original's abdivc.
     */
    Split divided(BigInteger u, BigInteger v, BigInteger e) {
        Factors uv = factors(u, v, e);
        BigInteger quotient = over(uv.other, e);
        BigInteger remainder = minus(uv.other, times(quotient, e));
        BigInteger whole = plus(times(uv.quotient, uv.other), times(quotient, uv.remainder));
        return new Split(whole, times(remainder, uv.remainder));
    }

    /**
     * Divides the larger of u and v by e, and leaves the other as it is.
     */
    private Factors factors(BigInteger u, BigInteger v, BigInteger e) {
        boolean firstIsLarger = u.abs().compareTo(v.abs()) > 0;
        BigInteger larger = firstIsLarger ? u : v;
        BigInteger quotient = over(larger, e);
        BigInteger remainder = minus(larger, times(quotient, e));
        return new Factors(quotient, remainder, firstIsLarger ? v : u);
    }

    /**
     * Returns the bits needed since this was last asked, with one for the
     * sign.
     */
    int takeBits() {
        int needed = bits + 1;
        bits = 0;
        return needed;
    }

    /** Notes the length of a number, and returns the number. */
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

    /** Returns a ÷ b, cut toward zero. */
    BigInteger over(BigInteger a, BigInteger b) {
        return hold(a.divide(b));
    }

    /** A whole part, and a rest that has still to be divided. */
    record Split(BigInteger whole, BigInteger rest) {}

    /**
     * A product u × v, with its larger factor written as quotient ×
     * divisor + remainder.
     */
    private record Factors(BigInteger quotient, BigInteger remainder, BigInteger other) {}
}
