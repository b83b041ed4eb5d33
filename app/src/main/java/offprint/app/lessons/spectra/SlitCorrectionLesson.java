package offprint.app.lessons.spectra;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import com.google.auto.service.AutoService;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import offprint.algorithms.spectra.BandFitter;
import offprint.algorithms.spectra.Fit;
import offprint.algorithms.spectra.FitSettings;
import offprint.algorithms.spectra.Slit;
import offprint.algorithms.spectra.Spectrum;
import offprint.app.input.InputException;
import offprint.app.input.Reading;
import offprint.app.input.notation.Decimals;
import offprint.app.input.spectra.SpectrumFile;
import offprint.app.lesson.Field;
import offprint.app.lesson.Fields;
import offprint.app.lesson.Inputs;
import offprint.app.lesson.Lesson;
import offprint.app.lesson.Outcome;
import offprint.app.lesson.figure.Figure;
import offprint.app.wording.Numbers;
import offprint.app.wording.Words;

/** Program XII of the bulletin. */
@AutoService(Lesson.class)
public final class SlitCorrectionLesson implements Lesson {
    private static final int MOST_STEPS = 50;

    private static final SpectrumFields SPECTRUM =
            SpectrumFields.of("four-band-product-slit.txt", FitFields.MOST_POINTS);
    private static final ShapeFields SHAPE = ShapeFields.of(ShapeFields.Kind.PRODUCT);
    private static final Field<FitFields.Start> BANDS = FitFields.bands(SPECTRUM.window(), SHAPE::shape);
    private static final Field<Boolean> NON_NEGATIVE = FitFields.nonNegative(SHAPE);
    private static final Field<Slit> SLIT = Fields.text("slit", "Slit", SlitCorrectionLesson::slit)
            .original("SSW")
            .help("A triangle’s width in cm⁻¹, or a list of ordinates.")
            .limit("2 to " + MOST_STEPS + " data steps, or an odd number of ordinates from 3 to "
                    + (2 * MOST_STEPS + 1))
            .byDefault("5")
            .build();

    record Result(@JsonUnwrapped FitResult fit, List<Double> slitWeights) {}

    @Override
    public String slug() {
        return "slit-correction";
    }

    @Override
    public List<Field<?>> fields() {
        return List.of(
                SPECTRUM.file(),
                SLIT,
                BANDS,
                SHAPE.kind(),
                SPECTRUM.window(),
                FitFields.baseline().folded().build(),
                FitFields.ITERATIONS,
                SPECTRUM.units(),
                SHAPE.cay(),
                FitFields.TARGET,
                FitFields.DAMPING,
                FitFields.LIMIT_WIDTHS,
                NON_NEGATIVE);
    }

    @Override
    public Class<? extends Record> resultType() {
        return Result.class;
    }

    @Override
    public Outcome run(Inputs inputs) {
        Spectrum spectrum = inputs.get(SPECTRUM.window());
        FitFields.Start start = inputs.get(BANDS);
        Slit slit = inputs.get(SLIT);
        FitSettings settings = FitFields.settings(inputs, inputs.get(FitFields.ITERATIONS), inputs.get(NON_NEGATIVE));
        Fit fit = BandFitter.fitThrough(slit, spectrum, start.envelope(), settings);

        FitStory story = FitStory.of(spectrum, start, slit, new FitSteps(fit, FitSteps.Phases.NONE), settings);
        SpectrumFile file = inputs.get(SPECTRUM.file());
        FitResult common = FitResult.of(file, story);
        return new Outcome(new Result(common, slit.weights()), story.notes(), () -> {
            List<Figure> own = List.of(
                    SlitFigures.unblurred(story), SlitFigures.weights(story).asEmblem());
            return new HeightReport(story, numbers(inputs.text(SLIT)))
                    .leading(story.report(slug(), file, common, own))
                    .listing(
                            story.listings(List.of("Slit.java", "Objective.java", "BandFitter.java", "AllBands.java")));
        });
    }

    @Override
    public String adviceWhenSlow() {
        return FitFields.ADVICE_WHEN_SLOW;
    }

    private static Reading<Slit> slit(String text, Inputs others) {
        List<Double> numbers = numbers(text);
        Optional<Slit> listed = numbers.size() == 1 ? Optional.empty() : Optional.of(listed(numbers));
        Spectrum spectrum = others.get(SPECTRUM.window());
        Slit.unevenAt(spectrum).ifPresent(point -> {
            throw others.refuse(SPECTRUM.file(), uneven(spectrum, point));
        });
        String step = Numbers.brief(spectrum.step(), 4);
        if (listed.isPresent()) {
            return Reading.of(listed.get(), Words.count(numbers.size(), "ordinate") + ", " + step + " cm⁻¹ apart");
        }
        double steps = Math.floor(numbers.get(0) / spectrum.step() + 0.5 + 1e-9);
        if (steps < 2 || steps > MOST_STEPS) {
            throw new InputException("A triangle must be 2 to " + MOST_STEPS + " data steps wide, and the step is "
                    + step + " cm⁻¹. Give a width from " + Numbers.brief(2 * spectrum.step(), 3)
                    + " to " + Numbers.brief(MOST_STEPS * spectrum.step(), 3) + ".");
        }
        return Reading.of(Slit.triangle((int) steps), "a triangle " + (int) steps + " steps wide");
    }

    private static List<Double> numbers(String text) {
        return Decimals.isNumber(text.strip()) ? List.of(Decimals.one(text)) : Decimals.list(text);
    }

    private static Slit listed(List<Double> ordinates) {
        if (ordinates.size() % 2 == 0 || ordinates.size() > 2 * MOST_STEPS + 1) {
            throw new InputException("Read " + Words.count(ordinates.size(), "number")
                    + ". Give one width, or an odd number of ordinates from 3 to " + (2 * MOST_STEPS + 1)
                    + ", so that one is the middle.");
        }
        if (Collections.min(ordinates) < 0 || Collections.max(ordinates) == 0) {
            throw new InputException(
                    "A slit lets some light through and takes none away. Make every ordinate 0 or more, and at least one more than 0.");
        }
        return Slit.of(ordinates);
    }

    private static InputException uneven(Spectrum spectrum, int point) {
        double before = spectrum.wavenumber(point - 1);
        double after = spectrum.wavenumber(point);
        return new InputException("A slit needs evenly spaced points, but the gap from " + Numbers.brief(before)
                + " to " + Numbers.brief(after) + " cm⁻¹ is " + Numbers.brief(before - after, 3)
                + " and the mean gap is " + Numbers.brief(spectrum.step(), 3)
                + ". Choose a window that avoids it, or resample the spectrum.");
    }
}
