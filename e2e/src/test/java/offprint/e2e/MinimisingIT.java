package offprint.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Locator;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

/** Typed formulas and the contour map. */
class MinimisingIT {
    @Test
    void aClickOnTheMapStartsAgainFromThere() {
        try (var visit = Visit.to("/lessons/fletcher-powell?preset=rosenbrock")) {
            visit.expect("#step-text").containsText("Step 24 of 24");
            double x = visit.measure("chart.scales.x.getPixelForValue(0.5)");
            double y = visit.measure("chart.scales.y.getPixelForValue(0.8)");

            visit.page.locator(".panel.open canvas").click(new Locator.ClickOptions().setPosition(x, y));

            visit.expect("#field-start").hasValue(Pattern.compile("x=0\\.(49|5|51), y=0\\.(79|8|81)"));
            visit.expectAddress("start=.*");
            visit.expect(".badge.yes").hasCount(0);
        }
    }

    @Test
    void aFormulaIsTypesetAsItIsTypedAndAnErrorKeepsTheText() {
        try (var visit = Visit.toInputs("/lessons/direct-search?preset=rosenbrock")) {
            visit.page.fill("#field-function", "(x−3)²/2 + y²");
            visit.expect("#field-function-note .katex .mfrac").isVisible();
            visit.expect(".sentence").containsText("at x\u00A0=\u00A03");

            visit.page.fill("#field-function", "log(x) + y²");
            visit.expect("#field-function-note").containsText("▸log(x)");
            visit.expect("#field-function").hasValue("log(x) + y²");
        }
    }

    @Test
    void aRootSignIsPainted() {
        try (var visit = Visit.toInputs("/lessons/chisholm")) {
            visit.expect("#field-function-note .sqrt path").not().hasCSS("fill", "none");
        }
    }

    @Test
    void theCloseUpZoomsInAsTheStepsShrink() {
        try (var visit = Visit.to("/lessons/direct-search#step=2")) {
            visit.expect("#preset-rosenbrock").hasAttribute("aria-current", "true");
            visit.page.click("#tab-closeup");
            assertThat(visit.measure("chart.scales.x.max - chart.scales.x.min")).isGreaterThan(0.5);

            visit.page.locator("#step").press("End");
            assertThat(visit.measure("chart.scales.x.max - chart.scales.x.min")).isLessThan(1e-4);
        }
    }
}
