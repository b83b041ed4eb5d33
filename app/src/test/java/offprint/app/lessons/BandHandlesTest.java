package offprint.app.lessons;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Map;
import java.util.Objects;
import offprint.app.lesson.figure.Handle;
import offprint.app.web.TestSite;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What the handles of the lessons on spectra do to their inputs. */
class BandHandlesTest {
    private static Handle handle(Said said, String figure, String name) {
        return said.figure(figure).handles().stream()
                .filter(handle -> handle.look().name().equals(name))
                .findFirst()
                .orElseThrow();
    }

    private static String spectrumOf(String slug, String preset) {
        return TestSite.CATALOGUE.entries().stream()
                .filter(entry -> entry.slug().equals(slug))
                .map(entry -> entry.textsOf(preset).getOrDefault("spectrum", ""))
                .findAny()
                .orElseThrow();
    }

    private static String bandsAfter(Said said, String figure, String name, double x, double y) {
        return handle(said, figure, name).edit().at(x, y).getOrDefault("bands", "");
    }

    @Test
    void aTipGoesWhereItIsDraggedAndTheOtherBandsStay() {
        // A transmittance of 0.1 is an absorbance of 1, of which the baseline has 0.02.
        assertThat(bandsAfter(Said.by("band-fit"), "fit", "The tip of band 2", 955.5, 0.1))
                .isEqualTo("0.27 968.5 0.18 0.12\n0.98 955.5 0.22 0.18\n0.32 941 0.12 0.12\n0.37 918 0.22 0.12");
    }

    @ParameterizedTest
    @ValueSource(strings = {"product", "sum"})
    void bandsThatWereTypedWithAWidthKeepThatForm(String shape) {
        var said = Said.by(
                "band-envelope", "shape", shape, "baseline", 0, "bands", "0.5 965 7\n0.31 935 12.3\n0.1 920 0.2 0.15");

        assertThat(bandsAfter(said, "absorbance", "The tip of band 1", 960, 0.7))
                .isEqualTo("0.7 960 7\n0.31 935 12.3\n0.1 920 0.2 0.15");
    }

    @Test
    void theTipOfASumKeepsTheSharesOfItsTwoParts() {
        var said = Said.by("band-envelope", "baseline", 0, "bands", "0.3 950 0.2 0.1");

        assertThat(bandsAfter(said, "absorbance", "The tip of band 1", 950, 0.8))
                .isEqualTo("0.6 950 0.2 0.2");
    }

    @ParameterizedTest
    @ValueSource(strings = {"product", "sum"})
    void theEndOfTheBarSetsTheWidth(String shape) {
        var before = Said.by("band-shapes", "shape", shape, "bands", "1 1000 0.2 0.3");
        var after = Said.by(
                "band-shapes", "shape", shape, "bands", bandsAfter(before, "profiles", "The width of band 1", 992, 0));

        assertThat(after.number("/bands/0/width")).isCloseTo(16, within(0.001));
        assertThat(after.number("/bands/0/shapeRatio")).isCloseTo(before.number("/bands/0/shapeRatio"), within(0.001));
    }

    @ParameterizedTest
    @CsvSource({"0.5, 15.7", "0, 10.6"})
    void aWingRunsFromCauchyToGaussAndKeepsTheWidth(double height, double area) {
        var before = Said.by("band-shapes", "bands", "1 1000 10");
        var after = Said.by("band-shapes", "bands", bandsAfter(before, "profiles", "The wings of band 1", 0, height));

        assertThat(after.number("/bands/0/width")).isCloseTo(10, within(0.001));
        assertThat(after.number("/bands/0/area")).isCloseTo(area, within(0.05));
    }

    @Test
    void aBandThatIsRemovedIsAddedAgainWhereTheDataNeedIt() {
        var fewer = bandsAfter(Said.by("band-fit"), "components", "Remove band 3", 0, 0);
        var mended = Said.by(
                "band-fit", "bands", bandsAfter(Said.by("band-fit", "bands", fewer), "fit", "Add a band", 0, 0));

        assertThat(fewer.lines()).hasSize(3).noneMatch(line -> line.contains("941"));
        assertThat(mended.number("/bands/3/centre")).isCloseTo(940, within(0.01));
    }

    @Test
    void addingABandCuresTheHiddenShoulder() {
        var spectrum = spectrumOf("band-fit", "hidden-shoulder");
        var guessed = Said.by("band-fit", "spectrum", spectrum, "shape", "sum", "bands", "");
        var texts = handle(guessed, "fit", "Add a band").edit().at(0, 0);
        var cured = Said.by(
                "band-fit",
                "spectrum",
                spectrum,
                "shape",
                "sum",
                "bands",
                texts.getOrDefault("bands", ""),
                "baseline",
                texts.getOrDefault("baseline", ""));

        assertThat(cured.number("/fsm")).isLessThan(2e-5);
    }

    @Test
    void aWindowDropsTheBandsThatItLeavesOutside() {
        var said = Said.by("band-fit");

        assertThat(handle(said, "fit", "Fit only this stretch").edit().at(905.0123, 929.98))
                .isEqualTo(Map.of("window", "905 930", "bands", "0.37 918 0.22 0.12"));
        assertThat(handle(said, "components", "The high edge of the window")
                        .edit()
                        .at(990, 0))
                .isEqualTo(Map.of("window", "900.5 990"));
        assertThat(handle(Said.by("band-fit", "window", "905 990"), "fit", "Whole spectrum")
                        .edit()
                        .at(0, 0))
                .isEqualTo(Map.of("window", ""));
    }

    @ParameterizedTest
    @CsvSource({"0, 5", "-1, 6", "1.4, 3.5", "20, 1"})
    void theCornerOfTheSlitSetsItsWidthInWholeSteps(double by, String width) {
        var corner = handle(Said.by("slit-correction"), "heights", "The width of the slit");

        assertThat(corner.edit().at(Objects.requireNonNull(corner.look().at()).x() + by, 0))
                .isEqualTo(Map.of("slit", width));
    }

    @Test
    void theSlitsLessonSetsTheTrueHeightBesideTheRecordedOne() {
        var said = Said.by(
                "slit-correction",
                "spectrum",
                spectrumOf("slit-correction", "one-band"),
                "bands",
                "0.45 955 8",
                "baseline",
                0);

        assertThat(said.sentence()).contains("a height of 0.600", "The dots rise 0.444");
    }

    @Test
    void aDotOfTheTotalMovesItsOwnReadingAlone() {
        var said = Said.by(
                "spectrum-difference", "spectrum", "1210 0.8\n1209 0.81\n1208 0.8\n1207 0.8\n1206 0.835\n1205 0.8");
        var texts = handle(said, "errors", "The reading at 1208").edit().at(0, -0.02);

        assertThat(Said.by("spectrum-difference", "spectrum", texts.getOrDefault("spectrum", ""))
                        .numbers("/first"))
                .containsExactly(0.8, 0.81, 0.78, 0.8, 0.835, 0.8);
    }

    @ParameterizedTest
    @CsvSource({"product, Product, Sum", "sum, Sum, Product"})
    void aFitListsTheKernelThatRanBesideItsPlainFormula(String shape, String ran, String idle) {
        assertThat(Said.by("band-fit", "shape", shape).report().listings())
                .contains(ran + "Shape.java", ran + "Kernel.java")
                .noneMatch(name -> name.startsWith(idle));
    }
}
