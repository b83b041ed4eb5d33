package offprint.app.lessons.spectra;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import offprint.algorithms.spectra.Band;
import offprint.algorithms.spectra.BandShape;
import offprint.algorithms.spectra.Envelope;
import offprint.algorithms.spectra.FitSettings;
import offprint.algorithms.spectra.PeakGuesses;
import offprint.algorithms.spectra.Restraints;
import offprint.algorithms.spectra.Spectrum;
import offprint.app.input.InputException;
import offprint.app.input.Reading;
import offprint.app.input.notation.Decimals;
import offprint.app.input.spectra.BandsReader;
import offprint.app.input.tables.ColumnChoice;
import offprint.app.lesson.Field;
import offprint.app.lesson.Fields;
import offprint.app.lesson.Inputs;
import offprint.app.wording.Words;

/** The fields that start a fit and steer it. */
final class FitFields {
    static final int MOST_POINTS = 5000;

    static final String ADVICE_WHEN_SLOW = "Narrow the window, or use fewer bands or iterations.";

    static final Field<Integer> ITERATIONS = Fields.whole("max-iterations", "Most iterations", 1, 100)
            .original("NI")
            .help("The fit may stop sooner.")
            .byDefault("20")
            .slider(1, 100, 1)
            .folded()
            .build();
    static final Field<Double> BASELINE = baseline().build();
    static final Field<Double> TARGET = Fields.number("target", "Good enough", 0, 1e100)
            .limit("0 or more")
            .original("FM")
            .help("Stop once no residual is larger. 0 turns this test off.")
            .byDefault("0.001")
            .folded()
            .build();
    static final Field<FitSettings.Damping> DAMPING = Fields.text("damping", "Damping factors", FitFields::damping)
            .original("DOWN UP CHANGE")
            .help("Trial 2 after a success, trial 2 after a failure, and trial 3.")
            .limit("three numbers, each more than 0")
            .byDefault("0.01 1000 0.5")
            .folded()
            .build();
    static final Field<Boolean> LIMIT_WIDTHS = Fields.toggle("limit-widths", "Limit the widths")
            .original("LIMIT")
            .help("Hold each band between about 1 and 50 cm⁻¹ wide.")
            .folded()
            .build();

    /** Where a fit starts, and the peaks that it was guessed from if the bands were left blank. */
    record Start(Envelope envelope, Optional<PeakGuesses> guesses) {}

    private FitFields() {}

    static Field<Start> bands(Field<Spectrum> window, Function<Inputs, BandShape> shape) {
        return Fields.<Start>table(
                        "bands",
                        "Starting bands",
                        4,
                        (text, columns, others) -> start(text, columns, shape.apply(others), window, others))
                .original("x1 x2 x3 x4")
                .help("Height, centre, then a width or two indices. Leave blank for a guess.")
                .limit(BandsReader.MOST + " bands, and more points than 4 × bands + 1")
                .byDefault("0.27 968.5 0.18 0.12\n0.62 957 0.22 0.18\n0.32 941 0.12 0.12\n0.37 918 0.22 0.12")
                .build();
    }

    /** For a lesson that folds it away. Under the same name it is the same field. */
    static Field.Builder<Double> baseline() {
        return Fields.number("baseline", "Starting baseline", -1000, 1000)
                .original("ALPHA")
                .help("In absorbance. Unused with blank bands.")
                .byDefault("0.02")
                .slider(-0.1, 0.5, 0.005);
    }

    /** Whether there are more points than numbers to fit. */
    static boolean isDetermined(int bands, int points) {
        return 4 * bands + 1 < points;
    }

    static Field<Boolean> nonNegative(ShapeFields shape) {
        return Fields.toggle("non-negative", "No negative heights")
                .original("NONEG")
                .help("Keep both parts of each sum band above zero.")
                .onlyWhen(shape.kind(), ShapeFields.Kind.SUM)
                .folded()
                .build();
    }

    static FitSettings settings(Inputs inputs, int iterations, boolean nonNegative) {
        return new FitSettings(
                iterations,
                inputs.get(TARGET),
                inputs.get(DAMPING),
                new Restraints(inputs.get(LIMIT_WIDTHS), nonNegative));
    }

    private static Reading<Start> start(
            String text, ColumnChoice columns, BandShape shape, Field<Spectrum> window, Inputs others) {
        Reading<List<Band>> typed = BandsReader.read(text, columns, shape);
        Spectrum spectrum = others.get(window);
        Reading<Start> start = typed.value().isEmpty()
                ? guess(spectrum, shape)
                : typed.map(bands -> new Start(new Envelope(shape, bands, others.get(BASELINE)), Optional.empty()));
        int bands = start.value().envelope().bands().size();
        if (!isDetermined(bands, spectrum.size())) {
            throw new InputException("Fitting " + Words.count(bands, "band") + " takes more than " + (4 * bands + 1)
                    + " points, and there are " + spectrum.size() + ". Give fewer bands, or widen the window.");
        }
        return start;
    }

    private static Reading<Start> guess(Spectrum spectrum, BandShape shape) {
        PeakGuesses guesses = PeakGuesses.of(spectrum);
        if (guesses.peaks().isEmpty()) {
            throw new InputException(
                    "No peak stands out to guess from. Type a height, centre and width for each band, or check the window and the units.");
        }
        return Reading.of(
                new Start(guesses.toEnvelope(shape), Optional.of(guesses)),
                "blank: " + Words.count(guesses.peaks().size(), "band") + " guessed");
    }

    private static Reading<FitSettings.Damping> damping(String text, Inputs others) {
        List<Double> factors = Decimals.list(text);
        if (factors.size() != 3 || Collections.min(factors) <= 0) {
            throw new InputException("Read " + Words.count(factors.size(), "number")
                    + ". Give three, each more than 0, such as 0.01 1000 0.5.");
        }
        return Reading.of(new FitSettings.Damping(factors.get(0), factors.get(1), factors.get(2)), "3 numbers");
    }
}
