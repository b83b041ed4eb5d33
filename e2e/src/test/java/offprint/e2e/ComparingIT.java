package offprint.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Locator;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

/** Pinning a run, and sweeping a field. */
class ComparingIT {
    private static final String RUN = "/lessons/direct-search?preset=rosenbrock";
    private static final String AXES =
            "canvases => canvases.map(canvas => Chart.getChart(canvas).scales).map(({x, y}) => [x.min, x.max, y.min, y.max].join())";

    @Test
    void aPinnedRunStaysBesideTheEditedOneOnCommonAxesAndInItsLink() {
        try (var visit = Visit.to(RUN)) {
            visit.page.click("#tab-progress");
            var alone = visit.page.locator(".panel.open canvas").evaluateAll(AXES);
            visit.page.click("#pin");
            visit.expect(".differences").containsText("This run is pinned");

            visit.open("inputs");
            visit.page.fill("#field-shrink", "0.9");

            visit.expectAddress("preset=rosenbrock&shrink=0.9&_pin.preset=rosenbrock#figure=progress");
            visit.expect(".changes dd").hasText("0.5 → 0.9");
            visit.expect(".field.differs").hasId("field-shrink-box");
            visit.expect(".differences div:has(dt:text-is('Evaluations')) dd")
                    .hasText(Pattern.compile("^379 → [\\d,]+$"));
            var axes = (List<?>) visit.page.locator(".panel.open canvas").evaluateAll(AXES);
            assertThat(axes).hasSize(2);
            assertThat(axes.get(0)).isEqualTo(axes.get(1)).isNotEqualTo(((List<?>) alone).get(0));

            visit.page.reload();
            visit.expect(".changes dd").hasText("0.5 → 0.9");
            visit.page.click("#preset-crease");
            visit.expectAddress("preset=crease&_pin.preset=rosenbrock#figure=progress&pane=inputs");
            visit.page.click("#pin");
            visit.expectAddress("preset=crease#figure=progress&pane=inputs");
            visit.expect(".pair").hasCount(0);
        }
    }

    @Test
    void thePlayerMovesThePresentRunAndLeavesThePinnedOneFinished() {
        try (var visit = Visit.to("/lessons/election?preset=tactical&_pin.preset=honest")) {
            var pictures = visit.page.locator(".panel.open .picture");
            var before = List.of(pictures.nth(0).innerHTML(), pictures.nth(1).innerHTML());

            visit.page.locator("#step").press("Home");

            assertThat(pictures.nth(0).innerHTML()).isEqualTo(before.get(0));
            assertThat(pictures.nth(1).innerHTML()).isNotEqualTo(before.get(1));
        }
    }

    @Test
    void aSweepShowsProgressMarksAGapAndOpensTheRunOfAPoint() throws IOException {
        try (var visit = Visit.to(RUN)) {
            visit.page.click("#sweep");
            visit.expect(".sentence").containsText("values of “First step”");
            visit.page.evaluate("""
                    () => {
                      window.seen = [];
                      new MutationObserver((changes) => seen.push(...changes.map((change) => change.addedNodes[0]?.data)))
                        .observe(document.querySelector('#progress span'), { childList: true });
                    }""");

            visit.page.selectOption("#field-_field", "shrink");
            visit.page.fill("#field-_from", "0.2");
            visit.page.fill("#field-_to", "1");
            visit.page.fill("#field-_count", "99");
            visit.expect("#field-_count-note").containsText("2 to 50");
            visit.page.fill("#field-_count", "5");

            visit.expectAddress("_field=shrink&_from=0.2&_to=1&_count=5&_scale=linear");
            assertThat(visit.page.evaluate("() => seen.includes('3 of 5')")).isEqualTo(true);
            visit.expect("#result td.error").hasCount(1);
            var chart = visit.page.locator(".multiples canvas").first();
            assertThat(
                            chart.evaluate(
                                    "canvas => Chart.getChart(canvas).data.datasets.find(set => set.pointStyle === 'crossRot').data.map(point => point.x)"))
                    .isEqualTo(List.of(1));
            assertThat(Files.readAllLines(visit.page
                            .waitForDownload(() -> visit.page.click("#csv"))
                            .path()))
                    .hasSize(6);
            visit.page.click("#permalink");
            visit.expect("#share-short").hasValue(Pattern.compile("/r/"));
            visit.page.navigate(visit.page.inputValue("#share-short"));
            var across = (Number) chart.evaluate("canvas => Chart.getChart(canvas).scales.x.getPixelForValue(0.6)");
            chart.click(new Locator.ClickOptions().setPosition(across.doubleValue(), 60));
            visit.expectAddress("direct-search\\?preset=rosenbrock&shrink=0.6");
        }
    }

    @Test
    void anInstructorFollowsACoursePathFromTheHomePage() {
        try (var visit = Visit.to("/")) {
            visit.page.click(".masthead >> text=Instructors");
            visit.expect(".course").hasCount(4);

            visit.page.click("#social-choice >> text=Tactical voting");

            visit.expect(".sentences").containsText(Pattern.compile("A is elected.*B is elected", Pattern.DOTALL));
        }
    }
}
