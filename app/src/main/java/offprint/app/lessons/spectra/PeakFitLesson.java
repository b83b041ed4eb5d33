package offprint.app.lessons.spectra;

import com.google.auto.service.AutoService;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import offprint.algorithms.spectra.PeakErrors;
import offprint.algorithms.spectra.PeakFitter;
import offprint.algorithms.spectra.PeakModel.Background;
import offprint.algorithms.spectra.PeakModel.Peak;
import offprint.app.input.InputException;
import offprint.app.input.Reading;
import offprint.app.input.spectra.GuessesReader;
import offprint.app.input.spectra.Signal;
import offprint.app.lesson.Field;
import offprint.app.lesson.Fields;
import offprint.app.lesson.Inputs;
import offprint.app.lesson.Lesson;
import offprint.app.lesson.Outcome;
import offprint.app.wording.Numbers;
import offprint.app.wording.Words;
import org.jspecify.annotations.Nullable;

/** Our own successor to Program X, for a student's own spectrum. */
@AutoService(Lesson.class)
public final class PeakFitLesson implements Lesson {
    static final String SLUG = "peak-fit";

    private static final int MOST_POINTS = 5000;

    private static final Field<Signal.Scale> UNITS = Fields.choice(
                    "units",
                    "Units",
                    Signal.Scale.class,
                    "Work them out",
                    "Transmittance, 0 to 1",
                    "Per cent",
                    "Per thousand",
                    "Absorbance",
                    "Intensity or counts")
            .help("Set this if the spectrum was read as the wrong thing. A transmittance is fitted as an absorbance.")
            .byDefault("auto")
            .folded()
            .build();
    static final Field<Signal> SPECTRUM = Fields.<Signal>table(
                    "spectrum", "Spectrum", 3, (text, columns, others) -> Signal.read(text, columns, others.get(UNITS)))
            .help("Drop in an infrared, Raman, UV or fluorescence spectrum, as a CSV or JCAMP-DX.")
            .limit("5 to " + Numbers.whole(SpectrumFields.MOST_IN_A_FILE) + " points")
            .byDefaultFile("shoulder-on-a-slope.csv")
            .build();
    static final Field<Signal> WINDOW = Fields.<Signal>text(
                    "window",
                    "Window",
                    (text, others) ->
                            window(Stretch.ends(text, "the two ends, such as 1600 1800"), others.get(SPECTRUM)))
            .help("Two places in the file’s own unit, or blank for all.")
            .limit("must keep 5 to " + Numbers.whole(MOST_POINTS) + " points")
            .tiedToData()
            .build();
    private static final Field<PeakFitter.Shape> SHAPE = Fields.choice(
                    "shape", "Band shape", PeakFitter.Shape.class, "Gauss", "Lorentz", "Voigt")
            .help("A Voigt band can be either of the others, or anything between.")
            .byDefault("voigt")
            .build();
    private static final Field<Background> BACKGROUND = Fields.choice(
                    "background", "Background", Background.class, "None", "Flat", "Sloping", "Curved", "Exponential")
            .help("What lies under the bands. Curved is a parabola.")
            .byDefault("sloping")
            .build();
    static final Field<OptionalInt> COUNT = Fields.<OptionalInt>whole(
                    "count",
                    "Number of bands",
                    (text, others) -> Reading.of(
                            text.isBlank()
                                    ? OptionalInt.empty()
                                    : OptionalInt.of(Fields.wholeNumber(text, 1, PeakFitter.MOST_BANDS))))
            .help("Blank is as many as you give below, or else finds out.")
            .limit("1 to " + PeakFitter.MOST_BANDS + ", or blank")
            .tiedToData()
            .build();
    static final Field<List<Peak>> BANDS = Fields.<List<Peak>>data(
                    "bands", "Starting bands", 3, (text, others) -> GuessesReader.read(text, others.get(SHAPE)))
            .help("Optional: height, centre and width, one band to a line. A ! after a number holds it fixed.")
            .limit(PeakFitter.MOST_BANDS + " bands, and more points than numbers to fit")
            .tiedToData()
            .build();

    /** An error is NaN, which JSON writes as null, for what is held or has stopped at a bound. */
    record Band(
            double centre,
            double height,
            double width,
            double area,
            double lorentzShare,
            @Nullable Double centreError,
            @Nullable Double heightError,
            @Nullable Double widthError,
            @Nullable Double areaError) {}

    record Result(int points, String units, boolean converged, double sumOfSquares, List<Band> bands) {}

    @Override
    public String slug() {
        return SLUG;
    }

    @Override
    public List<Field<?>> fields() {
        return List.of(SPECTRUM, WINDOW, SHAPE, BACKGROUND, COUNT, BANDS, UNITS);
    }

    @Override
    public Class<? extends Record> resultType() {
        return Result.class;
    }

    @Override
    public String adviceWhenSlow() {
        return "Choose a narrower window, or fewer bands.";
    }

    @Override
    public Outcome run(Inputs inputs) {
        Signal signal = inputs.get(WINDOW);
        double[] x = signal.x().stream().mapToDouble(Double::doubleValue).toArray();
        double[] y = signal.y().stream().mapToDouble(Double::doubleValue).toArray();
        PeakFitter.Fitted fit =
                PeakFitter.fit(x, y, inputs.get(SHAPE), inputs.get(BACKGROUND), guesses(inputs), count(inputs));
        if (fit.model().peaks().isEmpty()) {
            throw inputs.refuse(
                    SPECTRUM,
                    new InputException(
                            "No peak stands out from the noise and the background between "
                                    + signal.stretch().replace(" to ", " and ")
                                    + ". Choose another window or background, or give the number of bands. If your bands point down, set the units."));
        }
        List<Band> bands = new ArrayList<>();
        for (Peak peak : fit.model().peaks()) {
            PeakErrors errors = fit.errors().get(bands.size());
            bands.add(new Band(
                    peak.centre(),
                    peak.height(),
                    peak.width(),
                    peak.area(),
                    peak.share(),
                    errors.centre(),
                    errors.height(),
                    errors.width(),
                    errors.area()));
        }
        Result result = new Result(
                x.length,
                Words.key(signal.scale()),
                fit.ending() == PeakFitter.Ending.CONVERGED,
                fit.sumOfSquares(),
                bands);
        PeakStory story = new PeakStory(signal, inputs.get(SHAPE), fit);
        return new Outcome(result, story.notes(), () -> new PeakReport(signal, fit, story).report());
    }

    private static List<Peak> guesses(Inputs inputs) {
        List<Double> x = inputs.get(WINDOW).x();
        for (Peak peak : inputs.get(BANDS)) {
            if (peak.centre() < x.get(0) || peak.centre() > x.get(x.size() - 1)) {
                throw inputs.refuse(
                        BANDS,
                        new InputException(
                                "A band is centred at " + Numbers.brief(peak.centre()) + ", but the data run from "
                                        + inputs.get(WINDOW).stretch() + ". The order is height, centre, width."));
            }
        }
        return inputs.get(BANDS);
    }

    private static OptionalInt count(Inputs inputs) {
        int given = inputs.get(BANDS).size();
        int count = inputs.get(COUNT).orElse(given);
        if (count < given) {
            throw inputs.refuse(
                    COUNT,
                    new InputException(
                            "There are " + given + " starting bands. Give at least that, or leave this blank."));
        }
        int numbers =
                count * inputs.get(SHAPE).numbers() + inputs.get(BACKGROUND).size();
        int points = inputs.get(WINDOW).x().size();
        if (numbers >= points) {
            throw inputs.refuse(
                    inputs.get(COUNT).isPresent() ? COUNT : BANDS,
                    new InputException("That makes " + numbers + " numbers to fit, and there are only " + points
                            + " points. Use fewer bands or a wider window."));
        }
        return count == 0 ? OptionalInt.empty() : OptionalInt.of(count);
    }

    private static Reading<Signal> window(List<Double> ends, Signal whole) {
        Signal kept = ends.isEmpty() ? whole : whole.between(ends.get(0), ends.get(1));
        return new Stretch<>(kept, kept.x().size(), whole.stretch())
                .read(ends, MOST_POINTS)
                .map(Signal::additive);
    }
}
