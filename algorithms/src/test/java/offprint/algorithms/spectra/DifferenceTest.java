package offprint.algorithms.spectra;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.hipparchus.analysis.interpolation.LinearInterpolator;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.QRDecomposition;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class DifferenceTest {
    /** The start of the printed total, in thousandths, and of the misfit printed for it. */
    @Test
    void smoothsThePrintedTotalIntoThePrintedMisfit() {
        double[] total = {-9, -9, -9, -8, -9, -9, -8, -7, -4, -3, -3, -3, -3, 0, 4, 5};
        double[] grid = IntStream.range(0, total.length)
                .mapToDouble(i -> 1251 - 0.5 * i)
                .toArray();

        var difference = Difference.of(
                new Spectrum(grid, Arrays.stream(total).map(t -> t / 1000).toArray()),
                new Spectrum(grid, new double[total.length]),
                Difference.Ordinates.TRANSMITTANCE,
                1);

        assertThat(difference.misfit().values().stream()
                        .mapToDouble(Double::doubleValue)
                        .toArray())
                .containsExactly(
                        new double[] {
                            -.0087, -.0085, -.0087, -.0089, -.0083, -.0065, -.0044, -.0030, -.0029, -.0033, -.0026,
                            .0002
                        },
                        within(5e-5));
        assertThat(difference.misfit().wavenumbers()).startsWith(1250.0);
        assertThat(difference.total().largest()).isEqualTo(-0.009);
        assertThat(difference.total().largestAt()).isEqualTo(1251);
    }

    @ParameterizedTest
    @EnumSource(Difference.Ordinates.class)
    void agreesWithALibrarysInterpolationAndParabolas(Difference.Ordinates scale) {
        var random = new Random(128);
        for (int round = 0; round < 20; round++) {
            var first = TestDecks.sample(w -> random.nextDouble(0.1, 1));
            double[] rising = random.doubles(60, 880, 990).sorted().toArray();
            var second =
                    new Spectrum(reversed(rising), random.doubles(60, 0.1, 1).toArray());
            var line = new LinearInterpolator().interpolate(rising, reversed(scale.of(second)));
            var kept = Difference.shared(first, second);
            double[] own = scale.of(kept);
            double[] total = IntStream.range(0, own.length)
                    .mapToDouble(i -> own[i] - 0.7 * line.value(kept.wavenumber(i)))
                    .toArray();

            var difference = Difference.of(first, second, scale, 0.7);

            double squares = 0;
            for (int i = 2; i < own.length - 2; i++) {
                assertThat(difference.total().values().get(i)).isCloseTo(total[i], within(1e-12));
                assertThat(difference.noise().values().get(i - 2))
                        .isCloseTo(own[i] - onParabola(own, i), within(1e-12));
                squares += Math.pow(onParabola(total, i), 2);
            }
            assertThat(difference.misfit().discrepance())
                    .isCloseTo(Math.sqrt(squares / (own.length - 4)), within(1e-12));
        }
    }

    private static double onParabola(double[] values, int middle) {
        var powers = new Array2DRowRealMatrix(new double[][] {{1, -2, 4}, {1, -1, 1}, {1, 0, 0}, {1, 1, 1}, {1, 2, 4}});
        return new QRDecomposition(powers)
                .getSolver()
                .solve(new ArrayRealVector(values, middle - 2, 5))
                .getEntry(0);
    }

    private static double[] reversed(double[] values) {
        return IntStream.range(0, values.length)
                .mapToDouble(i -> values[values.length - 1 - i])
                .toArray();
    }
}
