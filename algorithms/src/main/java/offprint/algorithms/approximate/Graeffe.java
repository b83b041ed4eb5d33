package offprint.algorithms.approximate;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalInt;

/**
 * Finds the sizes of all the roots of a polynomial by Graeffe's method of
 * root-squaring. Squaring the roots again and again makes them so
 * different in size that each can be read from the ratio of two
 * coefficients.
 *
 * <p>This is a reconstruction of the method of A. A. Grau's Algorithm
 * 256, Communications of the ACM 8 (1965). Each row holds a polynomial,
 * highest power first, whose roots are minus the squares of those of the
 * row before.
 *
 * @param rows the polynomial divided by its first coefficient, and then
 *     one row for each squaring
 */
public record Graeffe(List<List<BigDecimal>> rows) {
    /**
     * Squares the roots of a polynomial this many times. Its first
     * coefficient and its last must not be zero.
     */
    public static Graeffe of(List<Double> coefficients, int squarings) {
        // @start region=first-row
        BigDecimal leading = BigDecimal.valueOf(coefficients.get(0));
        List<BigDecimal> monic = new ArrayList<>();
        for (double value : coefficients) {
            monic.add(BigDecimal.valueOf(value).divide(leading, DIGITS));
        }
        // @end
        List<List<BigDecimal>> rows = new ArrayList<>();
        rows.add(List.copyOf(monic));
        for (int m = 1; m <= squarings; m++) {
            rows.add(nextRow(rows.get(m - 1)));
        }
        return new Graeffe(List.copyOf(rows));
    }

    /**
     * Returns the row after one more squaring: b[k] = a[k]² − 2 a[k−1]
     * a[k+1] + 2 a[k−2] a[k+2] − …
     */
    private static List<BigDecimal> nextRow(List<BigDecimal> a) {
        List<BigDecimal> b = new ArrayList<>();
        // @start region=square-roots
        for (int k = 0; k < a.size(); k++) {
            BigDecimal sum = a.get(k).multiply(a.get(k), DIGITS);
            for (int j = 1; j <= k && k + j < a.size(); j++) {
                BigDecimal pair = a.get(k - j).multiply(a.get(k + j), DIGITS);
                BigDecimal weight = BigDecimal.valueOf(j % 2 == 0 ? 2 : -2);
                sum = sum.add(pair.multiply(weight), DIGITS);
            }
            b.add(sum);
        }
        // @end
        return List.copyOf(b);
    }

    /**
     * Returns the groups of roots that m squarings have parted, largest
     * first. There must have been at least one squaring.
     */
    public List<Group> groups(int m) {
        List<Group> groups = new ArrayList<>();
        // @start region=find-gaps
        int lastGap = 0;
        for (int k = 1; k <= degree(); k++) {
            if (k == degree() || (isSettled(m, k) && isDominant(m, k))) {
                int count = k - lastGap;
                double modulus = modulus(m, lastGap, k);
                OptionalDouble root = count == 1 ? realRoot(modulus) : OptionalDouble.empty();
                groups.add(new Group(count, modulus, root));
                lastGap = k;
            }
        }
        // @end
        return groups;
    }

    /**
     * Returns the geometric mean of the sizes of roots s + 1 to k, as
     * estimated after m squarings. It is right once those roots have
     * parted from the others.
     */
    public double modulus(int m, int s, int k) {
        double logRatio = digits(m, k) - digits(m, s);
        double power = Math.scalb((double) (k - s), m); // (k − s) 2ᵐ
        return StrictMath.pow(10, logRatio / power);
    }

    /**
     * Returns log₁₀ of the size of coefficient k after m squarings, or
     * minus infinity if that coefficient is zero.
     */
    public double digits(int m, int k) {
        BigDecimal value = rows.get(m).get(k).round(MathContext.DECIMAL128);
        double significand = value.unscaledValue().abs().doubleValue();
        return StrictMath.log10(significand) - value.scale();
    }

    /**
     * Returns whether squaring m did no more than square coefficient k.
     * At a gap between the sizes of the roots, its neighbours add next to
     * nothing.
     */
    private boolean isSettled(int m, int k) {
        BigDecimal square = rows.get(m - 1).get(k).pow(2, DIGITS);
        if (square.signum() == 0) {
            return false;
        }
        BigDecimal actual = rows.get(m).get(k);
        BigDecimal ratio = actual.divide(square, MathContext.DECIMAL64);
        return Math.abs(ratio.doubleValue() - 1) < SETTLED;
    }

    /**
     * Returns whether term k dwarfs all the others on some circle. By
     * Pellet's theorem, exactly k roots then lie outside that circle.
     * Being settled is not enough, since the neighbours may be zero or
     * may cancel, as they do for roots of unity.
     */
    private boolean isDominant(int m, int k) {
        double peak = digits(m, k);
        double rise = Double.POSITIVE_INFINITY;
        double fall = Double.POSITIVE_INFINITY;
        for (int j = 0; j < k; j++) {
            rise = Math.min(rise, (peak - digits(m, j)) / (k - j));
        }
        for (int j = k + 1; j <= degree(); j++) {
            fall = Math.min(fall, (peak - digits(m, j)) / (j - k));
        }
        return rise + fall > LEAST_GAP;
    }

    /**
     * Returns the real root of this size. Squaring lost its sign, so both
     * signs are tried, and the one where the polynomial crosses zero is
     * kept.
     */
    private OptionalDouble realRoot(double modulus) {
        for (double x : new double[] {modulus, -modulus}) {
            if (signAt(x * (1 - ACCURACY)) != signAt(x * (1 + ACCURACY))) {
                return OptionalDouble.of(x);
            }
        }
        return OptionalDouble.empty();
    }

    /** Returns the sign of the first row at x, by Horner's rule. */
    private int signAt(double x) {
        BigDecimal at = BigDecimal.valueOf(x);
        BigDecimal sum = BigDecimal.ZERO;
        for (BigDecimal coefficient : rows.get(0)) {
            sum = sum.multiply(at, DIGITS).add(coefficient, DIGITS);
        }
        return sum.signum();
    }

    /**
     * Returns the first squaring at which a double would overflow, if
     * there is one.
     */
    public OptionalInt overflow() {
        for (int m = 1; m <= squarings(); m++) {
            for (BigDecimal value : rows.get(m)) {
                if (value.abs().compareTo(LARGEST_DOUBLE) > 0) {
                    return OptionalInt.of(m);
                }
            }
        }
        return OptionalInt.empty();
    }

    public int degree() {
        return rows.get(0).size() - 1;
    }

    public int squarings() {
        return rows.size() - 1;
    }

    /**
     * The precision of every coefficient. Rounding splits a root of
     * multiplicity 20 by the twentieth root of the error, and the
     * squarings must not be able to part those. The exponent of a
     * BigDecimal is a separate whole number, which does the work of the
     * original's scaling.
     */
    private static final MathContext DIGITS = new MathContext(150);

    /**
     * The most that a settled coefficient differs from the square of the
     * one before, as a share of it.
     */
    private static final double SETTLED = 1e-6;

    /**
     * The powers of ten by which the raised roots must differ across a
     * gap.
     */
    private static final double LEAST_GAP = 10;

    /**
     * The relative error within which a gap that wide fixes the size of a
     * root.
     */
    private static final double ACCURACY = 1e-9;

    private static final BigDecimal LARGEST_DOUBLE = BigDecimal.valueOf(Double.MAX_VALUE);

    /**
     * Roots that have one modulus, or size. A root that is alone is real,
     * and its sign is known.
     *
     * @param size how many roots there are
     */
    public record Group(int size, double modulus, OptionalDouble realRoot) {}
}
