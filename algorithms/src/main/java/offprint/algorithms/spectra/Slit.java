package offprint.algorithms.spectra;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.OptionalInt;

/**
 * The slit of Program XII, known today as the instrument line shape. A
 * spectrometer set to one wavenumber also lets in its neighbours, so what it
 * records is a weighted mean of the true transmittance: a convolution. The
 * 2L + 1 weights lie one data step apart, and the first is on the
 * high-wavenumber side.
 */
public final class Slit {
    /** A perfect instrument. */
    public static final Slit NONE = new Slit(new double[] {1});

    private static final double EVEN_WITHIN = 0.02;

    /** The closed Newton–Cotes rules for 2 to 8 intervals, unscaled. */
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

    /**
     * Blurs values on the padded grid onto the data points, and returns the
     * points that they reach. Blurring is linear, so the same serves for the
     * derivatives.
     *
     * @param known the span outside which the sharp values count as zero
     */
    Span convolve(double[] sharp, Span known, double[] blurred) {
        Span spread = new Span(known.from() - 2 * reach(), known.to());
        Span reached = spread.overlap(new Span(0, blurred.length));
        // @start region=convolve
        for (int i = reached.from(); i < reached.to(); i++) {
            int from = Math.max(i, known.from());
            int to = Math.min(i + weights.length, known.to());
            double sum = 0;
            for (int k = from; k < to; k++) {
                sum += weights[k - i] * sharp[k];
            }
            blurred[i] = sum;
        }
        // @end
        return reached;
    }

    /**
     * Returns the spectrum's wavenumbers and L more past each end, so that no
     * data point is lost to the blurring.
     */
    double[] paddedGrid(Spectrum spectrum) {
        int last = spectrum.size() - 1;
        double[] grid = new double[spectrum.size() + 2 * reach()];
        for (int i = 0; i < grid.length; i++) {
            int nearest = Math.min(Math.max(i - reach(), 0), last);
            int beyond = i - reach() - nearest;
            grid[i] = spectrum.wavenumber(nearest) - beyond * spectrum.step();
        }
        return grid;
    }

    /**
     * Returns the transmittance that would be recorded at a spectrum's
     * wavenumbers, if the envelope were the truth.
     */
    public double[] observe(Envelope envelope, Spectrum spectrum) {
        Objective model = new Objective(spectrum, envelope.shape(), 0, this);
        return model.calculated(Indices.of(envelope));
    }

    /**
     * Returns a triangular slit.
     *
     * @param steps its width at half height in data steps, two at least
     */
    public static Slit triangle(int steps) {
        if (steps < 2) {
            throw new IllegalArgumentException("a triangle needs two steps");
        }
        if (steps - 2 >= NEWTON_COTES.length) {
            List<Double> ordinates = new ArrayList<>();
            for (int j = -steps; j <= steps; j++) {
                ordinates.add((double) (steps - Math.abs(j)));
            }
            return of(ordinates);
        }
        // Each side is integrated by its own rule, because no polynomial
        // follows the corner at the apex.
        int[] rule = NEWTON_COTES[steps - 2];
        double[] weights = new double[2 * steps + 1];
        for (int j = 0; j <= steps; j++) {
            weights[j] += j * rule[j];
            weights[2 * steps - j] += j * rule[j];
        }
        return new Slit(weights);
    }

    /**
     * Returns a slit of any shape, integrated by Simpson's rule.
     *
     * @param ordinates an odd number of them, not negative and not all zero
     */
    public static Slit of(List<Double> ordinates) {
        int last = ordinates.size() - 1;
        if (last < 2 || last % 2 == 1 || Collections.min(ordinates) < 0 || Collections.max(ordinates) <= 0) {
            throw new IllegalArgumentException("not the ordinates of a slit");
        }
        double[] weights = new double[last + 1];
        for (int j = 0; j <= last; j++) {
            // The factors run 1, 4, 2, 4, …, 2, 4, 1.
            int simpson = j == 0 || j == last ? 1 : 2 + 2 * (j % 2);
            weights[j] = ordinates.get(j) * simpson;
        }
        return new Slit(weights);
    }

    /**
     * Returns the point after the gap that is furthest from even, if that is
     * over 2% out. The weights assume even steps.
     */
    public static OptionalInt unevenAt(Spectrum spectrum) {
        OptionalInt worst = OptionalInt.empty();
        double worstError = EVEN_WITHIN;
        for (int i = 1; i < spectrum.size(); i++) {
            double gap = spectrum.wavenumber(i - 1) - spectrum.wavenumber(i);
            double error = Math.abs(gap / spectrum.step() - 1);
            if (error > worstError) {
                worst = OptionalInt.of(i);
                worstError = error;
            }
        }
        return worst;
    }

    /** Returns the weights, which add up to 1. */
    public List<Double> weights() {
        return Arrays.stream(weights).boxed().toList();
    }

    /** Returns L, the number of steps that the slit reaches to each side. */
    public int reach() {
        return weights.length / 2;
    }

    private Slit(double[] unscaled) {
        double total = Arrays.stream(unscaled).sum();
        weights = Arrays.stream(unscaled).map(w -> w / total).toArray();
    }
}
