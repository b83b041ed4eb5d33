package offprint.app.lessons.spectra;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import offprint.algorithms.spectra.Band;
import offprint.algorithms.spectra.Envelope;
import offprint.app.input.spectra.BandsWriter;
import offprint.app.lesson.Headline;
import offprint.app.lesson.Report;
import offprint.app.lesson.Step;
import offprint.app.lesson.figure.Axis;
import offprint.app.lesson.figure.Figure;
import offprint.app.lesson.figure.Handle;
import offprint.app.lesson.figure.Layer;
import offprint.app.lesson.figure.Plot;
import offprint.app.lesson.figure.Points;
import offprint.app.lesson.figure.Role;
import offprint.app.lesson.figure.Style;
import offprint.app.lesson.figure.Table;
import offprint.app.lessons.spectra.FitSteps.Frame;
import offprint.app.wording.Numbers;

/**
 * The point of a slit correction: how much taller the bands are than the recorded spectrum shows.
 *
 * @param typed the slit as it was given: one width, or a list of ordinates
 */
record HeightReport(FitStory story, List<Double> typed) {
    /** The plot reaches this many times the span of the data, so that it holds still while the slit changes. */
    private static final double HEADROOM = 2;

    /** The slit is drawn under the spectrum, between these shares of that span. */
    private static final double SLIT_TOP = 0.08;

    private static final double SLIT_FOOT = 0.33;
    private static final int MOST_EARLY_POINTS = 200;

    /** The report of the fit, with the heights put first. */
    Report leading(Report fit) {
        Envelope end = story.fit().end();
        Band band = tallest(end);
        double height = BandsWriter.peak(end.shape(), band);
        String sentence = "Allowing for this slit, the " + (end.bands().size() > 1 ? "tallest band" : "band")
                + " has a height of " + Numbers.significant(height, 3) + ". The dots rise "
                + Numbers.significant(recordedAt(band.centre()) - end.baseline(), 3) + " there. ";
        List<Headline> headlines = new ArrayList<>(List.of(Headline.significant("Greatest height", height, 3)));
        headlines.addAll(fit.headlines());
        List<Figure> figures = new ArrayList<>(List.of(figure()));
        figures.addAll(fit.figures());
        List<Step> steps = new ArrayList<>(fit.story());
        steps.set(0, firstStep(steps.get(0)));
        return Report.of(sentence + fit.sentence(), headlines, figures, steps).handingOff(fit.handoffs());
    }

    private Step firstStep(Step guess) {
        return Step.of("Blur the first guess with the slit. "
                        + guess.sentence().replaceFirst("^The first guess", "It then"))
                .in("convolve")
                .with("weights.length", story.slit().weights().size())
                .soFar(guess.headlines().toArray(Headline[]::new));
    }

    private Figure figure() {
        double[] w = story.spectrum().wavenumbers();
        double[] recorded = story.spectrum().absorbances();
        DoubleSummaryStatistics extent = Arrays.stream(recorded).summaryStatistics();
        double low = extent.getMin();
        double span = Math.max(extent.getMax() - low, 1e-3);
        Plot.Builder plot = SpectrumPlots.on(
                story.spectrum(),
                Axis.of("Absorbance").spanning(low - (SLIT_FOOT + 0.1) * span, low + HEADROOM * span));
        story.steps().wholeFrames().forEach(frame -> addModel(plot, frame, low + 0.9 * HEADROOM * span));
        plot.add(SpectrumPlots.data(w, recorded));
        double foot = low - SLIT_FOOT * span;
        plot.add(Layer.of(Style.BOX, Role.INK, slitOutline(foot, low - SLIT_TOP * span))
                .listedAs("slit"));
        Table data = Table.ofRows(w.length)
                .number(SpectrumPlots.WAVENUMBER, i -> w[i])
                .fixed("Recorded absorbance", 4, i -> recorded[i])
                .fixed("Before the slit", 4, i -> story.fit().end().absorbance(w[i]))
                .build();
        String caption = "Each shaded shape is a band before the blur, and the line is what the slit makes of it. "
                + (typed.size() == 1
                        ? "Drag the corner of the triangle to change the slit. "
                        : "The slit’s shape is drawn underneath. ")
                + "Wavenumber falls to the right.";
        return new Figure("heights", "Height", caption, plot.build(), data)
                .throughout()
                .withHandles(typed.size() == 1 ? List.of(corner(foot)) : List.of());
    }

    private void addModel(Plot.Builder plot, Frame frame, double highestLabel) {
        Envelope envelope = frame.envelope();
        Axis.Range range = SpectrumPlots.rangeOf(story.spectrum());
        for (int i = 0; i < envelope.bands().size(); i++) {
            Band band = envelope.bands().get(i);
            double height = BandsWriter.peak(envelope.shape(), band);
            plot.add(SpectrumPlots.shaded(envelope, i, range, DoubleUnaryOperator.identity(), Style.BOX)
                    .shown(frame.during()));
            plot.label(new Plot.Label(
                    band.centre(),
                    Math.min(envelope.baseline() + height, highestLabel),
                    Numbers.significant(height, 3),
                    Role.series(i),
                    Plot.Side.ABOVE,
                    frame.during()));
        }
        double[] blurred = Arrays.stream(story.calculated(envelope))
                .map(light -> -Math.log10(light))
                .toArray();
        Points line = new Points(story.spectrum().wavenumbers(), blurred)
                .thinned(frame.last() ? SpectrumPlots.MOST_DRAWN : MOST_EARLY_POINTS);
        plot.add(Layer.of(Style.LINE, Role.ACCENT, line)
                .listedAs("through the slit")
                .shown(frame.during()));
    }

    /** The first ordinate lies on the high-wavenumber side. */
    private Points slitOutline(double foot, double top) {
        List<Double> ordinates = typed.size() == 1 ? List.of(0.0, 1.0, 0.0) : typed;
        double most = Collections.max(ordinates);
        return Points.of(
                        ordinates.size(),
                        j -> middle() + reach() * (1 - 2.0 * j / (ordinates.size() - 1)),
                        j -> foot + (top - foot) * ordinates.get(j) / most)
                .closedAt(foot);
    }

    /** A triangle's width at half height is the distance from its middle to a corner, and is a whole number of data steps. */
    private Handle corner(double foot) {
        double step = story.spectrum().step();
        return Handle.across("The width of the slit", middle() - reach(), foot, x -> {
                    double steps = Math.max(2, Math.rint((middle() - x) / step));
                    return Map.of("slit", Numbers.typed(Numbers.rounded(steps * step, 4)));
                })
                .stepping(step, 0);
    }

    /** A multiple of the data step, so that the corner's stride lands on whole widths. */
    private double middle() {
        Axis.Range range = SpectrumPlots.rangeOf(story.spectrum());
        double step = story.spectrum().step();
        return step * Math.rint((range.min() + range.max()) / 2 / step);
    }

    private double reach() {
        return story.slit().reach() * story.spectrum().step();
    }

    private static Band tallest(Envelope envelope) {
        return Collections.max(
                envelope.bands(), Comparator.comparingDouble(band -> BandsWriter.peak(envelope.shape(), band)));
    }

    private double recordedAt(double wavenumber) {
        double[] w = story.spectrum().wavenumbers();
        int nearest = IntStream.range(0, w.length)
                .boxed()
                .min(Comparator.comparingDouble(i -> Math.abs(w[i] - wavenumber)))
                .orElseThrow();
        return story.spectrum().absorbances()[nearest];
    }
}
