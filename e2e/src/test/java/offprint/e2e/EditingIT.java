package offprint.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Page;
import com.microsoft.playwright.Route;
import com.microsoft.playwright.options.FilePayload;
import java.util.ArrayList;
import java.util.Map;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

/** Changing the inputs, as a person would. */
class EditingIT {
    private static final String ELECTION = "/lessons/election?preset=twenty-ballots";

    @Test
    void typingRerunsAndLeavesTheCaretAndTheOpenTabAlone() {
        try (var visit = Visit.toInputs(ELECTION)) {
            visit.page.click("#tab-wins");
            visit.page.locator("#field-withdraw").pressSequentially("F");
            visit.page.keyboard().press("Home");

            visit.expectAddress("preset=twenty-ballots&withdraw=F#figure=wins&pane=inputs");
            visit.expect(".sentence").containsText("C, D and A are elected");
            visit.expect("#field-withdraw").isFocused();
            visit.expect("#field-withdraw").hasJSProperty("selectionStart", 0);
            visit.expect("#panel-wins").isVisible();
            visit.expect(".badge").hasCount(0);
            assertThat(visit.chart("chart.scales.x.ticks.length")).isEqualTo(6);
        }
    }

    @Test
    void anErrorSitsBesideItsFieldWhileTheLastGoodResultStays() {
        try (var visit = Visit.toInputs("/lessons/election?preset=honest")) {
            visit.page.fill("#field-ballots", "A > B\nB > B");

            visit.expect("#field-ballots-note").containsText("Line 2: “B” is on this ballot twice");
            visit.expect("#field-ballots").hasAttribute("aria-invalid", "true");
            visit.expect("#trouble").containsText("Mend “Ballots”");
            visit.expect(".sentence").containsText("A is elected");
            visit.expectAddress("preset=honest#pane=inputs");

            visit.open("read");
            visit.expect("#faults").containsText("Ballots, line 2: “B” is on this ballot twice");
            visit.page.click("#faults a");
            visit.expect("#field-ballots").isFocused();
            visit.expect("#faults").isHidden();
            visit.page.click("[data-line]");
            visit.page.keyboard().type("2: B > A");

            visit.expect(".sentence").containsText("B is elected");
            visit.expect("#trouble").isEmpty();
            visit.expect("#field-ballots").hasAttribute("aria-invalid", "false");
        }
    }

    @Test
    void theNewestRequestWins() {
        try (var visit = Visit.toInputs(ELECTION)) {
            var held = new ArrayList<Route>();
            visit.page.route("**/lessons/election", held::add, new Page.RouteOptions().setTimes(1));
            visit.page.fill("#field-seats", "1");
            visit.page.waitForCondition(() -> !held.isEmpty());
            visit.expect("#inputs.htmx-request").hasCount(1);

            visit.page.fill("#field-seats", "2");
            visit.expectAddress("seats=2");
            held.get(0).resume();

            visit.expect(".sentence").containsText("C and D are elected. At the top");
        }
    }

    @Test
    void aSliderRerunsAsItMovesAndItsDragIsOneEntryInTheHistory() {
        try (var visit = Visit.toInputs("/lessons/band-fit?preset=test-deck")) {
            visit.page.locator("#field-baseline-slider").scrollIntoViewIfNeeded();
            var track = visit.page.locator("#field-baseline-slider").boundingBox();
            visit.page.mouse().move(track.x + track.width * 0.4, track.y + track.height / 2);
            visit.page.mouse().down();
            visit.expectAddress("baseline=0\\.1\\d*");
            visit.page.mouse().move(track.x + track.width, track.y + track.height / 2);
            visit.expectAddress("baseline=0\\.5");
            visit.page.mouse().up();

            visit.page.goBack();
            visit.expect("#field-baseline").hasValue("0.02");
            visit.expect(".badge").containsText("Agrees with the 1968 printout");
            assertThat(visit.chart("chart.data.datasets.length")).isEqualTo(8);

            visit.page.goForward();
            visit.expect("#field-baseline").hasValue("0.5");
        }
    }

    @Test
    void aChoiceShowsTheFieldsThatItMakesRelevantAndASwitchCanBeTurnedOffAgain() {
        try (var visit = Visit.toInputs("/lessons/band-fit?preset=test-deck&limit-widths=true")) {
            visit.expect("#field-non-negative").isHidden();
            visit.page
                    .getByText("Sum", new Page.GetByTextOptions().setExact(true))
                    .click();
            visit.expect("#field-non-negative").isVisible();
            visit.page.uncheck("#field-limit-widths");

            visit.expectAddress("preset=test-deck&shape=sum");
        }
    }

    @Test
    void aDroppedFileBecomesTheFieldsTextAndBringsItsOwnSeats() {
        try (var visit = Visit.toInputs(ELECTION)) {
            var files = visit.page.evaluateHandle(
                    "() => { const drag = new DataTransfer(); drag.items.add(new File(['3 2\\r\\n5 3 1 0\\r\\n0\\r\\nAl\\r\\nBo\\r\\nCy'], 'w.blt')); return drag; }");
            visit.page.dispatchEvent("#field-ballots", "drop", Map.of("dataTransfer", files));

            visit.expect(".sentence").containsText("Cy and Al are elected");
            visit.expect("#field-ballots").hasValue("3 2\n5 3 1 0\n0\nAl\nBo\nCy");
            visit.expect("#field-seats-note").containsText("2 seats, from the file");
        }
    }

    @Test
    void aFileOverTheLimitIsRefusedBesideItsField() {
        try (var visit = Visit.toInputs(ELECTION)) {
            visit.page.setInputFiles(
                    "#field-ballots-file", new FilePayload("big.csv", "text/csv", new byte[5_000_001]));

            visit.expect("#field-ballots-note").containsText("over 5 MB");
            visit.expect("#field-ballots").hasValue(Pattern.compile("^candidates"));
        }
    }

    @Test
    void withScriptsOffTheFormTheSentenceAndTheTablesWork() {
        try (var visit = Visit.to(ELECTION, Visit.laptop().setJavaScriptEnabled(false))) {
            visit.page.fill("#field-seats", "1");
            visit.page.press("#field-seats", "Enter");

            visit.expectAddress("preset=twenty-ballots&seats=1");
            visit.expect(".sentence").hasText("C is elected, and beats every rival.");
            visit.page.click("#panel-wins [data-table]");
            visit.expect("tbody tr").hasCount(7);
        }
    }

    @Test
    void aBusySiteSaysSoAndThePageRecoversByItself() {
        try (var visit = Visit.toInputs(ELECTION)) {
            var busy = new Route.FulfillOptions()
                    .setStatus(503)
                    .setContentType("text/plain")
                    .setHeaders(Map.of("Retry-After", "1"))
                    .setBody("Many people are here.");
            visit.page.route("**/lessons/election", route -> route.fulfill(busy));

            visit.page.fill("#field-seats", "2");

            visit.expect("#trouble").hasText("Many people are here. This page will try again by itself.");
            visit.page.unrouteAll();
            visit.expectAddress("seats=2");
            visit.expect("#trouble").isEmpty();
        }
    }
}
