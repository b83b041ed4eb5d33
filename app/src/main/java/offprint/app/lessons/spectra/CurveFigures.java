package offprint.app.lessons.spectra;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import offprint.algorithms.spectra.Band;
import offprint.algorithms.spectra.Envelope;
import offprint.app.lesson.figure.Axis;
import offprint.app.lesson.figure.During;
import offprint.app.lesson.figure.Figure;
import offprint.app.lesson.figure.Layer;
import offprint.app.lesson.figure.Plot;
import offprint.app.lesson.figure.Points;
import offprint.app.lesson.figure.Role;
import offprint.app.lesson.figure.Style;
import offprint.app.lesson.figure.Table;
import offprint.app.lessons.spectra.FitSteps.Frame;
import offprint.app.wording.Numbers;

/** A fit drawn against wavenumber. */
final class CurveFigures {
    /** The points that the steps before the last share between them, for each kind of curve. */
    private static final int STEP_BUDGET = 6000;

    private static final int SMOOTH = 200;
    /** The share of a plot's height that is under half a pixel. */
    private static final double UNSEEN = 0.002;
    /** The strip shows its largest residual about this many times smaller than a plot's height. */
    private static final double STRIP_SPAN = 10;

    /** The room above the data for labels, as a share of their span. */
    private static final double HEADROOM = 0.24;

    private CurveFigures() {}

    static Figure fit(FitStory story, FitHandles handles) {
        double[] w = story.spectrum().wavenumbers();
        double[] measured = story.spectrum().transmittances();
        double[] started = story.calculated(story.fit().start());
        double[] fitted = story.calculated(story.fit().end());
        Table data = Table.ofRows(w.length)
                .number(SpectrumPlots.WAVENUMBER, i -> w[i])
                .fixed("Transmittance", 4, i -> measured[i])
                .fixed("Starting guess", 4, i -> started[i])
                .fixed("Fitted envelope", 4, i -> fitted[i])
                .build();
        String before =
                Numbers.significant(story.fit().iterations().get(0).misfit().largest(), 2);
        String after = Numbers.significant(story.fit().misfit().largest(), 2);
        String caption = "The dashed guess missed the dots by up to " + before + ", and the fitted line by " + after
                + ". Each shaded dip is one band" + (story.slit().reach() > 0 ? " before the slit blurs it" : "")
                + ", labelled with its centre. Wavenumber falls to the right.";
        Axis.Range shown = transmittances(story);
        return new Figure("fit", "Fit", caption, everyStep(story, started, shown), data)
                .whilePlaying(
                        "Each shaded dip is one band. Drag a handle to move its first guess. The strip shows the residual, which is the data less the line. Wavenumber falls to the right.")
                .withHandles(handles.onGuess());
    }

    /** The part of the scale that the curves are expected to keep to. */
    private static Axis.Range transmittances(FitStory story) {
        double[] w = story.spectrum().wavenumbers();
        double[] measured = story.spectrum().transmittances();
        // The data and the final baseline set the range, so that a wild guess runs off the plot and does not flatten
        // it.
        DoubleSummaryStatistics extent = Arrays.stream(measured).summaryStatistics();
        if (story.slit().reach() > 0) {
            Arrays.stream(w).map(story.fit().end()::transmittance).min().ifPresent(extent);
        }
        double baseline = SpectrumPlots.toTransmittance(story.fit().end().baseline());
        extent.accept(Math.max(extent.getMin(), Math.min(baseline, 2 * extent.getMax() - extent.getMin())));
        return new Axis.Range(extent.getMin(), extent.getMax());
    }

    private static double spanOf(Axis.Range shown) {
        return Math.max(shown.max() - shown.min(), 1e-3);
    }

    private static Plot everyStep(FitStory story, double[] started, Axis.Range shown) {
        double[] w = story.spectrum().wavenumbers();
        double span = spanOf(shown);
        Axis y = Axis.of("Transmittance").spanning(shown.min() - 0.08 * span, shown.max() + HEADROOM * span);
        Plot.Builder plot = SpectrumPlots.on(story.spectrum(), y).strip(Axis.of("Residual"));
        story.steps().frames().forEach(frame -> addBands(plot, story, frame, shown));
        Points guess = curve(story, story.fit().start(), started).thinned(SpectrumPlots.MOST_DRAWN);
        plot.add(Layer.of(Style.DASHED, Role.MUTED, guess).listedAs("first guess"));
        List<Frame> frames = story.steps().wholeFrames();
        for (Frame frame : frames) {
            int most = frame.last() ? SpectrumPlots.MOST_DRAWN : Math.max(SMOOTH, STEP_BUDGET / frames.size());
            double[] calculated = story.calculated(frame.envelope());
            Points envelope =
                    lightened(curve(story, frame.envelope(), calculated).thinned(most), frame, span);
            Points residuals = new Points(w, story.residuals(calculated)).thinned(most);
            double largest = residuals.ys().map(Math::abs).max().orElse(0);
            plot.add(Layer.of(Style.LINE, Role.ACCENT, envelope)
                    .listedAs("envelope")
                    .shown(frame.held()));
            plot.add(Layer.of(Style.THIN, Role.INK, lightened(residuals, frame, STRIP_SPAN * largest))
                    .named("residual")
                    .shown(frame.held())
                    .toStrip());
        }
        return plot.add(SpectrumPlots.data(w, story.spectrum().transmittances()))
                .build();
    }

    /** The shaded bands of one frame. A phase also shows where each tip is about to go. */
    private static void addBands(Plot.Builder plot, FitStory story, Frame frame, Axis.Range shown) {
        Axis.Range range = SpectrumPlots.rangeOf(story.spectrum());
        Envelope now = frame.envelope();
        List<Points> tips = new ArrayList<>();
        for (int band = 0; band < now.bands().size(); band++) {
            Style style = story.steps().singledOut(frame, band) ? Style.BOX : Style.TINT;
            Layer shaded = SpectrumPlots.shaded(now, band, range, SpectrumPlots::toTransmittance, style);
            plot.add(Layer.of(style, shaded.role(), lightened(shaded.points(), frame, spanOf(shown)))
                    .shown(frame.during()));
            plot.label(SpectrumPlots.centre(now, band, shown.max() + 0.07 * spanOf(shown), frame.during()));
            if (frame.phase() && story.steps().phases() == FitSteps.Phases.TRIALS) {
                tips.add(tip(story.fit().iterations().get(frame.done()).end(), band));
            }
        }
        if (!tips.isEmpty()) {
            plot.add(Layer.of(Style.CROSSES, Role.INK, Points.joined(tips))
                    .listedAs("tips of the best trial")
                    .shown(frame.during()));
        }
    }

    private static Points tip(Envelope envelope, int index) {
        Band band = envelope.bands().get(index);
        double absorbance = envelope.baseline() + envelope.shape().absorbance(band, band.centre());
        return Points.of(band.centre(), SpectrumPlots.toTransmittance(absorbance));
    }

    /** Before the last step, a curve keeps only the points that change its look. Zooming across does not reveal the rest. */
    private static Points lightened(Points curve, Frame frame, double span) {
        return frame.last() || !(span > 0)
                ? curve
                : curve.simplified(Math.abs(curve.x(1) - curve.x(0)) / 1000, UNSEEN * span);
    }

    static Figure components(FitStory story) {
        double[] w = story.spectrum().wavenumbers();
        double[] measured = story.spectrum().absorbances();
        Plot.Builder plot = SpectrumPlots.on(story.spectrum(), Axis.of("Absorbance"));
        Axis.Range range = SpectrumPlots.rangeOf(story.spectrum());
        Envelope end = story.fit().end();
        for (int band = 0; band < end.bands().size(); band++) {
            plot.add(SpectrumPlots.shaded(end, band, range, DoubleUnaryOperator.identity(), Style.TINT));
            plot.label(SpectrumPlots.centre(
                    end, band, end.absorbance(end.bands().get(band).centre()), During.ALWAYS));
        }
        plot.add(Layer.of(Style.LINE, Role.ACCENT, SpectrumPlots.curve(range, end::absorbance))
                .listedAs(story.slit().reach() > 0 ? "envelope before the slit" : "envelope"));
        plot.add(SpectrumPlots.data(w, measured));

        Table.Builder<Integer> data = Table.ofRows(w.length)
                .number(SpectrumPlots.WAVENUMBER, i -> w[i])
                .fixed("Absorbance", 4, i -> measured[i])
                .fixed("Envelope", 4, i -> end.absorbance(w[i]));
        IntStream.range(0, end.bands().size())
                .forEach(band -> data.fixed(
                        "Band " + (band + 1),
                        4,
                        i -> end.shape().absorbance(end.bands().get(band), w[i])));
        return new Figure(
                "components",
                "Bands",
                "In absorbance the shaded bands add up to the fitted envelope. Each stands on the baseline of "
                        + Numbers.fixed(end.baseline(), 4)
                        + (end.bands().size() > 1 ? ". Press a cross to fit without that band, or drag" : ". Drag")
                        + " an edge to fit less of the spectrum.",
                plot.build(),
                data.build());
    }

    static Figure residuals(FitStory story, boolean patterned) {
        double[] w = story.spectrum().wavenumbers();
        double[] residuals = story.residuals(story.calculated(story.fit().end()));
        Plot plot = SpectrumPlots.on(story.spectrum(), Axis.of("Residual (transmittance)"))
                .add(Layer.of(Style.LINKED, Role.INK, new Points(w, residuals).thinned(SpectrumPlots.MOST_DRAWN))
                        .named("residual"))
                .rule(new Plot.Rule(0, "", Role.MUTED))
                .build();
        String finding = patterned
                ? "Neighbouring residuals follow each other, so there is structure that the model has not caught."
                : "Neighbouring residuals scatter freely, as noise or rounding would.";
        Table data = Table.ofRows(w.length)
                .number(SpectrumPlots.WAVENUMBER, i -> w[i])
                .significant("Residual transmittance", 3, i -> residuals[i])
                .build();
        return new Figure(
                "residuals", "Residuals", finding + " Each is the data less the fitted envelope.", plot, data);
    }

    /** Through the data's own wavenumbers, unless they are too few to look like a curve and no slit ties it to them. */
    private static Points curve(FitStory story, Envelope envelope, double[] calculated) {
        double[] w = story.spectrum().wavenumbers();
        return w.length >= SMOOTH || story.slit().reach() > 0
                ? new Points(w, calculated)
                : Points.sampled(w[0], w[w.length - 1], SMOOTH, envelope::transmittance);
    }
}
