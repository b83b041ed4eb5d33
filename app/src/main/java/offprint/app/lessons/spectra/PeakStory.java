package offprint.app.lessons.spectra;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import offprint.algorithms.spectra.PeakErrors;
import offprint.algorithms.spectra.PeakFitter;
import offprint.algorithms.spectra.PeakModel;
import offprint.algorithms.spectra.PeakModel.Peak;
import offprint.app.input.spectra.Signal;
import offprint.app.lesson.Headline;
import offprint.app.lesson.Step;
import offprint.app.wording.Numbers;
import offprint.app.wording.Words;

/** The words of a fit by {@link PeakFitter}: its finding, its steps, its warnings, and its method for a report. */
record PeakStory(Signal signal, PeakFitter.Shape shape, PeakFitter.Fitted fit) {
    /** Above this correlation, the data fix the total of two areas far better than their shares. */
    private static final double ENTANGLED = 0.98;

    /** An area whose error is this share of it is too vague to report. A quarter of that will do if it is entangled. */
    private static final double VAGUE = 0.2;

    private static final double WAVY = 0.5;

    String quantity() {
        return signal.scale() == Signal.Scale.INTENSITY ? "Intensity" : "Absorbance";
    }

    /** The typical size of a residual. */
    double rms(double sumOfSquares) {
        return Math.sqrt(sumOfSquares / signal.x().size());
    }

    String sentence() {
        List<Peak> peaks = fit.model().peaks();
        String places =
                Words.list(peaks.stream().map(peak -> place(peak.centre())).toList());
        return "The fit has " + Words.count(peaks.size(), "band") + ", at " + places + ". What is left "
                + (fit.correlation() > WAVY ? "runs in waves." : "looks like noise.");
    }

    /** One for each stage, and one for the finished fit. */
    List<Step> steps() {
        List<Step> steps = new ArrayList<>();
        for (PeakFitter.Stage stage : fit.stages()) {
            int bands = stage.model().peaks().size();
            Step step = steps.isEmpty()
                    ? Step.of(
                                    bands == 0
                                            ? "Fit the background alone, with no bands."
                                            : "Fit the starting bands and the background together.")
                            .in("start")
                    : Step.of((stage.split()
                                            ? "Split the band near " + place(stage.place()) + " in two"
                                            : "Add a band near " + place(stage.place()))
                                    + ", and refit everything.")
                            .in("add-band")
                            .with("evidence", Numbers.fixed(stage.evidence(), 0));
            steps.add(step.with("sumOfSquares()", Numbers.significant(stage.sumOfSquares(), 3))
                    .soFar(
                            Headline.whole("Bands", bands),
                            Headline.significant("Typical miss", rms(stage.sumOfSquares()), 2)));
        }
        steps.add(fit.declined()
                .map(next -> Step.of("One more band would have evidence of " + Numbers.fixed(next.evidence(), 0)
                                + ", and needs 10. So the search stops.")
                        .in("judge"))
                .orElse(Step.of("Refit until nothing moves, and work out the errors.")
                        .in("finish")));
        return steps;
    }

    List<String> notes() {
        List<String> notes = new ArrayList<>();
        switch (fit.ending()) {
            case OUT_OF_WORK ->
                notes.add(
                        "The search stopped at its limit of work, so this is the best fit so far. Choose a narrower window to go further.");
            case STILL_MOVING ->
                notes.add(
                        "The fit was still creeping when it stopped, which usually means that there are too many bands.");
            case CONVERGED -> {}
        }
        List<String> doubtful = new ArrayList<>();
        for (int band = 0; band < fit.errors().size(); band++) {
            Peak peak = fit.model().peaks().get(band);
            PeakErrors errors = fit.errors().get(band);
            boolean fixed = peak.held().containsAll(Set.of(PeakModel.Part.HEIGHT, PeakModel.Part.WIDTH));
            if (!fixed && !(errors.area() < (errors.entanglement() > ENTANGLED ? VAGUE / 4 : VAGUE) * peak.area())) {
                doubtful.add(place(peak.centre()));
            }
        }
        if (!doubtful.isEmpty()) {
            notes.add(
                    "Do not rely on the area at " + Words.list(doubtful)
                            + ". The data cannot tell it from its neighbours or the background. Report their total, or hold what you know.");
        }
        stacked()
                .ifPresent(peak -> notes.add("Two bands share nearly one centre, at " + place(peak.centre())
                        + ". They are probably one band of another shape."));
        if (fit.correlation() > WAVY) {
            notes.add(
                    "The residuals run in waves, so a band is missing, the shape or background is wrong, or the data were smoothed. The errors assume none of that, and are too small.");
        }
        return notes;
    }

    /** A band whose centre is within a tenth of a width of the next one's. */
    private Optional<Peak> stacked() {
        List<Peak> peaks = fit.model().peaks();
        return IntStream.range(1, peaks.size())
                .filter(i -> peaks.get(i).centre() - peaks.get(i - 1).centre()
                        < Math.min(peaks.get(i).width(), peaks.get(i - 1).width()) / 10)
                .mapToObj(peaks::get)
                .findFirst();
    }

    String method() {
        String converted = signal.scale() == Signal.Scale.INTENSITY || signal.scale() == Signal.Scale.ABSORBANCE
                ? ""
                : ", converted from transmittance,";
        String background = fit.model().background() == PeakModel.Background.NONE
                ? "with no background"
                : "and a background that was " + Words.key(fit.model().background());
        String shapeName =
                shape == PeakFitter.Shape.VOIGT ? "Voigt" : shape == PeakFitter.Shape.GAUSS ? "Gaussian" : "Lorentzian";
        boolean held = fit.model().peaks().stream()
                .anyMatch(peak -> peak.held().size() > PeakModel.Part.values().length - shape.numbers());
        return "The " + quantity().toLowerCase(Locale.ROOT) + converted + " at "
                + Words.count(signal.x().size(), "point")
                + " from " + signal.stretch() + " (" + signal.axis() + ") was fitted with "
                + Words.count(fit.model().peaks().size(), shapeName + " band") + " " + background
                + ", by unweighted Levenberg–Marquardt least squares. "
                + (fit.declined().isPresent()
                        ? "Bands were added one at a time while each lowered the Bayesian information criterion by more than 10. "
                        : "")
                + (held ? "Parameters with no error were held fixed. " : "")
                + "The root mean square residual was " + Numbers.significant(rms(fit.sumOfSquares()), 2)
                + ". Widths are full widths at half height, and areas are integrated to infinity. Errors are one standard error,"
                + " from the covariance matrix scaled by the residual variance."
                + (fit.ending() == PeakFitter.Ending.CONVERGED ? "" : " The fit had not converged.");
    }

    /** To a thousandth of the window or so. */
    String place(double x) {
        double span = signal.x().get(signal.x().size() - 1) - signal.x().get(0);
        return Numbers.fixed(x, (int) Math.min(12, Math.max(0, 3 - Math.floor(Math.log10(span)))));
    }
}
