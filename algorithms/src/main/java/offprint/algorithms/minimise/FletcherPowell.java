package offprint.algorithms.minimise;

import java.util.Arrays;
import java.util.List;
import offprint.algorithms.formula.Differentiable;
import offprint.algorithms.minimise.Search.Outcome;

/**
 * The variable metric method: M. Wells's Algorithm 251, FLEPOMIN, as R. Fletcher rewrote it in Communications of the
 * ACM 9 (1966). One evaluation gives the value and the gradient.
 */
public final class FletcherPowell {
    private static final double GROWTH = 4;
    private static final double SHORTEST_STEP = 1e-6;

    /** The rows of H after an iteration, and the gradient there. */
    public record State(List<List<Double>> metric, List<Double> gradient) {}

    /** A point, with its value and gradient. The original goes back to a point without its gradient; this cannot. */
    private static final class Place {
        final double[] x;
        final double value;
        final double[] gradient;

        Place(double[] x, double value, double[] gradient) {
            this.x = x;
            this.value = value;
            this.gradient = gradient;
        }
    }

    private final Differentiable function;
    private final Logbook<State> log;
    private final VariableMetric metric;

    /** The multiple of the direction to try first. Fletcher lets it carry over, since the best may be far from 1. */
    private double step = 1;

    private FletcherPowell(Differentiable function, int size, int maxEvaluations) {
        this.function = function;
        log = new Logbook<>(function::value, maxEvaluations);
        metric = new VariableMetric(size);
    }

    public static Search<State> minimise(
            Differentiable function, List<Double> start, double tolerance, int maxEvaluations) {
        FletcherPowell search = new FletcherPowell(function, start.size(), maxEvaluations);
        return search.log.run(
                () -> search.run(Vectors.array(start), tolerance), new State(search.metric.rows(), List.of()));
    }

    private Outcome run(double[] start, double tolerance) {
        Place here = visit(start);
        record(here);
        for (int count = 1; !Vectors.isZero(here.gradient); count++) {
            Place before = here;
            double[] direction = metric.direction(before.gradient);
            if (!(Vectors.dot(before.gradient, direction) < 0)) {
                return Outcome.STALLED;
            }
            here = searchLine(before, direction, count > start.length);
            double[] move = Vectors.plus(here.x, -1, before.x);
            metric.learn(move, Vectors.plus(here.gradient, -1, before.gradient));
            record(here);
            if (count >= start.length && Vectors.length(direction) < tolerance && Vectors.length(move) < tolerance) {
                return Outcome.CONVERGED;
            }
            if (!(here.value < before.value)) {
                return Outcome.STALLED;
            }
        }
        return Outcome.CONVERGED;
    }

    /** Strides until the bottom of the line lies between a near point and a far one, then closes in by cubics. */
    private Place searchLine(Place from, double[] s, boolean mayStall) {
        Place near = from;
        double gap = step;
        Place far = visit(Vectors.plus(near.x, gap, s));
        while (Vectors.dot(far.gradient, s) < 0 && far.value < near.value) {
            gap *= GROWTH;
            step *= GROWTH;
            near = far;
            far = visit(Vectors.plus(near.x, gap, s));
        }
        while (true) {
            double back = backToCubicsBottom(near, far, s, gap);
            Place between = visit(Vectors.plus(far.x, -back, s));
            if (between.value <= near.value && between.value <= far.value) {
                return between;
            }
            step /= GROWTH;
            if (far.value < near.value) {
                return far;
            }
            if (mayStall && step < SHORTEST_STEP && Vectors.dot(between.gradient, s) < 0) {
                throw new Logbook.Ended(Outcome.STALLED);
            }
            far = between;
            gap -= back;
        }
    }

    /** Two values and two slopes fix a cubic. This is how far its minimum lies short of the far point. */
    private static double backToCubicsBottom(Place near, Place far, double[] s, double gap) {
        double nearSlope = Vectors.dot(near.gradient, s);
        double farSlope = Vectors.dot(far.gradient, s);
        double z = 3 * (near.value - far.value) / gap + nearSlope + farSlope;
        double w = Math.sqrt(z * z - nearSlope * farSlope);
        double back = gap * (farSlope + w - z) / (farSlope - nearSlope + 2 * w);
        if (!Double.isFinite(back)) {
            throw new Logbook.Ended(Outcome.STALLED);
        }
        return back;
    }

    private Place visit(double[] x) {
        double value = log.value(x);
        return new Place(
                x,
                value,
                Arrays.stream(function.gradient(x)).map(Logbook::defined).toArray());
    }

    private void record(Place place) {
        log.record(place.x, place.value, new State(metric.rows(), Vectors.list(place.gradient)));
    }
}
