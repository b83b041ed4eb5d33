package offprint.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

/** A lesson with no pointer. */
class KeyboardIT {
    private static final int MOST_PRESSES = 200;

    /** Presses Tab, or Shift+Tab, until this has the focus, and checks that the focus can be seen. */
    private static void reach(Visit visit, String key, String selector) {
        for (int presses = 0;
                !Boolean.TRUE.equals(visit.page.evaluate("wanted => document.activeElement.matches(wanted)", selector));
                presses++) {
            assertThat(presses).as("presses to reach " + selector).isLessThan(MOST_PRESSES);
            visit.page.keyboard().press(key);
        }
        visit.expect(":focus-visible").hasCSS("outline-style", "solid");
        visit.expect(":focus-visible").isInViewport();
    }

    @Test
    void aStudentFindsALessonEditsStepsComparesSharesAndAnswersAnExercise() {
        try (var visit = Visit.to("/")) {
            var keys = visit.page.keyboard();
            keys.press("/");
            keys.type("hooke pike valley");
            visit.expect(".card h3").containsText(new String[] {"Direct search"});
            reach(visit, "Tab", ".card a[href$=direct-search]");
            keys.press("Enter");
            visit.page.waitForURL("**/direct-search");

            reach(visit, "Tab", "#pin");
            keys.press("Enter");
            visit.expect(".differences").isVisible();
            visit.expect("#pin").isFocused();
            reach(visit, "Tab", "[href='#pane-inputs']");
            keys.press("Enter");
            reach(visit, "Tab", "#field-shrink");
            keys.type("0.25");
            visit.expect(".changes dd").hasText("0.5 → 0.25");

            reach(visit, "Shift+Tab", "#step-back");
            keys.press("Space");
            visit.expectAddress("#step=[\\d.]+");
            reach(visit, "Shift+Tab", "[role=tab]");
            keys.press("End");
            visit.expect(".panel.open table").hasCount(2);

            reach(visit, "Shift+Tab", "#permalink");
            keys.press("Enter");
            visit.expect("#share-short").hasValue(Pattern.compile("/r/"));
            keys.press("Escape");
            visit.expect("#permalink").isFocused();

            reach(visit, "Tab", "[href='#pane-practise']");
            keys.press("Enter");
            reach(visit, "Tab", ".exercise summary");
            keys.press("Enter");
            visit.expect(".exercise details[open]").hasCount(1);
            reach(visit, "Tab", ".exercise a[data-run]");
            keys.press("Enter");
            visit.expect(".pair").hasCount(0);
            visit.expect(".exercise a[aria-current]").isFocused();
        }
    }
}
