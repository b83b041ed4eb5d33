package offprint.algorithms.formula;

import java.util.function.IntToDoubleFunction;
import offprint.algorithms.Cancellation;

/**
 * A power series in two variables, cut off at a total degree. Doing the
 * arithmetic of a formula on such series gives its Taylor coefficients
 * with no derivative estimated, which is known as Taylor-mode automatic
 * differentiation.
 */
final class Series {
    /** The coefficients: c[i][j] multiplies xⁱyʲ. */
    private final double[][] c;

    private Series(int degree) {
        c = new double[degree + 1][];
        for (int i = 0; i <= degree; i++) {
            c[i] = new double[degree + 1 - i];
        }
    }

    static Series constant(int degree, double value) {
        Series series = new Series(degree);
        series.c[0][0] = value;
        return series;
    }

    /** Returns the series x if the index is 0, and y if it is 1. */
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

    /** Returns this series plus a multiple of another. */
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

    /** Returns the product of two series, known as their Cauchy product. */
    Series times(Series other) {
        Series product = new Series(degree());
        for (int i = 0; i < c.length; i++) {
            for (int j = 0; j < c[i].length; j++) {
                product.addShifted(other, c[i][j], i, j);
            }
        }
        return product;
    }

    /**
     * Returns f of this series, by Horner's rule. The argument gives f's
     * own Taylor coefficients about this series' value at the origin.
     */
    Series compose(IntToDoubleFunction taylor) {
        Cancellation.check();
        Series offset = plus(-1, constant(degree(), atOrigin()));
        Series sum = new Series(degree());
        for (int k = degree(); k >= 0; k--) {
            sum = sum.times(offset);
            sum.c[0][0] += taylor.applyAsDouble(k);
        }
        return sum;
    }

    /**
     * Returns a power of this series, by the binomial series. A whole
     * power has only so many terms, so it works even where the base is
     * zero.
     */
    Series power(double exponent) {
        return compose(k -> {
            double binomial = 1;
            for (int i = 0; i < k; i++) {
                binomial *= (exponent - i) / (i + 1);
            }
            if (binomial == 0) {
                return 0;
            }
            return binomial * StrictMath.pow(atOrigin(), exponent - k);
        });
    }

    /**
     * Adds another series, times the one term factor × x^down × y^across.
     */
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
