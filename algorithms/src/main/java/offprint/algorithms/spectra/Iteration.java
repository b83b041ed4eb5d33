package offprint.algorithms.spectra;

import java.util.List;
import java.util.OptionalInt;

/**
 * One iteration of a fit. As in the printed log, {@code misfit} and {@code gradientLength} describe its start.
 *
 * @param firstBand the first band that was free to move, counting from 1
 * @param lastBand the last such band
 * @param trials the four damping factors that were tried, in order
 * @param chosen the position of the trial that was taken; empty if none was an improvement
 * @param end the envelope afterwards
 * @param endSumOfSquares the misfit of that envelope (the original's FSM)
 */
public record Iteration(
        Misfit misfit,
        double gradientLength,
        int firstBand,
        int lastBand,
        List<Trial> trials,
        OptionalInt chosen,
        Envelope end,
        double endSumOfSquares) {
    /** A damping factor, and the sum of squares that its step led to: infinite if the step could not be found. */
    public record Trial(double damping, double sumOfSquares) {}
}
