package offprint.algorithms.spectra;

import java.util.List;

/**
 * The whole story of a fit.
 *
 * @param stop why it ended; no reason proves that the best fit was found
 * @param misfit of the final envelope over every point. The original repeats its last log line here
 */
public record Fit(Envelope start, List<Iteration> iterations, Stop stop, Misfit misfit, StandardErrors errors) {
    /** The reasons for stopping, in the order that they are tested. */
    public enum Stop {
        SLOW_CONVERGENCE,
        ITERATION_LIMIT,
        LOW_GRADIENT,
        TARGET_REACHED
    }

    /** The fitted envelope. */
    public Envelope end() {
        return iterations.get(iterations.size() - 1).end();
    }
}
