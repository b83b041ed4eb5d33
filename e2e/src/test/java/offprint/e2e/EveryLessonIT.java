package offprint.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What must hold in a browser for every lesson, including those not yet written. */
class EveryLessonIT {
    /** Gives "drawn" for each tab, or what is wrong with it. There are hundreds, too many for a round trip to each. */
    private static final String OPEN_EVERY_TAB = """
        () => [...document.querySelectorAll('[role=tab]')].map((tab) => {
          tab.click();
          const picture = document.querySelector('.panel.open .picture');
          const canvas = picture.querySelector('canvas');
          const chart = canvas && Chart.getChart(canvas);
          const look = () => canvas
            ? new Uint32Array(chart.ctx.getImageData(0, 0, canvas.width, canvas.height).data.buffer).reduce((hash, pixel) => (hash * 31 + pixel) | 0)
            : picture.innerHTML;
          const stepTo = (end) => {
            const slider = document.getElementById('step');
            slider.value = slider[end];
            slider.dispatchEvent(new Event('input', { bubbles: true }));
          };
          if (picture.offsetWidth === 0 || picture.offsetHeight === 0) return `${tab.id} is not visible`;
          const points = chart?.getSortedVisibleDatasetMetas().flatMap((meta) => meta.data);
          if (canvas && !points.some((point) => !point.skip && chart.isPointInArea(point))) return `${tab.id} has no point within its axes`;
          if (!document.getElementById('player')?.offsetHeight) return 'drawn';
          const finished = look();
          stepTo('min');
          const first = look();
          stepTo('max');
          return first === finished ? `${tab.id} looks finished at its first step` : 'drawn';
        })""";

    static Stream<String> lessons() {
        return Server.shared()
                .json("/api/v1/lessons")
                .valueStream()
                .map(lesson -> "/lessons/" + lesson.path("slug").asText());
    }

    @ParameterizedTest
    @MethodSource("lessons")
    void aFirstVisitIsLightAndWholeAndEveryPresetDrawsEveryFigure(String path) {
        try (var visit = Visit.to(path)) {
            visit.expect(".maths > :is(.katex, .katex-display)")
                    .hasCount(visit.page.locator(".maths").count());
            visit.expect(".katex-error, .katex-html [style*='rgb(204, 0, 0)']").hasCount(0);
            visit.expect(".panel.open .handle, #explanation .control").not().hasCount(0);
            assertThat(visit.page
                            .locator(".panel.open .handle, #explanation .control")
                            .first()
                            .boundingBox()
                            .y)
                    .as("something to move is on the first screen")
                    .isLessThan(740);
            assertThat(visit.page.locator(".panel.open figcaption").boundingBox().y)
                    .as("the lead figure is on the first screen")
                    .isLessThan(768);
            assertThat(fetched(visit).values().stream()
                            .mapToInt(Integer::intValue)
                            .sum())
                    .as("bytes moved")
                    .isBetween(100_000, 400_000);

            visit.open("code");
            visit.expect(".listings details[open] .token.keyword").not().hasCount(0);
            for (var chip : visit.page.locator("[data-preset]").all()) {
                chip.click();
                visit.expectAddress("preset=" + chip.getAttribute("data-preset") + "#.*pane=code");
                visit.expect("[data-preset][aria-current]").hasText(chip.textContent());
                assertThat((List<?>) visit.page.evaluate(OPEN_EVERY_TAB))
                        .as(visit.page.url())
                        .hasSize(visit.page.locator("[role=tab]").count())
                        .allMatch("drawn"::equals);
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
}
