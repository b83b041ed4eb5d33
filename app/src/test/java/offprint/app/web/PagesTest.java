package offprint.app.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.Collections;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import offprint.app.content.Query;
import offprint.app.run.Json;
import offprint.app.run.RunSizes;
import offprint.app.run.Runner;
import offprint.app.run.Setup;
import offprint.app.run.Workers;
import offprint.app.web.http.Admission;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PagesTest {
    private static final TestSite SITE = TestSite.shared();
    private static final String ELECTION = "/lessons/election";
    private static final String[] HTMX = {"HX-Request", "true"};

    @Test
    void aPlainFormIsRedirectedToItsPermalink() {
        var reply = SITE.postForm(ELECTION, Map.of("preset", "honest", "seats", "2"));

        assertThat(reply.status()).isEqualTo(303);
        assertThat(reply.header("Location")).isEqualTo("/lessons/election?preset=honest&seats=2");
    }

    @Test
    void htmxGetsTheResultAndTheNewAddressButNotTheForm() {
        var reply = SITE.postForm(ELECTION, Map.of("preset", "honest", "seats", "2"), HTMX);

        assertThat(reply.header("HX-Push-Url")).isEqualTo("/lessons/election?preset=honest&seats=2");
        assertThat(reply.html().select("#result .sentence").text()).startsWith("A and B are elected");
        assertThat(reply.html().select("form:not(.handoffs), textarea")).isEmpty();
    }

    @Test
    void badInputComesBackInItsFormWithTheErrorBesideIt() {
        var reply = SITE.postForm(ELECTION, Map.of("ballots", "\nA > B\nA > A", "seats", "2"));

        assertThat(reply.status()).isEqualTo(422);
        assertThat(reply.body()).contains(">\n\nA &gt; B\nA &gt; A</textarea>");
        assertThat(reply.html().select("#field-ballots-box .error").text())
                .isEqualTo("Line 3: “A” is on this ballot twice. Keep one.");
        assertThat(reply.html().select("#field-seats").val()).isEqualTo("2");
    }

    @Test
    void aFileThatIsNotTextLeavesWhatWasTyped() {
        var page = SITE.upload(
                        ELECTION, Map.of("ballots", "X > Y"), "ballots", "%PDF-1.4".getBytes(StandardCharsets.UTF_8))
                .html();

        assertThat(page.select("#field-ballots-note").text()).contains("not text");
        assertThat(page.select("#field-ballots").val()).isEqualTo("X > Y");
    }

    @Test
    void noPresetsPageIsLongEnoughToQueueWithTheLargeOnes() {
        try (var workers = new Workers(2, 8, Duration.ofMinutes(1))) {
            var runner = new Runner(workers);
            assertThat(TestSite.CATALOGUE.entries().stream()
                            .flatMap(entry -> entry.presets().stream().map(preset -> Setup.of(entry, preset))))
                    .allSatisfy(setup -> assertThat(RunSizes.onAPage(runner.report(setup)))
                            .as(setup.preset())
                            .isLessThan(Admission.LONG_PAGE));
        }
    }

    @Test
    void theBadgeShowsOnlyWhileTheInputsAreThePresets() {
        assertThat(SITE.get("/lessons/band-fit?baseline=0.02")
                        .html()
                        .select(".badge b")
                        .text())
                .isEqualTo("✓ Agrees with the 1968 printout");
        assertThat(SITE.get("/lessons/band-fit?preset=test-deck&baseline=0.021")
                        .html()
                        .select(".badge"))
                .isEmpty();
    }

    @Test
    void ourOwnDataSayWhatTheyAre() {
        assertThat(SITE.get(ELECTION + "?preset=twenty-ballots")
                        .html()
                        .select("#field-ballots-note")
                        .text())
                .startsWith("Our reconstruction.");
        assertThat(SITE.get(ELECTION + "?ballots=A%3EB")
                        .html()
                        .select("#field-ballots-note")
                        .text())
                .startsWith("Read as 1 voter");
    }

    @Test
    void trackingIsIgnoredSilentlyAndAnythingElseAloud() {
        var page = SITE.get(ELECTION + "?utm_source=x&fbclid=y&seets=2").html();

        assertThat(page.select(".ignored").eachText())
                .singleElement()
                .asString()
                .startsWith("Ignored “seets”");
        assertThat(page.select(".chip[aria-current]").text()).isEqualTo("Twenty ballots");
    }

    @Test
    void aReadersTextStaysTextInPagesAndSpreadsheets() {
        var name = "</textarea><script>alert(1)</script>[[${7*7}]]";
        var query = "?" + Query.write(Map.of("data", "=1+1 1\n" + name + " 2\n@c"));

        var reply = SITE.get("/lessons/dendrogram" + query);

        assertThat(reply.html().select("script:not([src]), [style], [onload]")).isEmpty();
        assertThat(reply.html().select("#field-data").val()).contains(name);
        assertThat(Json.read(reply.html().selectFirst(".spec").text()).toString())
                .contains(name);
        assertThat(reply.html().select(".sentence").text()).contains(name);
        assertThat(reply.header("Content-Security-Policy"))
                .contains("script-src 'self';")
                .doesNotContain("unsafe");
        assertThat(SITE.get("/lessons/dendrogram/download/bent.csv" + query).body())
                .isEqualTo("Label,Level\r\n'=1+1,1\r\n" + name + ",2\r\n'@c,\r\n");
    }

    @Test
    void downloadsHoldEveryPointThoughThePlotIsThinned() {
        var spectrum = IntStream.range(0, 4000)
                .mapToObj(i -> i + "," + (0.9 - 0.5 * Math.exp(-Math.pow((i - 2000) / 20.0, 2))))
                .collect(Collectors.joining("\n"));
        var page = SITE.postForm("/lessons/band-fit", Map.of("spectrum", spectrum, "bands", ""), HTMX)
                .html();

        var layers = Json.read(page.selectFirst(".spec").text()).path("layers");

        assertThat(layers)
                .allMatch(layer -> TestSite.coordinates(layer.path("x")).size() < 1300);
        assertThat(Collections.min(
                        TestSite.coordinates(layers.path(layers.size() - 1).path("y"))))
                .isEqualTo(0.4);
        assertThat(SITE.get(page.selectFirst("#panel-fit a[download]").attr("href"))
                        .body()
                        .lines())
                .hasSize(4001);
    }

    @ParameterizedTest
    @CsvSource({
        "q=condorcet,election",
        "q=291,log-gamma",
        "q=Lorentzian+fit,band-fit",
        "subject=arithmetic&publication=computer-journal-1975,complex-intervals"
    })
    void theCatalogueSearchesAndFilters(String query, String slug) {
        var cards = SITE.get("/?" + query).html().select(".card");

        assertThat(cards.select("a").eachAttr("href"))
                .contains("/lessons/" + slug)
                .doesNotContain("/lessons/dendrogram");
        assertThat(cards).allMatch(card -> !card.select("svg path").isEmpty());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "/none",
                "/lessons/none",
                "/lessons/election?ballots.ref=none",
                "/lessons/election/download/none.csv"
            })
    void whatIsNotThereGetsAPageThatLeadsBack(String path) {
        var reply = SITE.get(path);

        assertThat(reply.status()).isEqualTo(404);
        assertThat(reply.html().select("main a[href=/]")).isNotEmpty();
    }
}
