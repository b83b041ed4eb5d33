package offprint.algorithms.approximate;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import offprint.algorithms.Cancellation;

/**
 * Splits a polynomial into factors that have no repeated roots. A repeated
 * root is also a root of the derivative, so Euclid's algorithm finds it.
 * All the arithmetic is exact, on whole coefficients, highest power first.
 */
final class SquareFree {
    private SquareFree() {}

    /**
     * Returns factors whose product is the polynomial, but for a constant.
     * The first has every root once, the second has those that occur at
     * least twice, and so on. A coefficient stands for its shortest
     * decimal, so 0.1 is exactly a tenth.
     */
    static List<List<BigInteger>> factors(List<Double> coefficients) {
        List<List<BigInteger>> factors = new ArrayList<>();
        List<BigInteger> rest = whole(coefficients);
        while (rest.size() > 1) {
            List<BigInteger> repeated = commonFactor(rest, derivative(rest));
            factors.add(divide(rest, repeated).quotient());
            rest = repeated;
        }
        return factors;
    }

    /** Returns the greatest common divisor, by Euclid's algorithm. */
    private static List<BigInteger> commonFactor(List<BigInteger> a, List<BigInteger> b) {
        return b.isEmpty() ? a : commonFactor(b, divide(a, b).remainder());
    }

    /**
     * Returns the results of long division, each but for a constant. At
     * every step all is multiplied by b's first coefficient, so that no
     * fractions arise.
     */
    private static Division divide(List<BigInteger> a, List<BigInteger> b) {
        Cancellation.check();
        List<BigInteger> row = new ArrayList<>(a);
        int steps = a.size() - b.size() + 1;
        for (int i = 0; i < steps; i++) {
            BigInteger multiple = row.get(i);
            row.replaceAll(b.get(0)::multiply);
            row.set(i, multiple);
            for (int j = 1; j < b.size(); j++) {
                row.set(i + j, row.get(i + j).subtract(multiple.multiply(b.get(j))));
            }
        }
        return new Division(reduced(row.subList(0, steps)), reduced(row.subList(steps, row.size())));
    }

    private static List<BigInteger> derivative(List<BigInteger> p) {
        List<BigInteger> derivative = new ArrayList<>();
        for (int k = 0; k < p.size() - 1; k++) {
            derivative.add(p.get(k).multiply(BigInteger.valueOf(p.size() - 1L - k)));
        }
        return reduced(derivative);
    }

    private static List<BigInteger> whole(List<Double> coefficients) {
        List<BigDecimal> decimals =
                coefficients.stream().map(BigDecimal::valueOf).toList();
        int places = decimals.stream().mapToInt(BigDecimal::scale).max().orElseThrow();
        return reduced(decimals.stream()
                .map(value -> value.setScale(places).unscaledValue())
                .toList());
    }

    /** Drops leading zeros, and cancels what the coefficients share. */
    private static List<BigInteger> reduced(List<BigInteger> p) {
        BigInteger shared = p.stream().reduce(BigInteger.ZERO, BigInteger::gcd);
        return p.stream()
                .dropWhile(value -> value.signum() == 0)
                .map(value -> value.divide(shared))
                .toList();
    }

    private record Division(List<BigInteger> quotient, List<BigInteger> remainder) {}
}
