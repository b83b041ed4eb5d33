package offprint.algorithms.spectra;

import java.util.List;

/**
 * A model of a spectrum: bands of one shape on a flat baseline. Their
 * absorbances add (the Beer–Lambert law); their transmittances do not.
 */
public record Envelope(BandShape shape, List<Band> bands, double baseline) {
    /** Returns the absorbance of the baseline and all the bands together. */
    public double absorbance(double wavenumber) {
        // @start region=baseline
        double total = baseline;
        // @end
        // @start region=add-band
        for (Band band : bands) {
            total += shape.absorbance(band, wavenumber);
        }
        // @end
        return total;
    }

    /** Returns the share of the light that gets through. */
    public double transmittance(double wavenumber) {
        return StrictMath.pow(10, -absorbance(wavenumber));
    }

    public Envelope {
        bands = List.copyOf(bands);
    }
}
