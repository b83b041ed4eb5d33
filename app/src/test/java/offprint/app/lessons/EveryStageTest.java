package offprint.app.lessons;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import offprint.app.content.Entry;
import offprint.app.content.Listing;
import offprint.app.content.Preset;
import offprint.app.lesson.Inputs;
import offprint.app.lesson.Report;
import offprint.app.lesson.Step;
import offprint.app.lesson.figure.Figure;
import offprint.app.lesson.figure.Handle;
import offprint.app.lesson.figure.Spot;
import offprint.app.lessons.maps.Strides;
import offprint.app.web.TestSite;
import org.jsoup.Jsoup;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What every lesson must put on the stage: a small opening, steps that follow the code, and handles that work. */
class EveryStageTest {
    private static final TestSite SITE = TestSite.shared();
    private static final String LESSONS = "offprint.app.lessons.EveryLessonTest#lessons";
    private static final String PRESETS = "offprint.app.lessons.EveryLessonTest#presets";
    private static final int MOST_TRIED = 12;

    private static Report report(Entry entry, Preset preset) {
        var inputs = Inputs.read(entry.fields(), entry.textsOf(preset.id()));
        return inputs.run(entry.lesson()).orElseThrow().report().get();
    }

    @ParameterizedTest
    @MethodSource(LESSONS)
    void opensWithSomethingToMoveAndCodeToFollow(Entry entry) {
        var page = SITE.get(entry.path()).html();
        var report = report(entry, entry.opening());
        var firstParagraphs = Jsoup.parse(entry.prose().explanation().split("<h2", 2)[0]);

        StagedRun.of(page).assertHas(entry.openingView(), "the opening");
        assertThat(page.select("#presets [aria-current]").text())
                .isEqualTo(entry.opening().title());
        assertThat(firstParagraphs.select("a[data-control]").size()
                        + report.figures().stream()
                                .mapToInt(figure -> figure.handles().size())
                                .sum())
                .as("controls before the first heading, and handles")
                .isPositive();
        assertThat(report.story())
                .as("steps that name their lines")
                .anyMatch(step -> !step.region().isEmpty());
    }

    @ParameterizedTest
    @MethodSource(LESSONS)
    void everyControlInTheProseIsAFieldOfOneLine(Entry entry) {
        var page = SITE.get(entry.path()).html();

        for (var control : page.select("a[data-control]")) {
            assertThat(page.select("#field-" + control.attr("data-control") + "-box")
                            .attr("class"))
                    .as(control.outerHtml())
                    .containsPattern("is-(number|switch|choice|text|formula)");
        }
    }

    @ParameterizedTest
    @MethodSource(PRESETS)
    void everyRegionThatAStepNamesIsInOneListingThatRan(Entry entry, Preset preset) {
        var report = report(entry, preset);
        var listings = entry.prose().listings();
        var ran = listings.stream()
                .filter(listing ->
                        report.listings().isEmpty() || report.listings().contains(listing.name()))
                .toList();

        assertThat(listings).map(Listing::name).containsAll(report.listings());
        for (Step step : report.story()) {
            var holders = ran.stream()
                    .filter(listing -> listing.regions().contains(step.region()))
                    .toList();
            assertThat(holders)
                    .map(Listing::name)
                    .as("the listings with %s", step.region())
                    .hasSize(step.region().isEmpty() ? 0 : 1);
            for (var value : step.values()) {
                assertThat(holders)
                        .as("a listing with the variable %s", value.name())
                        .anyMatch(
                                listing -> listing.html().contains(value.name().replaceFirst("[^\\p{L}\\d].*", "")));
            }
        }
    }

    @ParameterizedTest
    @MethodSource(PRESETS)
    void aFigureWithStepsHasACaptionForBeforeTheEnd(Entry entry, Preset preset) {
        var report = report(entry, preset);

        assertThat(report.figures())
                .filteredOn(figure -> figure.picture().stepped()
                        && report.story().size() > 1
                        && figure.meanwhile().isEmpty())
                .map(Figure::id)
                .isEmpty();
    }

    @ParameterizedTest
    @MethodSource(PRESETS)
    void aHiddenRunHoldsNothingOfItsEnding(Entry entry, Preset preset) {
        var report = report(entry, preset);
        var reply = SITE.get(entry.path() + "?_hide=1&preset=" + preset.id());
        var result = reply.html().select("#result");

        assertThat(reply.status()).isEqualTo(200);
        assertThat(result.text()).doesNotContain(report.sentence());
        assertThat(reply.html().select(".badge, .handoffs, .caveat, a[download], a[data-table]"))
                .isEmpty();
        assertThat(StagedRun.of(reply.html()).story().size())
                .isEqualTo(report.story().size() > 1 ? 1 : 0);
    }

    /** Each handle is moved a little. The site may refuse a move, but it must say why, and some move of each figure must change the run. */
    @ParameterizedTest
    @MethodSource(PRESETS)
    void everyHandleEditsTheRunOrSaysWhyNot(Entry entry, Preset preset) {
        for (Figure figure : report(entry, preset).figures()) {
            var handles = figure.handles();
            var addresses = new ArrayList<String>();
            var editing = IntStream.range(0, handles.size())
                    .filter(i -> handles.get(i).look().kind() != Handle.Kind.LIGHT)
                    .boxed()
                    .toList();
            for (int index : Strides.evenly(editing, MOST_TRIED)) {
                var move = Map.of(
                        "preset", preset.id(), "_handle", figure.id() + "/" + index, "_to", aside(figure, index));
                var reply = SITE.postForm(entry.path(), move, "HX-Request", "true");
                assertThat(reply.status()).as("%s: %s", move, reply.body()).isIn(200, 422);
                assertThat(reply.body()).isNotBlank();
                if (reply.status() == 200) {
                    addresses.add(reply.header("HX-Push-Url"));
                }
            }
            assertThat(handles).allMatch(handle -> !handle.look().name().isBlank());
            if (editing.size() > 1) {
                assertThat(addresses)
                        .as("the runs that the handles of %s lead to", figure.id())
                        .anyMatch(address -> !address.endsWith("?preset=" + preset.id()));
            }
        }
    }

    @ParameterizedTest
    @MethodSource(LESSONS)
    void noMoveHoweverFarIsAServerError(Entry entry) {
        for (Figure figure : report(entry, entry.opening()).figures()) {
            var kinds = new HashSet<Handle.Kind>();
            for (int index = 0; index < figure.handles().size(); index++) {
                var isFirstOfItsKind =
                        kinds.add(figure.handles().get(index).look().kind());
                for (var to : isFirstOfItsKind
                        ? List.of("0,0", "1e100,-1e100", "-1e100,1e100", "1e-300,1e-300")
                        : List.<String>of()) {
                    var move = Map.of("preset", entry.opening().id(), "_handle", figure.id() + "/" + index, "_to", to);
                    assertThat(SITE.postForm(entry.path(), move, "HX-Request", "true")
                                    .status())
                            .as("%s", move)
                            .isIn(200, 422);
                }
            }
        }
    }

    private static String aside(Figure figure, int index) {
        var handles = figure.handles();
        var look = handles.get(index).look();
        if (look.kind() == Handle.Kind.TOKEN) {
            return handles.stream()
                            .map(Handle::look)
                            .filter(other -> other.kind() == look.kind()
                                    && other.label().equals(look.label())
                                    && other.key() != look.key())
                            .map(Handle.Look::key)
                            .findFirst()
                            .orElse(look.key())
                    + ",0";
        }
        if (look.at() == null) {
            return "1,2";
        }
        var stride = look.stride() != null ? look.stride() : new Spot(0.01, 0.01);
        return (look.kind() == Handle.Kind.UP_AND_DOWN ? 0 : look.at().x() + stride.x()) + ","
                + (look.at().y() + stride.y());
    }
}
