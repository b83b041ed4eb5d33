package offprint.e2e;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Each kind of question, wrongly and rightly: by touch on a phone, by keys alone, and with scripts off. */
class AnsweringIT {
    private static final String SORT = "/lessons/merge-sort";

    enum Way {
        TOUCH,
        KEYS,
        NO_SCRIPTS;

        Visit open(String path) {
            return Visit.to(path, this == TOUCH ? Visit.phone() : Visit.laptop().setJavaScriptEnabled(this == KEYS));
        }

        void press(Visit visit, String selector) {
            visit.expect(selector).isVisible();
            switch (this) {
                case TOUCH -> visit.page.tap(selector);
                case NO_SCRIPTS -> visit.page.click(selector);
                case KEYS -> {
                    reach(visit, selector);
                    visit.page.keyboard().press("Space");
                }
            }
        }

        void type(Visit visit, String selector, String text) {
            if (this == KEYS) {
                reach(visit, selector);
            } else {
                press(visit, selector);
            }
            visit.page.keyboard().press("ControlOrMeta+a");
            visit.page.keyboard().insertText(text);
        }

        /** A phone shows its own list for a select, which a test cannot tap. */
        void choose(Visit visit, String selector, String option) {
            if (this == KEYS) {
                reach(visit, selector);
                visit.page.keyboard().type(option);
            } else {
                visit.page.selectOption(selector, option);
            }
        }

        private static void reach(Visit visit, String selector) {
            var isAhead = visit.page
                    .locator(selector)
                    .evaluate("wanted => !(document.activeElement.compareDocumentPosition(wanted) & 2)");
            visit.reach(Boolean.TRUE.equals(isAhead) ? "Tab" : "Shift+Tab", selector);
        }
    }

    /** With scripts, the page's own card is replaced by the one that the browser remembers. */
    private static Visit question(Way way, String lesson, String id) {
        var visit = way.open(lesson + "/questions/" + id + "?seed=7");
        if (way != Way.NO_SCRIPTS) {
            visit.expect(".questions [aria-current]").hasCount(1);
            visit.expect("#open-question[aria-busy], .htmx-request").hasCount(0);
        }
        return visit;
    }

    @ParameterizedTest
    @EnumSource
    void aBet(Way way) {
        try (var visit = way.open(SORT)) {
            way.press(visit, "#bet-reversed [value='Far more']");

            visit.expect(".bet .reply.wrong").containsText("nothing moves here");
            visit.expect(".bet .options .right").hasText("Far fewer");
            if (way == Way.NO_SCRIPTS) {
                way.press(visit, "[data-plays]");
            }
            visit.expect("#result .sentence").containsText("single falling run, sorted in 99 comparisons");
        }
    }

    @ParameterizedTest
    @EnumSource
    void aProblemWithANumber(Way way) {
        try (var visit = question(way, SORT, "count-the-runs")) {
            visit.expect(".scene svg").isVisible();
            way.type(visit, "[type=text][name=answer-1]", "five");
            way.press(visit, "[name=check]");
            visit.expect("#question .error").containsText("“five” is not a usable number");
            visit.expect("[type=text][name=answer-1]").hasValue("five");
            visit.expect("#question .reply").hasCount(0);

            way.type(visit, "[type=text][name=answer-1]", "6");
            way.press(visit, "[name=check]");
            visit.expect("#question .reply.wrong").containsText("rising stretches");
            visit.expect("[data-plays]").hasCount(0);

            way.type(visit, "[type=text][name=answer-1]", "5");
            way.press(visit, "[name=check]");
            visit.expect("#question .reply.right").containsText("The runs have 2, 2, 2, 2 and 2 keys");
            if (way == Way.KEYS) {
                visit.reach("Tab", "[data-plays]");
                visit.page.keyboard().press("Enter");
            } else {
                way.press(visit, "[data-plays]");
            }
            visit.expect("#result svg >> nth=0").isVisible();
            visit.expect("#field-keys").hasValue("27 30 19 22 9 18 14 24 8 7");
        }
    }

    @ParameterizedTest
    @EnumSource
    void problemsWithASetAndAnOrder(Way way) {
        try (var visit = question(way, "/lessons/band-envelope", "slip-through")) {
            way.press(visit, "[name=check]");
            visit.expect("#question .error").containsText("Nothing is chosen yet");
            way.press(visit, "#question [value=C]");
            way.press(visit, "[name=check]");
            visit.expect("#question .reply.right").isVisible();
        }
        try (var visit = question(way, "/lessons/slit-correction", "most-corrected")) {
            way.choose(visit, "select[name=answer-1]", "C");
            way.choose(visit, "select[name=answer-2]", "B");
            way.press(visit, "[name=check]");
            visit.expect("#question .error").hasText("Give a place to A too.");
            way.choose(visit, "select[name=answer-3]", "A");
            way.press(visit, "[name=check]");
            visit.expect("#question .reply.right").isVisible();
        }
    }

    @ParameterizedTest
    @EnumSource
    void aBuild(Way way) {
        try (var visit = question(way, SORT, "worst-case")) {
            way.type(visit, "[data-edits=keys]", "7 8 5 6 3 4 1 2");
            way.press(visit, "[name=check]");
            visit.expect("#question .reply.wrong").containsText("you are at 15 comparisons");

            way.type(visit, "[data-edits=keys]", "2 6 4 8 1 5 3 7");
            way.press(visit, "[name=check]");
            visit.expect("#question .reply.right").isVisible();
            if (way == Way.NO_SCRIPTS) {
                visit.page.getByText("See this run").click();
            }
            visit.expect("#result .sentence").containsText("20 comparisons in all");
        }
    }

    @ParameterizedTest
    @EnumSource
    void aDrill(Way way) {
        try (var visit = question(way, SORT, "be-the-merge")) {
            int made = 0;
            for (var key : List.of("19", "3", "3", "5", "8")) {
                if (way == Way.TOUCH) {
                    var at = visit.middleOf(".scene text:text-is('" + key + "') >> nth=0");
                    visit.page.touchscreen().tap(at.x, at.y);
                } else {
                    way.press(visit, "#question .options [value='" + key + "']");
                }
                made++;
                visit.expect("#question .reply").containsText("Move " + made + (made == 2 ? ": not quite" : ": right"));
            }

            visit.expect(".tally").containsText("4 of the 5");
        }
    }
}
