package offprint.algorithms.minimise;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;

/**
 * The pattern search of Hooke and Jeeves, which finds a minimum by
 * comparing values and never needs a slope. This is A. F. Kaupe's
 * Algorithm 178, as M. Bell and M. C. Pike rewrote it in
 * Communications of the ACM 9 (1966).
 */
public final class DirectSearch {
    private final Settings settings;
    private final Logbook<State> log;
    private final double[] signedSteps;
    private double step;
    private double[] base; // the original's psi
    private double baseValue;
    private double[] trial; // its phi
    private double trialValue;

    /** Searches from a start, and returns the record of the search. */
    public static Search<State> minimise(ToDoubleFunction<double[]> function, List<Double> start, Settings settings) {
        DirectSearch search = new DirectSearch(function, start, settings);
        State atStart = new State(settings.step(), Optional.empty());
        return search.log.run(search::run, atStart);
    }

    /** Probes, leaps while that pays, and shrinks when nothing helps. */
    private Search.Outcome run() {
        // @start region=first-base
        baseValue = log.valueOrInfinity(base);
        log.record(base, baseValue, new State(step, Optional.empty()));
        // @end
        while (true) {
            trial = base.clone();
            trialValue = baseValue;
            explore();
            if (trialValue < baseValue && leapUntilItFails()) {
                continue; // probe around the new base before shrinking
            }
            // @start region=short-enough
            if (step < settings.tolerance()) {
                return Search.Outcome.CONVERGED;
            }
            // @end
            // @start region=shrink
            step *= settings.shrink();
            for (int k = 0; k < signedSteps.length; k++) {
                signedSteps[k] *= settings.shrink();
            }
            // @end
        }
    }

    /**
     * Probes a step along each axis, first the way that last worked.
     * Textbooks call this the exploratory move. A failed step is undone
     * by arithmetic, as in the original, which need not give back
     * exactly the same number: that is the seed of the rounding flaw.
     */
    private void explore() {
        for (int k = 0; k < trial.length; k++) {
            // @start region=probe
            trial[k] += signedSteps[k];
            if (improves()) {
                continue;
            }
            // @end
            // @start region=probe-back
            signedSteps[k] = -signedSteps[k];
            trial[k] += 2 * signedSteps[k];
            if (!improves()) {
                trial[k] -= signedSteps[k];
            }
            // @end
        }
    }

    /**
     * Repeats the last move and probes from there, for as long as that
     * pays. Textbooks call the leap the pattern move. Returns false if
     * the last gain was only rounding.
     */
    private boolean leapUntilItFails() {
        Optional<List<Double>> landed = Optional.empty();
        do {
            double[] pattern = patternPoint();
            // @start region=new-base
            base = trial;
            baseValue = trialValue;
            log.record(base, baseValue, new State(step, landed));
            // @end
            // @start region=leap
            trial = pattern;
            trialValue = log.valueOrInfinity(trial);
            // @end
            landed = Optional.of(Vectors.list(pattern));
            explore();
            // @start region=failed-leap
            if (trialValue >= baseValue) {
                return true;
            }
            // @end
        } while (settings.roundingFlaw() || hasReallyMoved());
        return false;
    }

    /**
     * Returns the point as far beyond the trial as that is from the
     * base, and turns each step to face the way that the move went.
     */
    private double[] patternPoint() {
        double[] pattern = new double[base.length];
        for (int k = 0; k < base.length; k++) {
            double length = Math.abs(signedSteps[k]);
            signedSteps[k] = trial[k] > base[k] ? length : -length;
            // @start region=leap
            pattern[k] = 2 * trial[k] - base[k];
            // @end
        }
        return pattern;
    }

    /** Evaluates the trial, and keeps its value if that is lower. */
    private boolean improves() {
        double value = log.valueOrInfinity(trial);
        boolean lower = value < trialValue;
        trialValue = lower ? value : trialValue;
        return lower;
    }

    /**
     * Whether the trial has left the base. Every true move is a whole
     * number of steps, so anything under half a step is rounding.
     */
    private boolean hasReallyMoved() {
        // @start region=rounding-test
        for (int k = 0; k < base.length; k++) {
            double moved = Math.abs(trial[k] - base[k]);
            if (moved > 0.5 * Math.abs(signedSteps[k])) {
                return true;
            }
        }
        return false;
        // @end
    }

    private DirectSearch(ToDoubleFunction<double[]> function, List<Double> start, Settings settings) {
        this.settings = settings;
        log = new Logbook<>(function, settings.maxEvaluations());
        step = settings.step();
        base = Vectors.array(start);
        trial = base.clone();
        signedSteps = new double[base.length];
        Arrays.fill(signedSteps, step);
    }

    /**
     * How to search.
     *
     * @param step the first step length
     * @param shrink what the step is multiplied by when nothing helps
     * @param tolerance the search ends when nothing helps at a step
     *     shorter than this
     * @param roundingFlaw leave out Bell and Pike's test, so that a
     *     move of one rounding error counts as progress
     */
    public record Settings(double step, double shrink, double tolerance, int maxEvaluations, boolean roundingFlaw) {}

    /**
     * What the search knows at a new base.
     *
     * @param patternPoint where the leap that led here landed; empty if
     *     the base was found by probing around the last one
     */
    public record State(double step, Optional<List<Double>> patternPoint) {}
}
