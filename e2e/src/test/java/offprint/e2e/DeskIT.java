package offprint.e2e;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.Media;
import java.util.Map;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The stage and the panes beside it. */
class DeskIT {
    private static final String SORT = "/lessons/merge-sort";

    @Test
    void theEndingWaitsUntilItIsAskedForAndTheFigureHoldsStill() {
        try (var visit = Visit.to(SORT)) {
            var place = visit.page.locator(".panel.open .picture").boundingBox();
            visit.expect("#doing").containsText("none is linked");
            visit.expect(".sentence").isHidden();
            visit.expect(".headlines").isHidden();

            visit.page.click("#step-on");
            visit.expectAddress("merge-sort\\?preset=six#step=1");
            visit.expect("#counts dd").hasText("3");
            visit.page.click("#show-result");

            visit.expect(".sentence").isVisible();
            visit.expect("#doing").isHidden();
            visit.expectAddress("preset=six");
            assertThat(visit.page.locator(".panel.open .picture").boundingBox())
                    .usingRecursiveComparison()
                    .isEqualTo(place);
        }
    }

    @Test
    void theCodeFollowsThePlayerThroughAPhase() {
        try (var visit = Visit.to(SORT + "?preset=six#step=6&pane=code")) {
            visit.page.click("#step-on");
            visit.expectAddress("#step=6.1&pane=code");
            visit.expect(".lit:has-text('if (less(other, current))')").isInViewport();
            visit.expect("#values").containsText("current = 3 (key 7)");

            visit.page.click("#step-on");
            visit.expect(".lit").hasText(Pattern.compile("next\\[tail] = other"));
            visit.page.locator("#step").fill("2");
            visit.expect(".lit:has-text('boolean falls')").isInViewport();
        }
    }

    /** Each sentence is what the first release showed at that address. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "merge-sort#step=3|Step 3 of 37. The keys 4, 15 rise",
                "merge-sort?preset=fourteen&keys=2+5+8+7+4+1#step=4|Step 4 of 8. Compare the heads. 2 is less than 4",
                "merge-sort/present?preset=nearly#step=2|Step 2 of 5. Pass 1 merges 3 pairs",
                "letagrop#step=2|Step 2 of 3. Shot 2",
                "mathieu/embed#step=3|Step 3 of 5. Add −0.42",
                "merge-sort?preset=equal-keys#step=99|Step 2 of 2"
            })
    void aLinkOfTheFirstReleaseOpensOnTheSameRunAndStep(String address, String step) {
        try (var visit = Visit.to("/lessons/" + address)) {
            visit.expect("#step-text").containsText(step);
        }
    }

    @Test
    void anAnchorOpensThePaneThatHoldsIt() {
        try (var visit = Visit.to(SORT + "#errata")) {
            visit.expect("#errata").isInViewport();
            Map.of(
                            "exercises",
                            ".questions",
                            "java",
                            ".listings pre >> nth=0",
                            "printed",
                            "#printed",
                            "section-what-it-costs",
                            "#section-what-it-costs",
                            "bet-blocks-or-interleaved",
                            "#bet-blocks-or-interleaved")
                    .forEach((anchor, shown) -> {
                        visit.page.navigate(Server.shared().origin() + SORT + "#" + anchor);
                        visit.expect(shown).isInViewport();
                        visit.expect(".pane:visible").hasCount(1);
                    });
        }
    }

    @Test
    void aPaneKeepsItsPlaceAndOneClickBringsBackTheReadersInputsEvenIfTheyWereWrong() {
        try (var visit = Visit.to(SORT + "?keys=9+3+5")) {
            visit.expect("#inputs").isVisible();
            visit.expect("#explanation").isHidden();
            visit.page.fill("#field-keys", "9 3 5 1e");
            visit.expect("#field-keys").hasAttribute("aria-invalid", "true");
            visit.open("read");
            visit.page.click("#explanation a[data-run=random]");
            visit.expect("#trouble").isEmpty();
            visit.page.locator("[data-control=count] [type=range]").fill("30");
            visit.expectAddress("count=30.*");
            visit.page.click("a[data-run=tie-in-merge]");
            visit.expect("#field-keys").hasValue("2 3 1 2");
            var scrolled = visit.page.evaluate("() => scrollY");

            visit.page.click("#own-inputs");

            visit.expect("#field-keys").hasValue("9 3 5 1e");
            visit.expect("#faults").containsText("1e");
            visit.open("code");
            visit.open("read");
            assertThat(visit.page.evaluate("() => scrollY")).isEqualTo(scrolled).isNotEqualTo(0);
        }
    }

    @Test
    void aControlInTheProseIsTheFormsOwnField() {
        try (var visit = Visit.to(SORT)) {
            visit.page.locator("[data-control=count] [type=range]").fill("30");

            visit.expectAddress("pattern=random&count=30#pane=read");
            visit.expect("[data-control=count] [type=text]").hasValue("30");
            visit.expect("[data-control=pattern] select").hasValue("random");
            visit.page.click("#tab-growth");
            assertThat(visit.page.waitForSelector(".panel.open canvas")).isNotNull();
            visit.page.selectOption("[data-control=pattern] select", "sorted");
            visit.expect(".sentence").containsText("30 keys are a single rising run");
            visit.page.click("#preset-random");
            visit.expect("[data-control=count] [type=range]").hasValue("100");
        }
    }

    @Test
    void aSharedLinkCanHideTheResultUntilSomeoneRevealsIt() {
        try (var visit = Visit.to(SORT + "?preset=six#figure=tree")) {
            visit.page.click("#permalink");
            visit.page.check("#share-hide");
            visit.expect("#share-full").hasValue(Pattern.compile("preset=six&_hide=1#figure=tree$"));
            visit.page.navigate(visit.page.inputValue("#share-full"));
            visit.expect("#field-keys").isVisible();
            visit.expect(".sentence").containsText("none is linked");
            visit.page.click("#present");

            visit.expect(".present .sentence").containsText("none is linked");
            visit.page.waitForLoadState();
            visit.page.keyboard().press("PageDown");

            visit.expect(".sentence").containsText("10 comparisons in all");
            visit.expectAddress("present\\?preset=six#figure=tree");
        }
    }

    @Test
    void onAPhoneTheDockKeepsToTwoFifthsAndFoldsAndEnlarges() {
        try (var visit = Visit.to(SORT, Visit.phone())) {
            visit.page.evaluate("() => scrollTo(0, 1500)");
            assertThat(visit.page.locator("#panes").boundingBox().y).isCloseTo(0.4 * 740, within(1.0));
            visit.expect("#step-on").isInViewport();

            visit.page.tap("#dock-fold");
            visit.expect(".panel.open .picture").isHidden();
            assertThat(visit.page.locator("#panes").boundingBox().y).isLessThan(100);
            visit.page.tap("#dock-enlarge");
            visit.expect(".panel.open figcaption").isInViewport();
            assertThat(visit.violations()).isEmpty();
        }
    }

    @Test
    void aWideScreenKeepsTheFormOpenAndPrintShowsEveryPane() {
        try (var visit = Visit.to(SORT, new Browser.NewContextOptions().setViewportSize(1700, 900))) {
            visit.expect(".pane:visible").hasCount(2);
            assertThat(visit.middleOf("#inputs").x)
                    .isBetween(visit.middleOf("#explanation").x + 400, visit.middleOf("#stage").x - 400);

            visit.page.emulateMedia(new Page.EmulateMediaOptions().setMedia(Media.PRINT));
            visit.expect(".pane:visible").hasCount(5);
        }
    }

    @Test
    void withScriptsOffThePanesFollowOneAnotherAndAHiddenResultCanBeRevealed() {
        try (var visit = Visit.to(SORT + "?preset=six&_hide=1", Visit.laptop().setJavaScriptEnabled(false))) {
            visit.expect(".pane:visible").hasCount(5);
            visit.page.click("#reveal");
            visit.expect(".sentence").containsText("10 comparisons in all");
            visit.page.click("#explanation a[data-run=random]");
            visit.expect(".sentence").containsText("591 comparisons");
        }
    }

    @ParameterizedTest
    @CsvSource({"900,640,''", "360,640,''", "640,360,&_figure=1&_nopresets=1"})
    void anEmbedFitsItsFrame(int width, int height, String options) {
        var frame = new Browser.NewContextOptions().setViewportSize(width, height);
        try (var visit = Visit.to("/lessons/band-fit/embed?preset=test-deck" + options, frame)) {
            assertThat(visit.page.evaluate(
                            "() => `${document.documentElement.scrollWidth} ${document.documentElement.scrollHeight}`"))
                    .isEqualTo(width + " " + height);
            visit.expect("#step-back").isInViewport();
            visit.expect("#inputs:visible, #presets").hasCount(options.isEmpty() ? 2 : 0);
        }
    }

    @Test
    void presentDrawsEveryEntryOfALegendAndCanShowTheCode() {
        try (var visit = Visit.to("/lessons/direct-search/present?preset=rosenbrock")) {
            assertThat(visit.chart(
                            "chart.legend.legendHitBoxes.every((box) => box.top + box.height <= chart.legend.bottom)"))
                    .isEqualTo(true);

            visit.page.keyboard().press("c");

            visit.expect(".listings details[open] pre").isInViewport();
            visit.expect(".panel.open canvas").isInViewport();
        }
    }
}
