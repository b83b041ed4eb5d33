package offprint.app.web.workbench;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import offprint.app.content.Query;
import offprint.app.run.Json;
import offprint.app.run.Setup;
import offprint.app.run.SweepForm;
import offprint.app.web.TestSite;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class SweepTest {
    private static final TestSite SITE = TestSite.shared();
    private static final String SEARCH = "/lessons/direct-search/sweep?preset=rosenbrock";

    static Stream<String> lessonsWithANumber() {
        return TestSite.CATALOGUE.entries().stream()
                .filter(entry -> !SweepForm.fieldsOf(Setup.first(entry)).isEmpty())
                .map(entry -> entry.path() + "?preset=" + entry.presets().get(0).id());
    }

    @ParameterizedTest
    @MethodSource("lessonsWithANumber")
    void theSweepButtonOfEveryLessonChartsSomethingAndSpellsOutItsLink(String path) {
        var reply = SITE.get(SITE.get(path).html().select("#sweep").attr("href") + "&_count=5");

        assertThat(reply.status()).isEqualTo(200);
        assertThat(reply.html().select(".spec")).isNotEmpty();
        assertThat(reply.html().select("#result td.error"))
                .as("values that are refused")
                .hasSizeLessThan(3);
        assertThat(reply.html().select("#permalink").attr("href"))
                .matches(".*&_field=.+&_from=.+&_to=.+&_count=5&_scale=(linear|log)");
    }

    @Test
    void aLessonWithNoNumberOffersNoSweep() {
        assertThat(SITE.get("/lessons/spanning-trees").html().select("#sweep")).isEmpty();
        assertThat(SITE.get("/lessons/spanning-trees/sweep").status()).isEqualTo(404);
        assertThat(SITE.get(SEARCH + "&_field=function").status()).isEqualTo(404);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            step            | 0.1      | 0.5       | 5 | linear | 0.1 0.2 0.3 0.4 0.5
            step            | 0,3      | −0.3      | 7 | linear | 0.3 0.2 0.1 0 -0.1 -0.2 -0.3
            step            | 1.000001 | 1.000002  | 3 | linear | 1.000001 1.0000015 1.000002
            tolerance       | 1e-4     | 0.01      | 5 | log    | 0.0001 0.0003162 0.001 0.003162 0.01
            max-evaluations | 10       | 12        | 9 | linear | 10 11 12
            max-evaluations | 10       | 1000      | 4 | log    | 10 46 215 1000
            """)
    void valuesAreEvenlySpacedAndNoLongerThanTheyNeedBe(
            String field, String from, String to, String count, String scale, String values) {
        var query = Query.write(Map.of("_field", field, "_from", from, "_to", to, "_count", count, "_scale", scale));

        assertThat(csv(query).stream().skip(1).map(line -> line.split(",", -1)[0]))
                .containsExactly(values.split(" "));
    }

    @Test
    void eachPointIsTheRunThatItsLinkOpensAndARefusedValueIsAGap() {
        var query = "_field=shrink&_from=0.5&_to=1&_count=3";
        var rows = SITE.get(SEARCH + "&" + query).html().select("#result tbody tr");
        var middle =
                SITE.runAddress(rows.get(1).select("a").attr("href")).json().path("result");
        var saved = csv(query);

        assertThat(rows.get(1).select("a").attr("href")).endsWith("preset=rosenbrock&shrink=0.75");
        assertThat(saved.get(0)).startsWith("shrink,Lowest value,Evaluations,");
        assertThat(Double.parseDouble(saved.get(2).split(",", -1)[1]))
                .isEqualTo(middle.path("minimum").asDouble());
        assertThat(saved.get(2).split(",", -1)[2])
                .isEqualTo(middle.path("evaluations").asText());
        assertThat(rows.get(2).select(".error").text())
                .isNotEmpty()
                .isEqualTo(SITE.run("direct-search", Map.of("shrink", "1"))
                        .json()
                        .at("/errors/0/message")
                        .asText());
        assertThat(saved.get(3)).startsWith("1,,,");
    }

    @Test
    void everyBadPartIsExplainedBesideItselfAndStaysAsTyped() {
        var reply = SITE.get(SEARCH + "&_from=0&_to=%3Cb%3E&_count=51&_scale=log");

        assertThat(reply.status()).isEqualTo(422);
        assertThat(reply.html().select("#field-_from-note").text()).contains("above 0");
        assertThat(reply.html().select("#field-_to-note").text()).contains("“<b>” is not");
        assertThat(reply.html().select("#field-_count-note").text()).contains("2 to 50");
        assertThat(reply.html().select("#field-_to").val()).isEqualTo("<b>");
    }

    @Test
    void theStreamCountsUpAndEndsWithTheResult() {
        var lines = SITE.postForm(SEARCH, Map.of("_count", "3"))
                .body()
                .lines()
                .map(Json::read)
                .toList();

        assertThat(lines.subList(0, 3))
                .map(line -> line.path("done") + "/" + line.path("total"))
                .containsExactly("1/3", "2/3", "3/3");
        assertThat(lines.get(3).path("html").asText()).contains("3 values of");
    }

    private static List<String> csv(String query) {
        return SITE.get(SEARCH.replace("sweep", "sweep.csv") + "&" + query)
                .body()
                .replace("\uFEFF", "")
                .lines()
                .toList();
    }
}
