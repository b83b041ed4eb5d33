package offprint.algorithms.approximate;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** A polynomial in two variables. Row i, column j is the coefficient of xⁱyʲ; rows may differ in length. */
public record Polynomial(List<List<Double>> rows) {
    public static Polynomial of(double[][] coefficients) {
        return new Polynomial(Arrays.stream(coefficients)
                .map(row -> Arrays.stream(row).map(c -> c + 0.0).boxed().toList())
                .toList());
    }

    /** Zero for any power that is absent, negative ones included. */
    public double coefficient(int i, int j) {
        return i >= 0 && j >= 0 && i < rows.size() && j < rows.get(i).size()
                ? rows.get(i).get(j)
                : 0;
    }

    /** Every term up to a total degree, and no other. */
    public Polynomial upTo(int degree) {
        return new Polynomial(IntStream.rangeClosed(0, degree)
                .mapToObj(i -> IntStream.rangeClosed(0, degree - i)
                        .mapToObj(j -> coefficient(i, j))
                        .toList())
                .toList());
    }

    public double value(double x, double y) {
        double sum = 0;
        for (int i = rows.size() - 1; i >= 0; i--) {
            List<Double> row = rows.get(i);
            double inner = 0;
            for (int j = row.size() - 1; j >= 0; j--) {
                inner = inner * y + row.get(j);
            }
            sum = sum * x + inner;
        }
        return sum;
    }
}
