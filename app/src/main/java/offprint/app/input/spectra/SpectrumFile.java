package offprint.app.input.spectra;

import java.math.RoundingMode;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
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

    /** Reads the first format that fits: JCAMP-DX, a card deck, or a table. */
    public static Reading<SpectrumFile> read(String text, ColumnChoice columns, Units asked) {
        Reading<Samples> read = byLines(text).map(Reading::of).orElseGet(() -> TableFormat.read(text, columns));
        Samples samples = read.value();
        List<Sample> points = samples.points().stream()
                .sorted(Comparator.comparingDouble(Sample::x).reversed())
                .toList();
        if (points.size() < FEWEST_POINTS) {
            throw new InputException(
                    "Found " + Words.count(points.size(), "point") + ", and a spectrum needs at least " + FEWEST_POINTS
                            + ". Put a wavenumber and a value, and no words, on each line, or drop in a CSV or JCAMP-DX file.");
        }
        Units units = asked == Units.AUTO ? samples.fixedUnits() : asked;
        if (units == Units.AUTO) {
            units = Units.guess(
                    samples.labels(), points.stream().mapToDouble(Sample::y).toArray());
        }
        Spectrum spectrum = toSpectrum(points, units);
        String summary = Words.count(points.size(), "point") + " of " + units.phrase() + ", "
                + Numbers.brief(points.get(0).x(), 5, RoundingMode.HALF_EVEN) + " to "
                + Numbers.brief(points.get(points.size() - 1).x(), 5, RoundingMode.HALF_EVEN) + " cm⁻¹";
        SpectrumFile file = new SpectrumFile(spectrum, units, samples.repaired());
        return read.map(unused -> file).saying(summary).noting(samples.notes());
    }

    private static Optional<Samples> byLines(String text) {
        List<Line> lines = Line.all(text);
        return JcampFormat.read(lines).or(() -> DeckFormat.read(lines));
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
            if (i > 0 && wavenumbers[i] == wavenumbers[i - 1]) {
                throw new InputException(
                        point.line(),
                        Numbers.brief(point.x()) + " cm⁻¹ appears twice, here and on line "
                                + points.get(i - 1).line() + ". Keep one.");
            }
        }
        return new Spectrum(wavenumbers, transmittances);
    }
}
