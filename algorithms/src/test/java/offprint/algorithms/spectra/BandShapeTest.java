package offprint.algorithms.spectra;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Random;
import java.util.stream.Stream;
import org.hipparchus.analysis.integration.gauss.GaussIntegratorFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class BandShapeTest {
    static Stream<BandShape> shapes() {
        return Stream.of(TestDecks.PRODUCT, TestDecks.SUM, new SumShape(0.4));
    }

    @ParameterizedTest
    @MethodSource("shapes")
    void widthsAreAtHalfHeightAndAreasMatchQuadrature(BandShape shape) {
        var random = new Random(13);
        var rule = new GaussIntegratorFactory().legendre(400, -Math.PI / 2, Math.PI / 2);
        for (int round = 0; round < 200; round++) {
            var band = new Band(random.nextDouble(0.1, 2), 0, random.nextDouble(-1, 1), random.nextDouble(0.05, 1));
            double width = shape.width(band).orElseThrow();
            double area =
                    rule.integrate(t -> shape.absorbance(band, width * Math.tan(t)) * width / Math.pow(Math.cos(t), 2));

            assertThat(shape.absorbance(band, width / 2))
                    .isCloseTo(shape.absorbance(band, 0) / 2, withinPercentage(1e-7));
            assertThat(shape.area(band)).isCloseTo(area, withinPercentage(1e-4));
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 1e-300, 1e-9, 1e-5})
    void aNearlyGaussBandHasTheGaussArea(double x3) {
        assertThat(TestDecks.PRODUCT.area(new Band(1, 0, x3, 0.1)))
                .isCloseTo(10 * Math.sqrt(Math.PI), withinPercentage(1e-5));
    }

    @Test
    void aSumWithANegativePartHasNoWidth() {
        assertThat(TestDecks.SUM.width(new Band(0.6, 1000, 0.15, -0.12))).isEmpty();
    }

    @Test
    void aBandGivenByItsWidthHasThatWidth() {
        assertThat(TestDecks.PRODUCT.width(TestDecks.PRODUCT.band(1, 0, 10)).orElseThrow())
                .isCloseTo(10, within(0.01));
    }
}
