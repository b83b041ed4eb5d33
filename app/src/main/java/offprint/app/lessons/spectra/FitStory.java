package offprint.app.lessons.spectra;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import offprint.algorithms.Cancellation;
import offprint.algorithms.spectra.Envelope;
import offprint.algorithms.spectra.Fit;
import offprint.algorithms.spectra.FitSettings;
import offprint.algorithms.spectra.Iteration;
import offprint.algorithms.spectra.Misfit;
import offprint.algorithms.spectra.Slit;
import offprint.algorithms.spectra.Spectrum;
import offprint.app.lesson.Handoff;
import offprint.app.lesson.Headline;
import offprint.app.lesson.Outcome;
import offprint.app.lesson.Report;
import offprint.app.lesson.figure.During;
import offprint.app.lesson.figure.Figure;
import offprint.app.wording.Numbers;
import offprint.app.wording.Words;

/**
 * A fit told in steps. Step 1 is the starting guess, and each later step is the state after an iteration.
 *
 * @param slit through which the envelope is compared with the data
 */
record FitStory(Spectrum spectrum, FitFields.Start start, Slit slit, Fit fit, Shortfall shortfall) {
    /** Each step carries whole curves, so a longer fit shows evenly spaced iterations and skips the rest. */
    private static final int MOST_ITERATIONS_SHOWN = 48;

    /** Neighbouring residuals of pure noise are uncorrelated; those of a wrong model follow each other closely. */
    private static final double PATTERNED = 0.5;

    /** The state at one step, after {@code done} iterations. */
    record Frame(During during, int done, Envelope envelope, boolean last) {}

    static FitStory of(Spectrum spectrum, FitFields.Start start, Slit slit, Fit fit, FitSettings settings) {
        return new FitStory(spectrum, start, slit, fit, Shortfall.of(fit, spectrum, slit, settings));
    }

    /** The outcome that every fit has, with the lesson's own figures after the common plots. */
    Outcome outcome(String slug, Record result, FitResult common, Supplier<List<Figure>> own) {
        List<String> notes = Stream.concat(shortfall.note().stream(), FitNotes.of(spectrum, fit).stream())
                .toList();
        return new Outcome(result, notes, () -> report(slug, common, own.get()));
    }

    List<Frame> frames() {
        int total = fit.iterations().size();
        int shown = Math.min(total, MOST_ITERATIONS_SHOWN);
        List<Frame> frames = new ArrayList<>(List.of(new Frame(During.step(1), 0, fit.start(), false)));
        for (int i = 1; i <= shown; i++) {
            int done = i * total / shown;
            frames.add(new Frame(
                    During.step(i + 1), done, fit.iterations().get(done - 1).end(), i == shown));
        }
        return frames;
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

    /** Whether a band, counting from 0, was one of only some that moved in the iteration before a frame. */
    boolean singledOut(Frame frame, int band) {
        if (frame.done() == 0 || frame.last()) {
            return false;
        }
        Iteration iteration = fit.iterations().get(frame.done() - 1);
        return !movesAll(iteration) && iteration.firstBand() <= band + 1 && band + 1 <= iteration.lastBand();
    }

    private Report report(String slug, FitResult result, List<Figure> own) {
        boolean patterned = isPatterned();
        List<Figure> figures = new ArrayList<>(List.of(
                CurveFigures.fit(this),
                CurveFigures.components(this),
                CurveFigures.residuals(this, patterned),
                SearchFigures.convergence(this)));
        figures.addAll(own);
        figures.add(BandTables.fitted(result));
        start.guesses().ifPresent(peaks -> figures.add(BandTables.guesses(peaks)));
        List<Headline> headlines = List.of(
                Headline.significant("RMS residual", result.dis(), 3),
                Headline.significant("Largest", result.fm(), 3).with("at " + wavenumber(result.wfm())),
                Headline.whole("Iterations", fit.iterations().size()));
        List<Handoff> handoffs = Suite.fromFit(slug, spectrum, fit.end(), () -> calculated(fit.end()));
        return new Report(
                sentence(patterned),
                headlines,
                figures,
                frames().stream().map(this::describe).toList(),
                handoffs);
    }

    private String sentence(boolean patterned) {
        String subject = "The fit of " + Words.count(fit.end().bands().size(), "band");
        String iterations = Words.count(fit.iterations().size(), "iteration");
        if (fit.stop() == Fit.Stop.ITERATION_LIMIT) {
            return subject + " reached its limit after " + iterations
                    + (shortfall.atMinimum() ? ", but had next to nothing left to gain." : ", short of the minimum.");
        }
        if (fit.iterations().stream().allMatch(iteration -> iteration.chosen().isEmpty())) {
            return subject + " could not improve on its start, so nothing moved.";
        }
        String pattern = shortfall.atMinimum() ? "has a pattern, which the model misses." : "has a pattern.";
        return subject + " stops after " + iterations + (shortfall.atMinimum() ? "" : ", short of the minimum")
                + ". What is left " + (patterned ? pattern : "looks like noise or rounding.");
    }

    private boolean isPatterned() {
        double[] residuals = residuals(calculated(fit.end()));
        double together = IntStream.range(1, residuals.length)
                .mapToDouble(i -> residuals[i] * residuals[i - 1])
                .sum();
        return fit.misfit().largest() > 1e-6
                && !(together <= PATTERNED * fit.misfit().sumOfSquares());
    }

    private String describe(Frame frame) {
        if (frame.done() == 0) {
            Misfit misfit = fit.iterations().get(0).misfit();
            return "The starting guess has a sum of squares of " + Numbers.significant(misfit.sumOfSquares(), 3)
                    + ", and is worst at " + wavenumber(misfit.largestAt()) + ".";
        }
        Iteration iteration = fit.iterations().get(frame.done() - 1);
        String name = "Iteration " + frame.done();
        String sum = Numbers.significant(iteration.endSumOfSquares(), 3);
        if (frame.last()) {
            return name + " ends at " + sum + ". " + reasonToStop();
        }
        if (iteration.chosen().isEmpty()) {
            return name + ": no trial improves on " + sum + ", so the bands stay.";
        }
        if (!movesAll(iteration)) {
            return name + " moves only the outlined bands, " + iteration.firstBand() + " to " + iteration.lastBand()
                    + ", and lowers the sum of squares to " + sum + ".";
        }
        int chosen = iteration.chosen().getAsInt();
        return name + ": trial " + (chosen + 1) + ", with damping "
                + Numbers.brief(iteration.trials().get(chosen).damping(), 2)
                + ", lowers the sum of squares to " + sum + ".";
    }

    private boolean movesAll(Iteration iteration) {
        return iteration.lastBand() - iteration.firstBand() + 1
                == fit.start().bands().size();
    }

    private String reasonToStop() {
        return switch (fit.stop()) {
            case SLOW_CONVERGENCE -> "It gained under 0.2%, so the fit stops.";
            case ITERATION_LIMIT -> "No more are allowed, so the fit stops.";
            case LOW_GRADIENT -> "The slope is almost nil, so the fit stops.";
            case TARGET_REACHED -> "The residuals met the target, so the fit stops.";
        };
    }

    private static String wavenumber(double value) {
        return Numbers.fixed(value, 1) + " cm⁻¹";
    }
}
