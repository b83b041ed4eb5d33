package offprint.app.web.polls;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import offprint.app.web.TestSite;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PollTest {
    private static final TestSite SITE = TestSite.shared();

    @ParameterizedTest
    @ValueSource(strings = {"Ann\nBob\nCy", "Smith, J.\n# 1 > \"2\"\n=1+1", "1\n0\n3", "Name\nEmail\n张伟"})
    void theLessonsAndTheBltGetTheBallotsWhateverTheNames(String candidates) {
        var poll = Hosted.start(candidates);
        poll.vote(poll.newBrowser(), "1", "2", "2");
        poll.vote(poll.newBrowser(), "3", "7", "7");
        poll.vote(poll.newBrowser(), "", "", "1");
        poll.act("close");

        var links = poll.screen().html().select(".counts a").eachAttr("href");
        var blt = SITE.get(poll.path() + "/ballots.blt", "Cookie", "host=" + poll.key())
                .body();

        assertThat(links)
                .map(link -> link.split("\\?", -1)[0])
                .containsExactly("/lessons/election", "/lessons/counting-rules");
        assertThat(SITE.runAddress(links.get(1)).json().at("/result/voters").asInt())
                .isEqualTo(3);
        assertThat(blt).startsWith("3 1\n2 1 2=3 0\n1 3 0\n0\n");
        for (var run : List.of(SITE.runAddress(links.get(0)), SITE.run("election", Map.of("ballots", blt)))) {
            assertThat(run.json().at("/result/prefer")).hasToString("[[0,2,2],[0,0,0],[1,1,0]]");
            assertThat(run.json().at("/result/candidates").valueStream().map(JsonNode::asText))
                    .containsExactlyElementsOf(
                            candidates.replace("\"2\"", "“2”").lines().toList());
        }
    }

    @Test
    void aBrowserHasOneBallotWhichItCanChangeUntilThePollCloses() {
        var poll = Hosted.start("Ann\nBob");
        var browser = poll.newBrowser();

        poll.vote(browser, "1", "2");
        poll.vote(browser, "2", "1");
        poll.act("close");
        var late = poll.vote(browser, "1", "");

        assertThat(late.html().select("#error").text()).contains("not counted", "closed");
        assertThat(late.html().select("#counted").text()).contains("Bob > Ann");
        assertThat(poll.screen().html().select(".turnout").text()).isEqualTo("1 ballot");
    }

    @Test
    void aBallotWithNoCookieOrNoChoiceIsNotCountedAndComesBackAsItWas() {
        var poll = Hosted.start("Ann\nBob");

        var cookieless = poll.vote("other=1", "2", "1");

        assertThat(cookieless.html().select("#error").text()).contains("Allow cookies");
        assertThat(cookieless.html().select("option[selected]").eachText()).containsExactly("2", "1");
        assertThat(poll.vote(poll.newBrowser(), "", "").html().select("#error").text())
                .contains("at least one");
        assertThat(poll.screen().html().select(".turnout").text()).isEqualTo("0 ballots");
    }

    @Test
    void aHiddenTallyIsNotSentUntilItIsShown() {
        var poll = Hosted.start("Ann\nBob");
        poll.vote(poll.newBrowser(), "2", "1");

        assertThat(poll.screen().html().select("#tally").text())
                .contains("1 ballot")
                .doesNotContain("Bob");
        assertThat(SITE.get(poll.path() + "/ballots.blt", "Cookie", "host=" + poll.key())
                        .status())
                .isEqualTo(404);
        poll.act("show");
        assertThat(poll.screen().html().select("#tally tbody tr").eachText()).containsExactly("Ann 0 0", "Bob 1 1");
    }

    @Test
    void onlyItsOwnKeyOpensClosesOrDeletesAPoll() {
        var poll = Hosted.start("Ann\nBob");
        var stranger = new Hosted(poll.path(), Hosted.start("Cy\nDi").key());

        var refusals = List.of(
                stranger.screen(),
                stranger.act("close"),
                stranger.act("delete"),
                SITE.get(poll.path() + "/host/" + stranger.key()),
                SITE.postForm(poll.path() + "/host", Map.of("action", "close"), "Cookie", "host=" + poll.key()));

        assertThat(refusals).map(TestSite.Reply::status).containsOnly(403);
        assertThat(SITE.get(poll.path()).body()).contains("id=\"ballot\"").doesNotContain(poll.key());
        poll.act("delete");
        assertThat(SITE.get(poll.path()).status()).isEqualTo(404);
    }

    @Test
    void aBadFormComesBackWithEveryErrorAndItsTextStaysText() {
        var thirteen = IntStream.range(0, 13).mapToObj(i -> "C" + i).collect(Collectors.joining("\n"));

        var page = SITE.postForm("/polls", Map.of("question", " ", "candidates", thirteen, "seats", "0"))
                .html();

        assertThat(page.select(".note.error").eachText())
                .hasSize(3)
                .element(1)
                .asString()
                .startsWith("Line 13: There can be at most 12");
        assertThat(page.select("#field-candidates").val()).isEqualTo(thirteen);
        assertThat(SITE.get(Hosted.start("A\nB").path()).html().select("h1").text())
                .isEqualTo("Which <b>one</b>?");
    }
}
