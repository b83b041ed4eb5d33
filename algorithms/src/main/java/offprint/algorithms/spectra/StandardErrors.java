package offprint.algorithms.spectra;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;

/**
 * How closely the data pin down each fitted number, if the model is right and the noise is even and independent. This
 * is our addition to the bulletin: the covariance is B⁻¹ · FS / (points − indices), at the final point.
 *
 * @param singular whether B could not be inverted, in which case there are no errors at all. Otherwise an error is
 *     missing only for an index that has no effect on the curve
 */
public record StandardErrors(boolean singular, OptionalDouble baseline, List<OfBand> bands) {
    /** The errors of one band, in the units of the numbers themselves. */
    public record OfBand(
            OptionalDouble height,
            OptionalDouble centre,
            OptionalDouble x3,
            OptionalDouble fourth,
            OptionalDouble area) {}

    static StandardErrors of(Envelope envelope, NormalEquations equations, int points) {
        int size = equations.size();
        long free = IntStream.range(0, size).filter(equations::hasEffect).count();
        double variance = equations.misfit().sumOfSquares() / (points - free);
        Optional<double[][]> inverse = equations.inverse();
        Covariance covariance = new Covariance(inverse.orElseGet(() -> new double[size][size]), variance);

        double[] units = Indices.units(envelope.shape());
        List<OfBand> bands = new ArrayList<>();
        for (Band band : envelope.bands()) {
            int at = bands.size() * Indices.PER_BAND;
            double[] areaSlopes = envelope.shape() instanceof SumShape sum
                    ? sum.areaGradient(band)
                    : new ProductShape().areaGradient(band);
            Arrays.setAll(areaSlopes, k -> areaSlopes[k] / units[k]);
            bands.add(new OfBand(
                    covariance.errorOf(at + Indices.HEIGHT, 1 / units[Indices.HEIGHT]),
                    covariance.errorOf(at + Indices.CENTRE, 1),
                    covariance.errorOf(at + Indices.X3, 1),
                    covariance.errorOf(at + Indices.FOURTH, 1 / units[Indices.FOURTH]),
                    covariance.errorOf(at, areaSlopes)));
        }
        return new StandardErrors(
                inverse.isEmpty(), covariance.errorOf(size - 1, 1 / Indices.LN_10), List.copyOf(bands));
    }

    private static final class Covariance {
        private final double[][] inverse;
        private final double variance;

        Covariance(double[][] inverse, double variance) {
            this.inverse = inverse;
            this.variance = variance;
        }

        /** The error of a quantity with these slopes along the indices from {@code at} onward. */
        OptionalDouble errorOf(int at, double... slopes) {
            double sum = 0;
            for (int i = 0; i < slopes.length; i++) {
                for (int j = 0; j < slopes.length; j++) {
                    sum += slopes[i] * inverse[at + i][at + j] * slopes[j];
                }
            }
            return sum > 0 && Double.isFinite(sum)
                    ? OptionalDouble.of(Math.sqrt(sum * variance))
                    : OptionalDouble.empty();
        }
    }
}
