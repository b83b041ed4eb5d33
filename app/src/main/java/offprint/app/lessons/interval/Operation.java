package offprint.app.lessons.interval;

import java.util.Optional;
import offprint.algorithms.interval.ComplexArithmetic;
import offprint.algorithms.interval.Rectangle;

/** The four routines of Algorithm 86. */
enum Operation {
    ADD("A + B", "sum"),
    SUBTRACT("A − B", "difference"),
    MULTIPLY("A × B", "product"),
    DIVIDE("A / B", "quotient");

    private final String formula;
    private final String noun;

    Operation(String formula, String noun) {
        this.formula = formula;
        this.noun = noun;
    }

    /** Empty only for a divisor that holds zero. */
    Optional<Rectangle> apply(ComplexArithmetic arithmetic, Rectangle a, Rectangle b) {
        return switch (this) {
            case ADD -> Optional.of(arithmetic.add(a, b));
            case SUBTRACT -> Optional.of(arithmetic.subtract(a, b));
            case MULTIPLY -> Optional.of(arithmetic.multiply(a, b));
            case DIVIDE -> arithmetic.divide(a, b);
        };
    }

    String formula() {
        return formula;
    }

    String noun() {
        return noun;
    }
}
