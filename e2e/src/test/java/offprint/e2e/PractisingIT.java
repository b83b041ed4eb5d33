package offprint.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

/** What the browser remembers of practice, and how a question shares the stage with the lesson's own run. */
class PractisingIT {
    private static final String SORT = "/lessons/merge-sort";

    @Test
    void aReloadResumesAndOnlyTheButtonDrawsANewVariant() {
        try (var visit = Visit.to(SORT + "#exercises")) {
            visit.page.click("[data-opens-question=be-the-merge]");
            visit.page.click("#question .options button >> nth=0");
            visit.expect("#question > .source").containsText("Move 2 of");
            var prompt = visit.page.textContent("#question .prompt");
            var seed = visit.page.getAttribute("#question", "data-seed");

            visit.page.reload();
            visit.expect("#question .prompt").hasText(prompt);
            visit.page.click("[data-opens-question=count-the-runs]");
            visit.page.fill("[type=text][name=answer-1]", "not yet sent");
            visit.page.navigate(Server.shared().origin() + SORT + "#exercises");
            visit.page.click("[data-opens-question=count-the-runs]");
            visit.expect("[type=text][name=answer-1]").hasValue("not yet sent");
            visit.page.click("[data-opens-question=be-the-merge]");
            visit.expect("#question .prompt").hasText(prompt);

            visit.page.click("[data-fresh]");
            visit.expect("#question > .source").containsText("Move 1 of");
            visit.expect("#question").not().hasAttribute("data-seed", seed);
            assertThat(visit.violations()).isEmpty();
        }
    }

    @Test
    void theBestMarkStandsAndTheCatalogueShowsIt() {
        try (var visit = Visit.to(SORT + "#pane=practise&question=count-the-runs&seed=7")) {
            var mark = ".questions [data-question=count-the-runs] .mark";
            visit.page.fill("[type=text][name=answer-1]", "5");
            visit.page.click("[name=check]");
            visit.expect(mark).hasText("✓");
            visit.page.click("[data-fresh]");
            visit.page.click("[name=give-up]");
            visit.expect("#question .reply").containsText("The answer");
            visit.expect(mark).hasText("✓");
            visit.open("read");
            visit.page.click("#bet-reversed [value='Far fewer']");
            visit.expect("#bet-reversed .reply.right").isVisible();
            assertThat(visit.violations()).isEmpty();

            visit.page.navigate(Server.shared().origin() + "/");
            visit.expect(".progress:visible").hasText(Pattern.compile("2 of \\d+ questions right"));
            visit.page.navigate(Server.shared().origin() + SORT);
            visit.expect("#bet-reversed .reply.right").hasCount(1);
            visit.open("practise");
            visit.page.click("#forget");
            visit.expect(mark).isEmpty();
            visit.expect("#bet-reversed button:enabled").hasCount(3);
        }
    }

    @Test
    void aQuestionsFigureIsOnTheStageOnlyWhileItsPaneIsOpen() {
        try (var visit = Visit.to(SORT + "?keys=9+3+5#pane=practise&question=count-the-byes&seed=7")) {
            visit.expect("#stage .scene canvas").isVisible();
            visit.expect("#result").isHidden();
            assertThat(visit.violations()).isEmpty();

            visit.open("inputs");
            visit.expect(".scene").isHidden();
            visit.expect("#result .sentence").containsText("The 3 keys");

            visit.open("practise");
            visit.page.click("[name=give-up]");
            visit.page.click("[data-plays]");
            visit.expect("#result .sentence").containsText("The 134 keys");
            visit.page.click("#own-inputs");
            visit.expect("#field-keys").hasValue("9 3 5");
        }
    }

    @Test
    void aBuildsBoxAndTheFiguresHandlesEditTheSameInput() {
        try (var visit = Visit.to(SORT + "#pane=practise&question=worst-case")) {
            visit.expect("#result .sentence").containsText("The 8 keys are a single rising run");
            visit.page.getByLabel("Swap key 1").click();
            visit.page.getByLabel("Swap key 8").click();
            visit.expect("[data-edits=keys]").hasValue("8 2 3 4 5 6 7 1");

            visit.page.fill("[data-edits=keys]", "3 2 1");
            visit.expect("#result .sentence").containsText("The 3 keys are a single falling run");
            visit.page.click("[data-preset=random]");
            visit.expect("#result .sentence").containsText("The 100 keys");
            visit.expect("[data-edits=keys]").hasValue("3 2 1");
            visit.page.click("[name=check]");
            visit.expect("#question .reply").containsText("Use each of the keys 1 to 8 once");
            visit.expect("#result .sentence").containsText("The 3 keys");
            assertThat(visit.violations()).isEmpty();

            visit.open("read");
            visit.page.click("#explanation a[data-run=random]");
            visit.expect("#result .sentence").containsText("The 100 keys");
            visit.open("practise");
            visit.expect("#result .sentence").containsText("The 3 keys");
        }
    }

    @Test
    void aMoveCanBeTappedOnAPlot() {
        try (var visit =
                Visit.to("/lessons/direct-search#pane=practise&question=be-the-search&seed=7", Visit.phone())) {
            visit.expect("#stage .scene canvas").isVisible();
            var place = (List<?>) visit.page.locator(".scene canvas").evaluate("""
                    canvas => {
                      const [{ x, y }, box] = [Chart.getChart(canvas).scales, canvas.getBoundingClientRect()];
                      return [box.left + x.getPixelForValue(3), box.top + y.getPixelForValue(3)];
                    }""");

            visit.page.touchscreen().tap(((Number) place.get(0)).doubleValue(), ((Number) place.get(1)).doubleValue());

            visit.expect("#question .reply.right").containsText("at (3, 3). So it ends at C.");
        }
    }

    @Test
    void anAnswerSurvivesALostConnection() {
        try (var visit = Visit.to(SORT + "#pane=practise&question=count-the-runs&seed=7")) {
            visit.page.fill("[type=text][name=answer-1]", "5");
            visit.page.route("**/questions/*", route -> route.abort("connectionrefused"));
            visit.page.click("[name=check]");
            visit.expect("#question .error").containsText("cannot be reached");

            visit.page.unrouteAll();
            visit.page.click("[name=check]");
            visit.expect("#question .reply.right").isVisible();
        }
    }
}
