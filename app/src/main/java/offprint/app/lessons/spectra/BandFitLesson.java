package offprint.app.lessons.spectra;

import com.google.auto.service.AutoService;
import java.util.ArrayList;
import java.util.List;
import offprint.algorithms.spectra.BandFitter;
import offprint.algorithms.spectra.Fit;
import offprint.algorithms.spectra.FitSettings;
import offprint.algorithms.spectra.Slit;
import offprint.algorithms.spectra.Spectrum;
import offprint.app.input.spectra.SpectrumFile;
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

        FitStory story = FitStory.of(spectrum, start, Slit.NONE, new FitSteps(fit, FitSteps.Phases.TRIALS), settings);
        SpectrumFile file = inputs.get(SPECTRUM.file());
        FitResult result = FitResult.of(file, story);
        return new Outcome(
                result,
                story.notes(),
                () -> story.report(slug(), file, result, List.of(SearchFigures.trials(story)))
                        .listing(story.listings(ownListings(file, start))));
    }

    private static List<String> ownListings(SpectrumFile file, FitFields.Start start) {
        List<String> ran = new ArrayList<>(List.of(
                "BandFitter.java", "DampingSearch.java", "NormalEquations.java", "Objective.java", "AllBands.java"));
        start.guesses().ifPresent(guesses -> ran.add("PeakGuesses.java"));
        if (file.repaired() > 0) {
            ran.add("CardSort.java");
        }
        return ran;
    }

    @Override
    public String adviceWhenSlow() {
        return FitFields.ADVICE_WHEN_SLOW;
    }
}
