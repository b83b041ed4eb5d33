package offprint.app.input.spectra;

import java.util.Arrays;
import java.util.stream.IntStream;

/** The levels and the shape of a spectrum's ordinates, measured so that a spike cannot change them. */
final class Profile {
    /** With fewer points than this, a baseline cannot be told from a band. */
    private static final int ENOUGH = 20;

    private final double[] values;
    private final double[] smooth;
    private final double[] sorted;

    /** The values are in the order of their wavenumbers. Each is replaced by the median of three neighbours. */
    Profile(double[] values) {
        this.values = values;
        smooth = values.length < ENOUGH
                ? values
                : IntStream.range(1, values.length - 1)
                        .mapToDouble(i -> clamp(
                                values[i],
                                Math.min(values[i - 1], values[i + 1]),
                                Math.max(values[i - 1], values[i + 1])))
                        .toArray();
        sorted = Arrays.stream(smooth).sorted().toArray();
    }

    double median() {
        return median(sorted);
    }

    /** The level that a tenth of the points reach, which in a transmittance is the baseline. */
    double top() {
        return quantile(sorted, 0.9);
    }

    /** The height of the tallest bands. */
    double peak() {
        return quantile(sorted, 0.995);
    }

    double floor() {
        return quantile(sorted, 0.005);
    }

    /** Whether bands rise from a baseline at the bottom, as they do in an absorbance and in counts. */
    boolean rises() {
        if (smooth.length < ENOUGH || peak() - floor() < 0.1 * Math.abs(median())) {
            return false;
        }
        double[] level = withoutSlope();
        double above = quantile(level, 0.995) - median(level);
        double below = median(level) - quantile(level, 0.005);
        boolean lopsided =
                above > 3 * below || quantile(sorted, 0.98) - median() > 3 * (median() - quantile(sorted, 0.02));
        // The values reach much further above their median than below it, or else their sharp features point upwards.
        return lopsided ? skew() > 0 : (above > below / 2 && skew() > 0.35);
    }

    /** Whether bands hang from a baseline at the top, as they do in a transmittance. */
    boolean dips() {
        return new Profile(Arrays.stream(values).map(value -> -value).toArray()).rises();
    }

    /** The values in order of size, less the line through the medians of their first and last thirds. */
    private double[] withoutSlope() {
        int third = smooth.length / 3;
        double first = median(Arrays.stream(smooth, 0, third).sorted().toArray());
        double last = median(Arrays.stream(smooth, smooth.length - third, smooth.length)
                .sorted()
                .toArray());
        double slope = (last - first) / (smooth.length - third);
        return IntStream.range(0, smooth.length)
                .mapToDouble(i -> smooth[i] - slope * i)
                .sorted()
                .toArray();
    }

    /**
     * From −1 to 1: the lopsidedness of each point's height above the line between two neighbours, which a sloping
     * background does not change. Separate peaks give about 0.6, and noise gives 0.
     */
    private double skew() {
        int step = Math.max(2, smooth.length / 20);
        double low = floor();
        double high = peak();
        double signed = 0;
        double total = 0;
        for (int i = step; i < smooth.length - step; i++) {
            double chord = (clamp(smooth[i - step], low, high) + clamp(smooth[i + step], low, high)) / 2;
            double height = (clamp(smooth[i], low, high) - chord) / (high - low);
            signed += height * height * height;
            total += Math.abs(height * height * height);
        }
        return total > 1e-9 ? signed / total : 0;
    }

    private static double median(double[] sorted) {
        return (sorted[(sorted.length - 1) / 2] + sorted[sorted.length / 2]) / 2;
    }

    private static double quantile(double[] sorted, double share) {
        return sorted[(int) Math.round(share * (sorted.length - 1))];
    }

    private static double clamp(double value, double low, double high) {
        return Math.max(low, Math.min(high, value));
    }
}
