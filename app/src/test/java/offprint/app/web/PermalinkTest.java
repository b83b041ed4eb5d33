package offprint.app.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.Map;
import java.util.stream.Stream;
import offprint.app.run.Permalinks;
import offprint.app.run.Resolver;
import offprint.app.run.Submission;
import offprint.app.store.Database;
import offprint.app.store.SavedTexts;
import offprint.app.store.StoreException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PermalinkTest {
    private static final TestSite SITE = TestSite.shared();
    private static final String LONG = "Ann > Bob > Cy\n".repeat(150) + "Cy > Bob";

    @Test
    void aPermalinkNamesThePresetAndOnlyWhatDiffers() {
        var reply = SITE.run("band-fit", Map.of("preset", "sum-function", "baseline", "0.05", "shape", "sum"));

        assertThat(reply.json().path("permalink").asText())
                .isEqualTo("/lessons/band-fit?preset=sum-function&baseline=0.05");
    }

    @Test
    void aRunOfPureDefaultsIsNotMistakenForTheFirstPreset() {
        var permalink = SITE.run("election", Map.of()).json().path("permalink").asText();

        assertThat(SITE.get(permalink).html().select("#field-seats").val()).isEmpty();
        assertThat(SITE.get("/lessons/election?preset=twenty-ballots")
                        .html()
                        .select("#field-seats")
                        .val())
                .isEqualTo("4");
    }

    @Test
    void aLongValueIsSavedWhileTheRestStayReadable() {
        var permalink = SITE.run("election", Map.of("ballots", LONG, "seats", "2"))
                .json()
                .path("permalink")
                .asText();

        assertThat(permalink).matches("/lessons/election\\?ballots\\.ref=[0-9a-f]{20}&seats=2");
        assertThat(SITE.get(permalink).html().select("#field-ballots").val()).isEqualTo(LONG);
    }

    @Test
    void noPermalinkIsOver1800Characters() {
        for (int length = 1755; length < 1775; length++) {
            var permalink = SITE.run("election", Map.of("ballots", "A>B\n#" + "x".repeat(length)))
                    .json()
                    .path("permalink")
                    .asText();

            assertThat(permalink).hasSizeLessThanOrEqualTo(1800);
            assertThat(permalink.contains(".ref=")).isEqualTo(length > 1763);
        }
    }

    @Test
    void aShortLinkIsTheSameEachTimeAndKeepsTheStep() {
        var permalink = "/lessons/dendrogram?preset=twelve&cut=0.3#step=3";
        var path = shorten(permalink).json().path("short").asText();

        assertThat(path)
                .matches("/r/[0-9a-f]{20}")
                .isEqualTo(shorten(permalink).json().path("short").asText());
        assertThat(SITE.get(path).header("Location")).isEqualTo(permalink);
        assertThat(SITE.get("/r/0123").status()).isEqualTo(404);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "https://example.org/lessons/election",
                "//example.org",
                "/lessons/none",
                "/lessons/election/../../api",
                "/lessons/election?a=\r\nX: y",
                "/lessons/election?a=%",
                ""
            })
    void onlyThisSitesLessonsCanBeShortened(String permalink) {
        assertThat(shorten(permalink).json().at("/errors/0/field").asText()).isEqualTo("permalink");
    }

    @Test
    void textsThatWereOpenedOrShortenedAreKeptAndDraftsAreNot(@TempDir Path folder) {
        try (var database = Database.open(folder)) {
            var then = new SavedTexts(database, Long.MAX_VALUE, Clock.fixed(Instant.EPOCH, ZoneOffset.UTC));
            var resolver = new Resolver(then);
            var ids = Stream.of("opened", "shortened", "rerun")
                    .map(text -> then.save(SavedTexts.Kind.FIELD, text))
                    .toList();
            var entry = TestSite.CATALOGUE.find("election").orElseThrow();
            resolver.resolve(entry, new Submission(Map.of("ballots.ref", ids.get(0)), Map.of(), true));
            new Permalinks(TestSite.CATALOGUE, then, resolver).shorten("/lessons/election?ballots.ref=" + ids.get(1));
            resolver.resolve(entry, new Submission(Map.of("ballots.ref", ids.get(2)), Map.of(), false));

            int used = ("opened" + "shortened" + "rerun" + "/lessons/election?ballots.ref=" + ids.get(1)).length();
            var full = new SavedTexts(database, used, Clock.systemUTC());
            full.save(SavedTexts.Kind.FIELD, "fresh");
            assertThatThrownBy(() -> full.save(SavedTexts.Kind.FIELD, "more")).isInstanceOf(StoreException.class);

            assertThat(ids)
                    .map(id -> full.find(SavedTexts.Kind.FIELD, id).isPresent())
                    .containsExactly(true, true, false);
        }
    }

    @Test
    void aFullStoreStillRunsTheLessonAndSaysThatTheLinkWasNotSaved() {
        try (var full = new TestSite(TestSite.CATALOGUE, 0, Duration.ofMinutes(1))) {
            var page =
                    full.postForm("/lessons/election", Map.of("ballots", LONG)).html();

            assertThat(page.select(".sentence").text()).startsWith("Ann is elected");
            assertThat(page.select(".notes").text()).contains("could not be saved");
            assertThat(full.run("election", Map.of("ballots", LONG))
                            .json()
                            .path("permalink")
                            .isNull())
                    .isTrue();
        }
    }

    private static TestSite.Reply shorten(String permalink) {
        return SITE.postJson("/api/v1/links", Map.of("permalink", permalink));
    }
}
