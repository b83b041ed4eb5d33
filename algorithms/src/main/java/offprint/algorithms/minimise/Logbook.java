package offprint.algorithms.minimise;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import offprint.algorithms.Cancellation;
import offprint.algorithms.minimise.Search.Outcome;

/** Every evaluation of a search goes through here, to be counted, compared with the best, and checked. Nothing is cached. */
final class Logbook<T> {
    private static final double BOTTOMLESS = -1e30;

    private final ToDoubleFunction<double[]> function;
    private final int budget;
    private final List<Search.Entry<T>> history = new ArrayList<>();
    private final List<Search.Improvement> improvements = new ArrayList<>();
    private final List<Sample> tried = new ArrayList<>();
    private Sample best = new Sample(List.of(), Double.POSITIVE_INFINITY);
    private int evaluations;

    /** Ends a search from however deep within it. */
    static final class Ended extends RuntimeException {
        private final Outcome outcome;

        Ended(Outcome outcome) {
            super(null, null, false, false);
            this.outcome = outcome;
        }
    }

    Logbook(ToDoubleFunction<double[]> function, int budget) {
        this.function = function;
        this.budget = budget;
    }

    /** The value, or plus infinity if there is none. */
    double valueOrInfinity(double[] x) {
        if (evaluations == budget) {
            throw new Ended(Outcome.LIMIT);
        }
        Cancellation.check();
        evaluations++;
        Sample sample = new Sample(Vectors.list(x), function.applyAsDouble(x));
        tried.add(sample);
        if (Double.isFinite(sample.value()) && sample.value() < best.value()) {
            best = sample;
            improvements.add(new Search.Improvement(evaluations, sample.value()));
        }
        if (sample.value() < BOTTOMLESS) {
            throw new Ended(Outcome.UNBOUNDED);
        }
        return Double.isNaN(sample.value()) ? Double.POSITIVE_INFINITY : sample.value();
    }

    /** For a method that does arithmetic on values, and so cannot go on without one. */
    double value(double[] x) {
        return defined(valueOrInfinity(x));
    }

    static double defined(double number) {
        if (!Double.isFinite(number)) {
            throw new Ended(Outcome.UNDEFINED);
        }
        return number;
    }

    void record(double[] x, double value, T state) {
        history.add(new Search.Entry<>(new Sample(Vectors.list(x), value), evaluations, List.copyOf(tried), state));
        tried.clear();
    }

    /** Runs a method, whose first evaluation must be a start with a finite value. That is always the first entry. */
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
}
