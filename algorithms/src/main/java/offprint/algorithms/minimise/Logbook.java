package offprint.algorithms.minimise;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import offprint.algorithms.Cancellation;
import offprint.algorithms.minimise.Search.Outcome;

/**
 * The record of a search. Every evaluation goes through here, to be
 * counted, compared with the best, and checked. Nothing is cached.
 *
 * @param <T> what the method knows at each entry
 */
final class Logbook<T> {
    /** A value below this is taken to mean that there is no minimum. */
    private static final double BOTTOMLESS = -1e30;

    /** Much further out than this, the square of a length overflows. */
    private static final double FURTHEST = 1e150;

    private final ToDoubleFunction<double[]> function;
    private final int budget;
    private final List<Search.Entry<T>> history = new ArrayList<>();
    private final List<Search.Improvement> improvements = new ArrayList<>();
    private final List<Sample> tried = new ArrayList<>();
    private Sample best = new Sample(List.of(), Double.POSITIVE_INFINITY);
    private int evaluations;

    Logbook(ToDoubleFunction<double[]> function, int budget) {
        this.function = function;
        this.budget = budget;
    }

    /** Returns the value at x, or plus infinity if there is none. */
    double valueOrInfinity(double[] x) {
        // @start region=out-of-budget
        if (evaluations == budget) {
            throw new Ended(Outcome.LIMIT);
        }
        // @end
        Cancellation.check();
        // @start region=count
        evaluations++;
        Sample sample = new Sample(Vectors.list(x), function.applyAsDouble(x));
        tried.add(sample);
        double value = sample.value();
        if (Double.isFinite(value) && value < best.value()) {
            best = sample;
            improvements.add(new Search.Improvement(evaluations, value));
        }
        // @end
        // @start region=unbounded
        if (value < BOTTOMLESS) {
            throw new Ended(Outcome.UNBOUNDED);
        }
        // @end
        return Double.isNaN(value) ? Double.POSITIVE_INFINITY : value;
    }

    /**
     * Returns the value at x, or ends the search if there is none. A
     * method that does arithmetic on values cannot go on without one.
     */
    double value(double[] x) {
        return requireFinite(valueOrInfinity(x));
    }

    /** Returns the number, or ends the search if it is not finite. */
    static double requireFinite(double number) {
        // @start region=undefined
        if (!Double.isFinite(number)) {
            throw new Ended(Outcome.UNDEFINED);
        }
        // @end
        return number;
    }

    /** Returns x, or ends a search that has run off towards infinity. */
    static double[] requireInRange(double[] x) {
        for (double coordinate : x) {
            if (!(Math.abs(coordinate) < FURTHEST)) {
                throw new Ended(Outcome.STALLED);
            }
        }
        return x;
    }

    /** Adds an entry, with the points tried since the one before. */
    void record(double[] x, double value, T state) {
        Sample at = new Sample(Vectors.list(x), value);
        history.add(new Search.Entry<>(at, evaluations, List.copyOf(tried), state));
        tried.clear();
    }

    /**
     * Runs a method and returns its record. Its first evaluation must be
     * a start with a finite value, which is always the first entry.
     */
    Search<T> run(Supplier<Outcome> method, T atStart) {
        Outcome outcome;
        try {
            outcome = method.get();
        } catch (Ended ended) {
            outcome = ended.outcome;
        }
        if (improvements.isEmpty() || improvements.get(0).evaluation() > 1) {
            throw new IllegalArgumentException("the function must be finite at the start");
        }
        if (history.isEmpty()) {
            history.add(new Search.Entry<>(tried.get(0), evaluations, List.of(), atStart));
        }
        return new Search<>(
                outcome, best, evaluations, List.copyOf(history), List.copyOf(tried), List.copyOf(improvements));
    }

    /** The signal that ends a search from however deep within it. */
    static final class Ended extends RuntimeException {
        private final Outcome outcome;

        Ended(Outcome outcome) {
            super(null, null, false, false);
            this.outcome = outcome;
        }
    }
}
