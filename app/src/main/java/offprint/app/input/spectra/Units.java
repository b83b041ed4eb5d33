package offprint.app.input.spectra;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** What the ordinates of a spectrum measure. */
public enum Units {
    /** Not a unit, but a request to work one out from the file. */
    AUTO("units to be guessed", 1),
    TRANSMITTANCE("transmittance", 1),
    PERCENT("transmittance in per cent", 100),
    PERMILLE("transmittance × 1000", 1000),
    ABSORBANCE("absorbance", 1);

    private static final Pattern TRANSMITS = Pattern.compile("(?i)transmit|reflect|%T");
    private static final Pattern ABSORBS = Pattern.compile("(?i)absorb|(?:^|[\\s,;\"])(?:a|abs)[\\s,;\"]*+$");

    private final String phrase;
    private final double full;

    Units(String phrase, double full) {
        this.phrase = phrase;
        this.full = full;
    }

    static boolean isNamedIn(String label) {
        return TRANSMITS.matcher(label).find() || ABSORBS.matcher(label).find();
    }

    /**
     * The unit that the first telling label names, or else the one that the values suggest. The scale of a
     * transmittance always comes from the values, because files do label per cent as TRANSMITTANCE.
     */
    static Units guess(List<String> labels, double[] values) {
        double largest = Arrays.stream(values).max().orElse(0);
        Optional<String> label = labels.stream().filter(Units::isNamedIn).findFirst();
        if (label.isPresent() && !TRANSMITS.matcher(label.get()).find()) {
            return ABSORBANCE;
        }
        if (largest > 200) {
            return PERMILLE;
        }
        if (largest > (label.isPresent() ? 2 : 10)) {
            return PERCENT;
        }
        return label.isEmpty() && (largest > 1.5 || median(values) < 0.4) ? ABSORBANCE : TRANSMITTANCE;
    }

    double toTransmittance(double value) {
        return this == ABSORBANCE ? StrictMath.pow(10, -value) : value / full;
    }

    String phrase() {
        return phrase;
    }

    private static double median(double[] values) {
        double[] sorted = Arrays.stream(values).sorted().toArray();
        return (sorted[(sorted.length - 1) / 2] + sorted[sorted.length / 2]) / 2;
    }
}
