package offprint.algorithms.minimise;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import offprint.algorithms.formula.Term;
import offprint.algorithms.linear.Elimination;

/**
 * The minimum of a posynomial (a sum of products of powers) over positive
 * variables, found with no search. At the minimum each term has a share
 * that depends on the exponents alone. This is R. Fleck and J. Bailey's
 * Algorithm 87, The Computer Journal 18 (1975).
 *
 * @param difficulty the number of terms, less the number of variables,
 *     less one. The method needs it to be zero
 * @param weights each term's share, known today as its dual variable;
 *     empty unless they were solved for
 * @param minimum present only if solved
 */
public record GeometricProgram(Outcome outcome, int difficulty, List<Double> weights, Optional<Sample> minimum) {
    private static final double NEGLIGIBLE = 1e-12;

    /** Finds the minimum, or else the first assumption that fails. */
    public static GeometricProgram solve(List<Term> terms) {
        // @start region=check-terms
        int variables = terms.get(0).exponents().size();
        int difficulty = terms.size() - variables - 1;
        if (difficulty != 0) {
            return failed(Outcome.DIFFICULTY, difficulty, List.of());
        }
        if (terms.stream().anyMatch(term -> term.coefficient() <= 0)) {
            return failed(Outcome.COEFFICIENT, 0, List.of());
        }
        // @end
        // @start region=check-weights
        Optional<double[]> solved = weights(terms, variables);
        if (solved.isEmpty()) {
            return failed(Outcome.SINGULAR, 0, List.of());
        }
        List<Double> weights = Vectors.list(solved.get());
        if (Collections.min(weights) <= NEGLIGIBLE) {
            return failed(Outcome.WEIGHT, 0, weights);
        }
        // @end
        double value = leastValue(terms, weights);
        Optional<Sample> minimum = locate(terms, weights, value);
        Outcome outcome = minimum.isPresent() ? Outcome.SOLVED : Outcome.SINGULAR;
        return new GeometricProgram(outcome, 0, weights, minimum);
    }

    /**
     * Solves for the weights. They make each variable's exponents cancel
     * (the orthogonality conditions) and add up to 1 (normality).
     */
    private static Optional<double[]> weights(List<Term> terms, int variables) {
        // @start region=weights
        double[][] matrix = new double[variables + 1][terms.size()];
        double largest = 1;
        for (int j = 0; j < terms.size(); j++) {
            for (int i = 0; i < variables; i++) {
                matrix[i][j] = terms.get(j).exponents().get(i);
                largest = Math.max(largest, Math.abs(matrix[i][j]));
            }
            matrix[variables][j] = 1;
        }
        double[] rightSide = new double[variables + 1];
        rightSide[variables] = 1;
        double leastPivot = NEGLIGIBLE * largest;
        return Elimination.withCompletePivoting(matrix, rightSide, leastPivot);
        // @end
    }

    /** Returns the minimum: the product of (C/w)^w over the terms. */
    private static double leastValue(List<Term> terms, List<Double> weights) {
        // @start region=least-value
        double product = 1;
        for (int j = 0; j < terms.size(); j++) {
            double w = weights.get(j);
            product *= StrictMath.pow(terms.get(j).coefficient() / w, w);
        }
        return product;
        // @end
    }

    /**
     * Finds the point at which the minimum lies. Each term there is its
     * weight times the minimum, and in logarithms that is a linear system.
     */
    private static Optional<Sample> locate(List<Term> terms, List<Double> weights, double value) {
        // @start region=locate
        int variables = terms.size() - 1;
        double[][] exponents = new double[variables][];
        double[] logarithms = new double[variables];
        for (int j = 0; j < variables; j++) {
            Term term = terms.get(j);
            double share = weights.get(j) * value;
            exponents[j] = Vectors.array(term.exponents());
            logarithms[j] = StrictMath.log(share / term.coefficient());
        }
        return Elimination.withCompletePivoting(exponents, logarithms, 0)
                .map(lnX -> Arrays.stream(lnX).map(StrictMath::exp).toArray())
                .map(x -> new Sample(Vectors.list(x), value));
        // @end
    }

    private static GeometricProgram failed(Outcome why, int difficulty, List<Double> weights) {
        return new GeometricProgram(why, difficulty, weights, Optional.empty());
    }

    /** Success, or the assumption that failed, with the original's code. */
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
}
