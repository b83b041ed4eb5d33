package offprint.algorithms.minimise;

import java.util.List;
import offprint.algorithms.formula.Differentiable;
import offprint.algorithms.minimise.Search.Outcome;

/**
 * Cauchy's method of steepest descent, also called gradient descent. It
 * goes straight downhill until the ground levels off, and then turns. It
 * learns nothing as it goes, so it zigzags down a narrow valley.
 */
final class SteepestDescent {
    private SteepestDescent() {}

    /** Searches from a start. Each entry's state is the gradient. */
    static Search<List<Double>> minimise(Differentiable function, List<Double> start, double tolerance, int budget) {
        Logbook<List<Double>> log = new Logbook<>(function::value, budget);
        return log.run(() -> run(function, log, Vectors.array(start), tolerance), List.of());
    }

    private static Outcome run(Differentiable function, Logbook<List<Double>> log, double[] start, double tolerance) {
        WolfeSearch lineSearch = WolfeSearch.close(function, log);
        Point here = Point.at(start, function, log);
        if (!here.isDefined()) {
            return Outcome.UNDEFINED;
        }
        log.record(here.x, here.value, Vectors.list(here.gradient));
        double stride = 1;
        while (!Vectors.isZero(here.gradient)) {
            // @start region=steepest-step
            Point before = here;
            double[] downhill = Vectors.times(-1, Vectors.unit(before.gradient));
            here = lineSearch.along(before, downhill, stride);
            stride = here.distanceTo(before);
            // @end
            log.record(here.x, here.value, Vectors.list(here.gradient));
            // In a narrow valley the strides are short however far there is
            // to go, so the ground must be level too.
            if (stride < tolerance && Vectors.length(here.gradient) < tolerance) {
                return Outcome.CONVERGED;
            }
            if (!(here.value < before.value)) {
                return Outcome.STALLED;
            }
        }
        return Outcome.CONVERGED;
    }
}
