package offprint.app.lessons.spectra;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import offprint.algorithms.spectra.PeakFitter;
import offprint.algorithms.spectra.PeakModel;
import offprint.algorithms.spectra.PeakModel.Peak;
import offprint.app.input.spectra.GuessesReader;
import offprint.app.input.spectra.Signal;
import offprint.app.lesson.Headline;
import offprint.app.lesson.Report;
import offprint.app.lesson.figure.Axis;
import offprint.app.lesson.figure.During;
import offprint.app.lesson.figure.Figure;
import offprint.app.lesson.figure.Handle;
import offprint.app.lesson.figure.Layer;
import offprint.app.lesson.figure.Plot;
import offprint.app.lesson.figure.Points;
import offprint.app.lesson.figure.Printout;
import offprint.app.lesson.figure.Role;
import offprint.app.lesson.figure.Style;
import offprint.app.lesson.figure.Table;
import offprint.app.wording.Numbers;

/** The figures of a fit by {@link PeakFitter}. */
final class PeakReport {
    private static final int MOST_DRAWN = 400;
    private static final int MOST_DOTS = 1000;

    /** Beyond this many bands, an earlier step draws only their sum. */
    private static final int MOST_SHADED = 4;

    private final Signal signal;
    private final PeakFitter.Fitted fit;
    private final PeakStory story;
    private final List<Peak> peaks;
    private final double[] x;
    private final double[] y;

    PeakReport(Signal signal, PeakFitter.Fitted fit, PeakStory story) {
        this.signal = signal;
        this.fit = fit;
        this.story = story;
        peaks = fit.model().peaks();
        x = signal.x().stream().mapToDouble(Double::doubleValue).toArray();
        y = signal.y().stream().mapToDouble(Double::doubleValue).toArray();
    }

    Report report() {
        List<Headline> headlines = List.of(
                Headline.whole("Bands", peaks.size()),
                Headline.significant("Typical miss", story.rms(fit.sumOfSquares()), 2),
                Headline.significant(
                        "Total area", peaks.stream().mapToDouble(Peak::area).sum(), 4));
        Figure method = Figure.of(
                "method",
                "Method",
                "A paragraph for a report. Check it against what you did, and cite your instrument.",
                new Printout(story.method(), "txt"));
        return Report.of(story.sentence(), headlines, List.of(curves(), bands(), gains(), method), story.steps());
    }

    private Figure curves() {
        Plot.Builder plot = Plot.on(Axis.of(signal.axis()), Axis.of(story.quantity()))
                .strip(Axis.of("Residual"))
                .zooms();
        int last = fit.stages().size() + 1;
        for (int step = 1; step < last; step++) {
            PeakModel model = fit.stages().get(step - 1).model();
            draw(plot, model, During.step(step), model.peaks().size() <= MOST_SHADED);
        }
        draw(plot, fit.model(), During.onward(last), true);
        plot.add(Layer.of(Style.DOTS, Role.INK, new Points(x, y).thinned(MOST_DOTS))
                .listedAs("data"));
        String marks =
                "The dots are the data, the line is the fit, and the dashed line is its background. The strip shows what is left.";
        return new Figure(
                        "fit",
                        "Fit",
                        "Each shaded band has its centre above it. " + marks
                                + " Drag across to zoom, and to fit one stretch.",
                        plot.build(),
                        curveTable())
                .whilePlaying(marks)
                .withHandles(handles(During.onward(last)));
    }

    private void draw(Plot.Builder plot, PeakModel model, During during, boolean shaded) {
        double[] ground = ground(model);
        double[] total = ground.clone();
        for (int band = 0; band < model.peaks().size(); band++) {
            Peak peak = model.peaks().get(band);
            double[] own = Arrays.stream(x).map(peak.curve()).toArray();
            Arrays.setAll(total, i -> total[i] + own[i]);
            if (shaded) {
                plot.add(Layer.of(Style.TINT, Role.series(band), outline(model, peak))
                        .shown(during));
                plot.label(new Plot.Label(
                        peak.centre(),
                        tip(model, peak),
                        story.place(peak.centre()),
                        Role.series(band),
                        Plot.Side.ABOVE,
                        during));
            }
        }
        plot.add(Layer.of(Style.DASHED, Role.MUTED, new Points(x, ground).thinned(MOST_DRAWN / 10))
                        .listedAs("background")
                        .shown(during))
                .add(Layer.of(Style.LINE, Role.ACCENT, new Points(x, total).thinned(MOST_DRAWN))
                        .listedAs("fit")
                        .shown(during))
                .add(Layer.of(
                                Style.THIN,
                                Role.INK,
                                Points.of(x.length, i -> x[i], i -> y[i] - total[i])
                                        .thinned(MOST_DRAWN))
                        .toStrip()
                        .shown(during));
    }

    /** Out along the band, and back along the background under it. */
    private Points outline(PeakModel model, Peak peak) {
        int side = 81;
        double from = Math.max(x[0], peak.centre() - 4 * peak.width());
        double to = Math.min(x[x.length - 1], peak.centre() + 4 * peak.width());
        IntToDoubleFunction along = i -> from + (to - from) * (i < side ? i / (side - 1.0) : (side + 8 - i) / 8.0);
        DoubleUnaryOperator curve = peak.curve();
        return Points.of(
                side + 9,
                along,
                i -> groundAt(model, along.applyAsDouble(i))
                        + (i < side ? curve.applyAsDouble(along.applyAsDouble(i)) : 0));
    }

    /** A drag makes the fitted bands the starting ones, with this one's centre held where it is put. */
    private List<Handle> handles(During atTheEnd) {
        List<Handle> handles = new ArrayList<>();
        for (Peak peak : peaks) {
            handles.add(Handle.across(
                            "Hold the centre of the band at " + story.place(peak.centre()),
                            peak.centre(),
                            groundAt(fit.model(), peak.centre()),
                            to -> {
                                Set<PeakModel.Part> held = new HashSet<>(peak.held());
                                held.add(PeakModel.Part.CENTRE);
                                List<Peak> moved = new ArrayList<>(peaks);
                                moved.set(
                                        peaks.indexOf(peak),
                                        new Peak(peak.height(), to, peak.width(), peak.share(), held));
                                moved.removeIf(each -> each.height() == 0);
                                return settings(GuessesReader.write(moved, 4), "");
                            })
                    .shown(atTheEnd));
        }
        if (peaks.size() > 1) {
            handles.add(Handle.tool("Fewer bands", () -> settings("", String.valueOf(peaks.size() - 1)))
                    .shown(atTheEnd));
        }
        if (peaks.size() < PeakFitter.MOST_BANDS) {
            handles.add(Handle.tool("More bands", () -> settings("", String.valueOf(peaks.size() + 1)))
                    .shown(atTheEnd));
        }
        handles.add(Handle.range("Fit only this stretch", (low, high) -> {
            Map<String, String> texts = new HashMap<>(settings("", ""));
            texts.put(PeakFitLesson.WINDOW.name(), Numbers.typed(low) + " " + Numbers.typed(high));
            return texts;
        }));
        return handles;
    }

    private static Map<String, String> settings(String bands, String count) {
        return Map.of(PeakFitLesson.BANDS.name(), bands, PeakFitLesson.COUNT.name(), count);
    }

    private Table curveTable() {
        double[] ground = ground(fit.model());
        List<double[]> own = peaks.stream()
                .map(peak -> Arrays.stream(x).map(peak.curve()).toArray())
                .toList();
        ToDoubleFunction<Integer> total =
                i -> ground[i] + own.stream().mapToDouble(band -> band[i]).sum();
        Table.Builder<Integer> table = Table.ofRows(x.length)
                .number(signal.axis(), i -> x[i])
                .number(story.quantity(), i -> y[i])
                .number("Fit", total)
                .number("Residual", i -> y[i] - total.applyAsDouble(i))
                .number("Background", i -> ground[i]);
        for (double[] band : own) {
            table.number("Band " + (own.indexOf(band) + 1), i -> band[i]);
        }
        return table.build();
    }

    private Figure bands() {
        Table table = Table.ofRows(peaks.size())
                .counter("Band")
                .number("Centre", i -> peaks.get(i).centre())
                .significant("Centre error", 2, i -> fit.errors().get(i).centre())
                .significant("Height", 4, i -> peaks.get(i).height())
                .significant("Height error", 2, i -> fit.errors().get(i).height())
                .significant("Width", 4, i -> peaks.get(i).width())
                .significant("Width error", 2, i -> fit.errors().get(i).width())
                .significant("Area", 4, i -> peaks.get(i).area())
                .significant("Area error", 2, i -> fit.errors().get(i).area())
                .fixed("Lorentzian share", 2, i -> peaks.get(i).share())
                .build();
        return Figure.of(
                "bands",
                "Bands",
                "Widths are at half height, and each error is one standard error. A dash marks a number that is held or is at a limit. A band whose share ends at 0 or 1 has the errors of that pure shape.",
                table);
    }

    private Figure gains() {
        List<PeakFitter.Stage> stages = new ArrayList<>(fit.stages());
        fit.declined().ifPresent(stages::add);
        ToDoubleFunction<PeakFitter.Stage> size = stage -> stage.model().peaks().size();
        ToDoubleFunction<PeakFitter.Stage> miss = stage -> story.rms(stage.sumOfSquares());
        Plot.Builder plot = Plot.on(Axis.of("Bands", Axis.Trait.WHOLE), Axis.of("Typical miss", Axis.Trait.LOGARITHMIC))
                .add(Layer.of(
                                Style.LINKED,
                                Role.INK,
                                Points.of(fit.stages(), size, miss).errors())
                        .listedAs("kept"));
        fit.declined()
                .ifPresent(next -> plot.add(Layer.of(
                                Style.CROSSES,
                                Role.VERMILION,
                                Points.of(List.of(next), size, miss).errors())
                        .listedAs("declined")));
        return new Figure(
                "gains",
                "Gain from each band",
                "A real band makes the miss fall steeply. Where the line goes flat, a further band fits only noise.",
                plot.build(),
                Table.of(stages)
                        .whole("Bands", size)
                        .significant("Sum of squares", 4, PeakFitter.Stage::sumOfSquares)
                        .significant("Typical miss", 3, miss)
                        .fixed("Evidence", 0, PeakFitter.Stage::evidence)
                        .build());
    }

    private double tip(PeakModel model, Peak peak) {
        return groundAt(model, peak.centre()) + peak.height();
    }

    private double[] ground(PeakModel model) {
        return Arrays.stream(x).map(at -> groundAt(model, at)).toArray();
    }

    private double groundAt(PeakModel model, double at) {
        return model.backgroundAt((2 * at - x[0] - x[x.length - 1]) / (x[x.length - 1] - x[0]));
    }
}
