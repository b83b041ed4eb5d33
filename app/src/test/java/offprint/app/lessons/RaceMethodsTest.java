package offprint.app.lessons;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import offprint.app.lesson.figure.Plot;
import offprint.app.lesson.figure.Style;
import offprint.app.web.TestSite;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Choosing who runs in the race. */
class RaceMethodsTest {
    private static final String RACE = "minimiser-race";

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            newton, davidon,                      | newton davidon
            Nelder–Mead; BFGS                     | nelder-mead bfgs
            nelder mead, Newton’s method          | nelder-mead newton
            Nelder and Mead, Hooke & Jeeves       | nelder-mead direct-search
            gradient descent, DFP and damped Newton | steepest-descent fletcher-powell newton
            """)
    void commonSpellingsAreReadAndTheRunsComeInThatOrder(String typed, String methods) {
        assertThat(Said.by(RACE, "methods", typed).result().findValuesAsText("method"))
                .containsExactly(methods.split(" "));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            bfgs, adam           | “adam” is not a method here
            bfgs newton          | with commas between
            simplex, Nelder-Mead | Nelder–Mead is named twice
            ,                    | Name at least one method
            """)
    void aBadListIsRefusedWithItsCause(String typed, String cause) {
        var error = TestSite.shared().run(RACE, Map.of("methods", typed)).json().at("/errors/0");

        assertThat(error.path("field").asText()).isEqualTo("methods");
        assertThat(error.path("message").asText()).contains(cause);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "x+y",
                "3",
                "sqrt(x-1)+y",
                "-ln(x)",
                "1/(x*y)",
                "tan(9x)*y",
                "1e300*x^2",
                "sqrt(-(x-1)^2-(y-1)^2)"
            })
    void anAwkwardFunctionStillHasAPage(String function) {
        var form = Map.of("function", function, "start", "x=1, y=1", "methods", "all", "max-evaluations", "2000");
        var reply = TestSite.shared().postForm("/lessons/" + RACE, form, "HX-Request", "true");

        assertThat(reply.status()).isEqualTo(200);
        assertThat(reply.html().select(".sentence, .headlines, .steps").text())
                .contains("target")
                .doesNotContain("NaN", "Infinity");
    }

    @Test
    void aStopAtASaddleIsNotCalledConvergence() {
        assertThat(Said.by(RACE, "function", "x*y", "start", "x=0, y=0", "methods", "bfgs")
                        .sentence())
                .contains("runs alone", "a saddle")
                .doesNotContain("converges");
    }

    @Test
    void eachStepMovesOneCornerOfTheSimplexOnTheMap() {
        var map = (Plot)
                Said.by(RACE, "methods", "nelder-mead, bfgs").figure("map").picture();
        var triangles = map.layers().stream()
                .filter(layer -> layer.style() == Style.BOX)
                .map(layer -> IntStream.range(0, 3)
                        .mapToObj(
                                i -> List.of(layer.points().x(i), layer.points().y(i)))
                        .toList())
                .toList();

        assertThat(triangles.get(0))
                .containsExactlyInAnyOrder(List.of(-1.2, 1.0), List.of(-0.7, 1.0), List.of(-1.2, 1.5));
        for (int i = 1; i < 30; i++) {
            assertThat(triangles.get(i))
                    .filteredOn(triangles.get(i - 1)::contains)
                    .hasSize(2);
        }
    }
}
