package offprint.algorithms.spectra;

import java.util.List;

/** A model of a spectrum: bands of one shape on a flat baseline. Absorbances add; transmittances do not. */
public record Envelope(BandShape shape, List<Band> bands, double baseline) {
    public Envelope {
        bands = List.copyOf(bands);
    }

    public double absorbance(double wavenumber) {
        double total = baseline;
        for (Band band : bands) {
            total += shape.absorbance(band, wavenumber);
        }
        return total;
    }

    public double transmittance(double wavenumber) {
        return StrictMath.pow(10, -absorbance(wavenumber));
    }
}
