package offprint.app.lessons;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import offprint.app.content.Entry;
import offprint.app.content.Preset;
import offprint.app.content.Printed;
import offprint.app.content.Subject;
import offprint.app.lesson.Field;
import offprint.app.run.Agreement;
import offprint.app.run.Setup;
import offprint.app.web.TestSite;
import offprint.app.web.api.Schemas;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** What must hold for every lesson, including those not yet written. */
class EveryLessonTest {
    private static final TestSite SITE = TestSite.shared();
    private static final String RAW_NUMBER = "\\d[eE][-+]?\\d|NaN|Infinity|\\bnull\\b";

    static Stream<Named<Entry>> lessons() {
        return TestSite.CATALOGUE.entries().stream().map(entry -> Named.of(entry.slug(), entry));
    }

    static Stream<Arguments> presets() {
        return TestSite.CATALOGUE.entries().stream()
                .flatMap(entry -> entry.presets().stream()
                        .map(preset -> Arguments.of(Named.of(entry.slug(), entry), Named.of(preset.id(), preset))));
    }

    @Test
    void everyContentFolderHasItsLesson() throws IOException {
        try (var folders = Files.list(Path.of("../content/lessons"))) {
            assertThat(folders.map(folder -> folder.getFileName().toString()))
                    .containsExactlyInAnyOrderElementsOf(TestSite.CATALOGUE.entries().stream()
                            .map(Entry::slug)
                            .toList());
        }
    }

    @ParameterizedTest
    @MethodSource("lessons")
    void hasAllItsParts(Entry entry) {
        var about = entry.about();
        var prose = entry.prose();

        assertThat(List.of(about.title(), about.question(), about.blurb(), about.item(), about.authors()))
                .noneMatch(String::isBlank);
        assertThat(TestSite.CATALOGUE.subjects()).map(Subject::id).contains(about.subject());
        assertThat(TestSite.shared()
                        .get("/publications")
                        .html()
                        .select("#" + about.publication() + " a")
                        .eachAttr("href"))
                .contains(entry.path());
        assertThat(Jsoup.parse(prose.explanation() + prose.paper()).text().split(" "))
                .hasSizeBetween(600, 1500);
        assertThat(prose.exercises().size() + entry.questions().size()).isGreaterThanOrEqualTo(3);
        assertThat(prose.exercises())
                .hasSizeLessThanOrEqualTo(5)
                .noneMatch(exercise ->
                        exercise.question().isBlank() || exercise.answer().isBlank());
        assertThat(prose.listings())
                .isNotEmpty()
                .allMatch(listing -> listing.html().startsWith("<span>package offprint.algorithms"));
        assertThat(prose.references()).isNotEmpty();
        assertThat(entry.presets().stream().anyMatch(preset -> !preset.printed().isEmpty()))
                .as("printed figures, or the reason for none")
                .isEqualTo(prose.unprinted().isEmpty());
    }

    @ParameterizedTest
    @MethodSource("lessons")
    void itsFieldsAreWellFormedAndItsDefaultsRun(Entry entry) {
        assertThat(entry.fields())
                .noneMatch(field -> field.help().isBlank())
                .map(Field::name)
                .doesNotHaveDuplicates()
                .doesNotContain("preset")
                .allMatch(name -> name.matches("[a-z]+(-[a-z]+)*"));

        var required = entry.fields().stream()
                .filter(field -> field.limit().startsWith("required;"))
                .map(Field::name)
                .toList();
        var bare = SITE.run(entry.slug(), Map.of()).json();
        assertThat(bare.path("errors").findValuesAsText("field")).isEqualTo(required);

        var reply = required.isEmpty()
                ? bare
                : SITE.run(entry.slug(), Map.of("preset", entry.presets().get(0).id()))
                        .json();

        assertThat(reply.path("result").fieldNames())
                .toIterable()
                .containsExactlyInAnyOrderElementsOf(
                        () -> Schemas.of(entry.lesson().resultType())
                                .path("properties")
                                .fieldNames());
        assertThat(SITE.runAddress(reply.path("permalink").asText()).json()).isEqualTo(reply);
    }

    @ParameterizedTest
    @MethodSource("presets")
    void aPresetRunsAndEachOfItsFiguresHasACaptionDataAndAFile(Entry entry, Preset preset) {
        var reply = SITE.get(entry.path() + "?preset=" + preset.id());
        var page = reply.html();

        assertThat(reply.status()).isEqualTo(200);
        assertThat(page.select("#presets [aria-current]").text()).isEqualTo(preset.title());
        assertThat(page.select(".sentence").text()).endsWith(".");
        assertThat(page.select(".headlines dd")).hasSizeBetween(1, 4);
        assertThat(page.select("figcaption").eachText()).isNotEmpty().allMatch(caption -> caption.length() > 40);
        assertThat(page.select(".sentence, .headlines, figcaption, .steps, .notes, #result table")
                        .text())
                .doesNotContainPattern(RAW_NUMBER);
        assertThat(page.select("[id]").eachAttr("id")).doesNotHaveDuplicates();
        assertThat(page.select(".badge.yes")).hasSize(preset.printed().isEmpty() ? 0 : 1);
        for (var link : page.select("#toolbar a[download], a[data-table]").eachAttr("href")) {
            var file = SITE.get(link);
            assertThat(file.status()).as(link).isEqualTo(200);
            assertThat(file.body()).as(link).isNotBlank().doesNotContain("NaN");
        }
    }

    @ParameterizedTest
    @MethodSource("presets")
    void everyHandoffOpensARun(Entry entry, Preset preset) {
        var buttons = SITE.get(entry.path() + "?preset=" + preset.id()).html().select(".handoffs button");

        assertThat(buttons.eachAttr("formaction")).doesNotHaveDuplicates().allSatisfy(action -> {
            var reply = SITE.postForm(action, Map.of());
            assertThat(reply.status()).isEqualTo(303);
            assertThat(SITE.get(reply.header("Location")).status())
                    .as(reply.header("Location"))
                    .isEqualTo(200);
        });
    }

    @ParameterizedTest
    @MethodSource("presets")
    void everyPrintedFigureAgreesOrIsExplained(Entry entry, Preset preset) {
        var result =
                SITE.run(entry.slug(), Map.of("preset", preset.id())).json().path("result");

        assertShows(preset.shows(), result);
        assertThat(preset.printed().stream()
                        .flatMap(printed -> printed.figures().stream())
                        .map(figure -> Agreement.of(figure, result)))
                .allSatisfy(row -> assertThat(row.matches())
                        .as("%s: printed %s, computed %s", row.figure().label(), row.printed(), row.computed())
                        .isNotEqualTo(row.explained()));
    }

    @ParameterizedTest
    @MethodSource("lessons")
    void everyLinkInTheProseRunsAndShowsWhatItClaims(Entry entry) {
        var page = SITE.get(entry.path()).html();
        var links = page.select(".pane a[data-run]");

        assertThat(entry.examples())
                .as("every example is used, by the prose or by a question")
                .allMatch(example -> links.eachAttr("data-run").contains(example.id())
                        || entry.questions().stream()
                                .anyMatch(question -> question.from().equals(example.id())
                                        || question.toString().contains("(run:" + example.id())));
        for (var example : entry.examples()) {
            assertShows(
                    example.shows(),
                    SITE.run(entry.slug(), Setup.named(entry, example.id()).texts())
                            .json()
                            .path("result"));
        }
        for (var link : links) {
            var address = link.attr("href").split("#", -1);
            var run = SITE.get(address[0]);
            assertThat(run.status()).as(address[0]).isEqualTo(200);
            assertThat(run.html().select(".ignored")).as(address[0]).isEmpty();
            assertThat(run.html().select("#result").attr("data-runs").split(" "))
                    .contains(link.attr("data-run"));
            StagedRun.of(run.html()).assertHas(address.length > 1 ? address[1] : "", link.attr("href"));
        }
        assertThat(page.select(".pane a[href^=/]:not([data-run])").eachAttr("href"))
                .allMatch(address -> SITE.get(address.replaceFirst("#.*", "")).status() == 200);
        assertThat(page.select("a[href^=#]").eachAttr("href")).allMatch(anchor -> page.selectFirst(anchor) != null);
    }

    /** Damages a preset's text, a few characters at a time. Whatever comes of it, the page must be a run or a refusal. */
    @ParameterizedTest
    @MethodSource("presets")
    void noDamageToAnInputIsAServerError(Entry entry, Preset preset) {
        var random = new Random(preset.id().hashCode());
        var scraps = List.of(
                "",
                "\n",
                " ",
                "0",
                "-",
                ",",
                ";",
                "\"",
                "(",
                "]",
                "e99",
                "e-99",
                "999999999",
                "=",
                ":",
                "\t",
                "#",
                "é",
                "1");
        var names = List.copyOf(entry.defaults().keySet());
        for (int round = 0; round < 40; round++) {
            var name = names.get(round % 2 == 0 ? 0 : random.nextInt(names.size()));
            var text = new StringBuilder(entry.textsOf(preset.id()).get(name));
            for (int edit = random.nextInt(3); edit >= 0; edit--) {
                int at = random.nextInt(text.length() + 1);
                text.replace(at, at + random.nextInt(3), scraps.get(random.nextInt(scraps.size())));
            }

            var reply = SITE.postForm(
                    entry.path(), Map.of("preset", preset.id(), name, text.toString()), "HX-Request", "true");

            assertThat(reply.status()).as("%s = %s", name, text).isIn(200, 422);
        }
    }

    private static void assertShows(Map<String, String> claims, JsonNode result) {
        claims.forEach((key, value) -> {
            var row = Agreement.of(new Printed.Value(key, key, value, 0, 0, ""), result);
            assertThat(row.matches())
                    .as("%s: claimed %s, computed %s", key, value, row.computed())
                    .isTrue();
        });
    }
}
