package offprint.algorithms.spectra;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/**
 * Starting guesses read off the spectrum by peak picking, which the
 * bulletin left to the chemist's eye. Only a band that makes a peak of its
 * own can be found this way: a shoulder has no maximum.
 *
 * @param baseline the least smoothed absorbance
 * @param peaks from high to low wavenumber; none if the spectrum is
 *     featureless
 */
public record PeakGuesses(double baseline, List<Peak> peaks) {
    /** The least prominence of a peak, as a share of the whole range. */
    private static final double LEAST_PROMINENCE = 0.05;

    private static final int MOST_PEAKS = 20;

    /** Finds the most prominent peaks of the smoothed absorbance. */
    public static PeakGuesses of(Spectrum spectrum) {
        double[] a = Smoothing.of(spectrum.absorbances());
        double baseline = Arrays.stream(a).min().orElseThrow();
        double range = Arrays.stream(a).max().orElseThrow() - baseline;
        // The floor keeps the rounding error of smoothing a flat line
        // from counting as a peak.
        double least = Math.max(LEAST_PROMINENCE * range, 1e-12);
        List<Peak> peaks = new ArrayList<>();
        for (int top : maxima(a)) {
            double col = Math.max(valley(a, top, -1), valley(a, top, 1));
            double prominence = a[top] - col;
            if (prominence >= least) {
                double half = a[top] - prominence / 2;
                double high = crossing(spectrum, a, top, -1, half);
                double low = crossing(spectrum, a, top, 1, half);
                double width = Math.max(high - low, 2 * spectrum.step());
                double centre = spectrum.wavenumber(top);
                peaks.add(new Peak(a[top] - baseline, centre, width, prominence));
            }
        }
        List<Peak> kept = peaks.stream()
                .sorted(Comparator.comparingDouble(Peak::prominence).reversed())
                .limit(MOST_PEAKS)
                .sorted(Comparator.comparingDouble(Peak::centre).reversed())
                .toList();
        return new PeakGuesses(baseline, kept);
    }

    /** Returns the local maxima. A flat top counts once, at its middle. */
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

    /**
     * Returns the lowest value on one side of a top, before the curve climbs
     * above that top or ends.
     */
    private static double valley(double[] a, int top, int direction) {
        double lowest = a[top];
        for (int i = top; i >= 0 && i < a.length && a[i] <= a[top]; i += direction) {
            lowest = Math.min(lowest, a[i]);
        }
        return lowest;
    }

    /**
     * Returns the wavenumber at which the curve first falls to a level, on
     * one side of a top.
     */
    private static double crossing(Spectrum spectrum, double[] a, int top, int direction, double level) {
        int below = top;
        while (a[below] > level) {
            below += direction;
        }
        int above = below - direction;
        double share = (level - a[below]) / (a[above] - a[below]);
        double from = spectrum.wavenumber(below);
        return from + share * (spectrum.wavenumber(above) - from);
    }

    /** Returns an envelope with a band of this shape at each peak. */
    public Envelope toEnvelope(BandShape shape) {
        List<Band> bands = new ArrayList<>();
        for (Peak peak : peaks) {
            bands.add(shape.band(peak.height(), peak.centre(), peak.width()));
        }
        return new Envelope(shape, bands, baseline);
    }

    /**
     * A local maximum of the smoothed absorbance.
     *
     * @param height above the baseline
     * @param width at half its prominence
     * @param prominence how far one must descend from it before climbing to
     *     anything higher
     */
    public record Peak(double height, double centre, double width, double prominence) {}
}
