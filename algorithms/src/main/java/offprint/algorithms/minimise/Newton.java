package offprint.algorithms.minimise;

import java.util.List;
import java.util.Optional;
import offprint.algorithms.formula.Differentiable;
import offprint.algorithms.minimise.Search.Outcome;
import org.hipparchus.linear.EigenDecompositionSymmetric;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;

/**
 * The damped Newton method. It fits a bowl to the slopes and the second
 * derivatives (the Hessian), and aims for the bottom of that bowl. A line
 * search damps the step wherever the bowl is a poor guide.
 *
 * <p>The second derivatives are not free. With n variables, they are
 * measured from n more evaluations of the gradient at every iteration.
 */
final class Newton {
    /** About the square root of a double's relative rounding error. */
    private static final double NUDGE = 1.5e-8;

    /** A curvature below this share of the largest is lost in error. */
    private static final double FLAT = 1e-10;

    private final Differentiable function;
    private final Logbook<List<Double>> log;
    private final double tolerance;

    /** Searches from a start. Each entry's state is the gradient. */
    static Search<List<Double>> minimise(Differentiable function, List<Double> start, double tolerance, int budget) {
        Newton search = new Newton(function, tolerance, budget);
        return search.log.run(() -> search.run(Vectors.array(start)), List.of());
    }

    private Outcome run(double[] start) {
        WolfeSearch lineSearch = WolfeSearch.loose(function, log);
        Point here = Point.at(start, function, log);
        if (!here.isDefined()) {
            return Outcome.UNDEFINED;
        }
        log.record(here.x, here.value, Vectors.list(here.gradient));
        while (true) {
            // @start region=newton-step
            Point before = here;
            RealMatrix hessian = hessian(before);
            Optional<RealMatrix> inverse = Symmetric.inverse(hessian, FLAT);
            double[] direction = inverse.isPresent()
                    ? Vectors.times(-1, inverse.get().operate(before.gradient))
                    : withoutABowl(hessian, before);
            here = lineSearch.along(before, direction, 1);
            // @end
            log.record(here.x, here.value, Vectors.list(here.gradient));
            boolean isShort = Vectors.length(direction) < tolerance && here.distanceTo(before) < tolerance;
            boolean fell = here.value < before.value;
            // Only in a bowl does a short step show that the bottom is near.
            if (isShort && (inverse.isPresent() || !fell)) {
                return Outcome.CONVERGED;
            }
            if (!fell) {
                return Outcome.STALLED;
            }
        }
    }

    /** Measures how the gradient changes with each variable in turn. */
    private RealMatrix hessian(Point at) {
        double[][] rows = new double[at.x.length][];
        for (int i = 0; i < rows.length; i++) {
            double[] x = at.x.clone();
            x[i] += NUDGE * Math.max(1, Math.abs(x[i]));
            Point beside = Point.at(x, function, log);
            if (!beside.isDefined()) {
                x[i] = 2 * at.x[i] - x[i]; // Try the other side.
                beside = Point.at(x, function, log);
            }
            rows[i] = Vectors.times(1 / (x[i] - at.x[i]), Vectors.minus(beside.gradient, at.gradient));
        }
        RealMatrix measured = MatrixUtils.createRealMatrix(rows);
        RealMatrix hessian = measured.add(measured.transpose()).scalarMultiply(0.5);
        Logbook.requireFinite(hessian.getNorm1());
        return hessian;
    }

    /**
     * Returns a way down where the ground is flat or arched in some
     * direction. Plain Newton would climb to the top of an arch, so along
     * each principal axis this uses only the size of the curvature.
     */
    private double[] withoutABowl(RealMatrix hessian, Point at) {
        double largest = hessian.getNorm1();
        if (largest < Double.MIN_NORMAL) {
            return Vectors.times(-1, Vectors.unit(at.gradient));
        }
        EigenDecompositionSymmetric axes = new EigenDecompositionSymmetric(hessian.scalarMultiply(1 / largest));
        double[] direction = new double[at.x.length];
        for (int i = 0; i < direction.length; i++) {
            double[] axis = axes.getEigenvector(i).toArray();
            double curvature = axes.getEigenvalue(i);
            double move = -at.slopeAlong(axis) / largest / Math.max(FLAT, Math.abs(curvature));
            if (curvature < -Math.sqrt(FLAT) && Math.abs(move) < tolerance) {
                move = Math.copySign(1, move); // Step off the top of the arch.
            }
            direction = Vectors.plus(direction, move, axis);
        }
        return direction;
    }

    private Newton(Differentiable function, double tolerance, int budget) {
        this.function = function;
        this.tolerance = tolerance;
        log = new Logbook<>(function::value, budget);
    }
}
