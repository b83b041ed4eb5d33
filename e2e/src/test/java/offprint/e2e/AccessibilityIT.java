package offprint.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.options.ColorScheme;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Every page passes axe and fits a phone, including those of lessons not yet written. */
class AccessibilityIT {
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
                        "/lessons/direct-search/sweep?_field=shrink&_from=0&_to=1&_count=6",
                        "/lessons/band-fit?preset=missing-band&_pin.preset=test-deck",
                        "/lessons/election?seats=0",
                        "/lessons/election/data/wins"),
                EveryLessonIT.lessons());
    }

    @ParameterizedTest
    @MethodSource("pages")
    void passesAxeWideAndLight(String path) {
        try (var visit = Visit.to(path)) {
            assertThat(visit.violations()).isEmpty();
        }
    }

    @ParameterizedTest
    @MethodSource("pages")
    void passesAxeNarrowAndDarkAndFitsThePhone(String path) {
        try (var visit = Visit.to(path, Visit.phone().setColorScheme(ColorScheme.DARK))) {
            assertThat(visit.violations()).isEmpty();
            assertThat(visit.page.evaluate("() => document.documentElement.scrollWidth"))
                    .isEqualTo(360);
        }
    }
}
