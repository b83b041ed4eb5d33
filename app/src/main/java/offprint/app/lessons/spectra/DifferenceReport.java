package offprint.app.lessons.spectra;

import java.util.List;
import offprint.algorithms.spectra.Difference;
import offprint.app.lesson.Headline;
import offprint.app.lesson.Report;
import offprint.app.lesson.Step;
import offprint.app.lesson.figure.Axis;
import offprint.app.lesson.figure.During;
import offprint.app.lesson.figure.Figure;
import offprint.app.lesson.figure.Handle;
import offprint.app.lesson.figure.Layer;
import offprint.app.lesson.figure.Plot;
import offprint.app.lesson.figure.Points;
import offprint.app.lesson.figure.Role;
import offprint.app.lesson.figure.Style;
import offprint.app.lesson.figure.Table;
import offprint.app.wording.Numbers;
import offprint.app.wording.Words;

/** What a reader sees of a difference, on the scale that {@code quantity} names. A step for each error spectrum, then all three. */
record DifferenceReport(Difference difference, String quantity, List<Handle> handles) {
    /**
     * Smoothing leaves √(17/35) of pure noise in the misfit and takes √(18/35) out as the noise, so by itself noise
     * gives a misfit about as large as the noise. Twice as large is well beyond that.
     */
    private static final double REAL_MISFIT = 2;

    private static final int ALL_THREE = 4;
    /** Anything smaller is rounding. */
    private static final double NOTHING = 1e-12;

    Report report() {
        double noise = difference.noise().discrepance();
        double misfit = difference.misfit().discrepance();
        List<Headline> headlines = List.of(
                Headline.significant("Total, RMS", difference.total().discrepance(), 3),
                Headline.significant("Noise, RMS", noise, 3),
                Headline.significant("Misfit, RMS", misfit, 3));
        List<Step> steps = List.of(
                step(
                                "Subtract the second spectrum from the first. This total is ",
                                "subtract",
                                "total",
                                difference.total())
                        .soFar(headlines.get(0)),
                step(
                                "Smooth the first, and see what that takes out. This noise is ",
                                "noise",
                                "noise",
                                difference.noise())
                        .soFar(headlines.get(0), headlines.get(1)),
                step(
                                "Smooth the total, losing two points at each end. This misfit is ",
                                "misfit",
                                "misfit",
                                difference.misfit())
                        .soFar(headlines.toArray(Headline[]::new)),
                Step.of("All three together. Where the misfit stands clear of the noise, the difference is real."));
        return Report.of(sentence(noise, misfit), headlines, List.of(errors(), spectra(), summary()), steps);
    }

    private static Step step(String lead, String region, String array, Difference.Errors errors) {
        return Step.of(lead + worst(errors))
                .in(region)
                .with("grid[i]", errors.largestAt())
                .with(array + "[i]", Numbers.significant(errors.largest(), 3));
    }

    private String sentence(double noise, double misfit) {
        if (difference.total().discrepance() < NOTHING) {
            return "The two spectra cancel: nothing is left over.";
        }
        if (misfit <= REAL_MISFIT * noise) {
            return "The misfit is under twice the noise, so the difference may be nothing but noise.";
        }
        String size = noise < NOTHING
                ? "There is no noise to speak of"
                : "The misfit is " + Numbers.brief(misfit / noise, 2) + " times the noise";
        return size + ", so the two spectra really differ, most at "
                + Numbers.fixed(difference.misfit().largestAt(), 1) + " cm⁻¹.";
    }

    private Figure errors() {
        Plot.Builder plot =
                SpectrumPlots.on(range(), Axis.of("Difference in " + quantity)).rule(new Plot.Rule(0, "", Role.MUTED));
        Layer total = Layer.of(
                        handles.isEmpty() ? Style.DOTS : Style.MARKERS,
                        Role.INK,
                        points(
                                difference.total().wavenumbers(),
                                difference.total().values()))
                .listedAs("total");
        Layer noise = Layer.of(
                        Style.THIN,
                        Role.BLUE,
                        points(
                                difference.noise().wavenumbers(),
                                difference.noise().values()))
                .listedAs("noise");
        Layer misfit = Layer.of(
                        Style.LINE,
                        Role.ACCENT,
                        points(
                                difference.misfit().wavenumbers(),
                                difference.misfit().values()))
                .listedAs("misfit");
        plot.add(noise.shown(During.step(2)))
                .add(noise.shown(During.step(ALL_THREE)))
                .add(misfit.shown(During.onward(3)));
        plot.add(total.shown(During.step(1))).add(total.shown(During.onward(3)));

        List<Double> w = difference.total().wavenumbers();
        Table data = Table.ofRows(w.size())
                .number(SpectrumPlots.WAVENUMBER, w::get)
                .fixed("Total in " + quantity, 4, difference.total().values()::get)
                .fixed("Noise", 4, row -> inside(difference.noise(), row))
                .fixed("Misfit", 4, row -> inside(difference.misfit(), row))
                .build();
        return new Figure(
                        "errors",
                        "Errors",
                        "The total (dots), the noise (thin line) and the misfit (thick line) share one scale, so their sizes can be compared by eye. Wavenumber falls to the right."
                                + (handles.isEmpty() ? "" : " Drag a handle to change a reading."),
                        plot.build(),
                        data)
                .throughout()
                .withHandles(handles);
    }

    private Figure spectra() {
        List<Double> w = difference.total().wavenumbers();
        Plot plot = SpectrumPlots.on(range(), Axis.of(Words.capitalise(quantity)))
                .add(Layer.of(Style.DASHED, Role.VERMILION, points(w, difference.second()))
                        .listedAs("second"))
                .add(Layer.of(Style.THIN, Role.INK, points(w, difference.first()))
                        .listedAs("first"))
                .build();
        Table data = Table.ofRows(w.size())
                .number(SpectrumPlots.WAVENUMBER, w::get)
                .fixed("First " + quantity, 4, difference.first()::get)
                .fixed("Second", 4, difference.second()::get)
                .build();
        return new Figure(
                "spectra",
                "Spectra",
                "The two spectra where they overlap. The second (dashed) has been interpolated to the wavenumbers of the first, and not yet multiplied by the factor.",
                plot,
                data);
    }

    private Figure summary() {
        List<String> names = List.of("Total", "Noise", "Misfit");
        List<Difference.Errors> parts = List.of(difference.total(), difference.noise(), difference.misfit());
        Table table = Table.ofRows(parts.size())
                .text("Error", names::get)
                .whole("Values", row -> parts.get(row).values().size())
                .number(
                        "Average",
                        row -> parts.get(row).average(),
                        mean -> Numbers.significant(Math.abs(mean) < NOTHING ? 0 : mean, 3))
                .significant("Root mean square", 3, row -> parts.get(row).discrepance())
                .significant("Largest", 3, row -> parts.get(row).largest())
                .fixed("At (cm⁻¹)", 1, row -> parts.get(row).largestAt())
                .build();
        return Figure.of(
                "summary",
                "Numbers",
                "Each error spectrum in four numbers, in " + quantity
                        + ". The bulletin calls the root mean square the discrepance.",
                table);
    }

    /** The value for a row of the total, which has as many more points at each end. */
    private double inside(Difference.Errors smoothed, int row) {
        int at = row - (difference.first().size() - smoothed.values().size()) / 2;
        return at >= 0 && at < smoothed.values().size() ? smoothed.values().get(at) : Double.NaN;
    }

    private Axis.Range range() {
        List<Double> w = difference.total().wavenumbers();
        double room = handles.isEmpty() ? 0 : (w.get(0) - w.get(1)) / 2;
        return new Axis.Range(w.get(w.size() - 1) - room, w.get(0) + room);
    }

    private static Points points(List<Double> wavenumbers, List<Double> values) {
        return Points.of(values.size(), wavenumbers::get, values::get).thinned(SpectrumPlots.MOST_DRAWN);
    }

    private static String worst(Difference.Errors errors) {
        return "largest at " + Numbers.fixed(errors.largestAt(), 1) + " cm⁻¹, where it is "
                + Numbers.significant(errors.largest(), 2) + ".";
    }
}
