package offprint.algorithms.minimise;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import offprint.algorithms.formula.Formula;
import org.junit.jupiter.api.Test;

class SearchesTest {
    private static final Formula VALLEY = Formula.parse("100*(y-x^2)^2+(1-x)^2", List.of("x", "y"));
    private static final List<Double> START = List.of(-1.2, 1.0);

    private static Stream<Search<?>> all(String text, List<Double> start, int budget) {
        return Race.run(Formula.parse(text), start, 0.5, 1e-8, budget, true).runners().stream()
                .map(Race.Runner::search);
    }

    @Test
    void everyThirdIterationGivesFletchersValues() {
        var history = FletcherPowell.minimise(VALLEY, START, 1e-6, 20_000).history();

        // He prints 1.223 for the fourth, with the point misplaced.
        assertThat(IntStream.range(0, 6)
                        .mapToDouble(i -> history.get(3 * i).at().value())
                        .toArray())
                .containsExactly(new double[] {24.2, 3.507, 2.466, 0.1223, 0.043, 0.008}, within(0.0005));
        assertThat(history.get(18).at().value()).isCloseTo(4e-5, within(0.5e-5));
    }

    @Test
    void restoringTheGradientLetsItFinishPowellsSingularFunction() {
        var singular = Formula.parse("(a+10b)^2+5(c-d)^2+(b-2c)^4+10(a-d)^4");

        assertThat(FletcherPowell.minimise(singular, List.of(3.0, -1.0, 0.0, 1.0), 1e-6, 20_000)
                        .best()
                        .value())
                .isLessThan(1e-12);
    }

    @Test
    void theRoundingFlawCreepsAndTheMendDoesNot() {
        var vee = Formula.parse("max(1.5-x, 3x-4.5)");
        var flawed =
                DirectSearch.minimise(vee::value, List.of(0.3), new DirectSearch.Settings(1, 0.5, 1e-6, 2000, true));
        var mended =
                DirectSearch.minimise(vee::value, List.of(0.3), new DirectSearch.Settings(1, 0.5, 1e-6, 2000, false));

        assertThat(flawed.outcome()).isEqualTo(Search.Outcome.LIMIT);
        assertThat(flawed.history().get(2).at().point()).containsExactly(Math.nextUp(1.3));
        assertThat(mended.best().point().get(0)).isCloseTo(1.5, within(1e-5));
    }

    @Test
    void allThreeFindTheBottomOfRandomBowls() {
        var random = new Random(3);
        for (int round = 0; round < 30; round++) {
            double[] c = random.doubles(4, 0.5, 3).toArray();
            var text = "(x-" + c[0] + ")^2 + " + c[1] + "*(y+" + c[2] + ")^2 + " + c[3] + "*(x+y-" + c[0] + "+" + c[2]
                    + ")^2";

            assertThat(all(text, List.of(5.0, -4.0), 20_000))
                    .allSatisfy(search -> assertThat(Vectors.array(search.best().point()))
                            .as(text)
                            .containsExactly(new double[] {c[0], -c[2]}, within(1e-4)));
        }
    }

    @Test
    void theBudgetIsHardAndEveryEvaluationIsOnRecord() {
        for (int budget = 20; budget < 60; budget++) {
            int limit = budget;
            assertThat(all("(1-x)^2+100*(y-x^2)^2", START, limit)).allSatisfy(search -> {
                var seen = Stream.concat(
                                search.history().stream().flatMap(entry -> entry.tried().stream()),
                                search.unfinished().stream())
                        .toList();

                assertThat(search.outcome()).isEqualTo(Search.Outcome.LIMIT);
                assertThat(search.evaluations()).isEqualTo(limit).isEqualTo(seen.size());
                assertThat(search.best().value())
                        .isEqualTo(
                                seen.stream().mapToDouble(Sample::value).min().orElseThrow());
            });
        }
    }

    @Test
    void onlyDirectSearchSurvivesAnUndefinedValue() {
        assertThat(all("sqrt(x)", List.of(1.0), 1000).map(Search::outcome))
                .containsExactly(Search.Outcome.CONVERGED, Search.Outcome.UNDEFINED, Search.Outcome.UNDEFINED);
        assertThat(all("-exp(x)", List.of(1.0), 1000).map(Search::outcome)).containsOnly(Search.Outcome.UNBOUNDED);
    }

    @Test
    void davidonsMeasuredSlopesFollowTheExactOnes() {
        var history =
                Davidon.minimise(VALLEY::value, START, 1e-10, 1e-6, 20_000).history();

        assertThat(history.get(0).state().intervals()).containsExactly(-0.06, 0.05);
        assertThat(history.subList(3, history.size()))
                .allSatisfy(entry -> assertThat(Vectors.array(entry.state().gradient()))
                        .containsExactly(
                                VALLEY.gradient(Vectors.array(entry.at().point())), within(0.01)));
    }

    @Test
    void theBestMultiplesOnTheHilbertProblemRunFromAQuarterToTensOfThousands() {
        var hilbert =
                Formula.parse("((a-1)+(b-1)/2+(c-1)/3)^2+((a-1)/2+(b-1)/3+(c-1)/4)^2+((a-1)/3+(b-1)/4+(c-1)/5)^2");
        var history = FletcherPowell.minimise(hilbert, List.of(0.0, 0.0, 0.0), 1e-6, 20_000)
                .history();

        var multiples = IntStream.range(0, 3)
                .mapToDouble(i -> {
                    var from = history.get(i);
                    double[] gradient = Vectors.array(from.state().gradient());
                    double[] direction = from.state().metric().stream()
                            .mapToDouble(row -> Vectors.dot(Vectors.array(row), gradient))
                            .toArray();
                    double[] move = Vectors.plus(
                            Vectors.array(history.get(i + 1).at().point()),
                            -1,
                            Vectors.array(from.at().point()));
                    return Vectors.length(move) / Vectors.length(direction);
                })
                .summaryStatistics();

        assertThat(multiples.getMin()).isCloseTo(0.25, within(0.01));
        assertThat(multiples.getMax()).isBetween(20_000.0, 100_000.0);
    }
}
