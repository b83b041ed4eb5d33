package offprint.algorithms.spectra;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * The slit of Program XII. A spectrometer set to one wavenumber also lets in its neighbours, so what it records is a
 * weighted mean of the true transmittance. The 2L + 1 weights lie one data step apart, and the first is on the
 * high-wavenumber side.
 */
public final class Slit {
    /** A perfect instrument. */
    public static final Slit NONE = new Slit(new double[] {1});

    private static final double EVEN_WITHIN = 0.02;

    /** The closed Newton–Cotes rules for 2 to 8 intervals, each up to a common factor. */
    private static final int[][] NEWTON_COTES = {
        {1, 4, 1},
        {1, 3, 3, 1},
        {7, 32, 12, 32, 7},
        {19, 75, 50, 50, 75, 19},
        {41, 216, 27, 272, 27, 216, 41},
        {751, 3577, 1323, 2989, 2989, 1323, 3577, 751},
        {989, 5888, -928, 10496, -4540, 10496, -928, 5888, 989}
    };

    private final double[] weights;

    private Slit(double[] unscaled) {
        double total = Arrays.stream(unscaled).sum();
        weights = Arrays.stream(unscaled).map(weight -> weight / total).toArray();
    }

    /** A triangle whose width at half height is this many data steps, two at least. */
    public static Slit triangle(int steps) {
        if (steps < 2) {
            throw new IllegalArgumentException("a triangle needs two steps");
        }
        if (steps - 2 >= NEWTON_COTES.length) {
            return of(IntStream.rangeClosed(-steps, steps)
                    .mapToObj(j -> (double) (steps - Math.abs(j)))
                    .toList());
        }
        // Each side is integrated by its own rule, because no polynomial follows the corner at the apex.
        double[] weights = new double[2 * steps + 1];
        for (int j = 0; j <= steps; j++) {
            weights[j] += j * NEWTON_COTES[steps - 2][j];
            weights[2 * steps - j] += j * NEWTON_COTES[steps - 2][j];
        }
        return new Slit(weights);
    }

    /** Any shape, as an odd number of ordinates that are not negative and not all zero, by Simpson's rule. */
    public static Slit of(List<Double> ordinates) {
        int last = ordinates.size() - 1;
        if (last < 2 || last % 2 == 1 || Collections.min(ordinates) < 0 || Collections.max(ordinates) <= 0) {
            throw new IllegalArgumentException("not the ordinates of a slit");
        }
        return new Slit(IntStream.rangeClosed(0, last)
                .mapToDouble(j -> ordinates.get(j) * (j == 0 || j == last ? 1 : 2 + 2 * (j % 2)))
                .toArray());
    }

    /** The weights assume even steps. Returns the point after the gap that is furthest from even, if it is over 2% out. */
    public static OptionalInt unevenAt(Spectrum spectrum) {
        IntToDoubleFunction error =
                i -> Math.abs((spectrum.wavenumber(i - 1) - spectrum.wavenumber(i)) / spectrum.step() - 1);
        int worst = IntStream.range(1, spectrum.size())
                .reduce((i, j) -> error.applyAsDouble(j) > error.applyAsDouble(i) ? j : i)
                .orElseThrow();
        return error.applyAsDouble(worst) > EVEN_WITHIN ? OptionalInt.of(worst) : OptionalInt.empty();
    }

    /** They add up to 1. */
    public List<Double> weights() {
        return Arrays.stream(weights).boxed().toList();
    }

    /** L: how many steps the slit reaches to each side. */
    public int reach() {
        return weights.length / 2;
    }

    /** The transmittance that would be recorded at a spectrum's wavenumbers, if the envelope were the truth. */
    public double[] observe(Envelope envelope, Spectrum spectrum) {
        return new Objective(spectrum, envelope.shape(), 0, this).calculated(Indices.of(envelope));
    }

    /** The spectrum's wavenumbers and L more past each end, so that no data point is lost to the blurring. */
    double[] widen(Spectrum spectrum) {
        double[] grid = new double[spectrum.size() + 2 * reach()];
        for (int i = 0; i < grid.length; i++) {
            int inside = Math.min(Math.max(i - reach(), 0), spectrum.size() - 1);
            grid[i] = spectrum.wavenumber(inside) - (i - reach() - inside) * spectrum.step();
        }
        return grid;
    }

    /**
     * Blurs values on the widened grid, which count as zero outside a span, onto the data points, and returns the
     * points that they reach. Blurring is linear, so the same serves for the derivatives.
     */
    Span blur(double[] sharp, Span known, double[] blurred) {
        Span reached = new Span(known.from() - 2 * reach(), known.to()).overlap(new Span(0, blurred.length));
        for (int i = reached.from(); i < reached.to(); i++) {
            double sum = 0;
            for (int k = Math.max(i, known.from()); k < Math.min(i + weights.length, known.to()); k++) {
                sum += weights[k - i] * sharp[k];
            }
            blurred[i] = sum;
        }
        return reached;
    }
}
