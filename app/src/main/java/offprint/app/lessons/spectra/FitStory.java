package offprint.app.lessons.spectra;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import offprint.algorithms.Cancellation;
import offprint.algorithms.spectra.Envelope;
import offprint.algorithms.spectra.Fit;
import offprint.algorithms.spectra.FitSettings;
import offprint.algorithms.spectra.Slit;
import offprint.algorithms.spectra.Spectrum;
import offprint.algorithms.spectra.SumShape;
import offprint.app.input.spectra.SpectrumFile;
import offprint.app.lesson.Handoff;
import offprint.app.lesson.Headline;
import offprint.app.lesson.Report;
import offprint.app.lesson.figure.Figure;
import offprint.app.wording.Words;

/**
 * A fit, and the report that the three fitting lessons share.
 *
 * @param slit through which the envelope is compared with the data
 */
record FitStory(Spectrum spectrum, FitFields.Start start, Slit slit, FitSteps steps, Shortfall shortfall) {
    /** Neighbouring residuals of pure noise are uncorrelated; those of a wrong model follow each other closely. */
    private static final double PATTERNED = 0.5;

    static FitStory of(Spectrum spectrum, FitFields.Start start, Slit slit, FitSteps steps, FitSettings settings) {
        return new FitStory(spectrum, start, slit, steps, Shortfall.of(steps.fit(), spectrum, slit, settings));
    }

    Fit fit() {
        return steps.fit();
    }

    List<String> notes() {
        return Stream.concat(shortfall.note().stream(), FitNotes.of(spectrum, fit()).stream())
                .toList();
    }

    /** A lesson's own listings, and then the kernel that ran beside the plain formula that it stands for. */
    List<String> listings(List<String> own) {
        String shape = fit().end().shape() instanceof SumShape ? "Sum" : "Product";
        return Stream.concat(own.stream(), Stream.of(shape + "Shape.java", shape + "Kernel.java"))
                .toList();
    }

    /** The transmittance that an envelope predicts at each data point. */
    double[] calculated(Envelope envelope) {
        Cancellation.check();
        return slit.observe(envelope, spectrum);
    }

    double[] residuals(double[] calculated) {
        double[] residuals = spectrum.transmittances();
        Arrays.setAll(residuals, i -> residuals[i] - calculated[i]);
        return residuals;
    }

    /** The report that every fit has, with the lesson's own figures after the common plots. */
    Report report(String slug, SpectrumFile file, FitResult result, List<Figure> own) {
        FitHandles handles = new FitHandles(start, spectrum, file.spectrum());
        boolean patterned = isPatterned();
        List<Figure> figures = new ArrayList<>(List.of(
                CurveFigures.fit(this, handles),
                CurveFigures.components(this).withHandles(handles.onFitted(fit().end())),
                CurveFigures.residuals(this, patterned),
                SearchFigures.convergence(this)));
        figures.addAll(own);
        figures.add(BandTables.fitted(result));
        start.guesses().ifPresent(peaks -> figures.add(BandTables.guesses(peaks)));
        List<Headline> headlines = List.of(
                Headline.significant("RMS residual", result.dis(), 3),
                Headline.significant("Largest", result.fm(), 3).with("at " + FitSteps.wavenumber(result.wfm())),
                Headline.whole("Iterations", fit().iterations().size()));
        List<Handoff> handoffs = Suite.fromFit(slug, spectrum, fit().end(), () -> calculated(fit().end()));
        return Report.of(sentence(patterned), headlines, figures, steps.steps()).handingOff(handoffs);
    }

    private String sentence(boolean patterned) {
        String subject = "The fit of " + Words.count(fit().end().bands().size(), "band");
        String iterations = Words.count(fit().iterations().size(), "iteration");
        if (fit().stop() == Fit.Stop.ITERATION_LIMIT) {
            return subject + " reached its limit after " + iterations
                    + (shortfall.atMinimum() ? ", but had next to nothing left to gain." : ", short of the minimum.");
        }
        if (fit().iterations().stream().allMatch(iteration -> iteration.chosen().isEmpty())) {
            return subject + " could not improve on its start, so nothing moved.";
        }
        String pattern = shortfall.atMinimum() ? "has a pattern, which the model misses." : "has a pattern.";
        return subject + " stops after " + iterations + (shortfall.atMinimum() ? "" : ", short of the minimum")
                + ". What is left " + (patterned ? pattern : "looks like noise or rounding.");
    }

    private boolean isPatterned() {
        double[] residuals = residuals(calculated(fit().end()));
        double together = IntStream.range(1, residuals.length)
                .mapToDouble(i -> residuals[i] * residuals[i - 1])
                .sum();
        return fit().misfit().largest() > 1e-6
                && !(together <= PATTERNED * fit().misfit().sumOfSquares());
    }
}
