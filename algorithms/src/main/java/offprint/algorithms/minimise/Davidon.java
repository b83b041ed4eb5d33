package offprint.algorithms.minimise;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import offprint.algorithms.minimise.Search.Outcome;

/**
 * S. A. Lill, Algorithm 46, DAPODMIN, The Computer Journal 13 (1970): the variable metric method for a function whose
 * gradient is not known. Slopes are measured by differences, over intervals chosen from what the method has learnt.
 */
public final class Davidon {
    /** The measured gradient at a point, each axis's interval, and whether it was stepped both ways. */
    public record State(List<Double> gradient, List<Double> intervals, List<Boolean> central) {}

    private final Logbook<State> log;
    private final double relativeError;
    private final int size;

    /** The diagonal of H⁻¹, which is the curvature along each axis. It is kept up beside H, so H is never inverted. */
    private final double[] curvatures;

    private VariableMetric metric;
    private double[] x;
    private double value;
    private double[] gradient;

    private Davidon(ToDoubleFunction<double[]> function, List<Double> start, double relativeError, int maxEvaluations) {
        this.relativeError = relativeError;
        log = new Logbook<>(function, maxEvaluations);
        size = start.size();
        x = Vectors.array(start);
        gradient = new double[size];
        metric = new VariableMetric(size);
        curvatures = new double[size];
        Arrays.fill(curvatures, 1);
    }

    /** The relative error is how far the function's own values may be out. */
    public static Search<State> minimise(
            ToDoubleFunction<double[]> function,
            List<Double> start,
            double relativeError,
            double tolerance,
            int maxEvaluations) {
        Davidon search = new Davidon(function, start, relativeError, maxEvaluations);
        return search.log.run(() -> search.run(tolerance), new State(List.of(), List.of(), List.of()));
    }

    private Outcome run(double tolerance) {
        value = log.value(x);
        measureGradient(j -> DifferenceInterval.first(x[j]));
        double trial = 1;
        double distance = 1;
        for (int count = 1; !Vectors.isZero(gradient); count++) {
            double[] from = x;
            double[] oldGradient = gradient;
            double oldValue = value;
            double[] s = direction(count > 1);
            double slope = Vectors.dot(gradient, s);
            trial = nextTrial(count, slope, trial, distance);

            ParabolaSearch.Found found = new ParabolaSearch(
                            t -> log.value(Vectors.plus(from, t, s)), value, slope, Vectors.length(s))
                    .from(trial);
            distance = found.distance();
            x = Vectors.plus(from, distance, s);
            value = found.value();
            measureGradient(j -> DifferenceInterval.best(
                    x[j], Math.abs(value), Math.abs(oldGradient[j]), Math.abs(curvatures[j]), relativeError));

            if (count > size
                    && Arrays.stream(s)
                            .allMatch(part ->
                                    Math.abs(part) < tolerance && Math.abs(found.distance() * part) < tolerance)) {
                return Outcome.CONVERGED;
            }
            if (!(value < oldValue)) {
                return Outcome.STALLED;
            }
            learn(Vectors.plus(x, -1, from), oldGradient, distance);
        }
        return Outcome.CONVERGED;
    }

    /** Errors in the slopes can spoil H. If it points uphill or a curvature is negative, start learning afresh. */
    private double[] direction(boolean mayReset) {
        double[] s = metric.direction(gradient);
        if (mayReset
                && (Vectors.dot(gradient, s) >= 0 || Arrays.stream(curvatures).anyMatch(curvature -> curvature < 0))) {
            metric = new VariableMetric(size);
            Arrays.fill(curvatures, 1);
            return metric.direction(gradient);
        }
        return s;
    }

    /** Until H has learnt something, aim for a parabola whose bottom is at zero. After that, go by the last search. */
    private double nextTrial(int count, double slope, double lastTrial, double lastDistance) {
        if (count <= size + 1) {
            return count <= size && value > 0 ? -2 * value / slope : 1;
        }
        double ratio = lastDistance / lastTrial;
        return ratio > 2 ? 2 * lastTrial : ratio < 0.5 ? lastTrial / 2 : lastTrial;
    }

    private void measureGradient(IntFunction<DifferenceInterval> choose) {
        List<DifferenceInterval> intervals =
                IntStream.range(0, size).mapToObj(choose).toList();
        gradient = new double[size];
        Arrays.setAll(gradient, j -> intervals.get(j).slope(log::value, x, j, value));
        Arrays.stream(gradient).forEach(Logbook::defined);
        log.record(
                x,
                value,
                new State(
                        Vectors.list(gradient),
                        intervals.stream().map(DifferenceInterval::length).toList(),
                        intervals.stream().map(DifferenceInterval::central).toList()));
    }

    private void learn(double[] d, double[] oldGradient, double distance) {
        double[] y = Vectors.plus(gradient, -1, oldGradient);
        if (metric.learn(d, y)) {
            double dy = Vectors.dot(d, y);
            double gd = Vectors.dot(oldGradient, d);
            for (int j = 0; j < size; j++) {
                curvatures[j] += y[j] * (y[j] * (1 - distance * gd / dy) + 2 * distance * oldGradient[j]) / dy;
            }
        }
    }
}
