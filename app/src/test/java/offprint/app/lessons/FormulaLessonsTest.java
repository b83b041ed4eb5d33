package offprint.app.lessons;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import offprint.app.web.TestSite;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** The lessons that take a formula, on the functions that break minimisers and their pictures. */
class FormulaLessonsTest {
    private static final TestSite SITE = TestSite.shared();

    static Stream<Arguments> awkward() {
        var functions = List.of(
                "1",
                "x",
                "-x^2-y^2",
                "ln(x)+y",
                "-exp(exp(x+y))",
                "1/(x-y+0.5)",
                "1e300*(x^2+y^2)",
                "1e-300*(x^2+y^2)",
                "abs(x)+abs(y)",
                "sqrt(x-1)",
                "tan(9x)*y",
                "exp(-x)");
        return Stream.of("direct-search", "fletcher-powell", "davidon", "minimiser-race", "pit-mapping")
                .flatMap(slug -> functions.stream().map(function -> Arguments.of(slug, function)));
    }

    @ParameterizedTest
    @MethodSource("awkward")
    void anAwkwardFunctionIsAnOutcomeAndNotAnError(String slug, String function) {
        var reply = SITE.postForm(
                "/lessons/" + slug, Map.of("function", function, "start", "x=1, y=1"), "HX-Request", "true");

        assertThat(reply.status()).isEqualTo(200);
        assertThat(reply.html().select(".sentence").text()).endsWith(".");
        assertThat(reply.body()).doesNotContain("NaN", "Infinity");
    }

    @Test
    void anErrorMarksItsCharacter() {
        var errors = SITE.run("direct-search", Map.of("function", "x^2 + log(y)"))
                .json()
                .path("errors");

        assertThat(errors.findValuesAsText("field")).containsExactly("function");
        assertThat(errors.at("/0/message").asText())
                .startsWith("At character 7, “x^2 + ▸log(y)”")
                .contains("ln", "log10");
    }

    @Test
    void aRunOfFiftyThousandEvaluationsIsALightPageWithAllItsData() {
        var inputs = Map.of("function", "exp(-x/1e9)+y^2", "start", "x=1, y=1", "max-evaluations", "50000");

        var result = SITE.run("direct-search", inputs).json().path("result");
        var page = SITE.postForm("/lessons/direct-search", inputs, "HX-Request", "true");

        assertThat(result.path("evaluations").asInt()).isEqualTo(50_000);
        assertThat(result.path("history").size()).isGreaterThan(10_000);
        assertThat(page.body().length()).isLessThan(400_000);
        assertThat(SITE.get(page.html().select("a[download][href*=history]").attr("href"))
                        .body()
                        .lines())
                .hasSize(result.path("history").size() + 1);
    }

    @Test
    void aVeryRoughFunctionIsALightPageToo() {
        var page = SITE.postForm(
                "/lessons/direct-search", Map.of("function", "sin(9999x*y)+cos(7777x)"), "HX-Request", "true");

        assertThat(page.status()).isEqualTo(200);
        assertThat(page.body().length()).isLessThan(600_000);
    }

    @Test
    void aProblemIsCarriedIntoTheRace() {
        var page = SITE.get("/lessons/davidon?preset=too-bold").html();

        var carried = SITE.postForm(page.select(".handoffs button").attr("formaction"), Map.of())
                .header("Location");

        assertThat(SITE.runAddress(carried).json().at("/result/runs/0/point/0").asDouble())
                .isCloseTo(1, within(1e-5));
        assertThat(SITE.get(carried).html().select("#field-function").val()).isEqualTo("x-ln(x)");
    }

    @Test
    void aValueThatIsNotFiniteIsNullInTheResult() {
        var result = SITE.run("pit-mapping", Map.of("function", "sqrt(x)+y^2", "start", "x=0.01, y=1", "shots", "1"))
                .json()
                .path("result");

        assertThat(result.at("/shots/0/trials/2/u").isNull()).isTrue();
        assertThat(result.at("/shots/0/bottom").isNull()).isTrue();
    }

    @Test
    void chisholmReadsOnlyTheChosenSource() {
        assertThat(SITE.run("chisholm", Map.of("source", "table", "function", "(("))
                        .status())
                .isEqualTo(200);
        assertThat(SITE.run("chisholm", Map.of("coefficients", "none", "order", "6"))
                        .status())
                .isEqualTo(200);
    }

    @Test
    void valuesWithNoNamesGoToTheVariablesInNaturalOrder() {
        var reply = SITE.run(
                        "pit-mapping",
                        Map.of("function", "(x[10]-1)**2+(x[2]-5)**2", "start", "[4, 2]", "non-negative", "x_2"))
                .json();

        assertThat(reply.at("/result/names").toString()).isEqualTo("[\"x2\",\"x10\"]");
        assertThat(reply.at("/result/minimum/0").asDouble()).isCloseTo(5, within(1e-6));
        assertThat(reply.path("notes").toString()).contains("x2\u00A0=\u00A04");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            x[0]^2+x[1]^2 | x=1, y=1 | start    | x0 and x1
            x^2+y^2       | 1 2 3    | start    | 3 values for x and y
            x^2+(y        | 1 2      | function | never closed
            """)
    void aStartThatDoesNotSuitItsFormulaIsRefusedOnce(String function, String start, String field, String cause) {
        var errors = SITE.run("davidon", Map.of("function", function, "start", start))
                .json()
                .path("errors");

        assertThat(errors.findValuesAsText("field")).containsExactly(field);
        assertThat(errors.at("/0/message").asText()).contains(cause);
    }

    @Test
    void aNameThatMayBeASlipGetsANote() {
        assertThat(SITE.run("fletcher-powell", Map.of("function", "x^2"))
                        .json()
                        .path("notes")
                        .toString())
                .contains("gives y, which the function does not use");
        assertThat(SITE.run("geometric-programming", Map.of("function", "xy+1/x"))
                        .json()
                        .path("notes")
                        .toString())
                .contains("x*y");
    }

    @Test
    void aCommaInAMultiplierIsRefusedUnlessItMustSeparate() {
        assertThat(SITE.run("random-numbers", Map.of("multiplier", "16,807")).body())
                .contains("could mark thousands");
        assertThat(SITE.run("random-numbers", Map.of("multiplier", "16 807")).body())
                .contains("separate factors");
        for (String multiplier : List.of("25,25,5", "5^5", "[25,125]")) {
            assertThat(SITE.run("random-numbers", Map.of("multiplier", multiplier, "start", "1"))
                            .json()
                            .at("/result/firstValues/0")
                            .asInt())
                    .isEqualTo(3125);
        }
    }
}
