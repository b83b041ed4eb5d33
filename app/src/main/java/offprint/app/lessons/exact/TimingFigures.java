package offprint.app.lessons.exact;

import java.util.DoubleSummaryStatistics;
import java.util.function.ToDoubleFunction;
import offprint.app.lesson.figure.Axis;
import offprint.app.lesson.figure.Figure;
import offprint.app.lesson.figure.Layer;
import offprint.app.lesson.figure.Plot;
import offprint.app.lesson.figure.Points;
import offprint.app.lesson.figure.Role;
import offprint.app.lesson.figure.Style;
import offprint.app.lesson.figure.Table;
import offprint.app.lessons.exact.Timings.Trial;
import offprint.app.wording.Numbers;
import org.hipparchus.stat.regression.SimpleRegression;

/** The times of two methods against the order, and against each other. */
record TimingFigures(Timings timings) {
    Figure laws() {
        DoubleSummaryStatistics orders = orders();
        Plot.Builder plot = Plot.on(
                Axis.of("Order", Axis.Trait.LOGARITHMIC).spanning(orders.getMin() / 1.5, orders.getMax() * 1.5),
                Axis.of("Time", Axis.Trait.LOGARITHMIC));
        addLaw(plot, "Plain", Role.VERMILION, Style.CROSSES, Trial::plain);
        addLaw(plot, "Equilibrated", Role.BLUE, Style.MARKERS, Trial::equilibrated);
        return new Figure(
                "laws",
                "Timing laws",
                "On logarithmic axes a power law is a straight line, and its slope is the exponent. These times are data, and not measured here.",
                plot.build(),
                table());
    }

    Figure comparison() {
        double longest =
                timings.trials().stream().mapToDouble(Trial::plain).max().orElseThrow();
        DoubleSummaryStatistics savings =
                timings.trials().stream().mapToDouble(Trial::saving).summaryStatistics();
        Plot plot = Plot.on(Axis.of("Time of the plain method"), Axis.of("Time of the equilibrated method"))
                .add(Layer.of(Style.DASHED, Role.MUTED, Points.of(0, 0, longest, longest))
                        .listedAs("Equal times"))
                .add(Layer.of(
                                Style.THIN,
                                Role.BLUE,
                                Points.sampled(0, longest, 2, timings.line(Trial::plain, Trial::equilibrated)::predict))
                        .listedAs("Fitted line"))
                .add(Layer.of(Style.MARKERS, Role.BLUE, points(Trial::plain, Trial::equilibrated))
                        .named("Trial"))
                .build();
        return new Figure(
                "saving",
                "Saving",
                "The slope of the line says " + Numbers.fixed(timings.percentFaster(), 1)
                        + " per cent faster. The trials themselves save from " + Numbers.fixed(savings.getMin(), 1)
                        + " to " + Numbers.fixed(savings.getMax(), 1) + " per cent.",
                plot,
                table());
    }

    private void addLaw(Plot.Builder plot, String name, Role role, Style marks, ToDoubleFunction<Trial> time) {
        DoubleSummaryStatistics orders = orders();
        SimpleRegression line = timings.powerLine(time);
        plot.add(Layer.of(
                        Style.THIN,
                        role,
                        Points.sampled(
                                orders.getMin() / 1.5,
                                orders.getMax() * 1.5,
                                2,
                                order -> Math.exp(line.predict(Math.log(order))))))
                .add(Layer.of(marks, role, points(Trial::order, time))
                        .listedAs(name + ", exponent " + Numbers.fixed(line.getSlope(), 2)));
    }

    private DoubleSummaryStatistics orders() {
        return timings.trials().stream().mapToDouble(Trial::order).summaryStatistics();
    }

    private Points points(ToDoubleFunction<Trial> x, ToDoubleFunction<Trial> y) {
        return Points.of(timings.trials(), x, y);
    }

    private Table table() {
        return Table.of(timings.trials())
                .number("Order", Trial::order)
                .number("Plain", Trial::plain)
                .number("Equilibrated", Trial::equilibrated)
                .fixed("Saving, per cent", 1, Trial::saving)
                .build();
    }
}
