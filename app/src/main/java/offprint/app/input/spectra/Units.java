package offprint.app.input.spectra;

/** What the ordinates of a spectrum measure. */
public enum Units {
    /** Not a unit, but a request to work one out from the file. */
    AUTO("units to be guessed", 1),
    TRANSMITTANCE("transmittance", 1),
    PERCENT("transmittance in per cent", 100),
    PERMILLE("transmittance × 1000", 1000),
    ABSORBANCE("absorbance", 1);

    private final String phrase;
    private final double full;

    Units(String phrase, double full) {
        this.phrase = phrase;
        this.full = full;
    }

    double toTransmittance(double value) {
        return this == ABSORBANCE ? StrictMath.pow(10, -value) : value / full;
    }

    String phrase() {
        return phrase;
    }
}
