package offprint.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.options.ColorScheme;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Every page passes axe and fits a phone, including those of lessons not yet written. */
class AccessibilityIT {
    /** So that one pass of axe sees them all. */
    private static final String OPEN_EVERY_PANE = """
            () => {
              document.querySelector('[href="#pane-code"]')?.click();
              for (const pane of document.querySelectorAll('.lesson .pane:not(#pane-code)')) pane.style.display = 'block';
            }""";

    // A new window costs more than axe does, so each of these visits every page.
    private static Visit laptop;
    private static Visit phone;

    @BeforeAll
    static void open() {
        laptop = Visit.to("/");
        phone = Visit.to("/", Visit.phone().setColorScheme(ColorScheme.DARK));
    }

    @AfterAll
    static void close() {
        laptop.close();
        phone.close();
    }

    static Stream<String> pages() {
        return Stream.concat(
                Stream.of(
                        "/",
                        "/publications",
                        "/api",
                        "/instructors",
                        "/printed",
                        "/errata",
                        "/limits",
                        "/polls",
                        "/lessons/band-fit/present",
                        "/lessons/merge-sort/embed",
                        "/lessons/merge-sort?preset=six&_hide=1",
                        "/lessons/direct-search/sweep?_field=shrink&_from=0&_to=1&_count=6",
                        "/lessons/band-fit?preset=missing-band&_pin.preset=test-deck",
                        "/lessons/election?seats=0",
                        "/lessons/election/data/wins"),
                EveryLessonIT.lessons());
    }

    @ParameterizedTest
    @MethodSource("pages")
    void passesAxeWideAndLight(String path) {
        laptop.page.navigate(Server.shared().origin() + path);
        laptop.page.evaluate(OPEN_EVERY_PANE);

        assertThat(laptop.violations()).isEmpty();
    }

    @ParameterizedTest
    @MethodSource("pages")
    void passesAxeNarrowAndDarkAndFitsThePhone(String path) {
        phone.page.navigate(Server.shared().origin() + path);

        assertThat(phone.violations()).isEmpty();
        phone.page.evaluate(OPEN_EVERY_PANE);
        assertThat(phone.page.evaluate("() => document.documentElement.scrollWidth"))
                .isEqualTo(360);
    }
}
