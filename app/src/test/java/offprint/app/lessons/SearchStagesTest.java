package offprint.app.lessons;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.stream.IntStream;
import offprint.app.lesson.Step;
import offprint.app.lesson.figure.Handle;
import offprint.app.lesson.figure.Plot;
import offprint.app.wording.Numbers;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The phases and the handles of the lessons on minimising. */
class SearchStagesTest {
    private static List<Step> phasesBefore(Said said, int wholeStep) {
        var story = said.report().story();
        var numbers = Step.numbers(story);
        return IntStream.range(0, story.size())
                .filter(i -> numbers.get(i).startsWith((wholeStep - 1) + "."))
                .mapToObj(story::get)
                .toList();
    }

    private static Said vee(double start) {
        return Said.by("direct-search", "function", "max(1.5-x, 3*x-4.5)", "start", "x=" + start, "step", 1);
    }

    @Test
    void bellAndPikesSecondMoveIsAFailedLeapAShrinkAndAProbe() {
        assertThat(phasesBefore(vee(0), 3))
                .map(Step::region)
                .containsExactly(
                        "leap", "probe", "probe-back", "failed-leap", "probe", "probe-back", "shrink", "probe");
    }

    @Test
    void aFailedLeapIsDrawnToWhereItLanded() {
        var map = (Plot) vee(0).figure("map").picture();
        var arrow = map.layers().stream()
                .filter(layer -> layer.name().equals("Failed leap"))
                .findFirst()
                .orElseThrow();

        assertThat(arrow.points().xs().max()).hasValue(2);
    }

    @Test
    void aGainOfOneRoundingErrorIsCaughtAndTheStepShrinksAtOnce() {
        assertThat(phasesBefore(vee(0.3), 3))
                .map(Step::region)
                .startsWith("leap", "probe", "probe-back", "rounding-test", "shrink");
    }

    /** The phases are read back from the values that were tried, so they must account for each, and end on the search's own step. */
    @Test
    void thePhasesOfADirectSearchAgreeWithItsHistory() {
        var random = new Random(1966);
        int checked = 0;
        for (int run = 0; run < 30; run++) {
            var start = "x=" + (0.1 + 3 * random.nextDouble()) + ", y=" + random.nextGaussian();
            var said = Said.by("direct-search", "function", "x-ln(x)+3*(y-x)^2", "start", start, "shrink", 0.3);
            for (int index = 1; index < 4; index++) {
                var phases = phasesBefore(said, index + 1);
                var last = phases.get(phases.size() - 1);

                assertThat(last.headlines().get(1).number())
                        .isEqualTo(said.number("/history/" + index + "/evaluations"));
                assertThat(last.values())
                        .contains(new Step.Value(
                                "trialValue", Numbers.brief(said.number("/history/" + index + "/value"))));
                checked++;
            }
        }
        assertThat(checked).isEqualTo(90);
    }

    @ParameterizedTest
    @ValueSource(strings = {"direct-search", "fletcher-powell", "davidon", "minimiser-race", "pit-mapping"})
    void draggingOrClickingMovesTheStartAndKeepsTheOtherVariables(String slug) {
        var map = Said.by(slug, "function", "a^2+b^2+c^2", "start", "a=1, b=2, c=0.125")
                .figure("map");

        assertThat(map.handles())
                .map(handle -> handle.look().kind())
                .containsExactly(Handle.Kind.POINT, Handle.Kind.ANYWHERE);
        assertThat(map.handles())
                .allSatisfy(handle ->
                        assertThat(handle.edit().at(-0.5, 3)).isEqualTo(Map.of("start", "a=-0.5, b=3, c=0.125")));
    }

    @Test
    void onACurveTheStartMovesOnlyAcross() {
        assertThat(vee(0).figure("map").handles())
                .allSatisfy(handle -> assertThat(handle.edit().at(0.4, 9)).isEqualTo(Map.of("start", "x=0.4")));
    }

    @Test
    void raisingATermMultipliesItsCoefficientAndKeepsTheRest() {
        var term = Said.by("geometric-programming", "function", "2*pi*r^2 + 660/r^0.5")
                .figure("slice")
                .handles()
                .get(1);
        var text = term.edit()
                .at(0, 2 * Objects.requireNonNull(term.look().at()).y())
                .getOrDefault("function", "");
        var after = Said.by("geometric-programming", "function", text);

        assertThat(after.numbers("/coefficients")).containsExactly(2 * Math.PI, 1300.0);
        assertThat(after.result().path("exponents")).hasToString("[[2.0],[-0.5]]");
    }

    @ParameterizedTest
    @CsvSource({"direct-search, progress", "fletcher-powell, progress", "pit-mapping, progress", "band-fit, log"})
    void aCurveOfProgressStartsAsOnePoint(String slug, String figure) {
        var plot = (Plot) Said.by(slug).figure(figure).picture();

        assertThat(plot.layers().stream()
                        .filter(layer -> layer.during().includes(1))
                        .flatMapToDouble(layer -> layer.points().xs())
                        .distinct()
                        .count())
                .isOne();
    }
}
