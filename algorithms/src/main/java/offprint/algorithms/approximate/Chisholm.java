package offprint.algorithms.approximate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import offprint.algorithms.linear.Elimination;

/**
 * R. Hughes Jones, P. R. Graves-Morris and G. J. Makinson, Algorithm 85, The Computer Journal 18 (1975): a ratio P/Q of
 * polynomials, of degree m in each of x and y, that matches a double power series as far as it can.
 *
 * <p>Q times the series must equal P, so its terms beyond P's reach must vanish. Those equations fall into prongs: the
 * one along the axes involves only Q's first row and column, the next only one row and column more, and so on. Each is
 * a small system, solved in turn. Unlike the original, this does not need every lower order to succeed first.
 *
 * @param prongsSolved m + 1, or if a prong was singular, the number before it
 * @param denominator with zeros for any prongs that were not solved
 */
public record Chisholm(int order, int prongsSolved, Polynomial numerator, Polynomial denominator) {
    /** This lies well above what rounding leaves of a scaled pivot that should be zero, and well below a sound one. */
    private static final double SINGULAR = 1e-10;

    private record Power(int i, int j) {}

    /** How many approximants satisfy the equations. */
    public enum Solutions {
        NONE,
        ONE,
        MANY
    }

    /** Each equation says that a list of terms of the product adds up to zero. All but the last have just one. */
    private record Prong(List<Power> unknowns, List<List<Power>> equations) {
        static Prong of(int m, int k) {
            List<Power> unknowns = new ArrayList<>();
            List<List<Power>> equations = new ArrayList<>();
            for (int p = k + 1; p <= m; p++) {
                unknowns.addAll(List.of(new Power(p, k), new Power(k, p)));
                equations.addAll(List.of(List.of(new Power(m + p - k, k)), List.of(new Power(k, m + p - k))));
            }
            if (k > 0) { // one unknown is left and two terms, so x and y are treated alike by adding them
                unknowns.add(new Power(k, k));
                equations.add(List.of(new Power(2 * m + 1 - k, k), new Power(k, 2 * m + 1 - k)));
            }
            return new Prong(unknowns, equations);
        }
    }

    /** The series must have every term up to total degree 2m + 1, except the two on the axes. */
    public static Chisholm of(Polynomial series, int order) {
        double[][] b = new double[order + 1][order + 1];
        b[0][0] = 1;
        int solved = 0;
        while (solved <= order && solveProng(series, b, solved)) {
            solved++;
        }
        double[][] a = new double[order + 1][];
        Arrays.setAll(
                a,
                i -> IntStream.rangeClosed(0, order)
                        .mapToDouble(j -> productTerm(series, b, new Power(i, j)))
                        .toArray());
        return new Chisholm(order, solved, Polynomial.of(a), Polynomial.of(b));
    }

    /** Whether the method found it. */
    public boolean exists() {
        return prongsSolved > order;
    }

    /** NaN if the method found no approximant. */
    public double value(double x, double y) {
        return exists() ? numerator.value(x, y) / denominator.value(x, y) : Double.NaN;
    }

    /** The number of unknowns in each prong. */
    public List<Integer> blockSizes() {
        return IntStream.rangeClosed(0, order)
                .mapToObj(k -> 2 * (order - k) + Math.min(k, 1))
                .toList();
    }

    /**
     * A singular prong stops the method, but may leave many approximants as well as none. To tell which, this takes the
     * equations of all the prongs together. It finds one if the prong was only very nearly singular.
     */
    public Solutions solutions(Polynomial series) {
        if (exists()) {
            return Solutions.ONE;
        }
        List<Power> unknowns = new ArrayList<>();
        List<List<Power>> equations = new ArrayList<>();
        for (int k = 0; k <= order; k++) {
            unknowns.addAll(Prong.of(order, k).unknowns());
            equations.addAll(Prong.of(order, k).equations());
        }
        unknowns.add(new Power(0, 0)); // its coefficient is 1, so its column is the right-hand side
        List<Integer> independent = Echelon.pivotColumns(
                entries(series, equations, unknowns, DoubleUnaryOperator.identity()),
                entries(series, equations, unknowns, Math::abs));
        if (independent.contains(equations.size())) {
            return Solutions.NONE;
        }
        return independent.size() == equations.size() ? Solutions.ONE : Solutions.MANY;
    }

    private static boolean solveProng(Polynomial c, double[][] b, int k) {
        Prong prong = Prong.of(b.length - 1, k);
        List<Power> unknowns = prong.unknowns();
        List<List<Power>> equations = prong.equations();
        double[][] matrix = entries(c, equations, unknowns, DoubleUnaryOperator.identity());
        double[] sums = equations.stream()
                .mapToDouble(terms -> -terms.stream()
                        .mapToDouble(term -> productTerm(c, b, term))
                        .sum())
                .toArray();
        Optional<double[]> solution = solveScaled(matrix, entries(c, equations, unknowns, Math::abs), sums);
        solution.ifPresent(values -> IntStream.range(0, values.length)
                .forEach(u -> b[unknowns.get(u).i()][unknowns.get(u).j()] = values[u]));
        return solution.isPresent();
    }

    private static double[][] entries(
            Polynomial c, List<List<Power>> equations, List<Power> unknowns, DoubleUnaryOperator of) {
        return equations.stream()
                .map(terms -> unknowns.stream()
                        .mapToDouble(unknown -> terms.stream()
                                .mapToDouble(term -> c.coefficient(term.i() - unknown.i(), term.j() - unknown.j()))
                                .map(of)
                                .sum())
                        .toArray())
                .toArray(double[][]::new);
    }

    /** Rows and then columns are scaled by the sizes of what was added, so that a sum that cancels stays small. */
    private static Optional<double[]> solveScaled(double[][] matrix, double[][] sizes, double[] sums) {
        int count = sums.length;
        double[] rowScale = Arrays.stream(sizes)
                .mapToDouble(row -> largestOrOne(Arrays.stream(row)))
                .toArray();
        double[] columnScale = IntStream.range(0, count)
                .mapToDouble(j -> largestOrOne(IntStream.range(0, count).mapToDouble(i -> sizes[i][j] / rowScale[i])))
                .toArray();
        for (int i = 0; i < count; i++) {
            for (int j = 0; j < count; j++) {
                matrix[i][j] = matrix[i][j] / rowScale[i] / columnScale[j];
            }
            sums[i] /= rowScale[i];
        }
        return Elimination.withRowExchanges(matrix, sums, SINGULAR)
                .map(scaled -> IntStream.range(0, count)
                        .mapToDouble(j -> scaled[j] / columnScale[j])
                        .toArray());
    }

    private static double largestOrOne(DoubleStream sizes) {
        return sizes.filter(size -> size > 0).max().orElse(1);
    }

    /** One coefficient of Q times the series, from as much of Q as is known. */
    private static double productTerm(Polynomial c, double[][] b, Power term) {
        double sum = 0;
        for (int p = 0; p < b.length; p++) {
            for (int q = 0; q < b.length; q++) {
                sum += b[p][q] * c.coefficient(term.i() - p, term.j() - q);
            }
        }
        return sum;
    }
}
