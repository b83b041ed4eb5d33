package offprint.app.lessons.spectra;

import com.google.auto.service.AutoService;
import java.util.List;
import offprint.algorithms.spectra.BandFitter;
import offprint.algorithms.spectra.Fit;
import offprint.algorithms.spectra.FitSettings;
import offprint.algorithms.spectra.Slit;
import offprint.algorithms.spectra.Spectrum;
import offprint.app.lesson.Field;
import offprint.app.lesson.Inputs;
import offprint.app.lesson.Lesson;
import offprint.app.lesson.Outcome;

/** Program X of the bulletin. */
@AutoService(Lesson.class)
public final class BandFitLesson implements Lesson {
    private static final SpectrumFields SPECTRUM = SpectrumFields.of("four-band-product.txt", FitFields.MOST_POINTS);
    private static final ShapeFields SHAPE = ShapeFields.of(ShapeFields.Kind.PRODUCT);
    private static final Field<FitFields.Start> BANDS = FitFields.bands(SPECTRUM.window(), SHAPE::shape);
    private static final Field<Boolean> NON_NEGATIVE = FitFields.nonNegative(SHAPE);

    @Override
    public String slug() {
        return Suite.BAND_FIT;
    }

    @Override
    public List<Field<?>> fields() {
        return List.of(
                SPECTRUM.file(),
                SPECTRUM.window(),
                BANDS,
                SHAPE.kind(),
                FitFields.BASELINE,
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
        return FitResult.class;
    }

    @Override
    public Outcome run(Inputs inputs) {
        Spectrum spectrum = inputs.get(SPECTRUM.window());
        FitFields.Start start = inputs.get(BANDS);
        FitSettings settings = FitFields.settings(inputs, inputs.get(FitFields.ITERATIONS), inputs.get(NON_NEGATIVE));
        Fit fit = BandFitter.fit(spectrum, start.envelope(), settings);

        FitStory story = FitStory.of(spectrum, start, Slit.NONE, fit, settings);
        FitResult result = FitResult.of(inputs.get(SPECTRUM.file()), story);
        return story.outcome(slug(), result, result, () -> List.of(SearchFigures.trials(story)));
    }

    @Override
    public String adviceWhenSlow() {
        return FitFields.ADVICE_WHEN_SLOW;
    }
}
