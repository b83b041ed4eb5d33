package offprint.app.input.spectra;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import offprint.app.input.InputException;
import offprint.app.input.Reading;
import offprint.app.input.spectra.Samples.Sample;
import offprint.app.input.tables.ColumnChoice;
import offprint.app.wording.Numbers;
import offprint.app.wording.Words;

/**
 * Any spectrum, in the file's own units and with x rising. It reads the formats that {@link SpectrumFile} does, but takes
 * counts too, and converts no wavelengths.
 *
 * @param scale never {@link Scale#AUTO}
 * @param axis what the file calls x
 */
public record Signal(List<Double> x, List<Double> y, Scale scale, String axis) {
    private static final double LARGEST = 1e30;

    /** What the values measure. */
    public enum Scale {
        AUTO,
        TRANSMITTANCE,
        PERCENT,
        PERMILLE,
        ABSORBANCE,
        INTENSITY;

        private Units units() {
            return Units.valueOf(name());
        }

        private String phrase() {
            return this == INTENSITY ? "intensity" : units().phrase();
        }
    }

    public static Reading<Signal> read(String text, ColumnChoice columns, Scale asked) {
        return SpectrumFile.read(text, columns, samples -> of(samples, asked));
    }

    /** Whether a text can be read, with nothing chosen, as counts or the like. */
    public static boolean isIntensity(String text) {
        try {
            return read(text, ColumnChoice.GUESS, Scale.AUTO).value().scale() == Scale.INTENSITY;
        } catch (InputException unreadable) {
            return false;
        }
    }

    private static Reading<Signal> of(Samples samples, Scale asked) {
        Reading<List<Sample>> tidied = new Tidying("").of(samples.points());
        List<Sample> points = new ArrayList<>(tidied.value());
        Collections.reverse(points);
        if (points.size() < SpectrumFile.FEWEST_POINTS) {
            throw new InputException("Found " + Words.count(points.size(), "point") + ", and a spectrum needs at least "
                    + SpectrumFile.FEWEST_POINTS
                    + ". Put two numbers on each line, or drop in a CSV or JCAMP-DX file.");
        }
        for (Sample point : points) {
            if (Math.max(Math.abs(point.x()), Math.abs(point.y())) > LARGEST) {
                throw new InputException(point.line(), "This point is far out of range. Mend it, or remove it.");
            }
        }
        Reading<Scale> scale = asked == Scale.AUTO ? guess(samples, points) : Reading.of(asked);
        String axis = samples.labels().x().isBlank()
                ? "x"
                : Words.shorten(samples.labels().x(), 40);
        Signal signal = new Signal(
                points.stream().map(Sample::x).toList(),
                points.stream().map(Sample::y).toList(),
                scale.value(),
                axis);
        return Reading.of(
                        signal,
                        Words.count(points.size(), "point") + " of "
                                + scale.value().phrase() + ", " + signal.stretch())
                .noting(samples.notes())
                .noting(tidied.notes())
                .noting(scale.notes());
    }

    /** Values with no label are a transmittance only if they hang from a baseline at the top. */
    private static Reading<Scale> guess(Samples samples, List<Sample> points) {
        AxisLabels labels = samples.labels();
        if (samples.fixedUnits() != Units.AUTO) {
            return Reading.of(Scale.valueOf(samples.fixedUnits().name()));
        }
        if (labels.notAbsorption().isPresent()) {
            return Reading.of(Scale.INTENSITY);
        }
        Profile values = new Profile(points.stream().mapToDouble(Sample::y).toArray());
        if (!labels.quantity().isNamed() && !values.dips()) {
            return Reading.of(Scale.INTENSITY)
                    .noting(List.of(
                            "The spectrum has no label for its units, so its values were fitted as they stand."));
        }
        return new UnitsGuess(labels, values, "units").read().map(units -> Scale.valueOf(units.name()));
    }

    /** "1030 to 1160". */
    public String stretch() {
        return Numbers.brief(x.get(0), 5) + " to " + Numbers.brief(x.get(x.size() - 1), 5);
    }

    public Signal between(double low, double high) {
        int from = (int) x.stream().filter(each -> each < low).count();
        int to = Math.max(from, (int) x.stream().filter(each -> each <= high).count());
        return new Signal(x.subList(from, to), y.subList(from, to), scale, axis);
    }

    /** The same in values that add up, so a transmittance becomes an absorbance. Its scale still says what the file held. */
    public Signal additive() {
        double[] values = y.stream().mapToDouble(Double::doubleValue).toArray();
        for (int i = 0; i < values.length && scale != Scale.ABSORBANCE && scale != Scale.INTENSITY; i++) {
            if (values[i] <= 0) {
                throw new InputException("No light gets through at " + Numbers.brief(x.get(i))
                        + ", so there is no absorbance there. Choose a window that leaves it out, or set other units.");
            }
            values[i] = -StrictMath.log10(scale.units().toTransmittance(values[i]));
        }
        return new Signal(x, Arrays.stream(values).boxed().toList(), scale, axis);
    }
}
