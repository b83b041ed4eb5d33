package offprint.app.lessons.matrices;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import offprint.app.input.InputException;
import offprint.app.input.NamedColumns;
import offprint.app.input.Reading;
import offprint.app.input.Row;
import offprint.app.lesson.figure.Axis;
import offprint.app.lesson.figure.Figure;
import offprint.app.lesson.figure.Layer;
import offprint.app.lesson.figure.Plot;
import offprint.app.lesson.figure.Points;
import offprint.app.lesson.figure.Role;
import offprint.app.lesson.figure.Style;
import offprint.app.lesson.figure.Table;
import offprint.app.wording.Numbers;
import offprint.app.wording.Words;
import org.hipparchus.stat.regression.SimpleRegression;
import org.jspecify.annotations.Nullable;

/** The times that two methods took on matrices of several orders, and the laws that fit them. */
record Timings(List<Trial> trials) {
    private static final double LEAST = 1e-12;
    private static final double MOST = 1e12;

    record Trial(double order, double plain, double equilibrated) {
        double saving() {
            return 100 * (1 - equilibrated / plain);
        }
    }

    record Law(@Nullable Double coefficient, double exponent) {}

    static Reading<Timings> read(String text) {
        List<Trial> trials = new ArrayList<>();
        for (Row row : new NamedColumns(List.of("n", "t1", "t2"), 3, "an order and two times").read(text, 2, 50)) {
            if (IntStream.range(0, 3).anyMatch(column -> row.number(column) < LEAST || row.number(column) > MOST)) {
                throw row.refuse("Use positive numbers, from 1e-12 to 1e12.");
            }
            trials.add(new Trial(row.number(0), row.number(1), row.number(2)));
        }
        Timings timings = new Timings(trials);
        if (!Double.isFinite(timings.law(Trial::plain).exponent() + timings.percentFaster())) {
            throw new InputException(
                    "No line can be fitted. Give at least two different orders, and two different times for the first method.");
        }
        return Reading.of(timings, Words.count(trials.size(), "trial"));
    }

    /** A straight line through the logarithms. */
    Law law(ToDoubleFunction<Trial> time) {
        SimpleRegression line = powerLine(time);
        return new Law(StrictMath.exp(line.getIntercept()), line.getSlope());
    }

    double percentFaster() {
        return 100 * (1 - line(Trial::plain, Trial::equilibrated).getSlope());
    }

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
        double longest = trials.stream().mapToDouble(Trial::plain).max().orElseThrow();
        DoubleSummaryStatistics savings =
                trials.stream().mapToDouble(Trial::saving).summaryStatistics();
        Plot plot = Plot.on(Axis.of("Time of the plain method"), Axis.of("Time of the equilibrated method"))
                .add(Layer.of(Style.DASHED, Role.MUTED, Points.of(0, 0, longest, longest))
                        .listedAs("Equal times"))
                .add(Layer.of(
                                Style.THIN,
                                Role.BLUE,
                                Points.sampled(0, longest, 2, line(Trial::plain, Trial::equilibrated)::predict))
                        .listedAs("Fitted line"))
                .add(Layer.of(Style.MARKERS, Role.BLUE, points(Trial::plain, Trial::equilibrated))
                        .named("Trial"))
                .build();
        return new Figure(
                "saving",
                "Saving",
                "The slope of the line says " + Numbers.fixed(percentFaster(), 1)
                        + " per cent faster. The trials themselves save from " + Numbers.fixed(savings.getMin(), 1)
                        + " to " + Numbers.fixed(savings.getMax(), 1) + " per cent.",
                plot,
                table());
    }

    private void addLaw(Plot.Builder plot, String name, Role role, Style marks, ToDoubleFunction<Trial> time) {
        DoubleSummaryStatistics orders = orders();
        SimpleRegression line = powerLine(time);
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
        return trials.stream().mapToDouble(Trial::order).summaryStatistics();
    }

    private Points points(ToDoubleFunction<Trial> x, ToDoubleFunction<Trial> y) {
        return Points.of(trials.size(), i -> x.applyAsDouble(trials.get(i)), i -> y.applyAsDouble(trials.get(i)));
    }

    private SimpleRegression powerLine(ToDoubleFunction<Trial> time) {
        return line(trial -> StrictMath.log(trial.order()), trial -> StrictMath.log(time.applyAsDouble(trial)));
    }

    private SimpleRegression line(ToDoubleFunction<Trial> x, ToDoubleFunction<Trial> y) {
        SimpleRegression line = new SimpleRegression();
        trials.forEach(trial -> line.addData(x.applyAsDouble(trial), y.applyAsDouble(trial)));
        return line;
    }

    private Table table() {
        return Table.of(trials)
                .number("Order", Trial::order)
                .number("Plain", Trial::plain)
                .number("Equilibrated", Trial::equilibrated)
                .fixed("Saving, per cent", 1, Trial::saving)
                .build();
    }
}
