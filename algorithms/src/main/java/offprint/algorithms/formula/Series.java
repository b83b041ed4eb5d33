package offprint.algorithms.formula;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import offprint.algorithms.Cancellation;

/** A power series in two variables, cut off at a total degree. */
final class Series {
    private final double[][] c;

    private Series(int degree) {
        c = new double[degree + 1][];
        Arrays.setAll(c, i -> new double[degree + 1 - i]);
    }

    static Series constant(int degree, double value) {
        Series series = new Series(degree);
        series.c[0][0] = value;
        return series;
    }

    /** x if the index is 0, and y if it is 1. */
    static Series variable(int degree, int index) {
        Series series = new Series(degree);
        series.c[1 - index][index] = 1;
        return series;
    }

    double atOrigin() {
        return c[0][0];
    }

    double[][] coefficients() {
        return c;
    }

    /** This, plus a multiple of another. */
    Series plus(double factor, Series other) {
        Series sum = new Series(degree());
        for (int i = 0; i < c.length; i++) {
            for (int j = 0; j < c[i].length; j++) {
                sum.c[i][j] = c[i][j] + factor * other.c[i][j];
            }
        }
        return sum;
    }

    Series times(double factor) {
        return new Series(degree()).plus(factor, this);
    }

    Series times(Series other) {
        Series product = new Series(degree());
        for (int i = 0; i < c.length; i++) {
            for (int j = 0; j < c[i].length; j++) {
                product.addShifted(other, c[i][j], i, j);
            }
        }
        return product;
    }

    /** f of this series, given f's own Taylor coefficients about the value at the origin. By Horner's rule. */
    Series into(IntToDoubleFunction taylor) {
        Cancellation.check();
        Series offset = plus(-1, constant(degree(), atOrigin()));
        Series sum = new Series(degree());
        for (int k = degree(); k >= 0; k--) {
            sum = sum.times(offset);
            sum.c[0][0] += taylor.applyAsDouble(k);
        }
        return sum;
    }

    /** By the binomial series. A whole power has only so many terms, so it works even where the base is zero. */
    Series power(double exponent) {
        return into(k -> {
            double binomial = 1;
            for (int i = 0; i < k; i++) {
                binomial *= (exponent - i) / (i + 1);
            }
            return binomial == 0 ? 0 : binomial * StrictMath.pow(atOrigin(), exponent - k);
        });
    }

    private void addShifted(Series other, double factor, int down, int across) {
        for (int i = down; i < c.length; i++) {
            for (int j = across; j < c[i].length; j++) {
                c[i][j] += factor * other.c[i - down][j - across];
            }
        }
    }

    private int degree() {
        return c.length - 1;
    }
}
