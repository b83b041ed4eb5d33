package offprint.algorithms.spectra;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import offprint.algorithms.spectra.Iteration.Trial;

/**
 * The four trials of one iteration, each with its own damping factor.
 * Little damping takes the bold Gauss–Newton step, which is right if the
 * model is nearly linear. Much damping takes a short step downhill, which is
 * safe but slow. Nothing says in advance how much is best, so the search
 * tries.
 */
final class DampingSearch {
    private static final Comparator<Trial> BY_MISFIT = Comparator.comparingDouble(Trial::sumOfSquares);
    private static final double FALLBACK_DAMPING = 10_000;

    private final Objective objective;
    private final NormalEquations equations;
    private final double[] from;
    private final FitSettings settings;
    private final List<Trial> trials = new ArrayList<>();

    // The lowest point seen, which is the start until a trial beats it.
    private double[] bestPoint;
    private double bestSumOfSquares;
    private OptionalInt chosen = OptionalInt.empty();

    /** Makes the four trials, beginning with the last iteration's damping. */
    void run(double damping) {
        FitSettings.Damping factors = settings.damping();
        // @start region=four-trials
        attempt(damping);
        boolean helped = chosen.isPresent();
        attempt(damping * (helped ? factors.down() : factors.up()));
        attempt(best().damping() * factors.change());
        attempt(dampingFromCubic());
        // @end
    }

    /** Tries the step for one damping factor, always from the same point. */
    private void attempt(double damping) {
        double sumOfSquares = Double.POSITIVE_INFINITY;
        Optional<double[]> stepped = equations.step(from, damping);
        if (stepped.isPresent()) {
            double[] point = stepped.get();
            restrain(point);
            sumOfSquares = objective.sumOfSquares(point);
            if (sumOfSquares < bestSumOfSquares) {
                bestPoint = point;
                bestSumOfSquares = sumOfSquares;
                chosen = OptionalInt.of(trials.size());
            }
        }
        trials.add(new Trial(damping, sumOfSquares));
    }

    /** Keeps each band that moved within any limits that were asked for. */
    private void restrain(double[] point) {
        Span moving = equations.moving();
        Restraints restraints = settings.restraints();
        for (int band = moving.from(); band < moving.to(); band++) {
            int at = band * Indices.PER_BAND;
            restraints.apply(objective.shape(), point, at, bestPoint);
        }
    }

    /**
     * Returns the damping that cubic interpolation suggests. The sum of
     * squares is taken as a cubic in 1/damping, through the two best trials
     * and through the starting point (where 1/damping is 0) with the slope
     * there. The answer is at the cubic's first turning point.
     */
    private double dampingFromCubic() {
        List<Trial> ranked = new ArrayList<>(trials);
        ranked.sort(BY_MISFIT);
        Trial first = ranked.get(0);
        Trial second = ranked.get(1);
        double atStart = equations.misfit().sumOfSquares();
        double length = equations.gradientLength();
        double slope = -2 * length * length;
        double u = 1 / first.damping();
        double v = 1 / second.damping();
        double a1 = u * u * (second.sumOfSquares() - atStart - slope * v);
        double a2 = v * v * (first.sumOfSquares() - atStart - slope * u);
        double determinant = u * u * v * v * (v - u);
        double a = 6 * (a1 - a2) / determinant;
        double b = 2 * (v * a2 - u * a1) / determinant;
        double root = Math.sqrt(b * b - 2 * a * slope);

        // A zero divisor or a negative discriminant makes both candidates
        // infinite or NaN, and so fails this test.
        double[] candidates = {(-b + root) / a, (-b - root) / a};
        double turn = Double.POSITIVE_INFINITY;
        for (double candidate : candidates) {
            if (candidate > 0 && candidate < turn) {
                turn = candidate;
            }
        }
        boolean usable = Double.isFinite(turn) && Double.isFinite(1 / turn);
        return usable ? 1 / turn : FALLBACK_DAMPING;
    }

    /** Returns the best trial, the earlier on a tie, even if it is no gain. */
    Trial best() {
        return Collections.min(trials, BY_MISFIT);
    }

    List<Trial> trials() {
        return List.copyOf(trials);
    }

    /** Returns the position of the trial that was taken, if any helped. */
    OptionalInt chosen() {
        return chosen;
    }

    double[] bestPoint() {
        return bestPoint;
    }

    double bestSumOfSquares() {
        return bestSumOfSquares;
    }

    DampingSearch(Objective objective, NormalEquations equations, double[] from, FitSettings settings) {
        this.objective = objective;
        this.equations = equations;
        this.from = from;
        this.settings = settings;
        bestPoint = from;
        bestSumOfSquares = equations.misfit().sumOfSquares();
    }
}
