package offprint.algorithms.minimise;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import offprint.algorithms.formula.Formula;
import offprint.algorithms.minimise.Contest.Method;
import offprint.algorithms.minimise.Search.Outcome;
import org.hipparchus.optim.InitialGuess;
import org.hipparchus.optim.MaxEval;
import org.hipparchus.optim.PointValuePair;
import org.hipparchus.optim.nonlinear.scalar.GoalType;
import org.hipparchus.optim.nonlinear.scalar.ObjectiveFunction;
import org.hipparchus.optim.nonlinear.scalar.noderiv.NelderMeadSimplex;
import org.hipparchus.optim.nonlinear.scalar.noderiv.PowellOptimizer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Nelder–Mead, BFGS, Newton and steepest descent. */
class SuccessorsTest {
    private static final String VALLEY = "(1-x)^2+100*(y-x^2)^2";

    static List<Method> methods() {
        return List.of(Method.NELDER_MEAD, Method.BFGS, Method.NEWTON, Method.STEEPEST_DESCENT);
    }

    private static Contest.Runner run(Method method, String text, int budget, Double... start) {
        return Contest.run(List.of(method), Formula.parse(text), List.of(start), 0.5, 1e-7, budget, true)
                .runners()
                .get(0);
    }

    private static Search<?> search(Method method, String text, Double... start) {
        return run(method, text, 20_000, start).search();
    }

    @ParameterizedTest
    @MethodSource("methods")
    void itAgreesWithPowellsMethodOnRandomConvexFunctionsOfUpToTenVariables(Method method) {
        var random = new Random(1970);
        for (int round = 0; round < 20; round++) {
            int n = 1 + round % 10;
            var terms = new ArrayList<String>();
            for (int i = 0; i < n; i++) {
                terms.add(random.nextDouble(0.5, 5) + "*(x" + i + "-" + random.nextDouble(2) + ")^2");
                terms.add("exp(" + random.nextDouble() + "*x" + i + "-x" + random.nextInt(i + 1) + ")");
            }
            var text = String.join("+", terms);
            double[] start = random.doubles(n, -3, 3).toArray();
            var other = new PowellOptimizer(1e-15, 1e-15)
                    .optimize(
                            new MaxEval(1_000_000),
                            new ObjectiveFunction(Formula.parse(text)::value),
                            GoalType.MINIMIZE,
                            new InitialGuess(start));

            var best = search(method, text, Vectors.list(start).toArray(Double[]::new))
                    .best();

            assertThat(Vectors.array(best.point())).as(text).containsExactly(other.getPoint(), within(1e-5));
        }
    }

    @Test
    void theSimplexMakesTheSameMovesAsThatOfHipparchus() {
        var valley = Formula.parse(VALLEY);
        var random = new Random(1965);
        for (int round = 0; round < 20; round++) {
            double[] start = random.doubles(2, -3, 3).toArray();
            var history = NelderMead.minimise(valley::value, Vectors.list(start), 0.5, 1e-9, 2000)
                    .history();
            var other = new NelderMeadSimplex(new double[][] {{0, 0}, {0.5, 0}, {0, 0.5}});
            var order = Comparator.<PointValuePair>comparingDouble(PointValuePair::getValue);
            other.build(start);
            for (var entry : history.subList(2, 40)) {
                other.evaluate(valley::value, order);
                other.iterate(valley::value, order);
                for (int i = 0; i < 3; i++) {
                    assertThat(Vectors.array(entry.state().simplex().get(i).point()))
                            .containsExactly(other.getPoint(i).getPoint(), within(1e-9));
                }
            }
        }
    }

    @Test
    void everyStepOfBfgsMeetsWolfesConditions() {
        var history = Bfgs.minimise(Formula.parse(VALLEY), List.of(-1.2, 1.0), 1e-6, 2000)
                .history();

        assertThat(history).hasSizeBetween(20, 50);
        for (int i = 1; i < history.size(); i++) {
            var from = history.get(i - 1);
            var to = history.get(i);
            double[] move = Vectors.minus(
                    Vectors.array(to.at().point()), Vectors.array(from.at().point()));
            double promised = Vectors.dot(Vectors.array(from.state()), move);

            assertThat(to.at().value() - from.at().value()).isLessThanOrEqualTo(1e-4 * promised);
            assertThat(Vectors.dot(Vectors.array(to.state()), move)).isGreaterThanOrEqualTo(0.9 * promised);
        }
    }

    @Test
    void newtonSolvesABowlInOneStepAndPaysForItsSecondDerivatives() {
        var runner = run(Method.NEWTON, "x^2+50*(y-x)^2+3*z^2", 100, 5.0, 1.0, 2.0);

        // The start, three more for the Hessian, and the bottom, each with a value and three slopes.
        assertThat(runner.costTo(1e-9)).hasValue(5 * 4);
    }

    @Test
    void newtonStepsOffASaddleOrASummit() {
        assertThat(search(Method.NEWTON, "x^2+(y^2-1)^2", 0.0, 0.0).best().value())
                .isLessThan(1e-12);
        assertThat(search(Method.NEWTON, "x^2+(y^2-1)^2", 3.0, 0.0).best().value())
                .isLessThan(1e-12);
        assertThat(search(Method.NEWTON, "cos(x)+cos(y)", 0.0, 0.0).best().value())
                .isCloseTo(-2, within(1e-12));
    }

    @Test
    void steepestDescentTurnsThroughNearlyARightAngleEachTime() {
        var history = SteepestDescent.minimise(Formula.parse("x^2+50*y^2"), List.of(50.0, 1.0), 1e-6, 20_000)
                .history();

        for (int i = 1; i < 30; i++) {
            double[] before = Vectors.array(history.get(i - 1).state());
            assertThat(Math.abs(Vectors.dot(before, Vectors.array(history.get(i).state()))))
                    .isLessThanOrEqualTo(0.1 * Vectors.dot(before, before));
        }
    }

    @ParameterizedTest
    @MethodSource("methods")
    void itBacksAwayFromAPlaceWithNoValue(Method method) {
        assertThat(search(method, "sqrt(x)+1/x", 30.0).best().point().get(0))
                .isCloseTo(StrictMath.cbrt(4), within(1e-5));
    }

    @ParameterizedTest
    @MethodSource("methods")
    void aFunctionWithNoBottomNeverConverges(Method method) {
        assertThat(Stream.of("x+y", "x^2-y^2", "y^2-exp(x)")
                        .map(text -> search(method, text, 1.0, 2.0).outcome()))
                .doesNotContain(Outcome.CONVERGED)
                .contains(Outcome.UNBOUNDED);
        assertThat(search(method, "1/x", 1.0).best().point()).allMatch(Double::isFinite);
    }

    @ParameterizedTest
    @MethodSource("methods")
    void theBudgetIsHard(Method method) {
        for (int budget = 20; budget < 40; budget++) {
            var search = run(method, VALLEY, budget, -1.2, 1.0).search();

            assertThat(search.evaluations()).isEqualTo(budget);
            assertThat(search.outcome()).isEqualTo(Outcome.LIMIT);
        }
    }

    @Test
    void theOrderOfTheRunnersDoesNotDecideATie() {
        var methods = new ArrayList<>(List.of(Method.values()));
        Collections.reverse(methods);
        var race = Contest.run(methods, Formula.parse("x^2"), List.of(0.0), 0.5, 1e-6, 100, true);

        assertThat(race.runners()).map(Contest.Runner::method).isEqualTo(methods);
        assertThat(race.winner().method()).isEqualTo(Method.DIRECT_SEARCH);
    }
}
