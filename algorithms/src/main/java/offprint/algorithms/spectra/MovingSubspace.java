package offprint.algorithms.spectra;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * The schedule of Program XI. A visit is two iterations in which only a few consecutive bands, and the baseline, move.
 * The page of the listing that moves the group is missing from our copy, so the rule comes from the bulletin's prose;
 * the printed log confirms it for pairs.
 */
record MovingSubspace(int bands, int size, FitSettings settings) implements Schedule {
    private static final int ITERATIONS_PER_VISIT = 2;
    private static final double LOW_GRADIENT = 1e-5;

    MovingSubspace {
        if (size < 2 || size > bands) {
            throw new IllegalArgumentException("the subspace takes from two bands to all of them");
        }
    }

    /** Successive groups share one band, and the final group slides back to end on the last band. */
    @Override
    public Span moving(int iteration) {
        int visit = iteration / ITERATIONS_PER_VISIT % visitsPerSweep();
        int first = Math.min(visit * (size - 1), bands - size);
        return new Span(first, first + size);
    }

    /** There is no test for slow convergence: a group that has nothing to gain says nothing about the others. */
    @Override
    public Optional<Fit.Stop> stopAfter(List<Iteration> log) {
        if (log.size() % ITERATIONS_PER_VISIT != 0) {
            return Optional.empty();
        }
        int visits = log.size() / ITERATIONS_PER_VISIT;
        if (visits >= settings.maxIterations()) {
            return Optional.of(Fit.Stop.ITERATION_LIMIT);
        }
        // The original tests one group just after fitting it, when its slope is bound to be low.
        if (visits >= visitsPerSweep()
                && IntStream.range(visits - visitsPerSweep(), visits)
                        .allMatch(visit -> log.get(visit * ITERATIONS_PER_VISIT).gradientLength() <= LOW_GRADIENT)) {
            return Optional.of(Fit.Stop.LOW_GRADIENT);
        }
        return settings.reached(log.get(log.size() - 1).misfit())
                ? Optional.of(Fit.Stop.TARGET_REACHED)
                : Optional.empty();
    }

    private int visitsPerSweep() {
        return (int) Math.ceil((bands - 1.0) / (size - 1));
    }
}
