package offprint.app.web.polls;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.stream.Stream;
import offprint.app.web.TestSite;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** How the end of a poll reaches its host and the phones. */
class ClosingTest {
    private static final TestSite SITE = TestSite.shared();

    private static TestSite.Reply askAgain(TestSite.Reply page, String cookie) {
        return SITE.get(page.html().select("[hx-get]").attr("hx-get"), "HX-Request", "true", "Cookie", cookie);
    }

    @Test
    void aPhoneIsLeftAloneUntilThePollClosesAndThenGetsTheResultAndStopsAsking() {
        var poll = Hosted.start("Ann\nBob");
        var browser = poll.newBrowser();
        var paper = SITE.get(poll.path(), "Cookie", browser);
        poll.vote(browser, "2", "1");
        poll.act("show");

        assertThat(askAgain(paper, browser).status()).isEqualTo(204);
        poll.act("close");
        var result = askAgain(paper, browser).html();

        assertThat(result.select("#content #verdict").text()).isEqualTo("Bob is elected.");
        assertThat(result.select("#counted").text()).contains("Bob > Ann");
        assertThat(result.select("#tally tbody tr").eachText()).containsExactly("Ann 0 0", "Bob 1 1");
        assertThat(result.select("[hx-get], #ballot, #uncounted, .masthead")).isEmpty();
        assertThat(askAgain(paper, "other=1").html().select("#uncounted")).hasSize(1);
    }

    @Test
    void aPhoneIsSentToThePageThatSaysThatItsPollWasDeleted() {
        var poll = Hosted.start("Ann\nBob");
        var paper = SITE.get(poll.path());

        assertThat(askAgain(paper, "other=1").header("HX-Refresh")).isNull();
        poll.act("delete");

        assertThat(askAgain(paper, "other=1").header("HX-Refresh")).isEqualTo("true");
        assertThat(SITE.get(poll.path()).body()).contains("may have deleted it");
    }

    @Test
    void theHostIsSentTheTallyOnlyWhenItHasChanged() {
        var poll = Hosted.start("Ann\nBob");
        var screen = poll.screen();
        var cookie = "host=" + poll.key();

        assertThat(askAgain(screen, cookie).status()).isEqualTo(204);
        poll.vote(poll.newBrowser(), "1", "2");
        var tally = askAgain(screen, cookie);

        assertThat(tally.html().select(".turnout").text()).isEqualTo("1 ballot");
        assertThat(askAgain(tally, cookie).status()).isEqualTo(204);
        poll.act("close");
        assertThat(askAgain(tally, cookie).header("HX-Refresh")).isEqualTo("true");
    }

    /** A ballot is the ranks of Ann, Bob, Cy and Di. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1 | 1234 1234 4123 4123 4213 | Bob is elected.
            1 | 1234 2134 | Ann and Bob tie for the seat.
            2 | 1234 2134 | Ann and Bob are elected.
            2 | 1234 1324 | Ann is elected. Bob and Cy tie for the last seat.
            3 | 1222 | Ann is elected. Bob, Cy and Di tie for the last 2 seats.
            2 | 1234 2314 3124 | Ann, Bob and Cy tie for the 2 seats.
            """)
    void theHostAndThePhonesNameThoseWhomTheFirstLessonElects(int seats, String ballots, String verdict) {
        var poll = Hosted.start("Ann\nBob\nCy\nDi", seats);
        for (var ballot : ballots.split(" ", -1)) {
            poll.vote(
                    poll.newBrowser(),
                    ballot.chars().mapToObj(Character::toString).toArray(String[]::new));
        }
        poll.act("close");

        for (var page : List.of(poll.screen().html(), SITE.get(poll.path()).html())) {
            var lesson = SITE.runAddress(page.select(".counts a").attr("href")).json();
            var named = Stream.of("/result/elected", "/result/undecided")
                    .flatMap(key -> lesson.at(key).valueStream())
                    .map(JsonNode::asText);

            assertThat(page.select("#verdict").text()).isEqualTo(verdict);
            assertThat(page.select("#rule").text()).contains("Hill’s rule");
            assertThat(named)
                    .containsExactlyElementsOf(Stream.of("Ann", "Bob", "Cy", "Di")
                            .filter(verdict::contains)
                            .toList());
        }
    }

    @Test
    void aPollWithNoBallotsSaysSo() {
        var poll = Hosted.start("Ann\nBob");
        poll.act("close");

        for (var page : List.of(poll.screen().html(), SITE.get(poll.path()).html())) {
            assertThat(page.select("#verdict").text()).isEqualTo("No ballots were cast, so nobody is elected.");
            assertThat(page.select("#rule, .counts")).isEmpty();
        }
    }

    @Test
    void bothLessonsOpenUnderTheQuestion() {
        var poll = Hosted.start("Ann\nBob");
        poll.vote(poll.newBrowser(), "1", "2");
        poll.act("close");

        assertThat(poll.screen().html().select(".counts a").eachAttr("href"))
                .map(link -> SITE.get(link).html().select("h1").text())
                .containsExactly("Which <b>one</b>?", "Which <b>one</b>?");
    }
}
