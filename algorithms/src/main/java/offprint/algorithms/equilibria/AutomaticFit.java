package offprint.algorithms.equilibria;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import offprint.algorithms.minimise.PitSearch;
import offprint.algorithms.minimise.ReducedPit;

/**
 * Refines every constant of a model with no tape. The rules are ours.
 *
 * @param withOffsets whether each group has an offset, which is then at its best in every evaluation of U
 */
public record AutomaticFit(Titration data, boolean withOffsets) {
    private static final double FIRST_STEP = 0.1;

    /** Whether there are more points than unknowns. */
    public boolean canFit(int species) {
        return freedom(species) > 0;
    }

    /** From guesses, each with a k above zero. */
    Refinement of(List<Species> guesses) {
        return from(guesses, guesses);
    }

    /** Each first step is a tenth of the k in {@code sizes}, which lets a constant start at zero. */
    Refinement from(List<Species> start, List<Species> sizes) {
        List<Integer> all = IntStream.range(0, start.size()).boxed().toList();
        ToDoubleFunction<double[]> u = k -> {
            double[] bare = new Mixture(Refinement.withK(start, all, i -> k[i])).residuals(data);
            return data.sumOfSquares(bare, offsets(bare));
        };
        PitSearch search = PitSearch.run(
                u,
                start.stream().map(Species::k).toList(),
                sizes.stream().map(species -> FIRST_STEP * species.k()).toList(),
                new PitSearch.Settings(Set.copyOf(all), true, 0.25, 1e-4, 200));

        Optional<ReducedPit> pit = search.last().proposal().filter(last -> search.converged());
        Set<Integer> thrownOut = pit.map(ReducedPit::held).orElse(Set.of());
        List<Species> species = Refinement.withK(
                start,
                all,
                i -> thrownOut.contains(i) ? 0 : search.last().best().point().get(i));
        double[] bare = new Mixture(species).residuals(data);
        double[] offsets = offsets(bare);
        double sum = data.sumOfSquares(bare, offsets);
        double sigma = Math.sqrt(
                sum / freedom((int) species.stream().filter(Species::isPresent).count()));
        return new Refinement(
                data,
                species,
                all.stream()
                        .map(i -> pit.stream()
                                .filter(last -> species.get(i).isPresent())
                                .mapToDouble(last ->
                                        sigma * Math.sqrt(last.variances().get(i)))
                                .filter(Double::isFinite)
                                .findAny())
                        .toList(),
                Arrays.stream(offsets).boxed().toList(),
                Refinement.withOffsets(data, bare, offsets),
                sum,
                sigma,
                search.converged(),
                search.shots().stream()
                        .map(shot -> Refinement.Volley.of(
                                shot, all, start, data.points().size()))
                        .toList());
    }

    private double[] offsets(double[] bareResiduals) {
        return withOffsets ? data.bestOffsets(bareResiduals) : new double[data.groups()];
    }

    private int freedom(int species) {
        return data.points().size() - species - (withOffsets ? data.groups() : 0);
    }
}
