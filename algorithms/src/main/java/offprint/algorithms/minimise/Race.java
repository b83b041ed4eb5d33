package offprint.algorithms.minimise;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalInt;
import offprint.algorithms.formula.Differentiable;

/**
 * Three methods on one problem. Their own tests for stopping mean different things, so they are judged instead by what
 * each had spent on reaching one target: a millionth of the way back up from the lowest value that any of them found.
 */
public record Race(List<Runner> runners, double target) {
    private static final double SHORT_BY = 1e-6;
    private static final double SHRINK = 0.5;
    private static final double RELATIVE_ERROR = 1e-10;

    /** The methods, in the order that breaks a tie. */
    public enum Method {
        DIRECT_SEARCH,
        FLETCHER_POWELL,
        DAVIDON
    }

    /** A method's search, and what each of its evaluations costs. */
    public record Runner(Method method, Search<?> search, int price) {
        public int cost() {
            return price * search.evaluations();
        }

        /** The cost up to the first value at or below a level, if there was one. */
        public OptionalInt costTo(double level) {
            return search.improvements().stream()
                    .filter(found -> found.value() <= level)
                    .mapToInt(found -> price * found.evaluation())
                    .findFirst();
        }
    }

    /** If the gradient is charged for, a value with its n slopes costs as much as n + 1 values. */
    public static Race run(
            Differentiable function,
            List<Double> start,
            double step,
            double tolerance,
            int maxEvaluations,
            boolean chargeGradient) {
        DirectSearch.Settings settings = new DirectSearch.Settings(step, SHRINK, tolerance, maxEvaluations, false);
        List<Runner> runners = List.of(
                new Runner(Method.DIRECT_SEARCH, DirectSearch.minimise(function::value, start, settings), 1),
                new Runner(
                        Method.FLETCHER_POWELL,
                        FletcherPowell.minimise(function, start, tolerance, maxEvaluations),
                        chargeGradient ? start.size() + 1 : 1),
                new Runner(
                        Method.DAVIDON,
                        Davidon.minimise(function::value, start, RELATIVE_ERROR, tolerance, maxEvaluations),
                        1));
        double best = runners.stream()
                .mapToDouble(runner -> runner.search().best().value())
                .min()
                .orElseThrow();
        return new Race(runners, best + SHORT_BY * (function.value(Vectors.array(start)) - best));
    }

    /** There always is one, since whoever found the lowest value reached the target. */
    public Runner winner() {
        return Collections.min(
                runners, Comparator.comparingInt(runner -> runner.costTo(target).orElse(Integer.MAX_VALUE)));
    }
}
