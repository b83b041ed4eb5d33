package offprint.app.input.spectra;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import offprint.app.input.InputException;
import offprint.app.input.spectra.Samples.Sample;
import offprint.app.wording.Words;

/** The units of an x that must be turned into wavenumbers. */
enum Wavelength {
    MICROMETRES(1e4, "micromet|micron|(?<!\\p{L}|\\d ?)[µμu]m(?![\\p{L}^⁻-])"),
    NANOMETRES(1e7, "nanomet|(?<!\\p{L}|\\d ?)nm(?![\\p{L}^⁻-])");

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
        points.stream()
                .filter(point -> !(point.x() > 1e-9 && point.x() < 1e100))
                .findFirst()
                .ifPresent(point -> {
                    throw new InputException(
                            point.line(), "A wavelength must be above 0. Mend this line, or the label of its column.");
                });
        return points.stream()
                .map(point -> new Sample(perCentimetre / point.x(), point.y(), point.line()))
                .toList();
    }

    String note() {
        return "Wavelengths in " + Words.key(this) + " were converted to wavenumbers.";
    }
}
