package offprint.app.web.workbench;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import offprint.app.content.Entry;
import offprint.app.content.Query;
import offprint.app.web.TestSite;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class CompareTest {
    private static final TestSite SITE = TestSite.shared();
    private static final String SEARCH = "/lessons/direct-search";

    static Stream<Entry> lessons() {
        return TestSite.CATALOGUE.entries().stream();
    }

    @ParameterizedTest(name = "{index}")
    @MethodSource("lessons")
    void everyLessonComparesTwoPresetsWithEachFigureOfEither(Entry entry) {
        var first = "preset=" + entry.presets().get(0).id();
        var last = "preset=" + entry.presets().get(entry.presets().size() - 1).id();

        var both = SITE.get(entry.path() + "?" + first + "&_pin." + last, "HX-Request", "true")
                .html();

        assertThat(both.select(".pinned figcaption > span:first-child").eachText())
                .containsExactlyInAnyOrderElementsOf(captions(entry.path() + "?" + last));
        assertThat(both.select(".pair > :not(.pinned) figcaption > span:first-child")
                        .eachText())
                .isEqualTo(captions(entry.path() + "?" + first));
        assertThat(both.select(".changes mark").isEmpty())
                .as("nothing is marked")
                .isEqualTo(first.equals(last));
        assertThat(both.select("[id]").eachAttr("id")).doesNotHaveDuplicates();
    }

    @Test
    void onlyWhatDiffersIsMarked() {
        var page = SITE.get("/lessons/election?preset=twenty-ballots&seats=2&_pin.preset=twenty-ballots")
                .html();

        assertThat(page.select(".differences div:has(mark)").eachText())
                .containsExactly("Seats 4 → 2", "Seats filled 2 of 4 → 2 of 2");
        assertThat(page.select(".differences div:not(:has(mark))").eachText()).contains("Voters 20");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            A>B;B>A | A>B;B=A     | Ballots, from line 2 B>A → B=A
            A>B     | A>B;B>A     | Ballots, from line 2 (blank) → B>A
            A>B;B>A | A>B;B>A>C   | Ballots, from line 2 B>A → B>A>C
            """)
    void aLongTextShowsTheFirstLineThatDiffers(String pinned, String now, String shown) {
        var query = Query.write(Map.of("ballots", now.replace(';', '\n'), "_pin.ballots", pinned.replace(';', '\n')));

        assertThat(SITE.get("/lessons/election?" + query)
                        .html()
                        .select(".changes div")
                        .text())
                .isEqualTo(shown);
    }

    @Test
    void aRerunKeepsThePinInItsAddressAndItsView() {
        var form = Map.of("preset", "rosenbrock", "step", "1", "_pin.preset", "flaw", "_pin.step", "2");

        assertThat(SITE.postForm(SEARCH + "/present", form).header("Location"))
                .isEqualTo(SEARCH + "/present?preset=rosenbrock&step=1&_pin.preset=flaw&_pin.step=2");
    }

    @Test
    void thePinOutlastsABadInput() {
        var reply = SITE.get(SEARCH + "?step=none&_pin.preset=flaw");

        assertThat(reply.status()).isEqualTo(422);
        assertThat(reply.html().select("#inputs [name='_pin.preset']").val()).isEqualTo("flaw");
    }

    @Test
    void aPinThatCannotRunIsDroppedAloud() {
        var page = SITE.get(SEARCH + "?preset=flaw&_pin.step=none").html();

        assertThat(page.select(".ignored").text()).startsWith("Ignored the pinned run");
        assertThat(page.select("#permalink").attr("href")).isEqualTo(SEARCH + "?preset=flaw");
    }

    @Test
    void aComparisonOfSavedTextsHasAShortLink() {
        var run = SITE.run("election", Map.of("ballots", "Ann > Bob\n".repeat(400)))
                .json()
                .path("permalink")
                .asText();
        var pinning = SITE.get(run).html().select("#pin").attr("href");

        var shortLink = SITE.postJson("/api/v1/links", Map.of("permalink", pinning))
                .json()
                .path("short")
                .asText();

        assertThat(SITE.get(shortLink).header("Location")).isEqualTo(pinning).contains("&_pin.ballots.ref=");
        assertThat(SITE.get(pinning).html().select(".differences").text()).contains("Voters 400");
    }

    private static List<String> captions(String address) {
        return SITE.get(address, "HX-Request", "true")
                .html()
                .select("figcaption > span:first-child")
                .eachText();
    }
}
