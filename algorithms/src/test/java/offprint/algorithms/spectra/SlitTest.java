package offprint.algorithms.spectra;

import static offprint.algorithms.spectra.TestDecks.PRODUCT_START;
import static offprint.algorithms.spectra.TestDecks.PRODUCT_TRUTH;
import static offprint.algorithms.spectra.TestDecks.PUBLISHED;
import static offprint.algorithms.spectra.TestDecks.assertBands;
import static offprint.algorithms.spectra.TestDecks.assertLog;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SlitTest {
    /** By the last line the largest residual is the rounding of one point, and agrees to a twentieth of a punched unit. */
    private static final double LAST_FM = 5e-5;

    private static final Slit LOPSIDED =
            Slit.of(List.of(0.0, 0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9, 1.0, 0.75, 0.5, 0.25, 0.0));

    @Test
    void reproducesThePrintedProductRun() {
        var slit = Slit.triangle(10);

        var fit = BandFitter.fitThrough(
                slit, blurredDeck(TestDecks.deck(PRODUCT_TRUTH::transmittance), slit), PRODUCT_START, PUBLISHED);

        assertThat(fit.iterations())
                .extracting(line -> line.misfit().largestAt())
                .containsExactly(924.0, 953.5, 917.0, 961.5);
        assertThat(fit.stop()).isEqualTo(Fit.Stop.TARGET_REACHED);
        assertLog(fit, line -> line.misfit().sumOfSquares(), 0.3, 2.276, 0.08185, 0.001825, 2.109e-5);
        assertLog(fit, line -> line.misfit().largest(), 1, 0.2241, 0.05457, 0.008025);
        assertThat(fit.iterations().get(3).misfit().largest()).isCloseTo(8.969e-4, within(LAST_FM));
        assertLog(fit, Iteration::gradientLength, 1, 14.44, 0.8244, 0.1597);
        assertBands(fit, Band::height, 2e-5, 0.29997, 0.60066, 0.29994, 0.39958);
    }

    @Test
    void reproducesThePrintedSumRun() {
        var fit = BandFitter.fitThrough(
                LOPSIDED, blurredDeck(TestDecks.sumDeck(), LOPSIDED), TestDecks.SUM_START, PUBLISHED);

        assertThat(fit.iterations())
                .extracting(line -> line.misfit().largestAt())
                .containsExactly(928.5, 957.0, 953.0, 967.5);
        assertThat(fit.stop()).isEqualTo(Fit.Stop.TARGET_REACHED);
        assertLog(fit, line -> line.misfit().sumOfSquares(), 1, 1.185, 0.02678, 0.001328, 1.643e-5);
        assertLog(fit, line -> line.misfit().largest(), 1, 0.1450, 0.03184, 0.006925);
        assertThat(fit.iterations().get(3).misfit().largest()).isCloseTo(7.808e-4, within(LAST_FM));
        assertLog(fit, Iteration::gradientLength, 1, 14.69, 0.4360, 0.1157);
        assertBands(fit, Band::height, 1e-4, 0.19999, 0.39874, 0.11103, 0.24609);
    }

    /** A triangle that reaches L to each side has a variance of L²/6, and every rule here is exact for cubics. */
    @ParameterizedTest
    @ValueSource(ints = {2, 3, 4, 5, 6, 7, 8, 10, 50})
    void aTrianglesWeightsHaveItsVariance(int steps) {
        var weights = Slit.triangle(steps).weights();

        assertThat(IntStream.range(0, weights.size())
                        .mapToDouble(j -> weights.get(j) * (j - steps) * (j - steps))
                        .sum())
                .isCloseTo(steps * steps / 6.0, within(1e-10));
    }

    @Test
    void anySlitIsUndoneOnDataThatWereBlurredByThePlainFormula() {
        var random = new Random(118);
        for (int round = 0; round < 20; round++) {
            var slit =
                    Slit.of(random.doubles(3 + 2L * random.nextInt(6)).boxed().toList());
            var truth = round % 2 == 0 ? PRODUCT_TRUTH : TestDecks.SUM_TRUTH;
            var data = TestDecks.sample(w -> IntStream.rangeClosed(0, 2 * slit.reach())
                    .mapToDouble(j -> slit.weights().get(j) * truth.transmittance(w + 0.5 * (slit.reach() - j)))
                    .sum());

            var fit = BandFitter.fitThrough(
                    slit, data, round % 2 == 0 ? PRODUCT_START : TestDecks.SUM_START, TestDecks.THOROUGH);

            assertThat(slit.observe(truth, data)).containsExactly(data.transmittances(), within(1e-14));
            assertBands(
                    fit,
                    Band::height,
                    1e-4,
                    truth.bands().stream().mapToDouble(Band::height).toArray());
        }
    }

    @Test
    void findsTheGapThatSpoilsAnEvenGrid() {
        assertThat(Slit.unevenAt(new Spectrum(new double[] {9, 8, 7, 5, 4}, new double[5])))
                .hasValue(3);
        assertThat(Slit.unevenAt(new Spectrum(new double[] {9, 8, 7.01, 6, 5}, new double[5])))
                .isEmpty();
    }

    /** The printed runs' data: a rounded deck, blurred and rounded again, which loses the points near its ends. */
    private static Spectrum blurredDeck(Spectrum deck, Slit slit) {
        double[] sharp = deck.transmittances();
        var weights = slit.weights();
        double[] blurred = IntStream.rangeClosed(0, sharp.length - weights.size())
                .mapToDouble(i -> IntStream.range(0, weights.size())
                        .mapToDouble(j -> weights.get(j) * sharp[i + j])
                        .sum())
                .map(t -> Math.round(1000 * t) / 1000.0)
                .toArray();
        return new Spectrum(Arrays.copyOfRange(deck.wavenumbers(), slit.reach(), sharp.length - slit.reach()), blurred);
    }
}
