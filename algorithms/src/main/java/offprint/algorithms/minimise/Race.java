package offprint.algorithms.minimise;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import offprint.algorithms.formula.Differentiable;

/**
 * A {@link Contest} between the three published minimisers alone. A
 * program can switch over its methods, since they will never grow.
 */
public record Race(List<Runner> runners, double target) {
    /** Runs all three from the same start, as {@link Contest#run} does. */
    public static Race run(
            Differentiable function,
            List<Double> start,
            double step,
            double tolerance,
            int maxEvaluations,
            boolean chargeGradient) {
        List<Contest.Method> methods =
                Arrays.stream(Method.values()).map(Method::inContest).toList();
        Contest contest = Contest.run(methods, function, start, step, tolerance, maxEvaluations, chargeGradient);
        return new Race(contest.runners().stream().map(Runner::of).toList(), contest.target());
    }

    /** Returns the runner that reached the target most cheaply. */
    public Runner winner() {
        return Runner.of(new Contest(runners.stream().map(Runner::inContest).toList(), target).winner());
    }

    /** The methods, in the order that breaks a tie. */
    public enum Method {
        DIRECT_SEARCH,
        FLETCHER_POWELL,
        DAVIDON;

        private Contest.Method inContest() {
            return Contest.Method.valueOf(name());
        }
    }

    /** A method's search, and what each of its evaluations costs. */
    public record Runner(Method method, Search<?> search, int price) {
        /** Returns the cost of the whole search. */
        public int cost() {
            return inContest().cost();
        }

        /** Returns the cost of first reaching a level, if it ever did. */
        public OptionalInt costTo(double level) {
            return inContest().costTo(level);
        }

        private static Runner of(Contest.Runner runner) {
            return new Runner(Method.valueOf(runner.method().name()), runner.search(), runner.price());
        }

        private Contest.Runner inContest() {
            return new Contest.Runner(method.inContest(), search, price);
        }
    }
}
