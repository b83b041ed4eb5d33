package offprint.algorithms.exact;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import offprint.algorithms.Cancellation;

/**
 * Solves linear equations in whole numbers by fraction-free elimination,
 * known today as Bareiss's algorithm. This is J. Boothroyd, Algorithm
 * 290, Communications of the ACM 9 (1966).
 *
 * <p>Every entry at every stage is a determinant of some of the original
 * entries, which is why each division leaves no remainder.
 */
public final class ExactSolver {
    /** The augmented matrix: column n is the right-hand side. */
    private final BigInteger[][] a;

    private final int n;
    private final boolean divideFirst;
    private final Register word = new Register();
    private final List<Integer> rows = new ArrayList<>();
    private final List<Stage> stages = new ArrayList<>();
    private final List<Integer> bits = new ArrayList<>();

    /**
     * Solves a square system, and returns the whole working.
     *
     * @param sums the right-hand side
     * @param divideFirst whether to divide before multiplying, which
     *     gives the same table from shorter numbers
     */
    public static Solution solve(
            List<List<BigInteger>> matrix, List<BigInteger> sums, Pivot pivot, boolean divideFirst) {
        return new ExactSolver(matrix, sums, divideFirst).run(pivot);
    }

    private Solution run(Pivot rule) {
        BigInteger sign = BigInteger.ONE;
        recordStage();
        for (int i = 0; i < n; i++) {
            Cancellation.check();
            int pivot = pivotRow(i, rule);
            if (a[pivot][i].signum() == 0) {
                return solution(BigInteger.ZERO, List.of());
            }
            if (pivot != i) {
                Collections.swap(Arrays.asList(a), i, pivot);
                Collections.swap(rows, i, pivot);
                sign = sign.negate();
            }
            if (i < n - 1) {
                clearColumn(i);
                recordStage();
            }
        }
        // @start region=back-substitute
        // By Cramer's rule, each unknown times the
        // determinant is a whole number. That is what x
        // holds.
        BigInteger det = word.times(sign, a[n - 1][n - 1]);
        BigInteger[] x = new BigInteger[n];
        x[n - 1] = word.times(sign, a[n - 1][n]);
        for (int i = n - 2; i >= 0; i--) {
            x[i] = divideFirst ? substituteDivided(i, det, x) : substitute(i, det, x);
        }
        // @end
        bits.add(word.takeBits());
        return solution(det, List.of(x));
    }

    /**
     * Makes column i zero below the diagonal. Each entry is
     * cross-multiplied with the pivot, and then divided by the pivot
     * before.
     */
    private void clearColumn(int i) {
        // @start region=cross-multiply
        BigInteger pivot = a[i][i];
        BigInteger previous = i == 0 ? BigInteger.ONE : a[i - 1][i - 1];
        for (int k = i + 1; k < n; k++) {
            for (int j = i + 1; j <= n; j++) {
                if (divideFirst && i > 0) {
                    a[k][j] = word.crossDivided(a[k][j], pivot, a[k][i], a[i][j], previous);
                } else {
                    BigInteger down = word.times(a[k][j], pivot);
                    BigInteger up = word.times(a[k][i], a[i][j]);
                    a[k][j] = word.over(word.minus(down, up), previous);
                }
            }
            a[k][i] = BigInteger.ZERO;
        }
        // @end
    }

    /**
     * Returns the row of the pivot for a column, whose entry is zero only
     * if there is no pivot. A tie goes to the upper row.
     */
    private int pivotRow(int column, Pivot rule) {
        // @start region=find-pivot
        int best = column;
        for (int row = column + 1; row < n; row++) {
            BigInteger entry = a[row][column];
            int order = entry.abs().compareTo(a[best][column].abs());
            boolean better = rule == Pivot.SMALLEST ? order < 0 : order > 0;
            if (entry.signum() != 0 && (better || a[best][column].signum() == 0)) {
                best = row;
            }
        }
        // @end
        return best;
    }

    /**
     * Returns unknown i times the determinant, from the unknowns after
     * it.
     */
    private BigInteger substitute(int i, BigInteger det, BigInteger[] x) {
        BigInteger sum = word.times(a[i][n], det);
        for (int j = i + 1; j < n; j++) {
            sum = word.minus(sum, word.times(x[j], a[i][j]));
        }
        return word.over(sum, a[i][i]);
    }

    /**
     * Returns what {@link #substitute} does, but divides each product
     * before it is formed.
     */
    private BigInteger substituteDivided(int i, BigInteger det, BigInteger[] x) {
        Register.Split first = word.divided(a[i][n], det, a[i][i]);
        BigInteger whole = first.whole();
        BigInteger rest = first.rest();
        for (int j = i + 1; j < n; j++) {
            Register.Split term = word.divided(x[j], a[i][j], a[i][i]);
            whole = word.minus(whole, term.whole());
            rest = word.minus(rest, term.rest());
        }
        return word.plus(whole, word.over(rest, a[i][i]));
    }

    /**
     * Returns the exact determinant of a square matrix. A matrix with no
     * rows has the determinant 1.
     */
    public static BigInteger determinant(List<List<BigInteger>> matrix) {
        if (matrix.isEmpty()) {
            return BigInteger.ONE;
        }
        List<BigInteger> zeros = Collections.nCopies(matrix.size(), BigInteger.ZERO);
        return solve(matrix, zeros, Pivot.SMALLEST, false).determinant();
    }

    private ExactSolver(List<List<BigInteger>> matrix, List<BigInteger> rhs, boolean divideFirst) {
        this.divideFirst = divideFirst;
        n = matrix.size();
        // @start region=load-equations
        a = new BigInteger[n][n + 1];
        for (int i = 0; i < n; i++) {
            for (int j = 0; j < n; j++) {
                a[i][j] = word.hold(matrix.get(i).get(j));
            }
            a[i][n] = word.hold(rhs.get(i));
            rows.add(i);
        }
        // @end
    }

    private void recordStage() {
        int needed = word.takeBits();
        List<List<BigInteger>> table = Arrays.stream(a).map(List::of).toList();
        stages.add(new Stage(table, List.copyOf(rows), needed));
        bits.add(needed);
    }

    private Solution solution(BigInteger det, List<BigInteger> x) {
        return new Solution(List.copyOf(stages), det, x, List.copyOf(bits));
    }

    /**
     * Which non-zero entry of a column becomes its pivot. The original
     * takes the smallest.
     */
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
     * The answer, with the whole working.
     *
     * @param scaled the solution times the determinant; empty if the
     *     matrix is singular
     * @param bits the length of word needed by each stage, and then by
     *     the substitution if there was one
     */
    public record Solution(List<Stage> stages, BigInteger determinant, List<BigInteger> scaled, List<Integer> bits) {
        /**
         * Returns the shortest word, in bits, that would never overflow.
         */
        public int bitsNeeded() {
            return Collections.max(bits);
        }
    }
}
