package offprint.algorithms.minimise;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import offprint.algorithms.formula.Term;
import offprint.algorithms.linear.Elimination;

/**
 * R. Fleck and J. Bailey, Algorithm 87, The Computer Journal 18 (1975): the minimum of a sum of products of powers, over
 * positive variables, found with no search. At the minimum each term has a share that depends on the exponents alone.
 *
 * @param difficulty the number of terms, less the number of variables, less one. The method needs it to be zero
 * @param weights each term's share; empty unless they were solved for
 * @param minimum present only if solved
 */
public record GeometricProgram(Outcome outcome, int difficulty, List<Double> weights, Optional<Sample> minimum) {
    private static final double NEGLIGIBLE = 1e-12;

    /** Success, or the assumption that failed, each with the original's code. */
    public enum Outcome {
        SOLVED(1),
        DIFFICULTY(2),
        SINGULAR(3),
        COEFFICIENT(4),
        WEIGHT(5);

        private final int code;

        Outcome(int code) {
            this.code = code;
        }

        public int code() {
            return code;
        }
    }

    public static GeometricProgram solve(List<Term> terms) {
        int variables = terms.get(0).exponents().size();
        int difficulty = terms.size() - variables - 1;
        if (difficulty != 0 || terms.stream().anyMatch(term -> term.coefficient() <= 0)) {
            return new GeometricProgram(
                    difficulty != 0 ? Outcome.DIFFICULTY : Outcome.COEFFICIENT,
                    difficulty,
                    List.of(),
                    Optional.empty());
        }
        List<Double> weights = weights(terms, variables).map(Vectors::list).orElse(List.of());
        if (weights.isEmpty() || Collections.min(weights) <= NEGLIGIBLE) {
            return new GeometricProgram(
                    weights.isEmpty() ? Outcome.SINGULAR : Outcome.WEIGHT, 0, weights, Optional.empty());
        }
        Optional<Sample> minimum = minimum(terms, weights, variables);
        return new GeometricProgram(minimum.isPresent() ? Outcome.SOLVED : Outcome.SINGULAR, 0, weights, minimum);
    }

    /** The weights add up to 1, and make each variable's exponents cancel. */
    private static Optional<double[]> weights(List<Term> terms, int variables) {
        double[][] matrix = new double[variables + 1][];
        Arrays.setAll(
                matrix,
                i -> terms.stream()
                        .mapToDouble(term -> i < variables ? term.exponents().get(i) : 1)
                        .toArray());
        double[] sums = new double[variables + 1];
        sums[variables] = 1;
        double largest = Arrays.stream(matrix)
                .flatMapToDouble(Arrays::stream)
                .map(Math::abs)
                .max()
                .orElseThrow();
        return Elimination.withCompletePivoting(matrix, sums, NEGLIGIBLE * largest);
    }

    /** The minimum is the product of (C/w)^w. Each term is then known, which in logarithms is linear in the point. */
    private static Optional<Sample> minimum(List<Term> terms, List<Double> weights, int variables) {
        double value = IntStream.range(0, terms.size())
                .mapToDouble(j -> StrictMath.pow(terms.get(j).coefficient() / weights.get(j), weights.get(j)))
                .reduce(1, (product, factor) -> product * factor);
        double[][] exponents = new double[variables][];
        double[] logarithms = new double[variables];
        Arrays.setAll(exponents, j -> Vectors.array(terms.get(j).exponents()));
        Arrays.setAll(
                logarithms,
                j -> StrictMath.log(weights.get(j) * value / terms.get(j).coefficient()));
        return Elimination.withCompletePivoting(exponents, logarithms, 0)
                .map(solved -> new Sample(
                        Arrays.stream(solved).map(StrictMath::exp).boxed().toList(), value));
    }
}
