package offprint.app.web.workbench;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import offprint.app.content.Query;
import offprint.app.web.TestSite;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TitleTest {
    private static final TestSite SITE = TestSite.shared();
    private static final String LESSON = "/lessons/election";
    private static final String NAME = "An election by straight fights";
    private static final String TITLE = "</title><i>Tea</i> &_hide=1 [[${7*7}]] #1?";
    private static final String OPTION = Query.write(Map.of("_title", TITLE));

    @ParameterizedTest
    @ValueSource(strings = {"", "/present", "/embed"})
    void aTitleIsPlainTextAboveTheLessonsNameAndIsKeptByAllButThePresets(String mode) {
        var page = SITE.get(LESSON + mode + "?preset=nine-voters&" + OPTION).html();
        var rerun = SITE.postForm(LESSON + mode, Map.of("ballots", "A > B", "_title", TITLE), "HX-Request", "true");

        assertThat(page.select("#heading > *").eachText()).containsExactly(TITLE, NAME);
        assertThat(page.title()).isEqualTo(TITLE + " · " + NAME + " · Offprint");
        assertThat(page.select("#inputs [name=_title]").val()).isEqualTo(TITLE);
        assertThat(page.select("#permalink, #present, #whole-page, #pin").eachAttr("href"))
                .isNotEmpty()
                .allMatch(link -> link.contains(OPTION));
        assertThat(page.select("#presets a").eachAttr("href")).isNotEmpty().noneMatch(link -> link.contains("_title"));
        assertThat(rerun.header("HX-Push-Url")).endsWith(OPTION);
    }

    @Test
    void aRunThatIsLoadedInPlaceBringsItsOwnHeading() {
        var whole =
                SITE.get(LESSON + "?preset=nine-voters", "HX-Request", "true").html();

        assertThat(whole.select("#heading[hx-swap-oob] > *").eachText()).containsExactly(NAME);
        assertThat(whole.select("title").text()).isEqualTo(NAME + " · Offprint");
    }

    @Test
    void aTitleGoesWithItsRunIntoAnotherLesson() {
        var action = SITE.get(LESSON + "?preset=nine-voters&" + OPTION)
                .html()
                .select(".handoffs button")
                .attr("formaction");

        assertThat(SITE.postForm(action, Map.of()).header("Location"))
                .startsWith("/lessons/counting-rules?")
                .endsWith(OPTION);
    }

    @Test
    void aTitleIsOneLineOfLimitedLengthAndABlankOneIsNone() {
        assertThat(headingOf("x".repeat(200))).isEqualTo("x".repeat(200));
        assertThat(headingOf("x".repeat(201))).isEqualTo("x".repeat(199) + "…");
        assertThat(headingOf("a%0A%00%E2%80%AEb")).isEqualTo("a b");
        assertThat(headingOf("+%09")).isEqualTo(NAME);
    }

    private static String headingOf(String encoded) {
        return SITE.get(LESSON + "?_title=" + encoded).html().select("h1").text();
    }
}
