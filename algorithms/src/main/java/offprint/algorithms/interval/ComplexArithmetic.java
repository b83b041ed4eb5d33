package offprint.algorithms.interval;

import java.util.Optional;

/**
 * J. Rokne and P. Lancaster, Algorithm 86, Complex interval arithmetic, The Computer Journal 18 (1975). No operation
 * is skipped because an operand is 0 or 1: on the 360 even those widen the result, and the printed digits show it.
 */
public record ComplexArithmetic(Machine machine) {
    public Rectangle add(Rectangle a, Rectangle b) {
        return new Rectangle(machine.add(a.re(), b.re()), machine.add(a.im(), b.im()));
    }

    public Rectangle subtract(Rectangle a, Rectangle b) {
        return new Rectangle(machine.subtract(a.re(), b.re()), machine.subtract(a.im(), b.im()));
    }

    public Rectangle multiply(Rectangle a, Rectangle b) {
        return new Rectangle(
                machine.subtract(machine.multiply(a.re(), b.re()), machine.multiply(a.im(), b.im())),
                machine.add(machine.multiply(a.re(), b.im()), machine.multiply(a.im(), b.re())));
    }

    /** A times the best rectangle for 1/B, though a smaller one may hold A/B. Empty if B holds zero. */
    public Optional<Rectangle> divide(Rectangle a, Rectangle b) {
        return b.containsZero()
                ? Optional.empty()
                : Optional.of(multiply(a, Reciprocal.of(b, machine).rectangle()));
    }

    /**
     * The schoolbook formula, A × conj(B) / (Br² + Bi²), for comparison. Each appearance of B ranges over the whole
     * rectangle on its own, so the answer is too wide. Empty when the denominator holds zero, as it can when B does not.
     */
    public Optional<Rectangle> divideSimply(Rectangle a, Rectangle b) {
        Interval denominator = machine.add(machine.multiply(b.re(), b.re()), machine.multiply(b.im(), b.im()));
        if (denominator.contains(0)) {
            return Optional.empty();
        }
        Rectangle numerator = multiply(a, new Rectangle(b.re(), b.im().negate()));
        return Optional.of(new Rectangle(
                machine.divide(numerator.re(), denominator), machine.divide(numerator.im(), denominator)));
    }
}
