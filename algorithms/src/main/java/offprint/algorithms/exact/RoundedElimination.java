package offprint.algorithms.exact;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.hipparchus.fraction.BigFraction;

/**
 * A determinant by elimination, on a machine that keeps a few decimal digits. These are reconstructions of Algorithms 41
 * and 269, Communications of the ACM 4 (1961) and 8 (1965), whose listings we have not seen.
 */
public final class RoundedElimination {
    /** The two ways to choose pivots. */
    public enum Method {
        /** The first entry that is not zero. */
        PLAIN,
        /** The largest entry, after every row has been scaled so that its own largest is 1. */
        EQUILIBRATED
    }

    /** The table as it stands, the original position of each row, and the product so far. */
    public record Stage(List<List<BigDecimal>> table, List<Integer> rows, BigDecimal product) {}

    /** The first stage is the table before any column is cleared. There are fewer stages if a column had no pivot. */
    public record Determinant(BigDecimal value, List<Stage> stages) {}

    private final MathContext digits;
    private final BigDecimal[][] a;
    private final List<Integer> rows;
    private final List<Stage> stages = new ArrayList<>();
    private BigDecimal product = BigDecimal.ONE;

    private RoundedElimination(List<List<BigFraction>> matrix, MathContext digits) {
        this.digits = digits;
        a = matrix.stream()
                .map(row -> row.stream()
                        .map(entry -> new BigDecimal(entry.getNumerator())
                                .divide(new BigDecimal(entry.getDenominator()), digits))
                        .toArray(BigDecimal[]::new))
                .toArray(BigDecimal[][]::new);
        rows = new ArrayList<>(IntStream.range(0, a.length).boxed().toList());
    }

    /** Every entry, and the result of every operation, is rounded to this many digits. */
    public static Determinant of(List<List<BigFraction>> matrix, Method method, int digits) {
        return new RoundedElimination(matrix, new MathContext(digits, RoundingMode.HALF_EVEN)).run(method);
    }

    private Determinant run(Method method) {
        if (method == Method.EQUILIBRATED) {
            Arrays.stream(a).forEach(this::equilibrate);
        }
        record();
        Comparator<Integer> upperFirst = Comparator.reverseOrder();
        for (int column = 0; column < a.length; column++) {
            int i = column;
            Comparator<Integer> merit = method == Method.PLAIN
                    ? upperFirst
                    : Comparator.<Integer, BigDecimal>comparing(row -> a[row][i].abs())
                            .thenComparing(upperFirst);
            Optional<Integer> pivot = IntStream.range(i, a.length)
                    .filter(row -> a[row][i].signum() != 0)
                    .boxed()
                    .max(merit);
            if (pivot.isEmpty()) {
                return new Determinant(BigDecimal.ZERO, List.copyOf(stages));
            }
            clearColumn(i, pivot.get());
            record();
        }
        return new Determinant(product, List.copyOf(stages));
    }

    private void equilibrate(BigDecimal[] row) {
        BigDecimal scale = Arrays.stream(row)
                .map(BigDecimal::abs)
                .max(Comparator.naturalOrder())
                .orElseThrow();
        product = product.multiply(scale, digits);
        if (scale.signum() != 0) {
            Arrays.setAll(row, j -> row[j].divide(scale, digits));
        }
    }

    private void clearColumn(int i, int pivot) {
        Collections.swap(Arrays.asList(a), i, pivot);
        Collections.swap(rows, i, pivot);
        product = (pivot == i ? product : product.negate()).multiply(a[i][i], digits);
        for (int k = i + 1; k < a.length; k++) {
            BigDecimal factor = a[k][i].divide(a[i][i], digits);
            for (int j = i + 1; j < a.length; j++) {
                a[k][j] = a[k][j].subtract(factor.multiply(a[i][j], digits), digits);
            }
            a[k][i] = BigDecimal.ZERO;
        }
    }

    private void record() {
        stages.add(new Stage(Arrays.stream(a).map(List::of).toList(), List.copyOf(rows), product));
    }
}
