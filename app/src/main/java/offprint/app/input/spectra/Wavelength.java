package offprint.app.input.spectra;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import offprint.app.input.spectra.Samples.Sample;
import offprint.app.wording.Words;

/** The units of an x that must be turned into wavenumbers. */
enum Wavelength {
    MICROMETRES(1e4, "micromet|micron|(?<!\\p{L})[µμu]m(?![\\p{L}^⁻-])"),
    NANOMETRES(1e7, "nanomet|(?<!\\p{L})nm(?![\\p{L}^⁻-])");

    private final double perCentimetre;
    private final Pattern name;

    Wavelength(double perCentimetre, String name) {
        this.perCentimetre = perCentimetre;
        this.name = Pattern.compile(name, Pattern.CASE_INSENSITIVE);
    }

    static Optional<Wavelength> namedIn(String label) {
        return Arrays.stream(values())
                .filter(unit -> unit.name.matcher(label).find())
                .findFirst();
    }

    List<Sample> toWavenumbers(List<Sample> points) {
        return points.stream()
                .map(point -> new Sample(perCentimetre / point.x(), point.y(), point.line()))
                .toList();
    }

    String note() {
        return "Wavelengths in " + Words.key(this) + " were converted to wavenumbers.";
    }
}
