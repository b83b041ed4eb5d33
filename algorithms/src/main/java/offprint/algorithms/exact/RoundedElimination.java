package offprint.algorithms.exact;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.hipparchus.fraction.BigFraction;

/**
 * Finds a determinant by Gaussian elimination, on a machine that keeps a
 * few decimal digits. The two methods are reconstructions of Algorithms
 * 41 and 269, Communications of the ACM 4 (1961) and 8 (1965), whose
 * listings we have not seen.
 */
public final class RoundedElimination {
    private final MathContext digits;
    private final BigDecimal[][] a;
    private final List<Integer> rows = new ArrayList<>();
    private final List<Stage> stages = new ArrayList<>();
    private BigDecimal product = BigDecimal.ONE;

    /**
     * Returns the determinant, with every entry and the result of every
     * operation rounded to this many digits.
     */
    public static Determinant of(List<List<BigFraction>> matrix, Method method, int digits) {
        MathContext rounding = new MathContext(digits, RoundingMode.HALF_EVEN);
        return new RoundedElimination(matrix, rounding).run(method);
    }

    private Determinant run(Method method) {
        // @start region=scale-rows
        if (method == Method.EQUILIBRATED) {
            for (BigDecimal[] row : a) {
                equilibrate(row);
            }
        }
        // @end
        recordStage();
        // Invariant: but for rounding, the determinant is
        // the product times that of the rows and columns
        // from i on.
        for (int i = 0; i < a.length; i++) {
            int pivot = pivotRow(i, method);
            // @start region=no-pivot
            if (a[pivot][i].signum() == 0) {
                return new Determinant(BigDecimal.ZERO, List.copyOf(stages));
            }
            // @end
            clearColumn(i, pivot);
            recordStage();
        }
        return new Determinant(product, List.copyOf(stages));
    }

    /**
     * Moves the pivot to row i, multiplies it into the product, and makes
     * the column zero below it.
     */
    private void clearColumn(int i, int pivot) {
        // @start region=clear-column
        if (pivot != i) {
            Collections.swap(Arrays.asList(a), i, pivot);
            Collections.swap(rows, i, pivot);
            product = product.negate();
        }
        product = product.multiply(a[i][i], digits);
        for (int k = i + 1; k < a.length; k++) {
            BigDecimal factor = a[k][i].divide(a[i][i], digits);
            for (int j = i + 1; j < a.length; j++) {
                BigDecimal multiple = factor.multiply(a[i][j], digits);
                a[k][j] = a[k][j].subtract(multiple, digits);
            }
            a[k][i] = BigDecimal.ZERO;
        }
        // @end
    }

    /**
     * Returns the row of the pivot for column i, whose entry is zero only
     * if there is no pivot. A tie goes to the upper row.
     */
    private int pivotRow(int i, Method method) {
        // @start region=choose-pivot
        int best = i;
        for (int row = i + 1; row < a.length; row++) {
            if (method == Method.PLAIN && a[best][i].signum() != 0) {
                break;
            }
            if (a[row][i].abs().compareTo(a[best][i].abs()) > 0) {
                best = row;
            }
        }
        // @end
        return best;
    }

    /** Divides a row by its largest entry, which goes into the product. */
    private void equilibrate(BigDecimal[] row) {
        BigDecimal scale = row[0].abs();
        for (BigDecimal entry : row) {
            scale = scale.max(entry.abs());
        }
        product = product.multiply(scale, digits);
        if (scale.signum() != 0) {
            for (int j = 0; j < row.length; j++) {
                row[j] = row[j].divide(scale, digits);
            }
        }
    }

    private RoundedElimination(List<List<BigFraction>> matrix, MathContext digits) {
        this.digits = digits;
        a = new BigDecimal[matrix.size()][matrix.size()];
        for (int i = 0; i < a.length; i++) {
            for (int j = 0; j < a.length; j++) {
                BigFraction entry = matrix.get(i).get(j);
                BigDecimal above = new BigDecimal(entry.getNumerator());
                BigDecimal below = new BigDecimal(entry.getDenominator());
                a[i][j] = above.divide(below, digits);
            }
            rows.add(i);
        }
    }

    private void recordStage() {
        List<List<BigDecimal>> table = Arrays.stream(a).map(List::of).toList();
        stages.add(new Stage(table, List.copyOf(rows), product));
    }

    /** The two ways to choose pivots. */
    public enum Method {
        /** Takes the first entry that is not zero. */
        PLAIN,
        /**
         * Takes the largest entry, after every row has been scaled so
         * that its own largest is 1. This is known today as scaled
         * partial pivoting.
         */
        EQUILIBRATED
    }

    /**
     * The table as it stands, the original position of each row, and the
     * product so far.
     */
    public record Stage(List<List<BigDecimal>> table, List<Integer> rows, BigDecimal product) {}

    /**
     * A determinant, and the stages that led to it. The first is the
     * table before any column is cleared. There are fewer stages if a
     * column had no pivot.
     */
    public record Determinant(BigDecimal value, List<Stage> stages) {}
}
