package offprint.algorithms.approximate;

import java.util.Arrays;
import java.util.List;
import offprint.algorithms.linear.Elimination;
import org.hipparchus.util.CombinatoricsUtils;

/**
 * A curve of fifth-degree pieces through given points with given slopes,
 * known as a quintic Hermite spline. This is a reconstruction of H.
 * Späth's Algorithm 42 of The Computer Journal, from the arguments that
 * Sale's note lists.
 *
 * @param knots at least two, with x rising
 * @param seconds the second derivative at each knot. A value, a slope and
 *     a second derivative at both ends fix a piece
 */
public record QuinticSpline(List<Knot> knots, List<Double> seconds) {
    /**
     * Returns the spline whose third derivative has no jumps. That takes
     * one equation at each inner knot, for the second derivative there.
     */
    public static QuinticSpline smoothest(List<Knot> knots, double secondAtStart, double secondAtEnd) {
        int n = knots.size();
        double[][] matrix = new double[n][n];
        double[] rhs = new double[n];
        matrix[0][0] = 1;
        rhs[0] = secondAtStart;
        matrix[n - 1][n - 1] = 1;
        rhs[n - 1] = secondAtEnd;
        // @start region=close-jumps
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
            double ahead = 20 * chord(at, after) - 12 * at.slope - 8 * after.slope;
            double behind = 20 * chord(before, at) - 8 * before.slope - 12 * at.slope;
            rhs[i] = (ahead / (right * right) - behind / (left * left)) / diagonal;
        }
        // There is always a solution, since each diagonal
        // entry is three times the sum of the others in its
        // row.
        double[] solution = Elimination.withRowExchanges(matrix, rhs, 0).orElseThrow();
        // @end
        List<Double> seconds = Arrays.stream(solution).boxed().toList();
        return new QuinticSpline(List.copyOf(knots), seconds);
    }

    /**
     * Returns the coefficients of piece i, for the powers 0 to 5 of the
     * distance from knot i.
     */
    public List<Double> piece(int i) {
        // @start region=build-piece
        Knot from = knots.get(i);
        Knot to = knots.get(i + 1);
        double h = to.x - from.x;
        // The three lowest powers suit the left end. At the
        // right end they miss the value by u h², the slope
        // by v h, and the second derivative by w.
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
        // @end
    }

    /** Returns the height of the curve at x. */
    public double value(double x) {
        int i = 0;
        while (i < knots.size() - 2 && x >= knots.get(i + 1).x) {
            i++;
        }
        return derivative(i, 0, x);
    }

    /**
     * Returns a derivative of one piece at x, by Horner's rule. The
     * caller names the piece, so that each side of a knot can be asked.
     */
    public double derivative(int piece, int order, double x) {
        List<Double> coefficients = piece(piece);
        double t = x - knots.get(piece).x;
        double sum = 0;
        for (int power = 5; power >= order; power--) {
            double above = CombinatoricsUtils.factorialDouble(power);
            double below = CombinatoricsUtils.factorialDouble(power - order);
            sum = sum * t + coefficients.get(power) * above / below;
        }
        return sum;
    }

    /** Returns the slope of the straight line between two knots. */
    private static double chord(Knot from, Knot to) {
        return (to.y - from.y) / (to.x - from.x);
    }

    /** A point, and the slope there. */
    public record Knot(double x, double y, double slope) {}
}
