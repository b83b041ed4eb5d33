package offprint.algorithms.spectra;

import java.util.Arrays;
import java.util.List;

/**
 * One spectrum less another, split into a fast part and a slow one, as in
 * Program XV. When the second is a fit to the first, the fast part is noise,
 * which no model should follow, and the slow part is what the model has
 * missed.
 *
 * @param first on the chosen scale, at the wavenumbers of the total
 * @param second the same, before the factor
 * @param total the first less the factor times the second
 * @param noise the first less its own smoothed self
 * @param misfit the smoothed total
 */
public record Difference(List<Double> first, List<Double> second, Errors total, Errors noise, Errors misfit) {
    /** Subtracts two spectra, which must share at least five points. */
    public static Difference of(Spectrum one, Spectrum other, Ordinates scale, double factor) {
        Spectrum kept = shared(one, other);
        if (kept.size() <= 2 * Smoothing.MARGIN) {
            throw new IllegalArgumentException("the spectra share too few points to smooth");
        }
        // @start region=align
        double[] grid = kept.wavenumbers();
        double[] first = scale.of(kept);
        double[] second = interpolate(other, scale.of(other), grid);
        // @end
        // @start region=subtract
        double[] total = new double[grid.length];
        for (int i = 0; i < grid.length; i++) {
            total[i] = first[i] - factor * second[i];
        }
        // @end
        // @start region=noise
        double[] smoothed = Smoothing.of(first);
        double[] noise = new double[grid.length];
        for (int i = 0; i < grid.length; i++) {
            noise[i] = first[i] - smoothed[i];
        }
        // @end
        // @start region=misfit
        double[] misfit = Smoothing.of(total);
        // @end
        return new Difference(
                list(first, 0),
                list(second, 0),
                Errors.of(grid, total, 0),
                Errors.of(grid, noise, Smoothing.MARGIN),
                Errors.of(grid, misfit, Smoothing.MARGIN));
    }

    /** Returns the points of the first that lie in the range of the second. */
    public static Spectrum shared(Spectrum first, Spectrum second) {
        double lowest = second.wavenumber(second.size() - 1);
        return first.between(lowest, second.wavenumber(0));
    }

    /**
     * Returns the known values at other wavenumbers, by linear interpolation.
     * Both lists of wavenumbers fall, so one pass serves.
     */
    private static double[] interpolate(Spectrum known, double[] values, double[] wavenumbers) {
        double[] found = new double[wavenumbers.length];
        int below = 1;
        for (int i = 0; i < found.length; i++) {
            while (known.wavenumber(below) > wavenumbers[i]) {
                below++;
            }
            int above = below - 1;
            double low = known.wavenumber(below);
            double high = known.wavenumber(above);
            double share = (wavenumbers[i] - low) / (high - low);
            double rise = values[above] - values[below];
            found[i] = share == 1 ? values[above] : values[below] + share * rise;
        }
        return found;
    }

    /** Returns the values without so many at each end. */
    private static List<Double> list(double[] values, int margin) {
        int end = values.length - margin;
        return Arrays.stream(values, margin, end).boxed().toList();
    }

    /**
     * The scale on which the spectra are subtracted. Only absorbances are
     * proportional to the amount of a substance.
     */
    public enum Ordinates {
        TRANSMITTANCE,
        ABSORBANCE;

        double[] of(Spectrum spectrum) {
            return this == TRANSMITTANCE ? spectrum.transmittances() : spectrum.absorbances();
        }
    }

    /**
     * An error spectrum and its summary. The means divide by the number of
     * values; after smoothing, the original divides by two more.
     *
     * @param discrepance the root mean square
     * @param largest the value of greatest size, with its sign; the first on
     *     a tie
     */
    public record Errors(
            List<Double> wavenumbers,
            List<Double> values,
            double average,
            double discrepance,
            double largestAt,
            double largest) {
        /** Summarises the values, leaving out so many at each end. */
        static Errors of(double[] wavenumbers, double[] values, int margin) {
            int end = values.length - margin;
            double sum = 0;
            double squares = 0;
            int worst = margin;
            for (int i = margin; i < end; i++) {
                sum += values[i];
                squares += values[i] * values[i];
                if (Math.abs(values[i]) > Math.abs(values[worst])) {
                    worst = i;
                }
            }
            int count = end - margin;
            return new Errors(
                    list(wavenumbers, margin),
                    list(values, margin),
                    sum / count,
                    Math.sqrt(squares / count),
                    wavenumbers[worst],
                    values[worst]);
        }
    }
}
