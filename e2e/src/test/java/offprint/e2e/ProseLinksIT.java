package offprint.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.assertions.LocatorAssertions;
import com.microsoft.playwright.assertions.PlaywrightAssertions;
import java.util.regex.Pattern;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** In every lesson, a link in the prose changes the stage and nothing else. */
class ProseLinksIT {
    private static final String LESSONS = "offprint.e2e.EveryLessonIT#lessons";
    private static final String PLACE = "link => `${scrollY} ${JSON.stringify(link.getBoundingClientRect())}`";

    private static Visit laptop;
    private static Visit phone;

    @BeforeAll
    static void open() {
        laptop = Visit.to("/");
        phone = Visit.to("/", Visit.phone());
    }

    @AfterAll
    static void close() {
        laptop.close();
        phone.close();
    }

    @ParameterizedTest
    @MethodSource(LESSONS)
    void onALaptop(String path) {
        follow(laptop, path, 0, 0.5, 1);
    }

    @ParameterizedTest
    @MethodSource(LESSONS)
    void onAPhone(String path) {
        follow(phone, path, 0.25, 0.75);
    }

    /** Follows the links that lie these shares of the way through the explanation. */
    private static void follow(Visit visit, String path, double... shares) {
        visit.page.navigate(Server.shared().origin() + path);
        visit.page.evaluate("() => document.fonts.ready");
        var links = visit.page.locator("#explanation a[data-run]").all();
        for (double share : shares) {
            var link = links.get((int) Math.round(share * (links.size() - 1)));
            link.evaluate("link => link.scrollIntoView({ block: 'center' })");
            var before = link.evaluate(PLACE);

            link.click();

            PlaywrightAssertions.assertThat(link).hasAttribute("aria-current", "true");
            visit.expect(".htmx-request").hasCount(0);
            PlaywrightAssertions.assertThat(link).isFocused();
            assertThat(link.evaluate(PLACE)).as(link.textContent()).isEqualTo(before);
            visit.expect(".panel.open .picture")
                    .isInViewport(new LocatorAssertions.IsInViewportOptions().setRatio(0.99));
            assertShowsWhatItNames(visit, link);
        }
    }

    private static void assertShowsWhatItNames(Visit visit, Locator link) {
        var address = link.getAttribute("href");
        Pattern.compile("#.*figure=([a-z0-9-]+)")
                .matcher(address)
                .results()
                .forEach(named -> visit.expect(".panel.open").hasId("panel-" + named.group(1)));
        Pattern.compile("#.*step=([\\d.]+)")
                .matcher(address)
                .results()
                .forEach(named -> visit.expect("#step-text").containsText("Step " + named.group(1) + " of"));
    }
}
