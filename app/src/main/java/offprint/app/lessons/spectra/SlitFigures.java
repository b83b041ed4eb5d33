package offprint.app.lessons.spectra;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import offprint.algorithms.spectra.Envelope;
import offprint.app.lesson.figure.Axis;
import offprint.app.lesson.figure.Figure;
import offprint.app.lesson.figure.Layer;
import offprint.app.lesson.figure.Plot;
import offprint.app.lesson.figure.Points;
import offprint.app.lesson.figure.Role;
import offprint.app.lesson.figure.Style;
import offprint.app.lesson.figure.Table;
import offprint.app.wording.Numbers;

/** The slit, and what it does to a fitted envelope. */
final class SlitFigures {
    private SlitFigures() {}

    static Figure unblurred(FitStory story) {
        double[] w = story.spectrum().wavenumbers();
        Envelope truth = story.fit().end();
        double[] blurred = story.calculated(truth);
        Plot plot = SpectrumPlots.on(story.spectrum(), Axis.of("Transmittance"))
                .add(Layer.of(Style.DASHED, Role.ACCENT, new Points(w, blurred).thinned(SpectrumPlots.MOST_DRAWN))
                        .listedAs("through the slit"))
                .add(Layer.of(
                                Style.LINE,
                                Role.BLUE,
                                SpectrumPlots.curve(SpectrumPlots.rangeOf(story.spectrum()), truth::transmittance))
                        .listedAs("true curve"))
                .add(SpectrumPlots.data(w, story.spectrum().transmittances()))
                .build();
        IntToDoubleFunction change = i -> Math.abs(blurred[i] - truth.transmittance(w[i]));
        int most = IntStream.range(0, w.length)
                .boxed()
                .max(Comparator.comparingDouble(change::applyAsDouble))
                .orElseThrow();
        Table data = Table.ofRows(w.length)
                .number(SpectrumPlots.WAVENUMBER, i -> w[i])
                .fixed("True transmittance", 4, i -> truth.transmittance(w[i]))
                .fixed("Through the slit", 4, i -> blurred[i])
                .build();
        String caption = "This slit changes the transmittance by up to "
                + Numbers.significant(change.applyAsDouble(most), 2) + ", at " + Numbers.fixed(w[most], 1)
                + " cm⁻¹. The solid line is the fitted curve before the slit, and the dashed line is what the slit makes of it.";
        return new Figure("true-curve", "True curve", caption, plot, data);
    }

    static Figure weights(FitStory story) {
        List<Double> weights = story.slit().weights();
        double step = story.spectrum().step();
        IntToDoubleFunction offset = j -> (story.slit().reach() - j) * step;
        Plot.Builder plot = Plot.on(
                Axis.of("Offset from the wavenumber that is set (cm⁻¹)", Axis.Trait.REVERSED), Axis.of("Weight"));
        for (int j = 0; j < weights.size(); j++) {
            plot.add(Layer.of(
                    Style.SOLID,
                    Role.BLUE,
                    Points.box(
                            offset.applyAsDouble(j) - 0.35 * step,
                            offset.applyAsDouble(j) + 0.35 * step,
                            0,
                            weights.get(j))));
        }
        plot.add(Layer.of(Style.DOTS, Role.INK, Points.of(weights.size(), offset, weights::get))
                .named("weight"));
        double mean = IntStream.range(0, weights.size())
                .mapToDouble(j -> offset.applyAsDouble(j) * weights.get(j))
                .sum();
        String finding = Math.abs(mean) < 1e-9 * step
                ? "The slit is balanced, so it shifts no band."
                : "The slit’s centre of weight is off by " + Numbers.significant(mean, 2)
                        + " cm⁻¹, so it shifts every band.";
        Table data = Table.ofRows(weights.size())
                .number("Offset (cm⁻¹)", offset::applyAsDouble)
                .fixed("Weight", 7, weights::get)
                .build();
        return new Figure(
                "slit",
                "Slit",
                finding
                        + " The weights add up to 1. Any zigzag comes from the rule of integration, which counts some ordinates more than others."
                        + (Collections.min(weights) < 0
                                ? " The negative weights are those of the Newton–Cotes rule for eight intervals, and not of the slit."
                                : ""),
                plot.build(),
                data);
    }
}
