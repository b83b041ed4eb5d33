package offprint.app.web.worksheets;

import static offprint.app.web.worksheets.Teacher.CHOICE;
import static offprint.app.web.worksheets.Teacher.NUMBER;
import static offprint.app.web.worksheets.Teacher.RUN;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.Collections;
import java.util.Map;
import offprint.app.classroom.worksheets.Worksheet;
import offprint.app.content.Guide;
import offprint.app.run.Json;
import offprint.app.web.TestSite;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Making, editing, saving and loading a worksheet. */
class MakingTest {
    private static final TestSite SITE = TestSite.shared();

    private static TestSite.Reply load(TestSite site, String file) {
        return site.upload("/worksheets", Map.of("load", "1"), "file", file.getBytes(StandardCharsets.UTF_8));
    }

    @Test
    void theEditorSendsBackJustWhatItWasGiven() {
        var teacher = Teacher.making(
                SITE, RUN, CHOICE, NUMBER, Map.of("question", "merge-sort/count-the-runs", "text", "Try this."));
        var before = teacher.items();

        assertThat(teacher.edit().status()).isEqualTo(303);
        assertThat(teacher.items()).isEqualTo(before);
    }

    @Test
    void anyButtonSavesTheWordsToo() {
        var teacher = Teacher.making(SITE, RUN, CHOICE, NUMBER);

        teacher.edit("items.0.title", "Moved", "action", "down-" + teacher.item(0));
        teacher.edit("action", "remove-" + teacher.item(2), "question", "merge-sort/count-the-runs");

        assertThat(SITE.get(teacher.page()).html().select("h2").eachText())
                .containsExactly("1. Question", "2. Moved", "3. Count the runs");
    }

    @Test
    void aRefusedEditChangesNothingAndKeepsWhatWasTyped() {
        var teacher = Teacher.making(SITE, RUN, NUMBER);
        var before = teacher.items();

        var refused = teacher.edit(
                "items.0.text", "An hour’s work", "items.1.within", "", "items.0.run", "https://example.org/");

        assertThat(refused.status()).isEqualTo(422);
        assertThat(refused.html().select("[aria-invalid=true]").eachAttr("name"))
                .containsExactly("items.0.run", "items.1.within");
        assertThat(refused.html().select("textarea").text()).contains("An hour’s work");
        assertThat(teacher.items()).isEqualTo(before);
    }

    @Test
    void anEditFromAStaleTabIsRefusedOnceAndCanThenBeInsistedOn() {
        var teacher = Teacher.making(SITE, RUN);
        var stale = Teacher.filled(teacher.get("/edit").html(), "#editor", "items.0.title", "Stale");
        teacher.edit("items.0.title", "Fresh");

        var refused = teacher.post("/edit", stale);

        assertThat(refused.html().select(".alert").text()).contains("another tab");
        assertThat(teacher.items().at("/0/title").asText()).isEqualTo("Fresh");
        teacher.post("/edit", Teacher.filled(refused.html(), "#editor"));
        assertThat(teacher.items().at("/0/title").asText()).isEqualTo("Stale");
    }

    @Test
    void anEditThatCannotReachTheStoreIsHandedBackWhole() {
        try (var site = new TestSite(TestSite.CATALOGUE, Long.MAX_VALUE, Duration.ofMinutes(1))) {
            var teacher = Teacher.making(site, RUN);
            var form = Teacher.filled(teacher.get("/edit").html(), "#editor", "items.0.text", "Two\n\"lines\"");
            site.loseTheDatabase();

            var reply = site.postForm(teacher.page() + "/edit", form, "Cookie", "host=" + teacher.key());

            assertThat(reply.status()).isEqualTo(503);
            assertThat(Teacher.filled(reply.html(), "main form")).isEqualTo(form);
        }
    }

    @Test
    void aLinkIsReadHoweverItWasCopied() {
        var shortLink = SITE.postJson("/api/v1/links", Map.of("permalink", "/lessons/merge-sort?preset=six#step=2"))
                .json()
                .path("short")
                .asText();

        var items = Teacher.making(
                        SITE,
                        Map.of("run", "https://offprint.example.edu" + shortLink),
                        Map.of("run", "/lessons/merge-sort/present?preset=six&_hide=1#pane=code&step=2"),
                        Map.of("run", "/lessons/merge-sort/questions/count-the-runs?seed=4"))
                .items();

        assertThat(items.findValuesAsText("run"))
                .containsExactly("/lessons/merge-sort?preset=six#step=2", "/lessons/merge-sort?preset=six#step=2");
        assertThat(items.at("/1/hidden").asBoolean()).isTrue();
        assertThat(items.at("/2/question").asText()).isEqualTo("merge-sort/count-the-runs");
    }

    @Test
    void aFileCarriesItsDataToAnotherServer() {
        var run = SITE.run("election", Map.of("ballots", "Zoë > Bob\n".repeat(500)))
                .json()
                .path("permalink")
                .asText();
        var file = Teacher.making(SITE, Map.of("run", run), CHOICE).get("/file").body();

        try (var other = new TestSite(TestSite.CATALOGUE, Long.MAX_VALUE, Duration.ofMinutes(1))) {
            assertThat(load(other, file.replace("Zoë > Bob", "Bob > Zoë")).body())
                    .contains("has been changed");
            assertThat(other.runAddress(run).status()).isEqualTo(404);

            assertThat(Teacher.of(other, load(other, "\uFEFF" + file))
                            .get("/file")
                            .body())
                    .isEqualTo(file);
            assertThat(other.runAddress(run).json().at("/result/voters").asInt())
                    .isEqualTo(500);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {"title": "T", "items": [{"run": "javascript:alert(1)"}]}                          | items.0.run
            {"title": "T", "items": [{"run": "/lessons/election?ballots.ref=00000000000000000000"}]} | items.0.run
            {"title": "T", "items": [{"run": "/lessons/merge-sort?preset=sixx"}]}              | items.0.run
            {"title": "T", "items": [{"question": "merge-sort/none"}]}                         | items.0.question
            {"title": "T", "items": [{"text": "Q", "choices": ["A", "B"], "answer": "C"}]}     | items.0.choices
            {"title": "T", "items": [{"text": "Q", "choices": ["A", "A"], "answer": "A"}]}     | items.0.choices
            {"title": "T", "items": [{"text": "Q", "answer": "many"}]}                         | items.0.answer
            {"title": "T", "items": [{"text": "Q", "answer": 0, "within": "2%"}]}              | items.0.within
            {"title": "T", "items": [{"text": "Q", "hidden": "false"}]}                        | items.0.hidden
            {"title": "T", "items": [{"txet": "Q"}]}                                           | items.0.txet
            {"title": "T", "items": [7]}                                                       | items.0
            {"title": "T"}                                                                     | items
            {"items": []}                                                                      | title
            """)
    void aFaultIsRefusedByItsPlace(String file, String field) {
        var reply = SITE.postJson("/api/v1/worksheets", Json.read(file));

        assertThat(reply.status()).isEqualTo(422);
        assertThat(reply.json().findValuesAsText("field")).containsExactly(field);
        assertThat(load(SITE, file).html().select(".alert").text()).contains(field);
    }

    @Test
    void theLimitsAreWhereTheyAreStated() {
        var most = Collections.nCopies(Worksheet.MOST_ITEMS, Map.of("text", "é".repeat(Worksheet.LONGEST_TEXT)));
        var teacher = Teacher.making(SITE, most.toArray());

        assertThat(teacher.edit("action", "note").body()).contains("at most 60 items");
        assertThat(teacher.edit("items.59.text", "e".repeat(Worksheet.LONGEST_TEXT + 1))
                        .body())
                .contains("Cut it to 4,000");
        assertThat(teacher.edit("title", "Full").status()).isEqualTo(303);
    }

    @Test
    void eachCoursePathIsAWorksheetToCopy() {
        assertThat(Guide.load().courses()).hasSize(4).allSatisfy(course -> {
            var teacher = Teacher.of(SITE, SITE.postForm("/worksheets", Map.of("course", course.id())));
            var runs = SITE.get(teacher.page()).html().select("iframe, section a");

            assertThat(runs).hasSameSizeAs(course.stops());
            assertThat(runs)
                    .allMatch(run -> SITE.get((run.attr("src") + run.attr("href")).replaceFirst("#.*", ""))
                                    .status()
                            == 200);
        });
    }

    @Test
    void aCopyHasTheItemsAndNoStudentsAndDeletingLeavesIt() {
        var teacher = Teacher.making(SITE, CHOICE);
        teacher.set();
        teacher.answer(teacher.joining("Ann"), 0, "Pear");
        var copy = Teacher.of(SITE, teacher.post("/copy", Map.of()));
        assertThat(copy.items()).isEqualTo(teacher.items());

        teacher.post("/delete", Map.of());

        assertThat(SITE.get(teacher.page()).status()).isEqualTo(404);
        assertThat(copy.marks()).isEmpty();
        assertThat(copy.items()).hasSize(1);
    }
}
