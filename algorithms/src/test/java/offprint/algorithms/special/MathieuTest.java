package offprint.algorithms.special;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.special.BesselJ;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MathieuTest {
    private static final double H = 1e-5;

    static Stream<Mathieu> solutions() {
        var random = new Random(1);
        return Stream.of(Mathieu.Kind.values())
                .flatMap(kind -> IntStream.rangeClosed(kind == Mathieu.Kind.CE ? 0 : 1, 20)
                        .boxed()
                        .flatMap(order ->
                                Stream.of(0.1, 100 * random.nextDouble(), 100.0).map(q -> Mathieu.of(kind, order, q))));
    }

    /** Table 20.1 of Abramowitz and Stegun. */
    @ParameterizedTest
    @CsvSource({
        "CE, 0, 5, -5.80004602",
        "CE, 1, 5, 1.85818754",
        "CE, 2, 5, 7.44910974",
        "SE, 1, 5, -5.79008060",
        "SE, 2, 5, 2.09946045",
        "CE, 0, 25, -40.25677955"
    })
    void givesTheTabulatedCharacteristicValues(Mathieu.Kind kind, int order, double q, double a) {
        assertThat(Mathieu.of(kind, order, q).characteristicValue()).isCloseTo(a, within(1e-8));
    }

    @Test
    void everyPeriodicSolutionMeetsTheEquationAndItsScaleAndSign() {
        assertThat(solutions()).allSatisfy(y -> {
            double x = 1.3;
            double second = (y.periodic(x + 10 * H) - 2 * y.periodic(x) + y.periodic(x - 10 * H)) / (100 * H * H);

            assertThat(second + (y.characteristicValue() - 2 * y.q() * Math.cos(2 * x)) * y.periodic(x))
                    .isCloseTo(0, within(1e-3));
            assertThat(IntStream.range(0, 256)
                            .mapToDouble(i -> Math.pow(y.periodic(i * Math.PI / 128), 2))
                            .average()
                            .orElseThrow())
                    .isCloseTo(0.5, within(1e-12));
            assertThat(y.periodic(0.02)).isPositive();
        });
    }

    @Test
    void theWronskianOfTheRadialSolutionsIsTwoOverPi() {
        assertThat(solutions()).allSatisfy(y -> {
            for (double z : new double[] {0.05, 1, 2.9}) {
                var at = y.radial(z);
                var ahead = y.radial(z + H);
                var behind = y.radial(z - H);

                assertThat((at.first() * (ahead.second() - behind.second())
                                        - at.second() * (ahead.first() - behind.first()))
                                / (2 * H))
                        .isCloseTo(2 / Math.PI, within(1e-5));
            }
        });
    }

    @Test
    void besselFunctionsOfTheFirstKindAgreeWithHipparchus() {
        for (double w : new double[] {0.02, 1, 17.5, 200}) {
            var bessel = new Bessel(w);
            for (int order = 0; order <= 30; order++) {
                assertThat(bessel.first(order)).isCloseTo(BesselJ.value(order, w), within(1e-12));
            }
        }
    }
}
