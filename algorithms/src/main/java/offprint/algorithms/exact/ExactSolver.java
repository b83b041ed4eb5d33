package offprint.algorithms.exact;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.BinaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import offprint.algorithms.Cancellation;

/**
 * J. Boothroyd, Algorithm 290, Communications of the ACM 9 (1966): linear equations solved in whole numbers. Every entry
 * at every stage is a determinant of some of the original entries, which is why each division leaves no remainder.
 */
public final class ExactSolver {
    /** Which non-zero entry of a column becomes its pivot. The original takes the smallest. */
    public enum Pivot {
        SMALLEST,
        LARGEST
    }

    /**
     * The table at the start, or after one column has been cleared.
     *
     * @param rows the original position of each row, from 0
     * @param bits the length of word that this stage needed
     */
    public record Stage(List<List<BigInteger>> table, List<Integer> rows, int bits) {}

    /**
     * The whole working.
     *
     * @param scaled the solution times the determinant; empty if the matrix is singular
     * @param bits the length of word needed by each stage, and then by the substitution if there was one
     */
    public record Solution(List<Stage> stages, BigInteger determinant, List<BigInteger> scaled, List<Integer> bits) {
        public int bitsNeeded() {
            return Collections.max(bits);
        }
    }

    private final Register word = new Register();
    private final List<Stage> stages = new ArrayList<>();
    private final List<Integer> rows = new ArrayList<>();
    private final BigInteger[][] a;
    private final int n;
    private final boolean divideFirst;

    private ExactSolver(List<List<BigInteger>> matrix, List<BigInteger> sums, boolean divideFirst) {
        this.divideFirst = divideFirst;
        n = matrix.size();
        a = new BigInteger[n][];
        for (int i = 0; i < n; i++) {
            a[i] = Stream.concat(matrix.get(i).stream(), Stream.of(sums.get(i)))
                    .map(word::hold)
                    .toArray(BigInteger[]::new);
            rows.add(i);
        }
    }

    public static Solution solve(
            List<List<BigInteger>> matrix, List<BigInteger> sums, Pivot pivot, boolean divideFirst) {
        return new ExactSolver(matrix, sums, divideFirst).run(pivot);
    }

    /** That of a matrix with no rows is 1. */
    public static BigInteger determinant(List<List<BigInteger>> matrix) {
        return matrix.isEmpty()
                ? BigInteger.ONE
                : solve(matrix, Collections.nCopies(matrix.size(), BigInteger.ZERO), Pivot.SMALLEST, false)
                        .determinant();
    }

    private Solution run(Pivot rule) {
        BigInteger sign = BigInteger.ONE;
        record();
        for (int i = 0; i < n; i++) {
            Cancellation.check();
            Optional<Integer> pivot = pivotRow(i, rule);
            if (pivot.isEmpty()) {
                return new Solution(
                        List.copyOf(stages),
                        BigInteger.ZERO,
                        List.of(),
                        stages.stream().map(Stage::bits).toList());
            }
            if (pivot.get() != i) {
                Collections.swap(Arrays.asList(a), i, pivot.get());
                Collections.swap(rows, i, pivot.get());
                sign = sign.negate();
            }
            if (i < n - 1) {
                clearColumn(i);
                record();
            }
        }
        BigInteger determinant = word.times(sign, a[n - 1][n - 1]);
        BigInteger[] x = new BigInteger[n];
        x[n - 1] = word.times(sign, a[n - 1][n]);
        for (int i = n - 2; i >= 0; i--) {
            x[i] = divideFirst ? substituteDivided(i, determinant, x) : substitute(i, determinant, x);
        }
        return new Solution(
                List.copyOf(stages),
                determinant,
                List.of(x),
                Stream.concat(stages.stream().map(Stage::bits), Stream.of(word.takeBits()))
                        .toList());
    }

    /** A tie goes to the upper row. */
    private Optional<Integer> pivotRow(int column, Pivot rule) {
        Comparator<Integer> bySize = Comparator.comparing(row -> a[row][column].abs());
        return IntStream.range(column, n)
                .filter(row -> a[row][column].signum() != 0)
                .boxed()
                .reduce(BinaryOperator.minBy(rule == Pivot.SMALLEST ? bySize : bySize.reversed()));
    }

    private void clearColumn(int i) {
        BigInteger previous = i == 0 ? BigInteger.ONE : a[i - 1][i - 1];
        for (int k = i + 1; k < n; k++) {
            for (int j = i + 1; j <= n; j++) {
                a[k][j] = divideFirst && i > 0
                        ? word.crossDivided(a[k][j], a[i][i], a[k][i], a[i][j], previous)
                        : word.over(word.minus(word.times(a[k][j], a[i][i]), word.times(a[k][i], a[i][j])), previous);
            }
            a[k][i] = BigInteger.ZERO;
        }
    }

    private BigInteger substitute(int i, BigInteger determinant, BigInteger[] x) {
        BigInteger sum = word.times(a[i][n], determinant);
        for (int j = i + 1; j < n; j++) {
            sum = word.minus(sum, word.times(x[j], a[i][j]));
        }
        return word.over(sum, a[i][i]);
    }

    private BigInteger substituteDivided(int i, BigInteger determinant, BigInteger[] x) {
        Register.Split sum = word.divided(a[i][n], determinant, a[i][i]);
        for (int j = i + 1; j < n; j++) {
            Register.Split term = word.divided(x[j], a[i][j], a[i][i]);
            sum = new Register.Split(word.minus(sum.whole(), term.whole()), word.minus(sum.rest(), term.rest()));
        }
        return word.plus(sum.whole(), word.over(sum.rest(), a[i][i]));
    }

    private void record() {
        stages.add(new Stage(Arrays.stream(a).map(List::of).toList(), List.copyOf(rows), word.takeBits()));
    }
}
