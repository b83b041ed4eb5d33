package offprint.algorithms.spectra;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OrdinateTest {
    @Test
    void punchesTheCardsThatTheBulletinPrints() {
        var cards = CardPunch.punch(Ordinate.tabulate(TestDecks.SUM_TRUTH, 1000, 0.5, 200))
                .orElseThrow()
                .lines()
                .toList();

        assertThat(cards).hasSize(25);
        assertThat(cards.get(0))
                .isEqualTo("10000 863  9995 862  9990 862  9985 861  9980 860  9975 859  9970 859  9965 858");
        assertThat(cards.get(7))
                .isEqualTo(" 9720 440  9715 423  9710 409  9705 400  9700 395  9695 394  9690 398  9685 405");
    }

    @Test
    void thePartsOfASumAddUpToAnEnvelopeWhoseTransmittanceIsTheProductOfItsBands() {
        var random = new Random(122);
        for (int round = 0; round < 100; round++) {
            var bands = Stream.generate(() -> new Band(
                            random.nextDouble(),
                            random.nextDouble(900, 1000),
                            random.nextDouble(0.05, 1),
                            random.nextDouble()))
                    .limit(3)
                    .toList();

            var point = Ordinate.tabulate(new Envelope(TestDecks.SUM, bands, 0), random.nextDouble(900, 1000), 1, 2)
                    .get(1);

            double passed = bands.stream()
                    .mapToDouble(
                            band -> new Envelope(TestDecks.SUM, List.of(band), 0).transmittance(point.wavenumber()))
                    .reduce(1, (a, b) -> a * b);
            assertThat(point.transmittance()).isCloseTo(passed, within(1e-14));
            assertThat(point.cauchy().orElseThrow() + point.gauss().orElseThrow())
                    .isCloseTo(point.absorbance(), within(1e-14));
        }
    }

    @ParameterizedTest
    @CsvSource({"1000,0.1,0,true", "1000,0.25,0,false", "10000,1,0,false", "1,1,0,false", "1000,1,-1,false"})
    void aDeckNeedsWholeTenthsThatFitTheirColumns(double start, double step, double baseline, boolean fits) {
        assertThat(CardPunch.punch(Ordinate.tabulate(
                                new Envelope(TestDecks.PRODUCT, List.of(), baseline), start, step, 30))
                        .isPresent())
                .isEqualTo(fits);
    }
}
