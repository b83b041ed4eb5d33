package offprint.algorithms.spectra;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The tuned loops against the plain formulas of the shapes. */
class KernelTest {
    @Test
    void theDecayIsTheExponentialToRounding() {
        double[] exponents = new Random(5).doubles(100_000, -2, 37).toArray();
        double[] values = exponents.clone();

        Decay.apply(values, new double[values.length], 0, values.length);

        assertThat(IntStream.range(0, values.length)
                        .mapToDouble(i -> Math.abs(values[i] - StrictMath.exp(-exponents[i])) / Math.max(1, values[i]))
                        .max()
                        .orElseThrow())
                .isLessThan(2e-15);
    }

    @Test
    void theValuesAndTheNormalEquationsAreThoseOfThePlainFormulas() {
        var random = new Random(116);
        for (int round = 0; round < 100; round++) {
            BandShape shape = round % 2 == 0 ? TestDecks.PRODUCT : new SumShape(random.nextDouble(0.2, 1));
            var bands = Stream.generate(() -> new Band(
                            random.nextDouble(),
                            random.nextDouble(880, 1020),
                            random.nextDouble(-0.5, 0.5),
                            random.nextDouble(0, 0.8)))
                    .limit(3)
                    .toList();
            var envelope = new Envelope(shape, bands, 0.05);
            double[] grid = random.doubles(150, 900, 1000)
                    .map(w -> -w)
                    .sorted()
                    .map(w -> -w)
                    .toArray();
            var data = new Spectrum(grid, random.doubles(150).toArray());
            double[] x = Indices.of(envelope);
            var objective = new Objective(data, shape, 3, Slit.NONE);

            double gradientLength = objective.linearise(x, new Span(0, 3)).gradientLength();

            assertThat(objective.calculated(x))
                    .containsExactly(
                            Arrays.stream(grid).map(envelope::transmittance).toArray(), within(1e-14));
            assertThat(gradientLength)
                    .isCloseTo(
                            Math.sqrt(IntStream.range(0, x.length)
                                    .mapToDouble(k -> Math.pow(halfSlope(data, shape, x, k), 2))
                                    .sum()),
                            withinPercentage(1e-3));
        }
    }

    private static double halfSlope(Spectrum data, BandShape shape, double[] x, int index) {
        DoubleUnaryOperator sumOfSquares = by -> {
            double[] moved = x.clone();
            moved[index] += by;
            var envelope = Indices.toEnvelope(shape, moved);
            double[] observed = data.transmittances();
            return IntStream.range(0, observed.length)
                    .mapToDouble(i -> Math.pow(observed[i] - envelope.transmittance(data.wavenumber(i)), 2))
                    .sum();
        };
        return (sumOfSquares.applyAsDouble(1e-6) - sumOfSquares.applyAsDouble(-1e-6)) / 4e-6;
    }
}
