package offprint.app.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** The site without its database. */
class LostStoreTest {
    private static final String BALLOTS = "Ann > Bob\n".repeat(300);

    @Test
    void lessonsStillRunAndSayThatTheLinkCouldNotBeSaved() {
        try (var site = new TestSite(TestSite.CATALOGUE, Long.MAX_VALUE, Duration.ofMinutes(1))) {
            var recent = site.run("election", Map.of("ballots", BALLOTS))
                    .json()
                    .path("permalink")
                    .asText();
            site.loseTheDatabase();

            var page = site.postForm("/lessons/election", Map.of("ballots", BALLOTS + "Bob > Ann"));

            assertThat(page.status()).isEqualTo(200);
            assertThat(page.html().select(".sentence").text()).startsWith("Ann is elected");
            assertThat(page.html().select("#result .notes").text()).contains("could not be saved");
            assertThat(site.get("/lessons/election?seats=2").status()).isEqualTo(200);
            assertThat(site.get(recent).status())
                    .as("a link to a text that it still remembers")
                    .isEqualTo(200);
        }
    }

    @Test
    void whatNeedsTheDatabaseSaysToTryAgainAndKeepsWhatWasTyped() {
        try (var site = new TestSite(TestSite.CATALOGUE, Long.MAX_VALUE, Duration.ofMinutes(1))) {
            var poll = site.postForm("/polls", Map.of("question", "Who?", "candidates", "A\nB"))
                    .header("Location")
                    .replaceFirst("/host/.*", "");
            var cookie = site.get(poll).header("Set-Cookie").split(";", -1)[0];
            site.loseTheDatabase();

            var newPoll = site.postForm("/polls", Map.of("question", "Why?", "candidates", "A\nB"));
            var ballot = site.postForm(poll, Map.of("rank-0", "2", "rank-1", "1"), "Cookie", cookie);
            var link = site.postJson("/api/v1/links", Map.of("permalink", "/lessons/election?seats=2"));

            assertThat(List.of(newPoll, ballot, link))
                    .allMatch(reply -> reply.status() == 503 && reply.header("Retry-After") != null);
            assertThat(newPoll.html().select("#field-question").val()).isEqualTo("Why?");
            assertThat(ballot.html().select("option[selected]").eachText()).containsExactly("2", "1");
        }
    }
}
