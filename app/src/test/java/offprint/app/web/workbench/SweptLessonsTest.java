package offprint.app.web.workbench;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import offprint.app.lesson.Control;
import offprint.app.web.TestSite;
import offprint.app.wording.Numbers;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** A sweep matches headlines by label, so a slider must leave the labels alone. */
class SweptLessonsTest {
    private static final TestSite SITE = TestSite.shared();

    static Stream<Arguments> sliders() {
        return TestSite.CATALOGUE.entries().stream()
                .flatMap(entry -> entry.fields().stream()
                        .flatMap(field -> field.control() instanceof Control.Numeric numeric && numeric.slider() != null
                                ? Stream.of(Arguments.of(
                                        entry.slug(), entry.presets().get(0).id(), field.name(), numeric.slider()))
                                : Stream.empty()));
    }

    @ParameterizedTest
    @MethodSource("sliders")
    void theLabelsAreTheSameNearEachEnd(String slug, String preset, String field, Control.Slider slider) {
        var low = labels(slug, preset, field, slider.min() + slider.step());

        assertThat(low).isNotEmpty().isEqualTo(labels(slug, preset, field, slider.max() - slider.step()));
    }

    @Test
    void theSelectorsThresholdLeavesTheLabelsAlone() {
        assertThat(labels("letagrop", "beryllium", "threshold", 0))
                .contains("Species kept")
                .isEqualTo(labels("letagrop", "beryllium", "threshold", 10));
    }

    /** Without any detail that says where. */
    private static List<String> labels(String slug, String preset, String field, double value) {
        return SITE
                .postForm(
                        "/lessons/" + slug,
                        Map.of("preset", preset, field, Numbers.typed(Numbers.rounded(value, 6))),
                        "HX-Request",
                        "true")
                .html()
                .select(".headlines dt")
                .eachText()
                .stream()
                .map(caption -> caption.replaceFirst(", at .*", ""))
                .toList();
    }
}
