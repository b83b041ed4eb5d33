package offprint.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What must hold in a browser for every lesson, including those not yet written. */
class EveryLessonIT {
    static Stream<String> lessons() {
        return Server.shared()
                .json("/api/v1/lessons")
                .valueStream()
                .map(lesson -> "/lessons/" + lesson.path("slug").asText());
    }

    @ParameterizedTest
    @MethodSource("lessons")
    void aFirstVisitIsLightTypesetsEveryFormulaAndShowsTheLeadFigure(String path) {
        try (var visit = Visit.to(path)) {
            visit.expect(".maths > :is(.katex, .katex-display)")
                    .hasCount(visit.page.locator(".maths").count());
            visit.expect(".katex-error, .katex-html [style*='rgb(204, 0, 0)']").hasCount(0);
            visit.expect(".listings details[open] .token.keyword").not().hasCount(0);
            var caption = visit.page.locator(".panel.open figcaption").boundingBox();
            assertThat(caption.y).isLessThan(768);
            assertThat(fetched(visit).values().stream()
                            .mapToInt(Integer::intValue)
                            .sum())
                    .as("bytes moved")
                    .isBetween(100_000, 400_000);
        }
    }

    @ParameterizedTest
    @MethodSource("lessons")
    void everyPresetDrawsEveryFigureAndItsStepsChangeThePicture(String path) {
        try (var visit = Visit.to(path)) {
            for (var chip : visit.page.locator("[data-preset]").all()) {
                chip.click();
                visit.expectAddress("preset=" + chip.getAttribute("data-preset"));
                visit.expect("[data-preset][aria-current]").hasText(chip.textContent());
                for (var tab : visit.page.locator("[role=tab]").all()) {
                    tab.click();
                    assertDrawn(visit);
                }
            }
        }
    }

    @Test
    void aLaterLessonReloadsNoAsset() {
        try (var visit = Visit.to("/lessons/direct-search")) {
            var first = fetched(visit).keySet();

            visit.page.navigate(Server.shared().origin() + "/lessons/band-fit");

            // A formula with new symbols may still need another of KaTeX's fonts.
            assertThat(fetched(visit).keySet())
                    .doesNotContainAnyElementsOf(first)
                    .filteredOn(address -> !address.endsWith(".woff2"))
                    .containsExactly(visit.page.url());
        }
    }

    /** The bytes that crossed the network, by address. */
    private static Map<String, Integer> fetched(Visit visit) {
        var sizes = (Map<?, ?>) visit.page.evaluate("""
        async () => {
          await document.fonts.ready;
          return Object.fromEntries(performance.getEntries().filter(each => each.transferSize).map(each => [each.name, each.transferSize]));
        }""");
        return sizes.entrySet().stream()
                .collect(Collectors.toMap(each -> (String) each.getKey(), each -> (Integer) each.getValue()));
    }

    private static void assertDrawn(Visit visit) {
        visit.expect(".panel.open .picture").isVisible();
        if (visit.page.locator(".panel.open canvas").count() > 0) {
            var inView =
                    "chart.getSortedVisibleDatasetMetas().flatMap(meta => meta.data).some(point => !point.skip && chart.isPointInArea(point))";
            assertThat(visit.chart(inView))
                    .as("a point within the axes of %s", visit.page.url())
                    .isEqualTo(true);
        }
        if (visit.page.locator("#player").isVisible()) {
            var finished = visit.picture();
            visit.page.locator("#step").press("Home");
            assertThat(visit.picture())
                    .as("the first step of %s", visit.page.url())
                    .isNotEqualTo(finished);
            visit.page.locator("#step").press("End");
        }
    }
}
