package offprint.app.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import offprint.app.content.Query;
import offprint.app.input.Limits;
import offprint.app.input.files.Workbooks;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class UploadsTest {
    private static final String PAGE = "/lessons/election";
    private static final String API = "/api/v1/lessons/election/run";
    private static final String HEADER = "Timestamp,Email Address,Rank [Ann],Rank [Bob]\n";
    private static final String VOTER = "2025-03-01 09:00,secret@example.org,1,2\n";

    private final TestSite site = TestSite.shared();

    @ParameterizedTest
    @ValueSource(ints = {1, 500})
    void votersAreInNeitherTheLinkNorTheSavedTextHoweverTheyCame(int voters) {
        String export = HEADER + VOTER.repeat(voters);
        var replies = List.of(
                site.run("election", Map.of("ballots", export)),
                site.upload(API, Map.of(), "ballots", export.getBytes(StandardCharsets.UTF_16)),
                site.upload(API, Map.of(), "ballots", Workbooks.of(export)));

        for (var reply : replies) {
            String link = reply.json().get("permalink").asText();
            assertThat(reply.json().at("/result/voters").asInt()).isEqualTo(voters);
            assertThat(reply.json().at("/notes/0").asText()).contains("“Timestamp”, “Email Address”");
            assertThat(link.contains("ballots.ref=")).isEqualTo(voters > 1);
            assertThat(site.get(link).body()).contains("anonymous,,1,2").doesNotContain("secret");
        }
    }

    @Test
    void aPageSaysWhatWasDroppedAndCarriesNoneOfItOn() {
        var reply = site.postForm(PAGE, Map.of("ballots", HEADER + VOTER), "HX-Request", "true");

        assertThat(reply.html().select(".notes").text()).contains("Dropped", "Email Address");
        assertThat(reply.header("HX-Push-Url")).contains("anonymous").doesNotContain("secret");
        assertThat(reply.body()).doesNotContain("secret");
    }

    @ParameterizedTest
    @ValueSource(strings = {"x,secret@example.org,1,2,3,4", "x,\"secret@example.org,1,2"})
    void aFileWithAnErrorDoesNotComeBackWithItsVoters(String row) {
        var reply = site.upload(PAGE, Map.of(), "ballots", (HEADER + VOTER + row).getBytes(StandardCharsets.UTF_8));

        assertThat(reply.status()).isEqualTo(422);
        assertThat(reply.html().select("#field-ballots-note").text()).startsWith("Line 3");
        assertThat(reply.body()).doesNotContain("secret");
    }

    @Test
    void aRefusedFileLeavesWhatWasTyped() {
        var reply = site.upload(
                PAGE, Map.of("ballots", "Ann > Bob"), "ballots", "%PDF-1.7".getBytes(StandardCharsets.UTF_8));

        assertThat(reply.html().select("#field-ballots").text()).isEqualTo("Ann > Bob");
    }

    @Test
    void aWorkbookThatUnpacksPastTheCapIsTooLarge() {
        var reply = site.upload(API, Map.of(), "ballots", Workbooks.of("x".repeat(Limits.MOST_UNPACKED_BYTES)));

        assertThat(reply.status()).isEqualTo(413);
        assertThat(reply.body()).contains("unpack to at most 25 MB");
    }

    @Test
    void theUploadControlSaysThatUploadsAreKept() {
        var page = site.get(PAGE).html();

        assertThat(page.select("#" + page.select("[type=file]").attr("aria-describedby"))
                        .text())
                .contains("kept on the server");
    }

    @Test
    void aNonBreakingSpaceAloneIsABlankField() {
        assertThat(site.run("election", Map.of("seats", "\u00A0"))
                        .json()
                        .at("/result/seats")
                        .asInt())
                .isEqualTo(1);
    }

    @Test
    void aFileInAFieldOfOneLineIsRefusedUnread() {
        assertThat(site.run("election", Map.of("withdraw", ",".repeat(Limits.LONGEST_LINE + 1)))
                        .body())
                .contains("100,001 characters");
    }

    @Test
    void aGridThatCannotBeScrubbedComesBackInItsFormAndGoesNowhereElse() {
        String export = HEADER + VOTER + "2025-03-01 09:01,\"secret@example.org,2,1";
        String query = "?" + Query.write(Map.of("ballots", export));

        var page = site.postForm(PAGE, Map.of("ballots", export)).html();

        assertThat(page.select("#field-ballots").val()).isEqualTo(export);
        assertThat(page.select("#field-ballots-note").text()).contains("quotation mark");
        assertThat(page.select("#permalink")).isEmpty();
        assertThat(List.of(
                        "/sweep" + query,
                        "/data/wins" + query,
                        "/download/result.json" + query,
                        query.replace("ballots", "_pin.ballots")))
                .allMatch(address -> site.get(PAGE + address).status() == 422);
    }

    @ParameterizedTest
    @ValueSource(strings = {"ballots", "_pin.ballots"})
    void aHandMadeLinkThatNamesVotersIsNotStored(String name) {
        var reply = site.postJson(
                "/api/v1/links", Map.of("permalink", PAGE + "?" + Query.write(Map.of(name, HEADER + VOTER))));

        assertThat(reply.json().at("/errors/0/message").asText()).contains("voters’ names");
    }

    @Test
    void aRefusalStillSaysWhatWasDropped() {
        var inputs = Map.of("ballots", HEADER + VOTER, "seats", "9");

        assertThat(site.run("election", inputs).json().path("detail").asText()).contains("Dropped", "Email Address");
        assertThat(site.postForm(PAGE, inputs).html().select("#trouble").text()).contains("Dropped", "Email Address");
    }
}
