package offprint.algorithms.spectra;

import java.util.Arrays;

/** Transmittance, as a fraction, at strictly falling wavenumbers. Noise may take it below 0 or above 1. */
public final class Spectrum {
    private static final double DARKEST = 1e-6;

    private final double[] wavenumbers;
    private final double[] transmittances;

    public Spectrum(double[] wavenumbers, double[] transmittances) {
        if (wavenumbers.length != transmittances.length) {
            throw new IllegalArgumentException("each wavenumber needs one transmittance");
        }
        for (int i = 1; i < wavenumbers.length; i++) {
            if (!(wavenumbers[i] < wavenumbers[i - 1])) {
                throw new IllegalArgumentException("wavenumbers must fall");
            }
        }
        this.wavenumbers = wavenumbers.clone();
        this.transmittances = transmittances.clone();
    }

    public int size() {
        return wavenumbers.length;
    }

    public double wavenumber(int point) {
        return wavenumbers[point];
    }

    public double[] wavenumbers() {
        return wavenumbers.clone();
    }

    public double[] transmittances() {
        return transmittances.clone();
    }

    /** −log₁₀ of each transmittance, and 6 for any that is too dark to have a useful logarithm. */
    public double[] absorbances() {
        return Arrays.stream(transmittances)
                .map(t -> -StrictMath.log10(Math.max(t, DARKEST)))
                .toArray();
    }

    /** The mean gap between neighbouring points. */
    public double step() {
        return (wavenumbers[0] - wavenumbers[size() - 1]) / (size() - 1);
    }

    /** The points from {@code low} to {@code high}, both included. There may be none. */
    public Spectrum between(double low, double high) {
        Span kept = Span.between(wavenumbers, low, high);
        return new Spectrum(
                Arrays.copyOfRange(wavenumbers, kept.from(), kept.to()),
                Arrays.copyOfRange(transmittances, kept.from(), kept.to()));
    }
}
