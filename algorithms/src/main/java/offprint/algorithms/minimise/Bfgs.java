package offprint.algorithms.minimise;

import java.util.List;
import offprint.algorithms.formula.Differentiable;
import offprint.algorithms.minimise.Search.Outcome;

/**
 * The quasi-Newton method of Broyden, Fletcher, Goldfarb and Shanno
 * (1970). Like Fletcher–Powell, it learns a matrix H that estimates the
 * inverse Hessian. Its update soon mends a poor H, so it can do with a
 * loose line search, which is often a single evaluation.
 */
final class Bfgs {
    private final Differentiable function;
    private final Logbook<List<Double>> log;
    private final WolfeSearch lineSearch;

    /** Searches from a start. Each entry's state is the gradient. */
    static Search<List<Double>> minimise(Differentiable function, List<Double> start, double tolerance, int budget) {
        Bfgs search = new Bfgs(function, budget);
        return search.log.run(() -> search.run(Vectors.array(start), tolerance), List.of());
    }

    private Outcome run(double[] start, double tolerance) {
        Point here = Point.at(start, function, log);
        if (!here.isDefined()) {
            return Outcome.UNDEFINED;
        }
        log.record(here.x, here.value, Vectors.list(here.gradient));
        double[][] h = firstGuess(here);
        int learnt = 0;
        while (!Vectors.isZero(here.gradient)) {
            // @start region=bfgs-step
            Point before = here;
            double[] direction = Vectors.times(-1, Vectors.times(h, before.gradient));
            double aim = Vectors.length(direction);
            here = lineSearch.along(before, learnt == 0 ? Vectors.unit(direction) : direction, 1);
            update(h, Vectors.minus(here.x, before.x), Vectors.minus(here.gradient, before.gradient));
            // @end
            log.record(here.x, here.value, Vectors.list(here.gradient));
            boolean isShort = aim < tolerance && here.distanceTo(before) < tolerance;
            boolean fell = here.value < before.value;
            // H needs a move for each variable before it can be trusted.
            if (isShort && (learnt >= start.length || !fell)) {
                return Outcome.CONVERGED;
            } else if (fell) {
                learnt++;
            } else if (learnt == 0) {
                return Outcome.STALLED;
            } else {
                // Rounding may have spoilt H, so forget it and try again.
                h = firstGuess(here);
                learnt = 0;
            }
        }
        return Outcome.CONVERGED;
    }

    /**
     * Learns that the move d changed the gradient by y. Afterwards Hy = d.
     * Wolfe's conditions make d·y positive, and that keeps every later
     * direction downhill. Nothing is learnt from a move that fails them.
     */
    private static void update(double[][] h, double[] d, double[] y) {
        // @start region=bfgs-step
        double dy = Vectors.dot(d, y);
        if (dy > 0) {
            double[] u = Vectors.times(h, y);
            double weight = 1 + Vectors.dot(u, y) / dy;
            for (int i = 0; i < h.length; i++) {
                for (int j = 0; j < h.length; j++) {
                    h[i][j] += (weight * d[i] * d[j] - d[i] * u[j] - u[i] * d[j]) / dy;
                }
            }
        }
        // @end
    }

    /**
     * Returns an H that points straight downhill. It is enlarged on gentle
     * ground, since one that is too small is slow to mend.
     */
    private static double[][] firstGuess(Point at) {
        double[][] h = new double[at.x.length][at.x.length];
        for (int i = 0; i < h.length; i++) {
            h[i][i] = Math.max(1, 1 / Vectors.length(at.gradient));
        }
        return h;
    }

    private Bfgs(Differentiable function, int budget) {
        this.function = function;
        log = new Logbook<>(function::value, budget);
        lineSearch = WolfeSearch.loose(function, log);
    }
}
