package offprint.app.lessons;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import offprint.algorithms.spectra.Band;
import offprint.algorithms.spectra.Envelope;
import offprint.algorithms.spectra.ProductShape;
import org.hipparchus.stat.StatUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Whether a fit is at its minimum, and whether its errors are the scatter that repeated noise gives. */
class FitClaimsTest {
    private static String spectrum(Envelope truth, double noise, Random random) {
        return "cm-1,Transmittance\n"
                + Said.joined(
                        IntStream.rangeClosed(1600, 1800)
                                .mapToObj(w -> w + "," + (truth.transmittance(w) + noise * random.nextGaussian())),
                        "\n");
    }

    private static Envelope product(Band... bands) {
        return new Envelope(new ProductShape(), List.of(bands), 0.03);
    }

    @ParameterizedTest
    @ValueSource(strings = {"band-fit", "slit-correction"})
    void theSlopeOfAWeakSpectrumStopsTheFitShort(String slug) {
        var weak = product(new Band(0.0002, 1735, 0.12, 0.01), new Band(0.0001, 1660, 0.1, 0.01));
        var said = Said.by(
                slug,
                "spectrum",
                spectrum(weak, 1e-7, new Random(1)),
                "bands",
                "0.0002 1732 9\n0.0001 1663 12",
                "baseline",
                0.03,
                "target",
                0);

        assertThat(said.text("/stop")).isEqualTo("low-gradient");
        assertThat(said.text("/atMinimum")).isEqualTo("false");
        assertThat(said.outcome().notes()).anyMatch(note -> note.contains("Running on lowers"));
        assertThat(said.sentence()).contains("short of the minimum").doesNotContain("model misses");
    }

    @ParameterizedTest
    @CsvSource({
        "band-fit, 20, true",
        "band-fit, 2, false",
        "slit-correction, 20, true",
        "moving-subspace, 3, false",
        "moving-subspace, 300, true"
    })
    void theTestDeckIsAtItsMinimumOnlyIfItMayRunLongEnough(String slug, int iterations, String atMinimum) {
        assertThat(Said.by(slug, "max-iterations", iterations, "target", 0).text("/atMinimum"))
                .isEqualTo(atMinimum);
    }

    /** The true bands are one possible fit, so a fit that they beat by over 1% is not at the minimum. */
    @Test
    void noFitIsAtItsMinimumIfTheTruthDoesBetter() {
        var random = new Random(1968);
        var answers = new HashSet<String>();
        for (int round = 0; round < 60; round++) {
            double height = StrictMath.pow(10, random.nextDouble(-4, 0));
            var truth = product(
                    new Band(height, 1720, random.nextDouble(0.1, 0.2), random.nextDouble(0.08)),
                    new Band(height / 2, 1680, random.nextDouble(0.1, 0.2), 0));
            var data = spectrum(truth, height / 100, random);
            double ofTruth = data.lines()
                    .skip(1)
                    .map(line -> line.split(",", -1))
                    .mapToDouble(row ->
                            Math.pow(Double.parseDouble(row[1]) - truth.transmittance(Double.parseDouble(row[0])), 2))
                    .sum();
            var said = Said.by(
                    "band-fit",
                    "spectrum",
                    data,
                    "bands",
                    height + " 1721 11\n" + height / 2 + " 1679 11",
                    "baseline",
                    0.03,
                    "max-iterations",
                    random.nextInt(1, 12));
            answers.add(said.text("/atMinimum"));

            if (said.number("/fsm") > 1.011 * ofTruth) {
                assertThat(said.text("/atMinimum")).isEqualTo("false");
            }
            // Nine fitted indices take about nine of the 201 shares of the noise, and hardly ever thirty.
            assertThat(said.outcome().notes().stream().filter(note -> note.contains("Running on")))
                    .allSatisfy(note -> assertThat(Said.numbersIn(note).get(1).doubleValue())
                            .isBetween(0.85 * ofTruth, 1.005 * ofTruth));
        }
        assertThat(answers).containsExactlyInAnyOrder("true", "false");
    }

    /** Near a pure shape the scatter is far from normal, and one fit can only estimate it roughly. */
    @ParameterizedTest
    @CsvSource({
        "0.5, 0.15, 0.08, 1.3",
        "0.03, 0.1, 0.05, 1.6",
        "0.5, 0.15, 0, 2",
        "0.5, 0.15, 0.005, 2",
        "0.5, 0.15, 0.01, 2",
        "0.5, 0, 0.1, 2.6"
    })
    void errorsMatchTheScatterOverRepeatedNoise(double height, double x3, double x4, double factor) {
        var random = new Random(12);
        var fits = Stream.generate(() -> spectrum(product(new Band(height, 1700, x3, x4)), 0.003, random))
                .limit(100)
                .map(data ->
                        Said.by("band-fit", "spectrum", data, "bands", 0.9 * height + " 1701 0.12 0.05", "target", 0))
                .toList();

        for (var key : List.of(
                "/baseline", "/bands/0/height", "/bands/0/centre", "/bands/0/x3", "/bands/0/x4", "/bands/0/area")) {
            double scatter = StatUtils.variance(
                    fits.stream().mapToDouble(fit -> fit.number(key)).toArray());
            double[] ratios = fits.stream()
                    .mapToDouble(fit -> fit.number(key + "Error") / Math.sqrt(scatter))
                    .sorted()
                    .toArray();
            assertThat(ratios[50]).as("the median for " + key).isBetween(1 / 1.3, factor);
            assertThat(ratios[99]).as("the largest for " + key).isLessThan(4);
        }
    }

    /** Each of these can also make up for a little Gauss factor in the others. */
    @Test
    void theAreasOfSeveralCauchyBandsHaveErrorsOfTheRightSize() {
        var random = new Random(4);
        var centres = List.of(1640, 1680, 1720, 1760);
        var truth = product(
                centres.stream().map(centre -> new Band(0.4, centre, 0.1, 0)).toArray(Band[]::new));
        var start = Said.joined(centres.stream().map(centre -> "0.3 " + (centre + 2) + " 18"), "\n");
        var fits = Stream.generate(() -> spectrum(truth, 0.003, random))
                .limit(40)
                .map(data -> Said.by("band-fit", "spectrum", data, "bands", start))
                .toList();
        double scatter = Math.sqrt(StatUtils.variance(
                fits.stream().mapToDouble(fit -> fit.number("/bands/1/area")).toArray()));

        assertThat(fits)
                .allSatisfy(fit -> assertThat(fit.number("/bands/1/areaError")).isBetween(scatter / 4, 5 * scatter));
    }

    @Test
    void theNegativeWeightsOfAnEightStepTriangleAreExplained() {
        assertThat(Said.by("slit-correction", "slit", 4).numbers("/slitWeights"))
                .hasSize(17)
                .anyMatch(weight -> weight < 0);
        assertThat(Said.by("slit-correction", "slit", 4).figure("slit").caption())
                .contains("eight intervals");
        assertThat(Said.by("slit-correction", "slit", 3).figure("slit").caption())
                .doesNotContain("negative");
    }
}
