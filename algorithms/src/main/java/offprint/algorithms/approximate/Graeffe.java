package offprint.algorithms.approximate;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Root-squaring: a reconstruction of the method of A. A. Grau's Algorithm 256, Communications of the ACM 8 (1965). Each
 * row is the polynomial whose roots are minus the squares of those of the row before, highest power first.
 *
 * @param rows the polynomial divided by its first coefficient, and then one row for each squaring
 */
public record Graeffe(List<List<BigDecimal>> rows) {
    /**
     * The exponent of a BigDecimal is a separate whole number, which does the work of the original's scaling. Rounding
     * splits a root of multiplicity 20 by the twentieth root of the error, and the squarings must not be able to part those.
     */
    private static final MathContext DIGITS = new MathContext(150);

    private static final BigDecimal LARGEST_DOUBLE = BigDecimal.valueOf(Double.MAX_VALUE);

    private static final double SETTLED = 1e-6;

    /** The powers of ten by which the raised roots must differ across a gap. */
    private static final double LEAST_GAP = 10;

    /** A gap that wide fixes a size to better than this share of it. */
    private static final double ACCURACY = 1e-9;

    /** Roots of one size. A root that is alone is real, and its sign is known. */
    public record Group(int size, double modulus, OptionalDouble realRoot) {}

    /** The first coefficient and the last must not be zero. */
    public static Graeffe of(List<Double> coefficients, int squarings) {
        BigDecimal leading = BigDecimal.valueOf(coefficients.get(0));
        List<BigDecimal> first = coefficients.stream()
                .map(value -> BigDecimal.valueOf(value).divide(leading, DIGITS))
                .toList();
        return new Graeffe(
                Stream.iterate(first, Graeffe::squared).limit(squarings + 1L).toList());
    }

    public int degree() {
        return rows.get(0).size() - 1;
    }

    public int squarings() {
        return rows.size() - 1;
    }

    /** log₁₀ of the size of coefficient k after m squarings; minus infinity if it is zero. */
    public double digits(int m, int k) {
        BigDecimal value = rows.get(m).get(k).round(MathContext.DECIMAL128);
        return StrictMath.log10(value.unscaledValue().abs().doubleValue()) - value.scale();
    }

    /** The geometric mean of the sizes of roots s + 1 to k, if they have parted from the others by now. */
    public double modulus(int m, int s, int k) {
        return StrictMath.pow(10, (digits(m, k) - digits(m, s)) / Math.scalb((double) (k - s), m));
    }

    /** The groups after m squarings, largest first. There must have been at least one squaring. */
    public List<Group> groups(int m) {
        List<Group> groups = new ArrayList<>();
        int s = 0;
        for (int k = 1; k <= degree(); k++) {
            if (k == degree() || (wasOnlySquared(m, k) && towers(m, k))) {
                double size = modulus(m, s, k);
                groups.add(new Group(k - s, size, k - s == 1 ? realRoot(size) : OptionalDouble.empty()));
                s = k;
            }
        }
        return groups;
    }

    /** The first squaring at which doubles would overflow. */
    public OptionalInt overflow() {
        return IntStream.rangeClosed(1, squarings())
                .filter(m -> rows.get(m).stream().anyMatch(value -> value.abs().compareTo(LARGEST_DOUBLE) > 0))
                .findFirst();
    }

    /** Whether the neighbours of coefficient k added next to nothing to its square, as they do at a gap between sizes. */
    private boolean wasOnlySquared(int m, int k) {
        BigDecimal square = rows.get(m - 1).get(k).pow(2, DIGITS);
        return square.signum() != 0
                && Math.abs(rows.get(m)
                                        .get(k)
                                        .divide(square, MathContext.DECIMAL64)
                                        .doubleValue()
                                - 1)
                        < SETTLED;
    }

    /**
     * Whether term k dwarfs all the others on some circle. By Pellet's theorem, exactly k roots then lie outside it. The
     * first test is not enough, since the neighbours may be zero or may cancel, as they do for roots of unity.
     */
    private boolean towers(int m, int k) {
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

    /** Squaring lost the sign, so this puts both signs back into the polynomial, and keeps the one where it crosses zero. */
    private OptionalDouble realRoot(double size) {
        return DoubleStream.of(size, -size)
                .filter(x -> signAt(x * (1 - ACCURACY)) != signAt(x * (1 + ACCURACY)))
                .findFirst();
    }

    private int signAt(double x) {
        BigDecimal sum = BigDecimal.ZERO;
        for (BigDecimal coefficient : rows.get(0)) {
            sum = sum.multiply(BigDecimal.valueOf(x), DIGITS).add(coefficient, DIGITS);
        }
        return sum.signum();
    }

    private static List<BigDecimal> squared(List<BigDecimal> a) {
        List<BigDecimal> b = new ArrayList<>();
        for (int k = 0; k < a.size(); k++) {
            BigDecimal sum = a.get(k).multiply(a.get(k), DIGITS);
            for (int j = 1; j <= k && k + j < a.size(); j++) {
                sum = sum.add(
                        a.get(k - j).multiply(a.get(k + j), DIGITS).multiply(BigDecimal.valueOf(j % 2 == 0 ? 2 : -2)),
                        DIGITS);
            }
            b.add(sum);
        }
        return List.copyOf(b);
    }
}
