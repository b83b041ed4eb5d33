package offprint.algorithms.spectra;

import java.util.List;
import java.util.Optional;

/**
 * The schedule of Program XI, a form of what is known today as block
 * coordinate descent. A visit is two iterations in which only a few
 * consecutive bands, and the baseline, move.
 *
 * <p>The page of the listing that moves the group is missing from our copy,
 * so the rule comes from the bulletin's prose. The printed log confirms it
 * for pairs.
 */
record MovingSubspace(int bands, int size, FitSettings settings) implements Schedule {
    private static final int ITERATIONS_PER_VISIT = 2;
    private static final double LOW_GRADIENT = 1e-5;

    /**
     * Returns the bands that move in an iteration. Successive groups share
     * one band, and the final group slides back to end on the last band.
     */
    @Override
    public Span moving(int iteration) {
        // @start region=group
        int visit = iteration / ITERATIONS_PER_VISIT % visitsPerSweep();
        int first = Math.min(visit * (size - 1), bands - size);
        return new Span(first, first + size);
        // @end
    }

    /** Returns how many visits it takes to reach every band once. */
    private int visitsPerSweep() {
        return (int) Math.ceil((bands - 1.0) / (size - 1));
    }

    /**
     * Returns the reason to stop after a visit, if there is one. There is no
     * test for slow convergence: a group that has nothing to gain says
     * nothing about the others.
     */
    @Override
    public Optional<Fit.Stop> stopAfter(List<Iteration> log) {
        if (log.size() % ITERATIONS_PER_VISIT != 0) {
            return Optional.empty();
        }
        // @start region=stop
        int visits = log.size() / ITERATIONS_PER_VISIT;
        if (visits >= settings.maxIterations()) {
            return Optional.of(Fit.Stop.ITERATION_LIMIT);
        }
        if (visits >= visitsPerSweep() && wasLevelAllSweep(log, visits)) {
            return Optional.of(Fit.Stop.LOW_GRADIENT);
        }
        if (settings.reached(log.get(log.size() - 1).misfit())) {
            return Optional.of(Fit.Stop.TARGET_REACHED);
        }
        return Optional.empty();
        // @end
    }

    /**
     * Whether every visit of the last sweep began with a low gradient. The
     * original tests one group just after fitting it, when its slope is
     * bound to be low.
     */
    private boolean wasLevelAllSweep(List<Iteration> log, int visits) {
        boolean level = true;
        for (int visit = visits - visitsPerSweep(); visit < visits; visit++) {
            Iteration first = log.get(visit * ITERATIONS_PER_VISIT);
            level &= first.gradientLength() <= LOW_GRADIENT;
        }
        return level;
    }

    MovingSubspace {
        if (size < 2 || size > bands) {
            throw new IllegalArgumentException("the subspace takes from two bands to all of them");
        }
    }
}
