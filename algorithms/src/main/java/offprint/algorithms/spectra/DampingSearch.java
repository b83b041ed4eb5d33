package offprint.algorithms.spectra;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import offprint.algorithms.spectra.Iteration.Trial;

/**
 * The four trials of one iteration. Little damping takes the bold Gauss–Newton step, which is right if the model is
 * nearly linear; much damping takes a short step downhill, which is safe but slow. Nothing says in advance how much is
 * best, so the search tries.
 */
final class DampingSearch {
    private static final Comparator<Trial> BY_MISFIT = Comparator.comparingDouble(Trial::sumOfSquares);
    private static final double FALLBACK_DAMPING = 10_000;

    private final Objective objective;
    private final NormalEquations equations;
    private final double[] from;
    private final FitSettings settings;
    private final List<Trial> trials = new ArrayList<>();

    // The lowest point seen, which is the starting point until a trial beats it.
    private double[] bestPoint;
    private double bestSumOfSquares;
    private OptionalInt chosen = OptionalInt.empty();

    DampingSearch(Objective objective, NormalEquations equations, double[] from, FitSettings settings) {
        this.objective = objective;
        this.equations = equations;
        this.from = from;
        this.settings = settings;
        bestPoint = from;
        bestSumOfSquares = equations.misfit().sumOfSquares();
    }

    void run(double damping) {
        FitSettings.Damping factors = settings.damping();
        attempt(damping);
        attempt(damping * (chosen.isPresent() ? factors.down() : factors.up()));
        attempt(best().damping() * factors.change());
        attempt(dampingFromCubic());
    }

    /** Takes the step for one damping factor, always from the same point. */
    private void attempt(double damping) {
        double sumOfSquares = Double.POSITIVE_INFINITY;
        Optional<double[]> stepped = equations.step(from, damping);
        if (stepped.isPresent()) {
            double[] point = stepped.get();
            for (int band = equations.moving().from(); band < equations.moving().to(); band++) {
                settings.restraints().apply(objective.shape(), point, band * Indices.PER_BAND, bestPoint);
            }
            sumOfSquares = objective.sumOfSquares(point);
            if (sumOfSquares < bestSumOfSquares) {
                bestPoint = point;
                bestSumOfSquares = sumOfSquares;
                chosen = OptionalInt.of(trials.size());
            }
        }
        trials.add(new Trial(damping, sumOfSquares));
    }

    /**
     * Treats the sum of squares as a cubic in 1/damping, through the two best trials and through the starting point
     * (where 1/damping is 0) with the slope there, and returns the damping at the cubic's first turning point.
     */
    private double dampingFromCubic() {
        List<Trial> ranked = new ArrayList<>(trials);
        ranked.sort(BY_MISFIT);
        double atStart = equations.misfit().sumOfSquares();
        double slope = -2 * equations.gradientLength() * equations.gradientLength();
        double u = 1 / ranked.get(0).damping();
        double v = 1 / ranked.get(1).damping();
        double a1 = u * u * (ranked.get(1).sumOfSquares() - atStart - slope * v);
        double a2 = v * v * (ranked.get(0).sumOfSquares() - atStart - slope * u);
        double determinant = u * u * v * v * (v - u);
        double a = 6 * (a1 - a2) / determinant;
        double b = 2 * (v * a2 - u * a1) / determinant;
        double root = Math.sqrt(b * b - 2 * a * slope);

        // A zero divisor or a negative discriminant makes both candidates infinite or NaN, and so fails this test.
        double turn = Double.POSITIVE_INFINITY;
        for (double candidate : new double[] {(-b + root) / a, (-b - root) / a}) {
            turn = candidate > 0 && candidate < turn ? candidate : turn;
        }
        return Double.isFinite(turn) && Double.isFinite(1 / turn) ? 1 / turn : FALLBACK_DAMPING;
    }

    /** The best trial so far, the earlier on a tie, even if it is no improvement. */
    Trial best() {
        return Collections.min(trials, BY_MISFIT);
    }

    List<Trial> trials() {
        return List.copyOf(trials);
    }

    OptionalInt chosen() {
        return chosen;
    }

    double[] bestPoint() {
        return bestPoint;
    }

    double bestSumOfSquares() {
        return bestSumOfSquares;
    }
}
