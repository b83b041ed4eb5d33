package offprint.algorithms.minimise;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/**
 * The pattern search of Hooke and Jeeves: A. F. Kaupe's Algorithm 178, as M. Bell and M. C. Pike rewrote it in
 * Communications of the ACM 9 (1966). It only ever compares values.
 */
public final class DirectSearch {
    /**
     * How to search.
     *
     * @param step the first step length
     * @param shrink what the step is multiplied by when nothing helps
     * @param tolerance the search ends when nothing helps at a step shorter than this
     * @param roundingFlaw leave out Bell and Pike's test, so that a move of one rounding error counts as progress
     */
    public record Settings(double step, double shrink, double tolerance, int maxEvaluations, boolean roundingFlaw) {}

    /**
     * What the search knows at a new base.
     *
     * @param patternPoint where the stride that led here landed; empty if the base was found from the last one
     */
    public record State(double step, Optional<List<Double>> patternPoint) {}

    private final Settings settings;
    private final Logbook<State> log;
    private final double[] signedSteps;
    private double step;
    private double[] base; // the original's psi
    private double baseValue;
    private double[] trial; // its phi
    private double trialValue;

    private DirectSearch(ToDoubleFunction<double[]> function, List<Double> start, Settings settings) {
        this.settings = settings;
        log = new Logbook<>(function, settings.maxEvaluations());
        step = settings.step();
        base = Vectors.array(start);
        trial = base.clone();
        signedSteps = new double[base.length];
        Arrays.fill(signedSteps, step);
    }

    public static Search<State> minimise(ToDoubleFunction<double[]> function, List<Double> start, Settings settings) {
        DirectSearch search = new DirectSearch(function, start, settings);
        return search.log.run(search::run, new State(settings.step(), Optional.empty()));
    }

    private Search.Outcome run() {
        baseValue = log.valueOrInfinity(base);
        log.record(base, baseValue, new State(step, Optional.empty()));
        while (true) {
            trial = base.clone();
            trialValue = baseValue;
            explore();
            if (trialValue < baseValue && strideUntilItFails()) {
                continue; // feel around the new base before giving up on this step length
            }
            if (step < settings.tolerance()) {
                return Search.Outcome.CONVERGED;
            }
            step *= settings.shrink();
            Arrays.setAll(signedSteps, k -> signedSteps[k] * settings.shrink());
        }
    }

    /** Repeats the last move and explores from there, for as long as that pays. False if its last gain was only rounding. */
    private boolean strideUntilItFails() {
        Optional<List<Double>> landed = Optional.empty();
        do {
            double[] pattern = new double[base.length];
            for (int k = 0; k < base.length; k++) {
                signedSteps[k] = trial[k] > base[k] ? Math.abs(signedSteps[k]) : -Math.abs(signedSteps[k]);
                pattern[k] = 2 * trial[k] - base[k];
            }
            base = trial;
            baseValue = trialValue;
            log.record(base, baseValue, new State(step, landed));
            landed = Optional.of(Vectors.list(pattern));
            trial = pattern;
            trialValue = log.valueOrInfinity(trial);
            explore();
            if (trialValue >= baseValue) {
                return true;
            }
        } while (settings.roundingFlaw() || hasReallyMoved());
        return false;
    }

    /**
     * Tries a step along each axis, the way that last worked first. A failed step is undone by arithmetic, as in the
     * original, which need not give back exactly the same number: that is the seed of the flaw.
     */
    private void explore() {
        for (int k = 0; k < trial.length; k++) {
            trial[k] += signedSteps[k];
            if (!improves()) {
                signedSteps[k] = -signedSteps[k];
                trial[k] += 2 * signedSteps[k];
                if (!improves()) {
                    trial[k] -= signedSteps[k];
                }
            }
        }
    }

    private boolean improves() {
        double value = log.valueOrInfinity(trial);
        boolean lower = value < trialValue;
        trialValue = lower ? value : trialValue;
        return lower;
    }

    /** Every true move is a whole number of steps, so anything under half a step is rounding. */
    private boolean hasReallyMoved() {
        return IntStream.range(0, base.length)
                .anyMatch(k -> Math.abs(trial[k] - base[k]) > 0.5 * Math.abs(signedSteps[k]));
    }
}
