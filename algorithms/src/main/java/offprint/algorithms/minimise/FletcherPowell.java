package offprint.algorithms.minimise;

import java.util.List;
import offprint.algorithms.formula.Differentiable;
import offprint.algorithms.minimise.Search.Outcome;

/**
 * The variable metric method, known today as the Davidon–Fletcher–Powell
 * (DFP) quasi-Newton method. This is M. Wells's Algorithm 251, FLEPOMIN,
 * as R. Fletcher rewrote it in Communications of the ACM 9 (1966). One
 * evaluation gives the value and the gradient.
 */
public final class FletcherPowell {
    private static final double GROWTH = 4;
    private static final double SHORTEST_STEP = 1e-6;

    private final Differentiable function;
    private final Logbook<State> log;
    private final VariableMetric metric;

    /**
     * The multiple of the direction to try first. Fletcher lets it carry
     * over, since the best may be far from 1.
     */
    private double step = 1;

    /** Searches from a start, and returns the record of the search. */
    public static Search<State> minimise(
            Differentiable function, List<Double> start, double tolerance, int maxEvaluations) {
        FletcherPowell search = new FletcherPowell(function, start.size(), maxEvaluations);
        double[] x = Vectors.array(start);
        State atStart = new State(search.metric.rows(), List.of());
        return search.log.run(() -> search.run(x, tolerance), atStart);
    }

    /** Chooses a direction, searches along it, learns, and repeats. */
    private Outcome run(double[] start, double tolerance) {
        int n = start.length;
        // @start region=first-gradient
        Point here = evaluate(start);
        record(here);
        // @end
        for (int count = 1; !Vectors.isZero(here.gradient); count++) {
            Point before = here;
            // @start region=direction
            double[] direction = metric.direction(before.gradient);
            if (!(before.slopeAlong(direction) < 0)) {
                return Outcome.STALLED;
            }
            // @end
            here = lineSearch(before, direction, count > n);
            // @start region=learn
            double[] move = Vectors.minus(here.x, before.x);
            double[] change = Vectors.minus(here.gradient, before.gradient);
            metric.update(move, change);
            // @end
            record(here);
            // @start region=stopping-tests
            boolean shortAim = Vectors.length(direction) < tolerance;
            boolean shortMove = Vectors.length(move) < tolerance;
            if (count >= n && shortAim && shortMove) {
                return Outcome.CONVERGED;
            }
            if (!(here.value < before.value)) {
                return Outcome.STALLED;
            }
            // @end
        }
        return Outcome.CONVERGED;
    }

    /**
     * Returns a low point on the line from a point in the direction s.
     * It strides until the bottom is bracketed between a near point and
     * a far one, and then closes in by cubic interpolation.
     */
    private Point lineSearch(Point from, double[] s, boolean mayStall) {
        // @start region=line-search
        Point near = from;
        double gap = step;
        Point far = evaluate(Vectors.plus(near.x, gap, s));
        while (far.slopeAlong(s) < 0 && far.value < near.value) {
            gap *= GROWTH;
            step *= GROWTH;
            near = far;
            far = evaluate(Vectors.plus(near.x, gap, s));
        }
        while (true) {
            double back = cubicMinimum(near, far, s, gap);
            Point between = evaluate(Vectors.plus(far.x, -back, s));
            if (between.value <= near.value && between.value <= far.value) {
                return between;
            }
            step /= GROWTH;
            if (far.value < near.value) {
                return far;
            }
            boolean stillFalling = between.slopeAlong(s) < 0;
            if (mayStall && step < SHORTEST_STEP && stillFalling) {
                throw new Logbook.Ended(Outcome.STALLED);
            }
            far = between;
            gap -= back;
        }
        // @end
    }

    /**
     * Returns how far short of the far point a cubic has its minimum.
     * The two values and the two slopes fix that cubic.
     */
    private static double cubicMinimum(Point near, Point far, double[] s, double gap) {
        double nearSlope = near.slopeAlong(s);
        double farSlope = far.slopeAlong(s);
        double fall = near.value - far.value;
        double z = 3 * fall / gap + nearSlope + farSlope;
        double w = Math.sqrt(z * z - nearSlope * farSlope);
        double divisor = farSlope - nearSlope + 2 * w;
        double back = gap * (farSlope + w - z) / divisor;
        if (!Double.isFinite(back)) {
            throw new Logbook.Ended(Outcome.STALLED);
        }
        return back;
    }

    /**
     * Finds the value and gradient at x, which must all be finite. The
     * original goes back to a point without its gradient; keeping them
     * together prevents that.
     */
    private Point evaluate(double[] x) {
        double value = log.value(x);
        double[] gradient = function.gradient(x).clone();
        for (double slope : gradient) {
            Logbook.requireFinite(slope);
        }
        return new Point(x, value, gradient);
    }

    private void record(Point point) {
        State state = new State(metric.rows(), Vectors.list(point.gradient));
        log.record(point.x, point.value, state);
    }

    private FletcherPowell(Differentiable function, int size, int maxEvaluations) {
        this.function = function;
        log = new Logbook<>(function::value, maxEvaluations);
        metric = new VariableMetric(size);
    }

    /** The rows of H after an iteration, and the gradient there. */
    public record State(List<List<Double>> metric, List<Double> gradient) {}
}
