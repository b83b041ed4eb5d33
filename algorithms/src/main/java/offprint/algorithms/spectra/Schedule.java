package offprint.algorithms.spectra;

import java.util.List;
import java.util.Optional;

/** The part of a fitter that says which bands move in each iteration, and when to stop. */
interface Schedule {
    /** The bands that move in this iteration; both count from 0. */
    Span moving(int iteration);

    /** The reason to stop after the last iteration of the log, if there is one. */
    Optional<Fit.Stop> stopAfter(List<Iteration> log);
}
