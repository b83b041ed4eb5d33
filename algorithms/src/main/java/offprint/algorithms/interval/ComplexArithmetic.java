package offprint.algorithms.interval;

import java.util.Optional;

/**
 * Arithmetic on rectangles of complex numbers, in which each result holds
 * every result that its operands could give. This is J. Rokne and P.
 * Lancaster, Algorithm 86, Complex interval arithmetic, The Computer
 * Journal 18 (1975).
 *
 * <p>No operation is skipped because an operand is 0 or 1: on the IBM 360
 * even those widen the result, and the printed digits show it.
 */
public record ComplexArithmetic(Machine machine) {
    public Rectangle add(Rectangle a, Rectangle b) {
        // @start region=add
        Interval re = machine.add(a.re(), b.re());
        Interval im = machine.add(a.im(), b.im());
        return new Rectangle(re, im);
        // @end
    }

    public Rectangle subtract(Rectangle a, Rectangle b) {
        // @start region=subtract
        Interval re = machine.subtract(a.re(), b.re());
        Interval im = machine.subtract(a.im(), b.im());
        return new Rectangle(re, im);
        // @end
    }

    /**
     * Returns a rectangle for A × B, by (p + qi)(r + si) = (pr − qs) +
     * (ps + qr)i.
     */
    public Rectangle multiply(Rectangle a, Rectangle b) {
        // @start region=multiply
        Interval pr = machine.multiply(a.re(), b.re());
        Interval qs = machine.multiply(a.im(), b.im());
        Interval ps = machine.multiply(a.re(), b.im());
        Interval qr = machine.multiply(a.im(), b.re());
        return new Rectangle(machine.subtract(pr, qs), machine.add(ps, qr));
        // @end
    }

    /**
     * Returns A times the best rectangle for 1/B, or nothing if B holds
     * zero. A smaller rectangle may still hold A/B.
     */
    public Optional<Rectangle> divide(Rectangle a, Rectangle b) {
        // @start region=refuse-zero
        if (b.containsZero()) {
            return Optional.empty();
        }
        // @end
        // @start region=times-reciprocal
        Rectangle reciprocal = Reciprocal.of(b, machine).rectangle();
        return Optional.of(multiply(a, reciprocal));
        // @end
    }

    /**
     * Returns A/B by the schoolbook formula, A × conj(B) / (Br² + Bi²),
     * for comparison. Each appearance of B ranges over the whole
     * rectangle on its own, so the answer is too wide: this is known as
     * the dependency problem. There is no answer when the denominator
     * holds zero, as it can when B does not.
     */
    public Optional<Rectangle> divideSimply(Rectangle a, Rectangle b) {
        Interval reSquared = machine.multiply(b.re(), b.re());
        Interval imSquared = machine.multiply(b.im(), b.im());
        Interval denominator = machine.add(reSquared, imSquared);
        if (denominator.contains(0)) {
            return Optional.empty();
        }
        Rectangle conjugate = new Rectangle(b.re(), b.im().negate());
        Rectangle numerator = multiply(a, conjugate);
        Interval re = machine.divide(numerator.re(), denominator);
        Interval im = machine.divide(numerator.im(), denominator);
        return Optional.of(new Rectangle(re, im));
    }
}
