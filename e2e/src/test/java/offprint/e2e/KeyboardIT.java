package offprint.e2e;

import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

/** A lesson with no pointer. */
class KeyboardIT {
    /** Presses Tab, or Shift+Tab, until this has the focus, and checks that the focus can be seen. */
    @Test
    void aStudentFindsALessonEditsStepsComparesSharesAndMakesABet() {
        try (var visit = Visit.to("/")) {
            var keys = visit.page.keyboard();
            keys.press("/");
            keys.type("hooke pike valley");
            visit.expect(".card h3").containsText(new String[] {"Direct search"});
            visit.reach("Tab", ".card a[href$=direct-search]");
            keys.press("Enter");
            visit.page.waitForURL("**/direct-search");

            visit.reach("Tab", "#pin");
            keys.press("Enter");
            visit.expect(".differences").isVisible();
            visit.expect("#pin").isFocused();
            visit.reach("Tab", "[href='#pane-inputs']");
            keys.press("Enter");
            visit.reach("Tab", "#field-shrink");
            keys.type("0.25");
            visit.expect(".changes dd").hasText("0.5 → 0.25");

            visit.reach("Shift+Tab", "#step-back");
            keys.press("Space");
            visit.expectAddress("#step=[\\d.]+");
            visit.reach("Shift+Tab", "[role=tab]");
            keys.press("End");
            visit.expect(".panel.open table").hasCount(2);

            visit.reach("Shift+Tab", "#permalink");
            keys.press("Enter");
            visit.expect("#share-short").hasValue(Pattern.compile("/r/"));
            keys.press("Escape");
            visit.expect("#permalink").isFocused();

            visit.reach("Tab", "[href='#pane-practise']");
            keys.press("Enter");
            visit.reach("Tab", ".exercise summary");
            keys.press("Enter");
            visit.expect(".exercise details[open]").hasCount(1);
            visit.reach("Shift+Tab", ".questions a[href^='#bet']");
            keys.press("Enter");
            visit.reach("Tab", "#explanation .bet button");
            keys.press("Enter");
            visit.expect(".bet .reply").isFocused();
            visit.expect(".pair").hasCount(0);
        }
    }
}
