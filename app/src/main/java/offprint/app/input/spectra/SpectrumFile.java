package offprint.app.input.spectra;

import java.math.RoundingMode;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import offprint.algorithms.spectra.Spectrum;
import offprint.app.input.InputException;
import offprint.app.input.Line;
import offprint.app.input.Reading;
import offprint.app.input.spectra.Samples.Sample;
import offprint.app.input.tables.ColumnChoice;
import offprint.app.wording.Numbers;
import offprint.app.wording.Words;

/**
 * A spectrum that has been read.
 *
 * @param units those that were used, never {@link Units#AUTO}
 * @param repaired how many points SORT had to move; 0 unless it was a deck
 */
public record SpectrumFile(Spectrum spectrum, Units units, int repaired) {
    /** The fewest points that can be smoothed or fitted. */
    public static final int FEWEST_POINTS = 5;

    private static final double LARGEST = 1e9;

    /** Reads the first format that fits: JCAMP-DX, a card deck, or a table. Its units are set by the field {@code units}. */
    public static Reading<SpectrumFile> read(String text, ColumnChoice columns, Units asked) {
        return read(text, columns, asked, "units");
    }

    /** The same, for a spectrum whose units are set by another field. */
    public static Reading<SpectrumFile> read(String text, ColumnChoice columns, Units asked, String unitsField) {
        return read(text, columns, samples -> of(samples, asked, unitsField));
    }

    /** Finds the samples and makes sense of them. A table's preview goes with the reading or the refusal. */
    static <T> Reading<T> read(String text, ColumnChoice columns, Function<Samples, Reading<T>> sense) {
        Reading<Samples> read = byLines(text, columns).orElseGet(() -> TableFormat.read(text, columns));
        try {
            Reading<T> file = sense.apply(read.value());
            return read.map(samples -> file.value()).saying(file.summary()).noting(file.notes());
        } catch (InputException refused) {
            throw read.preview() == null ? refused : refused.showing(read.preview());
        }
    }

    private static Optional<Reading<Samples>> byLines(String text, ColumnChoice columns) {
        List<Line> lines = Line.all(text);
        return JcampFormat.read(lines, columns).or(() -> DeckFormat.read(lines).map(Reading::of));
    }

    private static Reading<SpectrumFile> of(Samples samples, Units asked, String unitsField) {
        Reading<List<Sample>> converted = samples.labels().inWavenumbers(samples.points());
        Reading<List<Sample>> tidied = new Tidying(" cm⁻¹").of(converted.value());
        List<Sample> points = tidied.value();
        if (points.size() < FEWEST_POINTS) {
            throw new InputException(
                    "Found " + Words.count(points.size(), "point") + ", and a spectrum needs at least " + FEWEST_POINTS
                            + ". Put a wavenumber and a value, and no words, on each line, or drop in a CSV or JCAMP-DX file.");
        }
        Units known = asked == Units.AUTO ? samples.fixedUnits() : asked;
        Profile values = new Profile(points.stream().mapToDouble(Sample::y).toArray());
        Reading<Units> units =
                known == Units.AUTO ? new UnitsGuess(samples.labels(), values, unitsField).read() : Reading.of(known);

        String summary =
                Words.count(points.size(), "point") + " of " + units.value().phrase() + ", "
                        + Numbers.brief(points.get(0).x(), 5, RoundingMode.HALF_EVEN) + " to "
                        + Numbers.brief(points.get(points.size() - 1).x(), 5, RoundingMode.HALF_EVEN) + " cm⁻¹";
        return Reading.of(
                        new SpectrumFile(toSpectrum(points, units.value()), units.value(), samples.repaired()), summary)
                .noting(samples.notes())
                .noting(converted.notes())
                .noting(tidied.notes())
                .noting(units.notes());
    }

    private static Spectrum toSpectrum(List<Sample> points, Units units) {
        double[] wavenumbers = new double[points.size()];
        double[] transmittances = new double[points.size()];
        for (int i = 0; i < points.size(); i++) {
            Sample point = points.get(i);
            wavenumbers[i] = point.x();
            transmittances[i] = units.toTransmittance(point.y());
            if (!(Math.abs(wavenumbers[i]) <= LARGEST && Math.abs(transmittances[i]) <= LARGEST)) {
                throw new InputException(
                        point.line(),
                        "This point is far out of range as " + units.phrase() + ". Mend it, or choose other units.");
            }
        }
        return new Spectrum(wavenumbers, transmittances);
    }
}
