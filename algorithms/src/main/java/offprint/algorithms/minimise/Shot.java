package offprint.algorithms.minimise;

import java.util.List;
import java.util.Optional;

/**
 * One round of pit-mapping: a volley of trial points, the pit through them, and what came of jumping to its bottom.
 *
 * @param steps the step along each axis, after any were shortened
 * @param trials the centre; a step each way along each axis; then a step along each pair of axes
 * @param pit empty if the trials did not form one
 * @param proposal the pit's lowest allowed point
 * @param best the best point known afterwards
 * @param twist the axes for the next shot, as rows
 */
public record Shot(
        List<Double> steps,
        List<Sample> trials,
        Optional<Pit> pit,
        Optional<ReducedPit> proposal,
        Verdict verdict,
        Sample best,
        List<List<Double>> twist) {
    /** Where the best point came from. */
    public enum Verdict {
        /** Nothing beat the old one: gamla konstanter. */
        OLD,
        /** A trial point won by luck: slumpskott. */
        TRIAL,
        ACCEPTED,
        /** A point on the way to the proposal. This is our addition. */
        PARTWAY
    }
}
