package offprint.algorithms.minimise;

import java.util.List;

/**
 * The whole story of a minimisation.
 *
 * @param best the lowest point of any evaluation, whatever the outcome
 * @param history the start, and then one entry for each finished iteration
 * @param unfinished the points that were tried after the last entry
 * @param improvements every evaluation that was the best so far
 * @param <T> what the method knows at each entry
 */
public record Search<T>(
        Outcome outcome,
        Sample best,
        int evaluations,
        List<Entry<T>> history,
        List<Sample> unfinished,
        List<Improvement> improvements) {
    /** Why the search ended. None of these proves that a minimum was found, or that one was not. */
    public enum Outcome {
        /** The method's own test passed. */
        CONVERGED,
        /** No further decrease was found. That is common at a true minimum, where rounding hides the last gains. */
        STALLED,
        LIMIT,
        /** A value fell below −1e30. */
        UNBOUNDED,
        /** A value or a slope was not a number. */
        UNDEFINED
    }

    /** Where the method stood, the evaluations used by then, and the points tried since the entry before. */
    public record Entry<T>(Sample at, int evaluations, List<Sample> tried, T state) {}

    /** A new lowest value, and which evaluation found it. */
    public record Improvement(int evaluation, double value) {}
}
