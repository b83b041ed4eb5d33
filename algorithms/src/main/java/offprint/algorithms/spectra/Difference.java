package offprint.algorithms.spectra;

import java.util.Arrays;
import java.util.List;

/**
 * Program XV: one spectrum less another, split into a fast part and a slow one. When the second is a fit to the first,
 * the fast part is noise, which no model should follow, and the slow part is what the model has missed.
 *
 * @param first on the chosen scale, at the wavenumbers of the total
 * @param second the same, before the factor
 * @param total the first less the factor times the second
 * @param noise the first less its own smoothed self
 * @param misfit the smoothed total
 */
public record Difference(List<Double> first, List<Double> second, Errors total, Errors noise, Errors misfit) {
    /** What is subtracted. Only absorbances are proportional to the amount of a substance. */
    public enum Ordinates {
        TRANSMITTANCE,
        ABSORBANCE;

        double[] of(Spectrum spectrum) {
            return this == TRANSMITTANCE ? spectrum.transmittances() : spectrum.absorbances();
        }
    }

    /**
     * An error spectrum and its summary. The means divide by the number of values; after smoothing, the original
     * divides by two more.
     *
     * @param discrepance the root mean square
     * @param largest the value of greatest size, with its sign; the first on a tie
     */
    public record Errors(
            List<Double> wavenumbers,
            List<Double> values,
            double average,
            double discrepance,
            double largestAt,
            double largest) {
        static Errors of(double[] wavenumbers, double[] values, int margin) {
            int end = values.length - margin;
            double sum = 0;
            double squares = 0;
            int worst = margin;
            for (int i = margin; i < end; i++) {
                sum += values[i];
                squares += values[i] * values[i];
                worst = Math.abs(values[i]) > Math.abs(values[worst]) ? i : worst;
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

    /** The points of the first spectrum that lie within the range of the second. */
    public static Spectrum shared(Spectrum first, Spectrum second) {
        return first.between(second.wavenumber(second.size() - 1), second.wavenumber(0));
    }

    /** The two must share at least five points. */
    public static Difference of(Spectrum one, Spectrum other, Ordinates scale, double factor) {
        Spectrum kept = shared(one, other);
        if (kept.size() <= 2 * Smoothing.MARGIN) {
            throw new IllegalArgumentException("the spectra share too few points to smooth");
        }
        double[] wavenumbers = kept.wavenumbers();
        double[] first = scale.of(kept);
        double[] second = interpolate(other, scale.of(other), wavenumbers);
        double[] smoothed = Smoothing.of(first);
        double[] total = new double[first.length];
        double[] noise = new double[first.length];
        Arrays.setAll(total, i -> first[i] - factor * second[i]);
        Arrays.setAll(noise, i -> first[i] - smoothed[i]);
        return new Difference(
                list(first, 0),
                list(second, 0),
                Errors.of(wavenumbers, total, 0),
                Errors.of(wavenumbers, noise, Smoothing.MARGIN),
                Errors.of(wavenumbers, Smoothing.of(total), Smoothing.MARGIN));
    }

    /** Along straight lines between the known points. Both lists fall, so one pass serves. */
    private static double[] interpolate(Spectrum known, double[] values, double[] wavenumbers) {
        double[] found = new double[wavenumbers.length];
        int below = 1;
        for (int i = 0; i < found.length; i++) {
            while (known.wavenumber(below) > wavenumbers[i]) {
                below++;
            }
            double share = (wavenumbers[i] - known.wavenumber(below))
                    / (known.wavenumber(below - 1) - known.wavenumber(below));
            found[i] = share == 1 ? values[below - 1] : values[below] + share * (values[below - 1] - values[below]);
        }
        return found;
    }

    private static List<Double> list(double[] values, int margin) {
        return Arrays.stream(values, margin, values.length - margin).boxed().toList();
    }
}
