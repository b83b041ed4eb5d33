package offprint.app.lessons;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import offprint.app.web.TestSite;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** The small numerical lessons, at their limits and past them. */
class NumericLessonsTest {
    private static final TestSite SITE = TestSite.shared();

    private static String square(IntFunction<String> entry) {
        return IntStream.range(0, 12)
                .mapToObj(i -> IntStream.range(0, 12)
                        .mapToObj(j -> entry.apply(12 * i + j))
                        .collect(Collectors.joining(" ")))
                .collect(Collectors.joining("\n"));
    }

    static Stream<Arguments> extremes() {
        var random = new Random(1);
        return Stream.of(
                Arguments.of(
                        "exact-equations",
                        Map.of(
                                "matrix",
                                square(cell -> String.valueOf(random.nextLong() / 10)),
                                "rhs",
                                "999999999999999999 ".repeat(12))),
                Arguments.of("exact-equations", Map.of("matrix", "0", "rhs", "1")),
                Arguments.of("exact-equations", Map.of("matrix", "500", "rhs", "1", "word-bits", "8")),
                Arguments.of(
                        "determinants",
                        Map.of(
                                "matrix",
                                square(cell -> random.nextInt(1, 10) + "e" + random.nextInt(-19, 19) + "/"
                                        + random.nextInt(1, 10)),
                                "digits",
                                "2")),
                Arguments.of("determinants", Map.of("matrix", "0 0\n1 2")),
                Arguments.of(
                        "random-numbers",
                        Map.of("modulus", "2", "multiplier", "1", "start", "1", "hands", "1", "runs", "1")),
                Arguments.of(
                        "random-numbers",
                        Map.of(
                                "modulus",
                                "2147483647",
                                "multiplier",
                                "2147483648 48271",
                                "hands",
                                "2000",
                                "runs",
                                "100")),
                Arguments.of(
                        "log-gamma",
                        Map.of("x", "1e-15 1e15", "threshold", "30", "terms", "0", "printed-loop", "true")),
                Arguments.of("gamma-functions", Map.of("x", "1e-6 171", "numerator", "1e-6", "denominator", "1e9 1e9")),
                Arguments.of(
                        "graeffe",
                        Map.of("coefficients", "1e-12 " + "1e12 0 ".repeat(9) + "-1e12 1e-12", "squarings", "16")),
                Arguments.of("graeffe", Map.of("coefficients", "1 0 0 0 1", "squarings", "1")),
                Arguments.of("quintic-spline", Map.of("points", "0 1e9 1e9\n1e-9 -1e9 0\n1e9 0 1e9", "at", "")),
                Arguments.of("filon", Map.of("m", "10000", "panels", "4096")),
                Arguments.of("filon", Map.of("f", "0", "m", "0", "panels", "2", "series", "false")),
                Arguments.of("mathieu", Map.of("order", "20", "q", "0.1", "x", "", "z", "0 3")),
                Arguments.of("mathieu", Map.of("kind", "se", "order", "20", "q", "100")));
    }

    @ParameterizedTest
    @MethodSource("extremes")
    void anInputAtItsLimitMakesAPage(String slug, Map<String, String> inputs) {
        var reply = SITE.postForm("/lessons/" + slug, inputs, "HX-Request", "true");

        assertThat(reply.status()).isEqualTo(200);
        assertThat(reply.body()).contains("class=\"sentence").doesNotContain("NaN", "Infinity");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            determinants    | matrix       | 1e-999999999
            determinants    | matrix       | 1e-99999999999999999999
            determinants    | matrix       | 1e21
            determinants    | matrix       | 1/0
            determinants    | timings      | 10 1 1
            exact-equations | matrix       | 1e18
            exact-equations | rhs          | 1 2 1e-999999999
            exact-equations | word-bits    | 7
            random-numbers  | modulus      | 18446744073709551617
            graeffe         | coefficients | 1 1e-13 1
            filon           | f            | 1/(x-1/32768)
            mathieu         | z            | 3.1
            """)
    void anInputPastItsLimitIsRefusedByName(String slug, String field, String text) {
        assertThat(SITE.run(slug, Map.of(field, text)).json().path("errors").findValuesAsText("field"))
                .containsExactly(field);
    }

    @Test
    void eighteenDigitsAreKeptWhole() {
        var result = SITE.run("exact-equations", Map.of("matrix", "999999999999999999", "rhs", "−999999999999999998"))
                .json()
                .path("result");

        assertThat(result.at("/solution/0").asText()).isEqualTo("-999999999999999998/999999999999999999");
    }

    @ParameterizedTest
    @CsvSource({"quintic-spline, points", "determinants, timings"})
    void aRowOfTotalsIsSkippedAndNamed(String slug, String field) {
        var clean = "0.5,1,2\n2,3,5\n3,9,11\n";
        var padded = SITE.run(slug, Map.of(field, clean + "Total,13,18")).json();

        assertThat(padded.path("notes").toString()).contains("Line 4", "skipped");
        assertThat(padded.path("result"))
                .isEqualTo(SITE.run(slug, Map.of(field, clean)).json().path("result"));
    }
}
