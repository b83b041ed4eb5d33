package offprint.algorithms.approximate;

import java.util.Arrays;
import java.util.List;
import offprint.algorithms.linear.Elimination;
import org.hipparchus.util.CombinatoricsUtils;

/**
 * A curve of fifth-degree pieces through given points with given slopes: a reconstruction of H. Späth's Algorithm 42 of
 * The Computer Journal, from the arguments that Sale's note lists.
 *
 * @param knots at least two, with x rising
 * @param seconds the second derivative at each. A value, a slope and a second derivative at both ends fix a piece
 */
public record QuinticSpline(List<Knot> knots, List<Double> seconds) {
    /** A point, and the slope there. */
    public record Knot(double x, double y, double slope) {}

    /** Chooses the inner second derivatives so that the third derivative has no jumps: one equation at each inner knot. */
    public static QuinticSpline smoothest(List<Knot> knots, double secondAtStart, double secondAtEnd) {
        int n = knots.size();
        double[][] matrix = new double[n][n];
        double[] sums = new double[n];
        matrix[0][0] = 1;
        sums[0] = secondAtStart;
        matrix[n - 1][n - 1] = 1;
        sums[n - 1] = secondAtEnd;
        for (int i = 1; i < n - 1; i++) {
            Knot before = knots.get(i - 1);
            Knot at = knots.get(i);
            Knot after = knots.get(i + 1);
            double left = at.x - before.x;
            double right = after.x - at.x;
            double diagonal = 3 * (1 / left + 1 / right);
            matrix[i][i - 1] = -1 / left / diagonal;
            matrix[i][i] = 1;
            matrix[i][i + 1] = -1 / right / diagonal;
            sums[i] = ((20 * chord(at, after) - 12 * at.slope - 8 * after.slope) / (right * right)
                            - (20 * chord(before, at) - 8 * before.slope - 12 * at.slope) / (left * left))
                    / diagonal;
        }
        // Each diagonal entry is three times the sum of the others in its row, so there is always a solution.
        return new QuinticSpline(
                List.copyOf(knots),
                Arrays.stream(Elimination.withRowExchanges(matrix, sums, 0).orElseThrow())
                        .boxed()
                        .toList());
    }

    /** The coefficients of the powers 0 to 5 of the distance from knot i. */
    public List<Double> piece(int i) {
        Knot from = knots.get(i);
        Knot to = knots.get(i + 1);
        double h = to.x - from.x;
        double u = (chord(from, to) - from.slope) / h - seconds.get(i) / 2;
        double v = (to.slope - from.slope) / h - seconds.get(i);
        double w = seconds.get(i + 1) - seconds.get(i);
        return List.of(
                from.y,
                from.slope,
                seconds.get(i) / 2,
                (10 * u - 4 * v + w / 2) / h,
                (-15 * u + 7 * v - w) / (h * h),
                (6 * u - 3 * v + w / 2) / (h * h * h));
    }

    public double value(double x) {
        int i = 0;
        while (i < knots.size() - 2 && x >= knots.get(i + 1).x) {
            i++;
        }
        return derivative(i, 0, x);
    }

    /** Of one piece, so that each side of a knot can be asked. */
    public double derivative(int piece, int order, double x) {
        List<Double> coefficients = piece(piece);
        double sum = 0;
        for (int power = 5; power >= order; power--) {
            sum = sum * (x - knots.get(piece).x)
                    + coefficients.get(power)
                            * CombinatoricsUtils.factorialDouble(power)
                            / CombinatoricsUtils.factorialDouble(power - order);
        }
        return sum;
    }

    private static double chord(Knot from, Knot to) {
        return (to.y - from.y) / (to.x - from.x);
    }
}
