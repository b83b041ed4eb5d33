package offprint.algorithms.spectra;

import static offprint.algorithms.spectra.TestDecks.PRODUCT;
import static offprint.algorithms.spectra.TestDecks.PRODUCT_START;
import static offprint.algorithms.spectra.TestDecks.PRODUCT_TRUTH;
import static offprint.algorithms.spectra.TestDecks.PUBLISHED;
import static offprint.algorithms.spectra.TestDecks.SUM;
import static offprint.algorithms.spectra.TestDecks.SUM_START;
import static offprint.algorithms.spectra.TestDecks.THOROUGH;
import static offprint.algorithms.spectra.TestDecks.assertBands;
import static offprint.algorithms.spectra.TestDecks.assertLog;
import static offprint.algorithms.spectra.TestDecks.deck;
import static offprint.algorithms.spectra.TestDecks.envelope;
import static offprint.algorithms.spectra.TestDecks.settings;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class BandFitterTest {
    private static final Spectrum PRODUCT_DECK = deck(PRODUCT_TRUTH::transmittance);

    @Test
    void reproducesThePrintedProductRun() {
        var fit = BandFitter.fit(PRODUCT_DECK, PRODUCT_START, PUBLISHED);

        assertThat(fit.iterations())
                .extracting(line -> line.misfit().largestAt())
                .containsExactly(952.5, 953.5, 957.5, 952.0, 969.5);
        assertThat(fit.stop()).isEqualTo(Fit.Stop.SLOW_CONVERGENCE);
        assertLog(fit, line -> line.misfit().sumOfSquares(), 0.4, 2.960, 0.1804, 0.008375, 3.347e-5, 1.748e-5);
        assertLog(fit, line -> line.misfit().largest(), 0.8, 0.2766, 0.09665, 0.02904, 1.428e-3, 7.316e-4);
        assertLog(fit, Iteration::gradientLength, 1, 16.23, 1.174, 0.2064);
        assertBands(fit, Band::height, 2e-5, 0.29972, 0.59997, 0.29993, 0.39994);
        assertBands(fit, Band::centre, 1e-3, 969.99951, 954.99902, 939.99756, 920.00098);
        assertBands(fit, Band::x3, 2e-5, 0.19925, 0.20020, 0.09980, 0.20006);
        assertBands(fit, Band::fourth, 2e-5, 0.10054, 0.19981, 0.10013, 0.09998);
    }

    @Test
    void reproducesThePrintedSumRun() {
        var fit = BandFitter.fit(TestDecks.sumDeck(), SUM_START, PUBLISHED);

        assertThat(fit.iterations())
                .extracting(line -> line.misfit().largestAt())
                .containsExactly(927.5, 956.5, 968.0, 985.5, 985.5);
        assertThat(fit.stop()).isEqualTo(Fit.Stop.TARGET_REACHED);
        assertLog(fit, line -> line.misfit().sumOfSquares(), 1.4, 1.341, 0.03667, 0.002021, 2.904e-5, 1.548e-5);
        assertLog(fit, line -> line.misfit().largest(), 0.8, 0.1469, 0.03637, 0.008336, 1.129e-3, 8.870e-4);
        assertLog(fit, Iteration::gradientLength, 1, 15.68, 0.6070, 0.1412);
        assertBands(fit, Band::height, 5e-5, 0.20042, 0.40776, 0.09552, 0.25119);
        assertBands(fit, Band::fourth, 1e-4, 0.09910, 0.19399, 0.20338, 0.14941);
    }

    @Test
    void runsExactlyTheIterationsAskedFor() {
        var fit = BandFitter.fit(PRODUCT_DECK, PRODUCT_START, settings(2, 0.001, Restraints.NONE));

        assertThat(fit.iterations()).hasSize(2);
        assertThat(fit.stop()).isEqualTo(Fit.Stop.ITERATION_LIMIT);
        assertThat(fit.misfit().sumOfSquares()).isCloseTo(0.008375, withinPercentage(0.4));
    }

    @Test
    void aPureCauchyStartStaysPureAndHasNoErrorForX4() {
        var fit = BandFitter.fit(
                deck(envelope(PRODUCT, 0, "0.5 950 0.2 0.05")::transmittance),
                envelope(PRODUCT, 0, "0.4 952 0.3 0"),
                THOROUGH);

        assertThat(fit.end().bands().get(0).fourth()).isZero();
        assertThat(fit.errors().bands().get(0).fourth()).isEmpty();
        assertThat(fit.errors().bands().get(0).area()).isPresent();
    }

    @Test
    void identicalBandsCannotBeToldApart() {
        var twins = envelope(PRODUCT, 0.05, "0.3 955 0.2 0.2 / 0.3 955 0.2 0.2");

        var fit = BandFitter.fit(TestDecks.sample(twins::transmittance), twins, THOROUGH);

        assertThat(fit.errors().singular()).isTrue();
        assertThat(fit.errors().baseline()).isEmpty();
    }

    @Test
    void theWidthLimitHoldsABroadBandNarrow() {
        var broad = deck(envelope(PRODUCT, 0, "0.5 950 0 0.025")::transmittance);
        var start = envelope(PRODUCT, 0, "0.4 950 0 -0.04");

        assertBands(BandFitter.fit(broad, start, THOROUGH), Band::fourth, 1e-4, -0.025);
        assertBands(
                BandFitter.fit(broad, start, settings(20, 0, new Restraints(true, false))), Band::fourth, 0, -0.0333);
    }

    @Test
    void aGaussPartThatWantsToBeNegativeIsHeldPositive() {
        var data = deck(envelope(SUM, 0.03, "0.6 950 0.15 -0.12")::transmittance);
        var start = envelope(SUM, 0.02, "0.4 953 0.15 0.02");

        assertBands(BandFitter.fit(data, start, THOROUGH), Band::fourth, 0.01, -0.12);
        assertThat(BandFitter.fit(data, start, settings(20, 0, new Restraints(false, true)))
                        .iterations())
                .allMatch(iteration -> iteration.end().bands().get(0).fourth() > 0);
    }

    @Test
    void theMisfitNeverRisesEvenFromWildStarts() {
        var random = new Random(12);
        for (int round = 0; round < 200; round++) {
            var bands = Stream.generate(() -> new Band(
                            3 * random.nextGaussian(),
                            950 + 80 * random.nextGaussian(),
                            random.nextGaussian(),
                            random.nextGaussian()))
                    .limit(3)
                    .toList();

            var fit = BandFitter.fit(PRODUCT_DECK, new Envelope(round % 2 == 0 ? PRODUCT : SUM, bands, 0), PUBLISHED);

            assertThat(fit.iterations())
                    .allMatch(line -> line.endSumOfSquares() <= line.misfit().sumOfSquares());
            assertThat(fit.misfit().sumOfSquares()).isFinite();
        }
    }
}
