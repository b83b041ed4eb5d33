package offprint.algorithms.formula;

import java.util.List;
import java.util.stream.IntStream;

/** A coefficient times each variable raised to its exponent. */
public record Term(double coefficient, List<Double> exponents) {
    public Term {
        exponents = List.copyOf(exponents);
    }

    public double value(List<Double> point) {
        double product = coefficient;
        for (int i = 0; i < exponents.size(); i++) {
            product *= StrictMath.pow(point.get(i), exponents.get(i));
        }
        return product;
    }

    Term power(double exponent) {
        return new Term(
                StrictMath.pow(coefficient, exponent),
                exponents.stream().map(own -> own * exponent + 0.0).toList());
    }

    /** This times another if the sign is 1, or divided by it if the sign is −1. */
    Term times(Term other, int sign) {
        return new Term(
                sign > 0 ? coefficient * other.coefficient : coefficient / other.coefficient,
                IntStream.range(0, exponents.size())
                        .mapToObj(i -> exponents.get(i) + sign * other.exponents.get(i))
                        .toList());
    }
}
