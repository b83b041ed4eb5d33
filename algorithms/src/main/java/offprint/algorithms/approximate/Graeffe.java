package offprint.algorithms.approximate;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Root-squaring: a reconstruction of the method of A. A. Grau's Algorithm 256, Communications of the ACM 8 (1965). Each
 * row is the polynomial whose roots are minus the squares of those of the row before, highest power first.
 *
 * @param rows the polynomial divided by its first coefficient, and then one row for each squaring
 */
public record Graeffe(List<List<BigDecimal>> rows) {
    /** The exponent of a BigDecimal is a separate whole number, which does the work of the original's scaling. */
    private static final MathContext DIGITS = new MathContext(50);

    private static final double SETTLED = 1e-6;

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
        BigDecimal value = rows.get(m).get(k);
        return StrictMath.log10(value.unscaledValue().abs().doubleValue()) - value.scale();
    }

    /** The geometric mean of the sizes of roots s + 1 to k, if they have parted from the others by now. */
    public double modulus(int m, int s, int k) {
        return StrictMath.pow(10, (digits(m, k) - digits(m, s)) / Math.scalb((double) (k - s), m));
    }

    /** After m squarings, at least one, largest first. A coefficient that has merely been squared marks a gap between sizes. */
    public List<Group> groups(int m) {
        List<Group> groups = new ArrayList<>();
        int s = 0;
        for (int k = 1; k <= degree(); k++) {
            BigDecimal square = rows.get(m - 1).get(k).pow(2, DIGITS);
            if (k == degree()
                    || (square.signum() != 0
                            && Math.abs(rows.get(m)
                                                    .get(k)
                                                    .divide(square, DIGITS)
                                                    .doubleValue()
                                            - 1)
                                    < SETTLED)) {
                double r = modulus(m, s, k);
                groups.add(new Group(
                        k - s,
                        r,
                        k - s > 1
                                ? OptionalDouble.empty()
                                : OptionalDouble.of(sizeAt(r).compareTo(sizeAt(-r)) <= 0 ? r : -r)));
                s = k;
            }
        }
        return groups;
    }

    /** The first squaring at which doubles would overflow. */
    public OptionalInt overflow() {
        return IntStream.rangeClosed(1, squarings())
                .filter(m -> IntStream.rangeClosed(0, degree()).anyMatch(k -> digits(m, k) > 308))
                .findFirst();
    }

    private BigDecimal sizeAt(double x) {
        return rows.get(0).stream()
                .reduce(
                        BigDecimal.ZERO,
                        (sum, next) ->
                                sum.multiply(BigDecimal.valueOf(x), DIGITS).add(next, DIGITS))
                .abs();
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
