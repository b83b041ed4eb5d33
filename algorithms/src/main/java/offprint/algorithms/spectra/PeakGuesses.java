package offprint.algorithms.spectra;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/**
 * Starting guesses read off the spectrum, which the bulletin left to the chemist's eye. Only a band that makes a peak
 * of its own can be found this way: a shoulder has no maximum.
 *
 * @param baseline the least smoothed absorbance
 * @param peaks from high to low wavenumber; none if the spectrum is featureless
 */
public record PeakGuesses(double baseline, List<Peak> peaks) {
    private static final double LEAST_PROMINENCE = 0.05;
    private static final int MOST_PEAKS = 20;

    /**
     * A local maximum of the smoothed absorbance.
     *
     * @param height above the baseline
     * @param width at half its prominence
     * @param prominence how far one must descend from it before climbing to anything higher
     */
    public record Peak(double height, double centre, double width, double prominence) {}

    public static PeakGuesses of(Spectrum spectrum) {
        double[] a = Smoothing.of(spectrum.absorbances());
        double baseline = Arrays.stream(a).min().orElseThrow();
        double range = Arrays.stream(a).max().orElseThrow() - baseline;
        // The floor keeps the rounding error of smoothing a flat line from counting as a peak.
        double least = Math.max(LEAST_PROMINENCE * range, 1e-12);
        List<Peak> peaks = new ArrayList<>();
        for (int top : maxima(a)) {
            double prominence = a[top] - Math.max(valley(a, top, -1), valley(a, top, 1));
            if (prominence >= least) {
                double half = a[top] - prominence / 2;
                double width = crossing(spectrum, a, top, -1, half) - crossing(spectrum, a, top, 1, half);
                peaks.add(new Peak(
                        a[top] - baseline, spectrum.wavenumber(top), Math.max(width, 2 * spectrum.step()), prominence));
            }
        }
        return new PeakGuesses(
                baseline,
                peaks.stream()
                        .sorted(Comparator.comparingDouble(Peak::prominence).reversed())
                        .limit(MOST_PEAKS)
                        .sorted(Comparator.comparingDouble(Peak::centre).reversed())
                        .toList());
    }

    public Envelope toEnvelope(BandShape shape) {
        return new Envelope(
                shape,
                peaks.stream()
                        .map(peak -> shape.band(peak.height(), peak.centre(), peak.width()))
                        .toList(),
                baseline);
    }

    /** The local maxima; a flat top counts once, at its middle. */
    private static List<Integer> maxima(double[] a) {
        List<Integer> tops = new ArrayList<>();
        int lastRise = -1;
        for (int i = 1; i < a.length; i++) {
            if (a[i] > a[i - 1]) {
                lastRise = i;
            } else if (a[i] < a[i - 1] && lastRise >= 0) {
                tops.add((lastRise + i - 1) / 2);
                lastRise = -1;
            }
        }
        return tops;
    }

    /** The lowest value on one side of a top, before the curve climbs above it or ends. */
    private static double valley(double[] a, int top, int direction) {
        double lowest = a[top];
        for (int i = top; i >= 0 && i < a.length && a[i] <= a[top]; i += direction) {
            lowest = Math.min(lowest, a[i]);
        }
        return lowest;
    }

    /** The wavenumber at which the curve first falls to a level, on one side of a top. */
    private static double crossing(Spectrum spectrum, double[] a, int top, int direction, double level) {
        int below = top;
        while (a[below] > level) {
            below += direction;
        }
        int above = below - direction;
        double share = (level - a[below]) / (a[above] - a[below]);
        return spectrum.wavenumber(below) + share * (spectrum.wavenumber(above) - spectrum.wavenumber(below));
    }
}
