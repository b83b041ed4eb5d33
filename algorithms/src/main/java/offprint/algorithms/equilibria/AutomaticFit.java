package offprint.algorithms.equilibria;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import offprint.algorithms.minimise.PitSearch;
import offprint.algorithms.minimise.ReducedPit;
import offprint.algorithms.minimise.Shot;

/**
 * Fits every constant of a model to a titration by least squares, with no
 * tape of commands. U, the weighted sum of squared residuals, is minimised
 * by pit-mapping. The rules that steer it are ours.
 *
 * @param withOffsets whether each group of points has an offset, which is
 *     then at its best in every evaluation of U
 */
public record AutomaticFit(Titration data, boolean withOffsets) {
    /** Each first step, as a share of its constant. */
    private static final double FIRST_STEP = 0.1;

    // The settings of the search, which PitSearch.Settings explains.
    private static final double STEP_FRACTION = 0.25;
    private static final double FLOOR = 1e-4;
    private static final int MOST_SHOTS = 200;

    /** Fits a model from guesses, each with a k above zero. */
    Refinement fit(List<Species> guesses) {
        return fit(guesses, guesses);
    }

    /**
     * Fits a model from a start. Each first step is a tenth of the k in
     * {@code sizes}, which lets a constant start at zero.
     */
    Refinement fit(List<Species> start, List<Species> sizes) {
        // @start region=guesses
        List<Double> firstK = new ArrayList<>();
        List<Double> firstSteps = new ArrayList<>();
        for (int i = 0; i < start.size(); i++) {
            firstK.add(start.get(i).k());
            firstSteps.add(FIRST_STEP * sizes.get(i).k());
        }
        // @end
        // @start region=least-squares
        List<Integer> all = positions(start);
        ToDoubleFunction<double[]> u = k -> sumOfSquares(Refinement.withK(start, all, i -> k[i]));
        Set<Integer> nonNegative = Set.copyOf(all);
        PitSearch.Settings settings = new PitSearch.Settings(nonNegative, true, STEP_FRACTION, FLOOR, MOST_SHOTS);
        PitSearch search = PitSearch.run(u, List.copyOf(firstK), List.copyOf(firstSteps), settings);
        // @end
        return summarise(start, search);
    }

    /** Returns U for a model, with the offsets at their best. */
    private double sumOfSquares(List<Species> model) {
        double[] residuals = new Mixture(model).residuals(data);
        return data.sumOfSquares(residuals, offsets(residuals));
    }

    /** Reads the constants and their errors from a finished search. */
    private Refinement summarise(List<Species> start, PitSearch search) {
        // The last pit is trusted only if the search converged. A constant
        // that it holds at zero belongs to a complex that is not there.
        Shot last = search.last();
        Optional<ReducedPit> pit = search.converged() ? last.proposal() : Optional.empty();
        Set<Integer> absent = pit.map(ReducedPit::held).orElse(Set.of());
        List<Species> model = new ArrayList<>();
        for (int i = 0; i < start.size(); i++) {
            double k = absent.contains(i) ? 0 : last.best().point().get(i);
            model.add(start.get(i).withK(k));
        }

        double[] residuals = new Mixture(model).residuals(data);
        double[] offsets = offsets(residuals);
        double u = data.sumOfSquares(residuals, offsets);
        int present = (int) model.stream().filter(Species::isPresent).count();
        double sigma = Math.sqrt(u / degreesOfFreedom(present));
        return new Refinement(
                data,
                List.copyOf(model),
                standardErrors(model, pit, sigma),
                Arrays.stream(offsets).boxed().toList(),
                Refinement.withOffsets(data, residuals, offsets),
                u,
                sigma,
                search.converged(),
                volleys(start, search));
    }

    /**
     * Returns the standard error of each k, where the pit gives one. The
     * wider the pit along a constant, the less the data say about it.
     */
    private static List<OptionalDouble> standardErrors(List<Species> model, Optional<ReducedPit> pit, double sigma) {
        List<OptionalDouble> errors = new ArrayList<>();
        for (int i = 0; i < model.size(); i++) {
            double error = Double.NaN;
            if (pit.isPresent() && model.get(i).isPresent()) {
                error = sigma * Math.sqrt(pit.get().variances().get(i));
            }
            errors.add(Double.isFinite(error) ? OptionalDouble.of(error) : OptionalDouble.empty());
        }
        return List.copyOf(errors);
    }

    /** Returns each shot of the search, in terms of the whole model. */
    private List<Refinement.Volley> volleys(List<Species> start, PitSearch search) {
        List<Integer> all = positions(start);
        int points = data.points().size();
        return search.shots().stream()
                .map(shot -> Refinement.Volley.of(shot, all, start, points))
                .toList();
    }

    /** Returns each group's best offset, or zeros if none are wanted. */
    private double[] offsets(double[] residuals) {
        return withOffsets ? data.bestOffsets(residuals) : new double[data.groups()];
    }

    /** Whether there are more points than unknowns, with so many species. */
    public boolean canFit(int species) {
        return degreesOfFreedom(species) > 0;
    }

    private int degreesOfFreedom(int species) {
        int unknowns = species + (withOffsets ? data.groups() : 0);
        return data.points().size() - unknowns;
    }

    private static List<Integer> positions(List<Species> model) {
        return IntStream.range(0, model.size()).boxed().toList();
    }
}
