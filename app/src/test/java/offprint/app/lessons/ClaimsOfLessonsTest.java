package offprint.app.lessons;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.HashSet;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import offprint.app.content.Entry;
import offprint.app.web.TestSite;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.TextNode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** What the prose says of a run, where no single key of the result holds it. */
class ClaimsOfLessonsTest {
    private static final TestSite SITE = TestSite.shared();

    @Test
    void theCornersOfTheSecondIntervalExampleReachOnlyAQuarter() {
        var corners = SITE.get("/lessons/complex-intervals/download/reciprocal.csv?preset=second-example")
                .body()
                .lines()
                .filter(line -> line.startsWith("corner"))
                .map(line -> Double.valueOf(line.split(",", -1)[3]));

        assertThat(corners).hasSize(4).contains(0.25).allMatch(real -> real <= 0.25);
    }

    @Test
    void theSlitThatIsTooNarrowLeavesARippleAndTheReversedOneDoesNot() {
        assertThat(sentence("slit-correction?preset=too-narrow")).contains("has a pattern");
        assertThat(sentence("slit-correction?preset=reversed")).contains("looks like noise");
    }

    @Test
    void theExponentialOfADifferenceFailsAtTheSecondProngOfEveryOrder() {
        assertThat(IntStream.rangeClosed(1, 6)
                        .mapToObj(order -> SITE.run(
                                        "chisholm", Map.of("preset", "singular", "order", String.valueOf(order)))
                                .json()
                                .at("/result/singularBlock"))
                        .map(JsonNode::asInt))
                .containsOnly(2);
    }

    @Test
    void gentlePumpingShowsASwingOnEachSideOfTheCharacteristicValue() {
        assertThat(SITE.get("/lessons/mathieu?order=1&q=0.2")
                        .html()
                        .select("#caption-swing")
                        .text())
                .contains("reaches 6.9");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            election?preset=twenty-ballots       | ≈ Reconstructed to fit the 1975 note 12 figures, not an independent check
            counting-rules?preset=twenty-ballots | ≈ Reconstructed to fit the 1975 note
            election?preset=data-line            | ✓ Agrees with the 1975 example
            fletcher-powell?preset=rosenbrock    | figures reproduced
            band-fit?preset=test-deck            | figures, from rebuilt inputs
            """)
    void theBadgeTellsAReproductionFromAReconstruction(String address, String words) {
        assertThat(SITE.get("/lessons/" + address).html().select(".badge").text())
                .contains(words);
    }

    private static String sentence(String address) {
        return SITE.get("/lessons/" + address).html().select(".sentence").text();
    }

    @ParameterizedTest
    @MethodSource("offprint.app.lessons.EveryLessonTest#lessons")
    void everyTabThatTheProseNamesIsOnSomeRunThatItLinksTo(Entry entry) {
        var page = SITE.get(entry.path()).html();
        var named = page.select(".article em").stream()
                .filter(word -> word.nextSibling() instanceof TextNode after
                        && after.text().matches(" tab\\b.*"))
                .map(Element::text)
                .collect(Collectors.toCollection(HashSet::new));

        page.select(".chip, .article a[data-run]").eachAttr("href").stream()
                .takeWhile(address -> !named.isEmpty())
                .forEachOrdered(address -> SITE.get(address.replaceFirst("#.*", ""))
                        .html()
                        .select("[role=tab]")
                        .eachText()
                        .forEach(named::remove));

        assertThat(named).isEmpty();
    }
}
