package offprint.app.web.workbench;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import offprint.app.web.TestSite;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class StageTest {
    private static final TestSite SITE = TestSite.shared();
    private static final String SORT = "/lessons/merge-sort";

    private static TestSite.Reply move(String path, String preset, String handle, String to) {
        return SITE.postForm(path, Map.of("preset", preset, "_handle", handle, "_to", to), "HX-Request", "true");
    }

    @ParameterizedTest
    @CsvSource({
        "'',six",
        "?utm_source=mail,six",
        "/present,fourteen",
        "/embed,fourteen",
        "?_pin.preset=random,fourteen",
        "?_hide=1,fourteen"
    })
    void onlyTheBareAddressOfThePageShowsTheOpeningPreset(String ending, String preset) {
        assertThat(SITE.get(SORT + ending)
                        .html()
                        .select("#presets [aria-current]")
                        .attr("data-preset"))
                .isEqualTo(preset);
    }

    @ParameterizedTest
    @CsvSource({
        "preset=random,read",
        "preset=random&count=200,read",
        "keys=4+2,inputs",
        "keys=x,inputs",
        "preset=random&_hide,inputs"
    })
    void aRunThatTheProseDoesNotDescribeOpensOnItsInputs(String query, String pane) {
        assertThat(SITE.get(SORT + "?" + query).html().select("#desk").attr("data-pane"))
                .isEqualTo(pane);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "/present", "/embed"})
    void aHiddenRunSendsItsFirstStepAloneAndStaysHiddenThroughARerun(String mode) {
        var address = SORT + mode + "?keys=71+52+93+14";
        var shown = SITE.get(address);
        var hidden = SITE.get(address + "&_hide=1&_pin.preset=six");
        var rerun = SITE.postForm(SORT + mode, Map.of("keys", "2 1 3", "_hide", "1"), "HX-Request", "true");

        assertThat(shown.body()).contains("fall into 2 runs", "14 is less than 52");
        assertThat(hidden.body()).doesNotContain("fall into", "14 is less than 52");
        assertThat(hidden.html().select("#panel-links path").size())
                .isEqualTo(4)
                .isLessThan(shown.html().select("#panel-links path").size());
        assertThat(hidden.html().select("#reveal").attr("href")).isEqualTo(address + "&_pin.preset=six");
        assertThat(hidden.html().select("#inputs [name=_hide]")).hasSize(1);
        assertThat(rerun.header("HX-Push-Url")).endsWith("keys=2+1+3&_hide=1");
        assertThat(rerun.body()).doesNotContain("fall into");
    }

    @Test
    void anEmbedKeepsItsOptionsAndDoesNotPassThemToThePage() {
        var page = SITE.get(SORT + "/embed?preset=six&_figure=1&_nopresets=1").html();
        var rerun = SITE.postForm(SORT + "/embed", Map.of("keys", "2 1", "_nopresets", "1"), "HX-Request", "true");

        assertThat(page.select("#presets")).isEmpty();
        assertThat(page.select("#desk").hasClass("figure-alone")).isTrue();
        assertThat(page.select("#whole-page").attr("href")).isEqualTo(SORT + "?preset=six");
        assertThat(rerun.header("HX-Push-Url")).isEqualTo(SORT + "/embed?keys=2+1&_nopresets=1");
        assertThat(SITE.get(SORT + "?preset=six&_nopresets=1").html().select("#presets"))
                .hasSize(1);
    }

    @Test
    void aMoveRunsTheEditedInputsAndSendsBackTheFieldsThatItSet() {
        var reply = move(SORT, "six", "links/0", "3,0");

        assertThat(reply.header("HX-Push-Url")).isEqualTo(SORT + "?preset=six&keys=7+5+8+2+4+1");
        assertThat(reply.html().select("#field-keys-box[hx-swap-oob] textarea").text())
                .isEqualTo("7 5 8 2 4 1");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "links/6|0,0|no such handle", "runs/0|0,0|no such handle", "links|0,0|no such handle",
                        "links/0|6,0|cannot be put there",
                "links/0|0.5,0|cannot be put there", "links/0|NaN,0|not a place", "links/0|1|not a place",
                        "links/0|1,2,3|not a place"
            })
    void aMoveThatMeansNothingIsRefusedWithItsCause(String handle, String to, String cause) {
        var reply = move(SORT, "six", handle, to);

        assertThat(reply.status()).isEqualTo(422);
        assertThat(reply.body()).contains(cause);
    }

    @Test
    void aDragIsSentOnlyTheOpenFigure() {
        var reply = SITE.postForm(SORT, Map.of("preset", "six", "_only", "tree"), "HX-Request", "true")
                .html();

        assertThat(reply.select(".panel")).hasSize(4);
        assertThat(reply.select(".panel:has(figure)").eachAttr("id")).containsExactly("panel-tree");
    }

    @Test
    void aMapsGroundIsDrawnWhereverItIsAskedFor() {
        var ground = "/lessons/direct-search/ground/map?function=x%5E2%2By%5E2&start=x%3D1,y%3D1&_view=";
        var layers = SITE.get(ground + "100,104,200,203").json();

        assertThat(layers).hasSize(2).allSatisfy(layer -> {
            assertThat(TestSite.coordinates(layer.path("x"))).isNotEmpty().allMatch(x -> x >= 100 && x <= 104);
            assertThat(TestSite.coordinates(layer.path("y"))).allMatch(y -> y >= 200 && y <= 203);
        });
        assertThat(SITE.get(ground + "1,1,1,1").status()).isEqualTo(200);
        assertThat(SITE.get(ground + "1,2,3").status()).isEqualTo(422);
        assertThat(SITE.get(SORT + "/ground/runs?_view=0,1,0,1").status()).isEqualTo(404);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"step=3|200", "step=3.2&figure=tree&pane=code&zoom=-1.5,2e-7|200", "step=three|422", "script=1|422"
            })
    void aShortLinkKeepsAViewAndNothingElse(String view, int status) {
        var address = SORT + "?preset=six#" + view;
        var reply = SITE.postJson("/api/v1/links", Map.of("permalink", address));

        assertThat(reply.status()).isEqualTo(status);
        if (status != 422) {
            assertThat(SITE.get(reply.json().path("short").asText()).header("Location"))
                    .isEqualTo(address);
        }
    }
}
