package offprint.algorithms.spectra;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import offprint.algorithms.spectra.PeakFitter.Shape;
import offprint.algorithms.spectra.PeakModel.Background;
import offprint.algorithms.spectra.PeakModel.Peak;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PeakFitterTest {
    private static double[] grid(int points) {
        return IntStream.range(0, points).mapToDouble(i -> 1000.0 * i / points).toArray();
    }

    private static double[] spectrum(double[] x, List<Peak> peaks, double noise, int seed) {
        var random = new Random(seed);
        var curves = peaks.stream().map(Peak::curve).toList();
        return Arrays.stream(x)
                .map(at -> 0.2
                        + at / 5000
                        + noise * random.nextGaussian()
                        + curves.stream()
                                .mapToDouble(curve -> curve.applyAsDouble(at))
                                .sum())
                .toArray();
    }

    private static Peak peak(double height, double centre, double width, double share) {
        return new Peak(height, centre, width, share, Set.of());
    }

    private static PeakFitter.Fitted search(double[] x, double[] y) {
        return PeakFitter.fit(x, y, Shape.VOIGT, Background.SLOPING, List.of(), OptionalInt.empty());
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5, 6})
    void findsSixBandsWithAShoulderAndNoGuesses(int seed) {
        var truth = List.of(
                peak(0.5, 150, 30, 0.3),
                peak(1, 320, 40, 0.6),
                peak(0.3, 355, 35, 0.5),
                peak(0.7, 560, 50, 0.1),
                peak(0.4, 640, 25, 0.9),
                peak(0.1, 850, 45, 0.5));
        var x = grid(1000);

        var fit = search(x, spectrum(x, truth, 0.003, seed));

        assertThat(fit.ending()).isEqualTo(PeakFitter.Ending.CONVERGED);
        assertThat(fit.model().peaks()).hasSize(6);
        for (int band = 0; band < 6; band++) {
            assertThat(fit.model().peaks().get(band).area())
                    .isCloseTo(
                            truth.get(band).area(),
                            within(5 * fit.errors().get(band).area()));
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 0.5, 1})
    void aboutTwoFitsInThreeLieWithinOneErrorOfTheTruth(double share) {
        var truth = peak(1, 480, 90, share);
        var x = grid(200);
        int trials = 400;
        var covered = new int[4];
        for (int seed = 0; seed < trials; seed++) {
            var y = spectrum(x, List.of(truth), 0.02, 7919 * seed);
            var fit = PeakFitter.fit(x, y, Shape.VOIGT, Background.SLOPING, List.of(), OptionalInt.of(1));
            var found = fit.model().peaks().get(0);
            var errors = fit.errors().get(0);
            covered[0] += Math.abs(found.height() - truth.height()) < errors.height() ? 1 : 0;
            covered[1] += Math.abs(found.centre() - truth.centre()) < errors.centre() ? 1 : 0;
            covered[2] += Math.abs(found.width() - truth.width()) < errors.width() ? 1 : 0;
            covered[3] += Math.abs(found.area() - truth.area()) < errors.area() ? 1 : 0;
        }

        // 68% of 400 is 273, with a standard deviation of 9.
        assertThat(Arrays.stream(covered)).allSatisfy(count -> assertThat(count).isBetween(243, 303));
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-6, 1e6})
    void theScaleOfYChangesNothingElse(double scale) {
        var x = grid(300);
        var y = spectrum(x, List.of(peak(1, 400, 80, 0.4), peak(0.4, 490, 70, 0.4)), 0.004, 1);

        var plain = search(x, y).model().peaks();
        var scaled = search(x, Arrays.stream(y).map(value -> scale * value).toArray())
                .model()
                .peaks();

        assertThat(scaled).hasSameSizeAs(plain).hasSize(2);
        assertThat(scaled.get(1).centre()).isCloseTo(plain.get(1).centre(), within(1e-4));
        assertThat(scaled.get(1).area() / scale).isCloseTo(plain.get(1).area(), within(1e-3));
    }

    @Test
    void findsTwentyBandsOnFiveThousandPointsWithinItsWork() {
        var truth = IntStream.range(0, 20)
                .mapToObj(i -> peak(0.3 + 0.1 * (i * 3 % 7), 25 + 50 * i + i * 5 % 11, 7 + i % 6, 0.6))
                .toList();
        var x = grid(5000);

        var fit = search(x, spectrum(x, truth, 0.003, 1));

        assertThat(fit.ending()).isEqualTo(PeakFitter.Ending.CONVERGED);
        assertThat(fit.model().peaks()).hasSize(20);
    }

    @Test
    void noiseAloneHasNoBands() {
        var x = grid(300);
        for (int seed = 0; seed < 30; seed++) {
            assertThat(search(x, spectrum(x, List.of(), 0.01, seed)).model().peaks())
                    .isEmpty();
        }
    }

    @Test
    void aHeldNumberStaysAndHasNoError() {
        var x = grid(200);
        var y = spectrum(x, List.of(peak(1, 480, 90, 1)), 0.01, 1);
        var guess = Shape.LORENTZ.peak(0.7, 483, 60, Set.of(PeakModel.Part.CENTRE));

        var fit = PeakFitter.fit(x, y, Shape.LORENTZ, Background.SLOPING, List.of(guess), OptionalInt.of(1));

        assertThat(fit.model().peaks().get(0).centre()).isEqualTo(483);
        assertThat(fit.model().peaks().get(0).width()).isCloseTo(90, within(3.0));
        assertThat(fit.errors().get(0).centre()).isNaN();
    }
}
