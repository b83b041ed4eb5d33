package offprint.e2e;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.microsoft.playwright.options.Position;
import java.util.Arrays;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each kind of handle, by pointer and by keys. */
class HandlesIT {
    private static final String AXES =
            "[chart.scales.x.min, chart.scales.x.max, chart.scales.y.min, chart.scales.y.max].join()";
    private static final String ELECTION = "/lessons/election?preset=nine-voters#figure=ballots";

    private static String handle(String name) {
        return ".handle[aria-label='" + name + "']";
    }

    private static double[] numbersIn(Visit visit, String field) {
        return Pattern.compile("-?[\\d.]+")
                .matcher(visit.page.inputValue("#field-" + field))
                .results()
                .mapToDouble(number -> Double.parseDouble(number.group()))
                .toArray();
    }

    @Test
    void aPointFollowsTheMouseOverStillAxesAndIsOneEntryInTheHistory() {
        try (var visit = Visit.to("/lessons/direct-search?preset=hollow#step=1")) {
            var axes = visit.chart(AXES);
            var to = visit.onPlot(7, 4);

            visit.drag(visit.middleOf(handle("The start")), to);

            visit.expectAddress("start=x%3D(7|7\\.0\\d|6\\.9\\d),\\+y%3D(4|4\\.0\\d|3\\.9\\d)#step=1&pane=read");
            assertThat(visit.chart(AXES)).isEqualTo(axes);
            assertThat(visit.middleOf(handle("The start")).x).isCloseTo(to.x, within(2.0));
            visit.page.mouse().up();
            assertThat(visit.chart(AXES)).isNotEqualTo(axes);
            visit.page.goBack();
            visit.expect("#preset-hollow").hasAttribute("aria-current", "true");
        }
    }

    @Test
    void aPointFollowsAFingerAndThePageDoesNotScroll() {
        try (var visit = Visit.to("/lessons/direct-search?preset=hollow", Visit.phone())) {
            visit.swipe(visit.middleOf(handle("The start")), visit.onPlot(7, 4));

            visit.expectAddress("start=x%3D[67][.\\d]*,\\+y%3D[34].*");
            assertThat(visit.page.evaluate("() => scrollY")).isEqualTo(0);
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "log-gamma?preset=at-one#figure=sums;Number of terms;5;0.01;terms=5",
                "dendrogram?preset=twelve;The cut;3;0.3;cut=0\\.(3|29\\d|30\\d)"
            })
    void aHandleOnOneAxisTakesOnlyThatCoordinate(String address, String name, double x, double y, String change) {
        try (var visit = Visit.to("/lessons/" + address)) {
            visit.drag(visit.middleOf(handle(name)), visit.onPlot(x, y));
            visit.page.mouse().up();

            visit.expectAddress("preset=[a-z-]+&" + change + "#.*");
        }
    }

    /** The dendrogram's axis has its greater values at the top, and the others at the top or the right. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "direct-search?preset=hollow|The start|ArrowRight|start|0",
                "direct-search?preset=hollow|The start|ArrowUp|start|1",
                "log-gamma?preset=at-one#figure=sums|Number of terms|ArrowRight|terms|0",
                "dendrogram?preset=twelve|The cut|ArrowUp|cut|0"
            })
    void anArrowKeyMovesAHandleThatWayAndLeavesItTheFocus(
            String address, String name, String key, String field, int which) {
        try (var visit = Visit.to("/lessons/" + address)) {
            var before = numbersIn(visit, field);

            visit.page.press(handle(name), key);

            visit.expectAddress("&" + field + "=.*");
            var after = numbersIn(visit, field);
            assertThat(after[which]).isGreaterThan(before[which]);
            after[which] = before[which];
            assertThat(after).isEqualTo(before);
            visit.expect(handle(name)).isFocused();
        }
    }

    @Test
    void aTokenIsPutOnAnotherByADragByTwoPressesOrByKeys() {
        try (var visit = Visit.to("/lessons/merge-sort")) {
            visit.page.dragAndDrop(handle("Swap key 2"), handle("Swap key 7"));
            visit.expect("#field-keys").hasValue("7 5 8 2 4 1");

            visit.page.click(handle("Swap key 5"));
            visit.expect(handle("Swap key 5")).hasAttribute("aria-pressed", "true");
            visit.page.click(handle("Swap key 1"));
            visit.expect("#field-keys").hasValue("7 1 8 2 4 5");

            visit.page.press(handle("Swap key 7"), "Enter");
            visit.page.keyboard().press("ArrowRight");
            visit.page.keyboard().press("Enter");
            visit.expect("#field-keys").hasValue("1 7 8 2 4 5");
            visit.expect("#step-text").containsText("Step 0 of");
        }
    }

    @Test
    void aButtonIsPressedByPointerOrByKeysAndQuickPressesAllCount() {
        try (var visit = Visit.to(ELECTION)) {
            visit.page.dblclick(handle("One voter more for ballot 1"));
            visit.expect("#field-ballots").hasValue(Pattern.compile("6: Ann"));

            visit.page.press(handle("Withdraw Ann"), "Enter");
            visit.expect(".sentence").containsText("Bob is elected");
            visit.page.click(handle("Bring back Ann"));
            visit.expect(".sentence").containsText("Ann is elected");
        }
    }

    @Test
    void aMoveThatIsRefusedSaysWhyAndChangesNothing() {
        try (var visit = Visit.to("/lessons/election?preset=nine-voters&ballots=Ann+%3E+Bob#figure=ballots")) {
            visit.page.click(handle("One voter fewer for ballot 1"));

            visit.expect("#refusal").hasText("An election needs at least one voter.");
            visit.expect("#field-ballots").hasValue("Ann > Bob");
            visit.expect("#trouble").isEmpty();
        }
    }

    @Test
    void aFightLightsItsBallotsUnderThePointerOrTheFocus() {
        try (var visit = Visit.to(ELECTION)) {
            visit.page.hover(handle("The ballots that put Bob above Ann"));
            visit.expect("path.lit").hasCount(2);
            var lit = visit.page.locator("path.lit").first().getAttribute("d");
            visit.page.hover(".sentence");
            visit.expect("path.lit").hasCount(0);

            visit.page.focus(handle("The ballots that put Bob above Cy"));
            visit.expect("path.lit >> nth=0").not().hasAttribute("d", lit);
        }
    }

    @Test
    void aRangeIsBrushedByPointerOrZoomedToByKeysAndThenFitted() {
        try (var visit = Visit.to("/lessons/band-fit?preset=test-deck")) {
            var button = handle("Fit only this stretch");
            visit.expect(button).hasCount(0);
            visit.drag(visit.onPlot(990, 0.3), visit.onPlot(910, 0.3));
            visit.page.mouse().up();
            visit.page.click(button);
            visit.expectAddress("window=.*");
            assertThat(Arrays.stream(numbersIn(visit, "window")).sorted().toArray())
                    .containsExactly(new double[] {910, 990}, within(1.0));

            visit.page.click("#preset-test-deck");
            visit.expectAddress("test-deck");
            visit.page.press(".panel.open [data-zoom='0.5']", "Enter");
            visit.page.keyboard().press("ArrowLeft");
            visit.page.press(button, "Enter");
            visit.expectAddress("window=.*");
            assertThat(Arrays.stream(numbersIn(visit, "window")).sorted().toArray())
                    .containsExactly(new double[] {932.8, 982.6}, within(1.0));
        }
    }

    @Test
    void aMapPansByPointerAndByKeysAndItsAddressOpensOnTheSameView() {
        try (var visit = Visit.to("/lessons/direct-search?preset=rosenbrock")) {
            double left = visit.measure("chart.scales.x.min");
            var from = visit.onPlot(0, 1);
            visit.drag(from, new Position(visit.onPlot(1, 1).x, from.y));
            visit.page.mouse().up();
            assertThat(visit.measure("chart.scales.x.min")).isCloseTo(left - 1, within(0.02));

            visit.page.press(".panel.open [data-zoom='2']", "Enter");
            double wider = visit.measure("chart.scales.x.min");
            visit.page.keyboard().press("ArrowLeft");
            assertThat(visit.measure("chart.scales.x.min")).isLessThan(wider);
            awaitContoursThatFillEachMap(visit);

            var axes = visit.chart(AXES);
            visit.expectAddress("rosenbrock#zoom=" + axes);
            visit.page.reload();
            assertThat(visit.chart(AXES)).isEqualTo(axes);
        }
    }

    @Test
    void inAComparisonEachMapsContoursFillTheCommonAxes() {
        try (var visit =
                Visit.to("/lessons/direct-search?preset=rosenbrock&start=x%3D-6,y%3D9&_pin.preset=rosenbrock")) {
            visit.expect(".panel.open canvas").hasCount(2);

            awaitContoursThatFillEachMap(visit);
        }
    }

    /** The outer contours are the lowest layer, which Chart.js lists last. On these maps they run from the top to the bottom. */
    private static void awaitContoursThatFillEachMap(Visit visit) {
        visit.page.waitForFunction("""
                () => [...document.querySelectorAll('.panel.open canvas')].map(Chart.getChart).every(({ data, scales: { y } }) => {
                  const heights = data.datasets.at(-1).data.map((point) => point.y).filter((height) => height !== null);
                  return Math.abs((Math.max(...heights) - Math.min(...heights)) / (y.max - y.min) - 1) < 0.02;
                })""");
    }
}
