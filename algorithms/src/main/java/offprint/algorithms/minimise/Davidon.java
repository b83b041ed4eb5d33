package offprint.algorithms.minimise;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import offprint.algorithms.minimise.Search.Outcome;

/**
 * The variable metric method for a function whose gradient is not known:
 * in today's terms, a quasi-Newton method with finite differences. Each
 * difference is taken over an interval chosen from what the method has
 * learnt. This is S. A. Lill's Algorithm 46, DAPODMIN, The Computer
 * Journal 13 (1970).
 */
public final class Davidon {
    private final Logbook<State> log;
    private final double relativeError;
    private final int size;

    /**
     * The curvature along each axis, which is the diagonal of H⁻¹. It is
     * kept up beside H, so that H is never inverted.
     */
    private final double[] curvatures;

    private VariableMetric metric;
    private double[] x;
    private double value;
    private double[] gradient;

    /**
     * Searches from a start, and returns the record of the search.
     *
     * @param relativeError how far the function's own values may be out
     */
    public static Search<State> minimise(
            ToDoubleFunction<double[]> function,
            List<Double> start,
            double relativeError,
            double tolerance,
            int maxEvaluations) {
        Davidon search = new Davidon(function, start, relativeError, maxEvaluations);
        State atStart = new State(List.of(), List.of(), List.of());
        return search.log.run(() -> search.run(tolerance), atStart);
    }

    /** Searches along a line, measures the slopes, learns, and repeats. */
    private Outcome run(double tolerance) {
        // @start region=first-differences
        value = log.value(x);
        measureGradient(j -> DifferenceInterval.first(x[j]));
        // @end
        double trial = 1;
        double distance = 1;
        for (int count = 1; !Vectors.isZero(gradient); count++) {
            double[] from = x;
            double[] oldGradient = gradient;
            double oldValue = value;

            // @start region=search-by-parabolas
            double[] s = direction(count > 1);
            double slope = Vectors.dot(gradient, s);
            trial = firstTrial(count, slope, trial, distance);
            distance = moveAlong(s, slope, trial);
            // @end

            // @start region=differences
            measureGradient(j -> bestInterval(j, oldGradient[j]));
            // @end

            // @start region=last-tests
            if (count > size && isShort(s, distance, tolerance)) {
                return Outcome.CONVERGED;
            }
            if (!(value < oldValue)) {
                return Outcome.STALLED;
            }
            // @end
            update(Vectors.minus(x, from), oldGradient, distance);
        }
        return Outcome.CONVERGED;
    }

    /**
     * Returns the direction to search in. Errors in the slopes can spoil
     * H, so if it points uphill or a curvature is negative, the learning
     * starts afresh.
     */
    private double[] direction(boolean mayRestart) {
        double[] s = metric.direction(gradient);
        boolean spoilt = Vectors.dot(gradient, s) >= 0;
        for (double curvature : curvatures) {
            spoilt |= curvature < 0;
        }
        if (mayRestart && spoilt) {
            metric = new VariableMetric(size);
            Arrays.fill(curvatures, 1);
            return metric.direction(gradient);
        }
        return s;
    }

    /**
     * Returns the multiple of the direction to try first. Until H has
     * learnt something, it aims for a parabola whose bottom is at zero.
     * After that, it goes by the last search.
     */
    private double firstTrial(int count, double slope, double lastTrial, double lastDistance) {
        if (count <= size + 1) {
            return count <= size && value > 0 ? -2 * value / slope : 1;
        }
        double ratio = lastDistance / lastTrial;
        if (ratio > 2) {
            return 2 * lastTrial;
        }
        return ratio < 0.5 ? lastTrial / 2 : lastTrial;
    }

    /** Moves x by a line search, and returns the multiple of s taken. */
    private double moveAlong(double[] s, double slope, double trial) {
        double[] from = x;
        DoubleUnaryOperator line = t -> log.value(Vectors.plus(from, t, s));
        ParabolaSearch search = new ParabolaSearch(line, value, slope, Vectors.length(s));
        ParabolaSearch.Found found = search.from(trial);
        x = Vectors.plus(from, found.distance(), s);
        value = found.value();
        return found.distance();
    }

    /** Measures each slope over its own interval, and logs the point. */
    private void measureGradient(IntFunction<DifferenceInterval> choose) {
        List<Double> lengths = new ArrayList<>();
        List<Boolean> central = new ArrayList<>();
        gradient = new double[size];
        for (int j = 0; j < size; j++) {
            DifferenceInterval interval = choose.apply(j);
            gradient[j] = interval.slope(log::value, x, j, value);
            lengths.add(interval.length());
            central.add(interval.central());
        }
        for (double slope : gradient) {
            Logbook.requireFinite(slope);
        }
        State state = new State(Vectors.list(gradient), List.copyOf(lengths), List.copyOf(central));
        log.record(x, value, state);
    }

    private DifferenceInterval bestInterval(int j, double lastSlope) {
        double slope = Math.abs(lastSlope);
        double curvature = Math.abs(curvatures[j]);
        return DifferenceInterval.best(x[j], Math.abs(value), slope, curvature, relativeError);
    }

    /** Whether the direction and the move are short along every axis. */
    private static boolean isShort(double[] s, double distance, double tolerance) {
        boolean allShort = true;
        for (double part : s) {
            allShort &= Math.abs(part) < tolerance;
            allShort &= Math.abs(distance * part) < tolerance;
        }
        return allShort;
    }

    /** Updates H, and the curvatures with it, after the move d. */
    private void update(double[] d, double[] oldGradient, double distance) {
        double[] y = Vectors.minus(gradient, oldGradient);
        if (metric.update(d, y)) {
            double dy = Vectors.dot(d, y);
            double gd = Vectors.dot(oldGradient, d);
            for (int j = 0; j < size; j++) {
                double own = y[j] * (1 - distance * gd / dy);
                double cross = 2 * distance * oldGradient[j];
                curvatures[j] += y[j] * (own + cross) / dy;
            }
        }
    }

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

    /**
     * The measured gradient at a point, the interval along each axis,
     * and whether that interval was stepped both ways.
     */
    public record State(List<Double> gradient, List<Double> intervals, List<Boolean> central) {}
}
