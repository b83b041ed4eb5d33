package offprint.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.assertions.PlaywrightAssertions;
import com.microsoft.playwright.options.ColorScheme;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

/** An instructor makes a worksheet, presents it and sets it; a class votes and answers. */
class WorksheetIT {
    private static final String PROBLEM = "merge-sort/count-the-runs";

    @Test
    void oneWorksheetIsALectureAndThenHomework() throws IOException {
        try (var host = Visit.to("/lessons/merge-sort?preset=six#step=2")) {
            make(host);
            present(host);

            host.page.click("text=Leave");
            host.page.click("text=Set as homework");
            host.page.fill("#field-students", "s001");
            host.page.click("#set");
            assertFits(host, "#is-set");
            try (var listed = new Visit(host.page.locator("#listed code").textContent(), Visit.laptop());
                    var typed = new Visit(host.page.inputValue("#class-link"), Visit.phone())) {
                typed.expect("#stored").containsText("stores your name");
                assertFits(typed, "#stored");
                typed.page.fill("#field-name", "Zoë");
                typed.page.tap("#join");
                assertFits(typed, "#standing");
                assertThat(work(listed, true)).isNotEqualTo(work(typed, false));
            }

            host.page.click(".uses >> text=Results");
            assertFits(host, "#marks");
            assertThat(download(host, "#moodle")).endsWith("s001,100\r\nZoë,50\r\n");
            assertThat(download(host, "#csv"))
                    .contains("s001,3,Count the runs,1,", "Zoë,1,Sorting without moving,1,Ten,1");
            host.page.click("#marks tbody tr:last-child td:nth-of-type(2) a");
            host.expect("#tries li").hasText("99");
            assertFits(host, "#tries");
        }
    }

    /** A choice about a hidden run, the run again, and one of the site's problems. */
    private static void make(Visit host) {
        host.page.click("#to-worksheet");
        assertFits(host, "#start");
        host.page.click("#start");
        host.expect("[name='items.0.run']").hasValue("/lessons/merge-sort?preset=six#step=2");
        host.page.fill("[name='items.0.text']", "How many comparisons for $n = 6$?");
        host.expect(".preview .katex").isVisible();
        host.page.check("[name='items.0.hidden']");
        host.page.check("[name='items.0.kind'][value=choice]");
        host.page.fill("[name='items.0.choice-0']", "Five");
        host.page.fill("[name='items.0.choice-1']", "Ten");
        host.page.check("[name='items.0.right'][value='1']");
        host.page.press("[name='items.0.choice-1']", "Enter");
        host.expect("#saved").hasText("Saved.");

        host.page.navigate(Server.shared().origin() + "/lessons/" + PROBLEM.replace("/", "/questions/"));
        host.page.click("#question >> text=Add to a worksheet");
        host.page.click("text=Add it here");
        host.page.fill("#field-run", Server.shared().origin() + "/lessons/merge-sort?preset=six");
        host.page.click("#add");
        host.expect("[name='items.2.title']").isFocused();
        host.reach("Shift+Tab", ".item:nth-child(3) [id^=up]");
        host.page.keyboard().press("Enter");
        host.expect(".item:nth-child(2) [id^=up]").isFocused();
        host.expect(".item h2").hasText(new String[] {"1 · Question", "2 · Run", "3 · Question"});
        assertFits(host, "#editor");
        host.page.click(".uses >> text=Read");
        assertFits(host, "#print");
    }

    private static void present(Visit host) {
        host.page.click(".uses >> text=Present");
        var link = host.scan("#room-qr");
        try (var first = new Visit(link, Visit.phone());
                var second = new Visit(link, Visit.phone().setColorScheme(ColorScheme.DARK));
                var third = new Visit(link, Visit.phone())) {
            host.page.keyboard().press("PageDown");
            host.expect(".showing [value=ask]").isVisible();
            host.page.keyboard().press("a");
            vote(first, "Five");
            vote(second, "Five");
            vote(third, "Ten");
            host.expect(".turnout").hasText("3 votes");
            host.expect(".split").hasCount(0);
            assertFits(second, "#counted");

            host.page.keyboard().press("v");
            for (var phone : List.of(first, second, third)) {
                phone.expect("#vote .source").hasText("Second vote");
                vote(phone, "Ten");
            }
            host.page.keyboard().press("s");
            host.expect(".split .number").hasText(new String[] {"67%", "0%", "33%", "100%"});
            assertThat(host.violations()).isEmpty();

            var run = host.page.frameLocator(".showing iframe");
            PlaywrightAssertions.assertThat(run.locator("#pane-inputs")).isVisible();
            host.page.keyboard().press("h");
            PlaywrightAssertions.assertThat(run.locator("#pane-inputs")).isHidden();
            host.page.keyboard().press("r");
            PlaywrightAssertions.assertThat(run.locator("#reveal")).hasCount(0);
            host.expect(".showing .key").containsText("Ten");
            first.expect("#vote .source").hasText("This vote has closed");
        }
        clickThrough(host);
    }

    private static void clickThrough(Visit host) {
        host.page.keyboard().press("ArrowDown");
        var slider = host.page.frameLocator(".showing iframe").locator("#step");
        PlaywrightAssertions.assertThat(slider).hasValue("1");
        for (int step = 2; step <= Integer.parseInt(slider.getAttribute("max")); step++) {
            host.page.keyboard().press("PageDown");
            PlaywrightAssertions.assertThat(slider).hasValue("" + step);
        }
        host.page.keyboard().press("PageDown");
        host.expect("#place").hasText("3 of 3");
    }

    private static void vote(Visit phone, String answer) {
        phone.page.tap(".choose:has-text('" + answer + "')");
        phone.expect("#counted").containsText(answer);
    }

    /** Answers the choice rightly, and the problem rightly or not. Returns the keys of the student's own variant. */
    private static String work(Visit student, boolean rightly) {
        student.page.click(".questions li:first-child a");
        student.page.check("[value=Ten]");
        student.page.click("#check");
        student.expect(".key").containsText("Ten");
        student.page.click("#contents");
        student.page.click(".questions li:last-child a");
        var keys = Pattern.compile("\\d+(?:, \\d+){5,}(?: and \\d+)?")
                .matcher(student.page.innerText(".prompt"))
                .results()
                .findFirst()
                .orElseThrow()
                .group()
                .replace(" and", ",");
        var runs = Server.shared()
                .json("/api/v1/lessons/merge-sort/run?keys=" + keys.replace(", ", "+"))
                .at("/result/runs")
                .size();
        student.page.fill("[name=answer-1]", rightly ? "" + runs : "99");
        student.page.click("#check");
        student.expect("#reply .source").hasText(rightly ? "Right" : "Not quite");
        assertFits(student, "#reply");
        return keys;
    }

    private static String download(Visit host, String link) throws IOException {
        return Files.readString(
                host.page.waitForDownload(() -> host.page.click(link)).path());
    }

    /** The page that has this landmark passes axe, and fits a phone's width. */
    private static void assertFits(Visit visit, String landmark) {
        visit.expect(landmark).isVisible();
        visit.page.waitForLoadState();
        assertThat(visit.violations()).isEmpty();
        var size = visit.page.viewportSize();
        visit.page.setViewportSize(360, size.height);
        assertThat(visit.page.evaluate("() => document.documentElement.scrollWidth"))
                .as(visit.page.url())
                .isEqualTo(360);
        visit.page.setViewportSize(size.width, size.height);
    }
}
