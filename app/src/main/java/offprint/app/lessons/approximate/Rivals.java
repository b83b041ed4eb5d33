package offprint.app.lessons.approximate;

import java.util.Optional;
import offprint.algorithms.approximate.Chisholm;
import offprint.algorithms.approximate.Polynomial;
import offprint.algorithms.formula.Formula;

/** Two approximations from one series, and the function that they are after, if it is known. */
record Rivals(Optional<Formula> function, Polynomial series, Chisholm approximant) {
    /** The series as far as the approximant matches all of it. */
    Polynomial taylor() {
        return series.upTo(2 * approximant.order());
    }

    /** NaN if there is only a table. */
    double truth(double x, double y) {
        return function.map(formula -> formula.value(x, y)).orElse(Double.NaN);
    }
}
