package offprint.algorithms.minimise;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalInt;
import offprint.algorithms.formula.Differentiable;

/**
 * Several minimisers run on one problem. Their own tests for stopping mean
 * different things, so they are judged instead by what each had spent on
 * reaching one target.
 *
 * @param target a millionth of the way back up to the start from the
 *     lowest value that any of them found
 */
public record Contest(List<Runner> runners, double target) {
    private static final double SHORT_BY = 1e-6;
    private static final double SHRINK = 0.5;
    private static final double RELATIVE_ERROR = 1e-10;

    /**
     * Runs each method from the same start, and sets the target.
     *
     * @param methods at least one; the runners are in the same order
     * @param chargeGradient whether a value with its n slopes costs as
     *     much as n + 1 values
     */
    public static Contest run(
            List<Method> methods,
            Differentiable function,
            List<Double> start,
            double step,
            double tolerance,
            int budget,
            boolean chargeGradient) {
        // @start region=run-all
        DirectSearch.Settings settings = new DirectSearch.Settings(step, SHRINK, tolerance, budget, false);
        List<Runner> runners = new ArrayList<>();
        for (Method method : methods) {
            Search<?> search = switch (method) {
                case DIRECT_SEARCH -> DirectSearch.minimise(function::value, start, settings);
                case FLETCHER_POWELL -> FletcherPowell.minimise(function, start, tolerance, budget);
                case DAVIDON -> Davidon.minimise(function::value, start, RELATIVE_ERROR, tolerance, budget);
                case NELDER_MEAD -> NelderMead.minimise(function::value, start, step, tolerance, budget);
                case BFGS -> Bfgs.minimise(function, start, tolerance, budget);
                case NEWTON -> Newton.minimise(function, start, tolerance, budget);
                case STEEPEST_DESCENT -> SteepestDescent.minimise(function, start, tolerance, budget);
            };
            boolean charged = chargeGradient && method.isToldSlopes();
            runners.add(new Runner(method, search, charged ? start.size() + 1 : 1));
        }
        // @end

        // @start region=judge
        double lowest = Double.POSITIVE_INFINITY;
        for (Runner runner : runners) {
            lowest = Math.min(lowest, runner.search().best().value());
        }
        double drop = function.value(Vectors.array(start)) - lowest;
        return new Contest(List.copyOf(runners), lowest + SHORT_BY * drop);
        // @end
    }

    /**
     * Returns the runner that reached the target most cheaply. There always
     * is one, since whoever found the lowest value reached the target.
     */
    public Runner winner() {
        // @start region=judge
        return Collections.min(
                runners, Comparator.comparingInt(this::costToTarget).thenComparing(Runner::method));
        // @end
    }

    private int costToTarget(Runner runner) {
        return runner.costTo(target).orElse(Integer.MAX_VALUE);
    }

    /** The methods, in the order that breaks a tie. */
    public enum Method {
        DIRECT_SEARCH,
        FLETCHER_POWELL,
        DAVIDON,
        NELDER_MEAD,
        BFGS,
        NEWTON,
        STEEPEST_DESCENT;

        /** Returns whether each evaluation brings the gradient too. */
        private boolean isToldSlopes() {
            return switch (this) {
                case DIRECT_SEARCH, DAVIDON, NELDER_MEAD -> false;
                case FLETCHER_POWELL, BFGS, NEWTON, STEEPEST_DESCENT -> true;
            };
        }
    }

    /** A method's search, and what each of its evaluations costs. */
    public record Runner(Method method, Search<?> search, int price) {
        /** Returns the cost of the whole search. */
        public int cost() {
            return price * search.evaluations();
        }

        /** Returns the cost of first reaching a level, if it ever did. */
        public OptionalInt costTo(double level) {
            for (Search.Improvement found : search.improvements()) {
                if (found.value() <= level) {
                    return OptionalInt.of(price * found.evaluation());
                }
            }
            return OptionalInt.empty();
        }
    }
}
