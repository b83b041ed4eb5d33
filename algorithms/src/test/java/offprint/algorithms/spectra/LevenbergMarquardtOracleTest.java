package offprint.algorithms.spectra;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.optim.nonlinear.vector.leastsquares.LeastSquaresBuilder;
import org.hipparchus.optim.nonlinear.vector.leastsquares.LeastSquaresOptimizer;
import org.hipparchus.optim.nonlinear.vector.leastsquares.LevenbergMarquardtOptimizer;
import org.hipparchus.util.Pair;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Hipparchus fits the plain formulas with numerical derivatives, so it shares no loop with our fitter. */
class LevenbergMarquardtOracleTest {
    static Stream<Envelope> truths() {
        return Stream.of(TestDecks.PRODUCT_TRUTH, TestDecks.SUM_TRUTH);
    }

    @ParameterizedTest
    @MethodSource("truths")
    void findsTheSameMinimumAndErrorsOnNoisySpectra(Envelope truth) {
        var random = new Random(1968);
        var shape = truth.shape();
        for (int round = 0; round < 10; round++) {
            var data = TestDecks.sample(w -> truth.transmittance(w) + 0.001 * random.nextGaussian());
            var guesses = truth.bands().stream()
                    .map(b -> new Band(
                            b.height() * random.nextDouble(0.9, 1.1),
                            b.centre() + random.nextDouble(-1, 1),
                            b.x3() * random.nextDouble(0.9, 1.1),
                            b.fourth()))
                    .toList();
            var start = new Envelope(shape, guesses, 0.04);
            var oracle = optimum(data, start);
            double[] best = oracle.getPoint().toArray();
            double variance = Math.pow(oracle.getCost(), 2) / (data.size() - best.length);
            var covariance = oracle.getCovariances(1e-14).scalarMultiply(variance);

            var fit = BandFitter.fit(data, start, TestDecks.THOROUGH);

            assertThat(fit.misfit().sumOfSquares()).isCloseTo(Math.pow(oracle.getCost(), 2), withinPercentage(0.01));
            for (int band = 0; band < 4; band++) {
                int index = band;
                var errors = fit.errors().bands().get(band);
                var slopes = new ArrayRealVector(slopes(
                        x -> shape.area(Indices.toEnvelope(shape, x).bands().get(index)), best));
                assertThat(fit.end().bands().get(band).centre()).isCloseTo(best[4 * band + 1], within(1e-3));
                assertThat(errors.centre().orElseThrow())
                        .isCloseTo(Math.sqrt(covariance.getEntry(4 * band + 1, 4 * band + 1)), withinPercentage(1));
                assertThat(errors.area().orElseThrow())
                        .isCloseTo(Math.sqrt(slopes.dotProduct(covariance.operate(slopes))), withinPercentage(1));
            }
        }
    }

    private static LeastSquaresOptimizer.Optimum optimum(Spectrum data, Envelope start) {
        return new LevenbergMarquardtOptimizer()
                .optimize(new LeastSquaresBuilder()
                        .start(Indices.of(start))
                        .target(data.transmittances())
                        .model(point -> {
                            double[] values = new double[data.size()];
                            double[][] rows = new double[data.size()][];
                            for (int i = 0; i < data.size(); i++) {
                                double w = data.wavenumber(i);
                                ToDoubleFunction<double[]> model = x ->
                                        Indices.toEnvelope(start.shape(), x).transmittance(w);
                                values[i] = model.applyAsDouble(point.toArray());
                                rows[i] = slopes(model, point.toArray());
                            }
                            return new Pair<>(new ArrayRealVector(values), new Array2DRowRealMatrix(rows));
                        })
                        .maxEvaluations(200)
                        .maxIterations(200)
                        .build());
    }

    private static double[] slopes(ToDoubleFunction<double[]> function, double[] at) {
        double here = function.applyAsDouble(at);
        return IntStream.range(0, at.length)
                .mapToDouble(k -> {
                    double[] moved = at.clone();
                    moved[k] += 1e-7;
                    return (function.applyAsDouble(moved) - here) / 1e-7;
                })
                .toArray();
    }
}
