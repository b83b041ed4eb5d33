package offprint.algorithms.approximate;

import java.math.BigDecimal;
import java.math.MathContext;

/** A complex number, with as many digits as each operation is given. */
record BigComplex(BigDecimal re, BigDecimal im) {
    static final BigComplex ZERO = real(BigDecimal.ZERO);

    static BigComplex real(BigDecimal value) {
        return new BigComplex(value, BigDecimal.ZERO);
    }

    static BigComplex polar(double size, double angle) {
        return new BigComplex(
                BigDecimal.valueOf(size * StrictMath.cos(angle)), BigDecimal.valueOf(size * StrictMath.sin(angle)));
    }

    BigComplex plus(BigComplex other, MathContext digits) {
        return new BigComplex(re.add(other.re, digits), im.add(other.im, digits));
    }

    BigComplex minus(BigComplex other, MathContext digits) {
        return new BigComplex(re.subtract(other.re, digits), im.subtract(other.im, digits));
    }

    BigComplex times(BigComplex other, MathContext digits) {
        return new BigComplex(
                re.multiply(other.re).subtract(im.multiply(other.im), digits),
                re.multiply(other.im).add(im.multiply(other.re), digits));
    }

    /** Returns 1 over this, or zero if this is zero. */
    BigComplex reciprocal(MathContext digits) {
        BigDecimal square = re.multiply(re).add(im.multiply(im), digits);
        return square.signum() == 0
                ? ZERO
                : new BigComplex(re.divide(square, digits), im.negate().divide(square, digits));
    }

    /** Returns |re| + |im|, which is 1 to √2 times the distance from 0. */
    BigDecimal roughSize() {
        return re.abs().add(im.abs(), MathContext.DECIMAL64);
    }
}
