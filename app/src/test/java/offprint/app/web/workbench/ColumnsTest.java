package offprint.app.web.workbench;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import offprint.app.content.Query;
import offprint.app.web.TestSite;
import org.junit.jupiter.api.Test;

/** The columns field, its preview and the API's readings, over HTTP. */
class ColumnsTest {
    private static final TestSite SITE = TestSite.shared();
    private static final String POINTS = "name,u,<b>cost</b>,v\nAvon,0,9,0\nBray,3,70,4\nCork,6,5,8";

    @Test
    void theReplySaysHowEachDataFieldWasRead() {
        var readings = SITE.run("band-fit", Map.of()).json().path("readings");

        assertThat(readings.fieldNames()).toIterable().containsExactly("spectrum", "bands");
        assertThat(readings.path("bands").asText()).isEqualTo("Read as 4 bands.");
    }

    @Test
    void aSecondTableHasAColumnsFieldOfItsOwn() {
        var reply = SITE.run(
                "determinants",
                Map.of("timings", "a,b,c,d\n5,0,2,1\n9,0,8,3", "timings-columns", "a, c, d", "columns", "7"));

        assertThat(reply.json().path("errors").findValuesAsText("field")).containsExactly("columns");
    }

    @Test
    void aPreviewShowsTheUsesAndKeepsTheReadersTextAsText() {
        var page = SITE.postForm(
                        "/lessons/clustering",
                        Map.of("kind", "points", "data", POINTS, "columns", "u, v"),
                        "HX-Request",
                        "true")
                .html();

        assertThat(page.select("#field-columns-preview [data-column] [selected]")
                        .eachText())
                .containsExactly("label", "coordinate", "not used", "coordinate");
        assertThat(page.select("#field-columns-preview th").eachText()).contains("3 <b>cost</b>");
        assertThat(page.select("#field-columns-preview b")).isEmpty();
    }

    @Test
    void aHandOffCarriesTheChoiceWithItsTable() {
        var link = SITE.run("clustering", Map.of("kind", "points", "data", POINTS, "columns", "u, v"))
                .json()
                .path("permalink")
                .asText();
        var onward =
                SITE.postForm(link.replace("?", "/into/dendrogram?"), Map.of()).header("Location");

        assertThat(SITE.runAddress(onward).json().at("/result/levels").toString())
                .isEqualTo("[5.0,5.0]");
    }

    @Test
    void aHandOffThatReplacesATableDropsTheOldChoice() {
        var address = "/lessons/band-fit/into/band-fit?"
                + Query.write(Map.of("bands", "970 0.3 10\n955 0.6 10", "bands-columns", "2, 1, 3"));

        assertThat(SITE.postForm(address, Map.of()).header("Location"))
                .contains("bands=")
                .doesNotContain("bands-columns");
    }

    @Test
    void aScrubbedGridsLinkGivesTheChosenQuestion() {
        var reply = SITE.run(
                        "election",
                        Map.of("ballots", "Email,A [Ann],A [Bob],B [Di],B [Ed]\nsecret@x,1,2,2,1", "columns", "4, 5"))
                .json();
        var link = reply.path("permalink").asText();

        assertThat(link).doesNotContain("secret");
        assertThat(reply.at("/result/elected/0").asText()).isEqualTo("Ed");
        assertThat(SITE.runAddress(link).json().path("result")).isEqualTo(reply.path("result"));
    }

    @Test
    void aChoiceWithNoTableToChooseFromGetsANote() {
        assertThat(SITE.run("election", Map.of("ballots", "Ann > Bob", "columns", "2"))
                        .json()
                        .path("notes")
                        .toString())
                .contains("“Columns” was not used");
    }

    @Test
    void aFieldThatAnotherOverridesGetsANoteUnlessItIsAsThePresetLeftIt() {
        assertThat(SITE.run("dendrogram", Map.of("linkage", "single"))
                        .json()
                        .path("notes")
                        .toString())
                .contains("“Linkage” was not used, because “Kind of data” is levels.");
        assertThat(SITE.run("dendrogram", Map.of()).json().path("notes")).isEmpty();
    }
}
