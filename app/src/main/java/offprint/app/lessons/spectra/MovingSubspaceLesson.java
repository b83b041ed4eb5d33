package offprint.app.lessons.spectra;

import com.google.auto.service.AutoService;
import java.util.List;
import offprint.algorithms.spectra.BandFitter;
import offprint.algorithms.spectra.Fit;
import offprint.algorithms.spectra.FitSettings;
import offprint.algorithms.spectra.ProductShape;
import offprint.algorithms.spectra.Slit;
import offprint.algorithms.spectra.Spectrum;
import offprint.app.input.InputException;
import offprint.app.input.Reading;
import offprint.app.input.spectra.SpectrumFile;
import offprint.app.lesson.Field;
import offprint.app.lesson.Fields;
import offprint.app.lesson.Inputs;
import offprint.app.lesson.Lesson;
import offprint.app.lesson.Outcome;

/** Program XI of the bulletin. */
@AutoService(Lesson.class)
public final class MovingSubspaceLesson implements Lesson {
    private static final SpectrumFields SPECTRUM = SpectrumFields.of("four-band-product.txt", FitFields.MOST_POINTS);
    private static final Field<FitFields.Start> BANDS =
            FitFields.bands(SPECTRUM.window(), others -> new ProductShape());
    private static final Field<Integer> SUBSPACE = Fields.whole(
                    "subspace", "Bands that move at once", MovingSubspaceLesson::subspace)
            .original("MULT")
            .help("Neighbours, in the order listed.")
            .limit("2 to 5, and no more than the bands")
            .byDefault("2")
            .slider(2, 5, 1)
            .build();
    private static final Field<Integer> VISITS = Fields.whole("max-iterations", "Most visits", 1, 300)
            .original("NI")
            .help("Each visit is two iterations.")
            .byDefault("60")
            .slider(1, 100, 1)
            .build();

    @Override
    public String slug() {
        return "moving-subspace";
    }

    @Override
    public List<Field<?>> fields() {
        return List.of(
                SPECTRUM.file(),
                SPECTRUM.window(),
                BANDS,
                SUBSPACE,
                VISITS,
                FitFields.baseline().folded().build(),
                SPECTRUM.units(),
                FitFields.TARGET,
                FitFields.DAMPING,
                FitFields.LIMIT_WIDTHS);
    }

    @Override
    public Class<? extends Record> resultType() {
        return FitResult.class;
    }

    @Override
    public Outcome run(Inputs inputs) {
        Spectrum spectrum = inputs.get(SPECTRUM.window());
        FitFields.Start start = inputs.get(BANDS);
        FitSettings settings = FitFields.settings(inputs, inputs.get(VISITS), false);
        Fit fit = BandFitter.fitInGroups(inputs.get(SUBSPACE), spectrum, start.envelope(), settings);

        FitStory story = FitStory.of(spectrum, start, Slit.NONE, new FitSteps(fit, FitSteps.Phases.GROUPS), settings);
        SpectrumFile file = inputs.get(SPECTRUM.file());
        FitResult result = FitResult.of(file, story);
        return new Outcome(
                result,
                story.notes(),
                () -> story.report(
                        slug(),
                        file,
                        result,
                        List.of(SearchFigures.groups(story).asEmblem())));
    }

    @Override
    public String adviceWhenSlow() {
        return FitFields.ADVICE_WHEN_SLOW;
    }

    private static Reading<Integer> subspace(String text, Inputs others) {
        int size = Fields.wholeNumber(text, 2, 5);
        int bands = others.get(BANDS).envelope().bands().size();
        if (size > bands) {
            throw new InputException("A group of " + size + " needs " + size + " bands, and the start has " + bands
                    + ". " + (bands > 1 ? "Lower this, or add a band." : "Add a band."));
        }
        return Reading.of(size);
    }
}
