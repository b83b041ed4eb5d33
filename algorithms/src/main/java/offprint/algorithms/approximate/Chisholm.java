package offprint.algorithms.approximate;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import offprint.algorithms.linear.Elimination;

/**
 * A Chisholm approximant, which is a Padé approximant in two variables: a
 * ratio P/Q of polynomials, of degree m in each of x and y, that matches
 * a double power series as far as it can. This is R. Hughes Jones, P. R.
 * Graves-Morris and G. J. Makinson, Algorithm 85, The Computer Journal 18
 * (1975).
 *
 * <p>Q times the series must equal P, so its terms beyond P's reach must
 * vanish. Those equations fall into blocks, called prongs: the one along
 * the axes involves only Q's first row and column, the next only one row
 * and column more, and so on. Each is a small system, solved in turn.
 * Unlike the original, this does not need every lower order to succeed
 * first.
 *
 * <p>As in the paper, a holds the coefficients of P, b those of Q, and c
 * those of the series.
 *
 * @param prongsSolved m + 1, or if a prong was singular, the number
 *     before it
 * @param denominator with zeros for any prongs that were not solved
 */
public record Chisholm(int order, int prongsSolved, Polynomial numerator, Polynomial denominator) {
    /**
     * The largest scaled pivot that counts as zero. It lies well above
     * what rounding leaves of a true zero, and well below a sound pivot.
     */
    private static final double SINGULAR = 1e-10;

    /**
     * Finds the approximant of order m. The series must have every term
     * up to total degree 2m + 1, except the two on the axes.
     */
    public static Chisholm of(Polynomial series, int order) {
        double[][] b = new double[order + 1][order + 1];
        b[0][0] = 1;
        int solved = 0;
        while (solved <= order && solveProng(series, b, solved)) {
            solved++;
        }
        double[][] a = new double[order + 1][order + 1];
        for (int i = 0; i <= order; i++) {
            for (int j = 0; j <= order; j++) {
                a[i][j] = productTerm(series, b, new Power(i, j));
            }
        }
        return new Chisholm(order, solved, Polynomial.of(a), Polynomial.of(b));
    }

    /**
     * Fills in prong k of b from the prongs before it, and returns false
     * if its equations are singular.
     */
    private static boolean solveProng(Polynomial c, double[][] b, int k) {
        // @start region=solve-prong
        Block prong = prong(b.length - 1, k);
        int n = prong.unknowns.size();
        double[] rhs = new double[n];
        for (int i = 0; i < n; i++) {
            Equation equation = prong.equations.get(i);
            rhs[i] = -equation.sum(term -> productTerm(c, b, term));
        }
        Optional<double[]> solution = solveScaled(matrix(c, prong), rhs);
        // @end
        // @start region=singular-prong
        if (solution.isEmpty()) {
            return false;
        }
        // @end
        // @start region=solve-prong
        for (int j = 0; j < n; j++) {
            Power unknown = prong.unknowns.get(j);
            b[unknown.i][unknown.j] = solution.get()[j];
        }
        // @end
        return true;
    }

    /**
     * Returns prong k of order m. Its unknowns are row k and column k of
     * b, from the diagonal on.
     */
    private static Block prong(int m, int k) {
        List<Power> unknowns = new ArrayList<>();
        List<Equation> equations = new ArrayList<>();
        for (int p = k + 1; p <= m; p++) {
            Power unknown = new Power(p, k);
            Power term = new Power(m + p - k, k);
            unknowns.add(unknown);
            unknowns.add(unknown.mirror());
            equations.add(new Equation(List.of(term)));
            equations.add(new Equation(List.of(term.mirror())));
        }
        if (k > 0) {
            // One unknown is left, and two terms. Adding the
            // terms treats x and y alike.
            Power term = new Power(2 * m + 1 - k, k);
            unknowns.add(new Power(k, k));
            equations.add(new Equation(List.of(term, term.mirror())));
        }
        return new Block(unknowns, equations);
    }

    /**
     * Returns one coefficient of Q times the series, from as much of Q as
     * is known.
     */
    private static double productTerm(Polynomial c, double[][] b, Power term) {
        double sum = 0;
        for (int p = 0; p < b.length; p++) {
            for (int q = 0; q < b.length; q++) {
                sum += b[p][q] * c.coefficient(term.i - p, term.j - q);
            }
        }
        return sum;
    }

    /**
     * Returns the matrix of a block, with a row for each equation and a
     * column for each unknown.
     */
    private static Matrix matrix(Polynomial c, Block block) {
        int rows = block.equations.size();
        int columns = block.unknowns.size();
        double[][] entries = new double[rows][columns];
        double[][] sizes = new double[rows][columns];
        for (int i = 0; i < rows; i++) {
            Equation equation = block.equations.get(i);
            for (int j = 0; j < columns; j++) {
                Power unknown = block.unknowns.get(j);
                entries[i][j] = equation.sum(t -> factor(c, t, unknown));
                sizes[i][j] = equation.sum(t -> Math.abs(factor(c, t, unknown)));
            }
        }
        return new Matrix(entries, sizes);
    }

    /**
     * Returns what multiplies an unknown in one term of Q times the
     * series.
     */
    private static double factor(Polynomial c, Power term, Power unknown) {
        return c.coefficient(term.i - unknown.i, term.j - unknown.j);
    }

    /**
     * Solves a square system after scaling its rows and then its columns,
     * which is called equilibration. The scales come from the sizes of
     * what was added, so that a sum that cancels stays small.
     */
    private static Optional<double[]> solveScaled(Matrix matrix, double[] rhs) {
        int n = rhs.length;
        double[] rowScale = new double[n];
        for (int i = 0; i < n; i++) {
            rowScale[i] = largestOrOne(matrix.sizes[i]);
            rhs[i] /= rowScale[i];
        }
        double[] columnScale = new double[n];
        double[][] scaled = new double[n][n];
        for (int j = 0; j < n; j++) {
            double[] column = new double[n];
            for (int i = 0; i < n; i++) {
                column[i] = matrix.sizes[i][j] / rowScale[i];
            }
            columnScale[j] = largestOrOne(column);
            for (int i = 0; i < n; i++) {
                scaled[i][j] = matrix.entries[i][j] / rowScale[i] / columnScale[j];
            }
        }
        Optional<double[]> solution = Elimination.withRowExchanges(scaled, rhs, SINGULAR);
        if (solution.isPresent()) {
            for (int j = 0; j < n; j++) {
                solution.get()[j] /= columnScale[j];
            }
        }
        return solution;
    }

    private static double largestOrOne(double[] sizes) {
        double largest = 0;
        for (double size : sizes) {
            if (size > largest) {
                largest = size;
            }
        }
        return largest > 0 ? largest : 1;
    }

    /** Returns whether the method found an approximant. */
    public boolean exists() {
        return prongsSolved > order;
    }

    /**
     * Returns P/Q at a point, or NaN if the method found no approximant.
     */
    public double value(double x, double y) {
        if (!exists()) {
            return Double.NaN;
        }
        return numerator.value(x, y) / denominator.value(x, y);
    }

    /** Returns the number of unknowns in each prong. */
    public List<Integer> blockSizes() {
        List<Integer> sizes = new ArrayList<>();
        for (int k = 0; k <= order; k++) {
            sizes.add(2 * (order - k) + Math.min(k, 1));
        }
        return List.copyOf(sizes);
    }

    /**
     * Returns how many approximants satisfy the equations. A singular
     * prong stops the method, but may leave many as well as none. To tell
     * which, this takes the equations of all the prongs together. It
     * finds one if the prong was only very nearly singular.
     */
    public Solutions solutions(Polynomial series) {
        if (exists()) {
            return Solutions.ONE;
        }
        Block all = new Block(new ArrayList<>(), new ArrayList<>());
        for (int k = 0; k <= order; k++) {
            Block prong = prong(order, k);
            all.unknowns.addAll(prong.unknowns);
            all.equations.addAll(prong.equations);
        }
        // b[0][0] is 1, so its column is the right-hand
        // side.
        all.unknowns.add(new Power(0, 0));
        int n = all.equations.size();
        Matrix matrix = matrix(series, all);
        List<Integer> pivots = Echelon.pivotColumns(matrix.entries, matrix.sizes);
        if (pivots.contains(n)) {
            return Solutions.NONE;
        }
        return pivots.size() == n ? Solutions.ONE : Solutions.MANY;
    }

    /** How many approximants satisfy the equations. */
    public enum Solutions {
        NONE,
        ONE,
        MANY
    }

    /** The term in xⁱyʲ. */
    private record Power(int i, int j) {
        Power mirror() {
            return new Power(j, i);
        }
    }

    /**
     * The demand that one or two terms of Q times the series add up to
     * zero.
     */
    private record Equation(List<Power> terms) {
        double sum(ToDoubleFunction<Power> value) {
            return terms.stream().mapToDouble(value).sum();
        }
    }

    /** Some coefficients of Q, and the equations that fix them. */
    private record Block(List<Power> unknowns, List<Equation> equations) {}

    /**
     * A matrix, with the total size of what was added to make each entry.
     */
    private static final class Matrix {
        final double[][] entries;
        final double[][] sizes;

        Matrix(double[][] entries, double[][] sizes) {
            this.entries = entries;
            this.sizes = sizes;
        }
    }
}
