package offprint.e2e.benchmark;

import java.util.stream.DoubleStream;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;
import org.hipparchus.optim.nonlinear.vector.leastsquares.LeastSquaresBuilder;
import org.hipparchus.optim.nonlinear.vector.leastsquares.LevenbergMarquardtOptimizer;
import org.hipparchus.util.Pair;

/** The same fit by Hipparchus's Levenberg–Marquardt, with analytic derivatives, written as a careful user would. */
final class HipparchusFit {
    private static final double LN_10 = Math.log(10);

    /** Ours stops when an iteration gains less than this, so Hipparchus is not made to polish any further. */
    private static final double LEAST_GAIN = 0.002;

    private HipparchusFit() {}

    static double sumOfSquares(FitProblem problem) {
        double[] grid = problem.spectrum().wavenumbers();
        var indices = problem.start().bands().stream()
                .flatMapToDouble(
                        band -> DoubleStream.of(band.height() * LN_10, band.centre(), band.x3(), band.fourth()));
        double cost = new LevenbergMarquardtOptimizer()
                .withCostRelativeTolerance(LEAST_GAIN)
                .optimize(new LeastSquaresBuilder()
                        .start(DoubleStream.concat(
                                        indices, DoubleStream.of(problem.start().baseline() * LN_10))
                                .toArray())
                        .target(problem.spectrum().transmittances())
                        .model(point -> model(grid, point.toArray()))
                        .maxEvaluations(100)
                        .maxIterations(100)
                        .build())
                .getCost();
        return cost * cost;
    }

    private static Pair<RealVector, RealMatrix> model(double[] grid, double[] x) {
        int last = x.length - 1;
        double[] values = new double[grid.length];
        double[][] rows = new double[grid.length][x.length];
        for (int i = 0; i < grid.length; i++) {
            double[] row = rows[i];
            double absorbance = x[last];
            for (int at = 0; at < last; at += 4) {
                double r = grid[i] - x[at + 1];
                double x3 = x[at + 2];
                double x4 = x[at + 3];
                double cauchy = 1 / (1 + x3 * x3 * r * r);
                row[at] = cauchy * Math.exp(-x4 * x4 * r * r);
                double s = 2 * x[at] * row[at] * r;
                row[at + 1] = s * (x4 * x4 + x3 * x3 * cauchy);
                row[at + 2] = -s * r * x3 * cauchy;
                row[at + 3] = -s * r * x4;
                absorbance += x[at] * row[at];
            }
            row[last] = 1;
            values[i] = Math.exp(-absorbance);
            for (int k = 0; k <= last; k++) {
                row[k] *= -values[i];
            }
        }
        return new Pair<>(new ArrayRealVector(values, false), new Array2DRowRealMatrix(rows, false));
    }
}
