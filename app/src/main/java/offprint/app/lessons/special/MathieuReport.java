package offprint.app.lessons.special;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import offprint.algorithms.special.Mathieu;
import offprint.app.lesson.Headline;
import offprint.app.lesson.Report;
import offprint.app.lesson.Step;
import offprint.app.lesson.figure.Axis;
import offprint.app.lesson.figure.During;
import offprint.app.lesson.figure.Figure;
import offprint.app.lesson.figure.Layer;
import offprint.app.lesson.figure.Plot;
import offprint.app.lesson.figure.Points;
import offprint.app.lesson.figure.Role;
import offprint.app.lesson.figure.Style;
import offprint.app.lesson.figure.Table;
import offprint.app.wording.Digits;
import offprint.app.wording.Numbers;
import offprint.app.wording.Words;

/** A Mathieu function, built up one frequency at a time. */
record MathieuReport(Mathieu solution, List<Double> xs, List<Double> zs) {
    /** A smaller term changes nothing that the eye can see. */
    private static final double VISIBLE = 0.002;

    private static final double NEGLIGIBLE = 1e-20;

    Report report() {
        List<Integer> terms = IntStream.range(0, solution.coefficients().size())
                .filter(l -> Math.abs(solution.coefficients().get(l)) > VISIBLE)
                .boxed()
                .toList();
        List<Figure> figures = new ArrayList<>(List.of(
                periodic(terms),
                StabilityChart.of(solution).asEmblem().withHandles(List.of(StabilityChart.handle(solution))),
                coefficients(),
                MathieuValues.figure(solution, name(), xs, zs)));
        if (solution.q() >= MathieuLesson.LEAST_RADIAL_Q) {
            figures.add(2, radial());
        }
        SwingFigure.of(solution).ifPresent(swing -> figures.add(1, swing));
        String a = Numbers.fixed(solution.characteristicValue(), 8);
        return Report.of(
                sentence(a),
                List.of(
                        Headline.of("Characteristic value, a", solution.characteristicValue(), a),
                        Headline.whole("Terms large enough to see", terms.size())),
                figures,
                steps(terms));
    }

    private List<Step> steps(List<Integer> terms) {
        List<Step> steps = new ArrayList<>();
        steps.add(Step.phase("With no pumping the motion would be the plain wave " + plain()
                + ". Pumping mixes in other frequencies."));
        for (int l : terms) {
            double coefficient = solution.coefficients().get(l);
            int frequency = solution.frequency(l);
            String sentence = "Add " + Numbers.fixed(coefficient, 4)
                    + (frequency == 0 ? ", a constant." : " × " + wave(frequency) + ".");
            steps.add(Step.of(sentence + (steps.size() == terms.size() ? " The other terms are too small to see." : ""))
                    .in("add-terms")
                    .with("l", l)
                    .with("frequency(l)", frequency)
                    .with("coefficients.get(l)", Numbers.fixed(coefficient, 4)));
        }
        return steps;
    }

    private String plain() {
        return wave(solution.order());
    }

    private String sentence(String a) {
        return solution.q() == 0
                ? "With no pumping, " + name() + " is a plain wave, and a is " + solution.order() * solution.order()
                        + "."
                : "With a pumping of " + Numbers.brief(solution.q()) + ", a motion "
                        + (solution.order() == 0 ? "that never crosses zero" : "like " + plain())
                        + " repeats when the stiffness is " + a + ".";
    }

    private String name() {
        return Words.key(solution.kind()) + solution.order();
    }

    private String wave(int frequency) {
        return (solution.kind() == Mathieu.Kind.CE ? "cos " : "sin ") + (frequency == 1 ? "" : frequency) + "x";
    }

    private Figure periodic(List<Integer> terms) {
        int size = 121 + 16 * solution.order();
        Plot.Builder plot = Plot.on(Axis.of("Time, x").spanning(0, 2 * Math.PI), Axis.of("Displacement, y"))
                .add(Layer.of(
                                Style.DASHED,
                                Role.MUTED,
                                Points.sampled(
                                        0,
                                        2 * Math.PI,
                                        size,
                                        Mathieu.of(solution.kind(), solution.order(), 0)::periodic))
                        .listedAs("With no pumping"));
        Points whole = Points.sampled(0, 2 * Math.PI, size, solution::periodic);
        for (int step = 1; step < terms.size(); step++) {
            int count = terms.get(step - 1) + 1;
            plot.add(Layer.of(
                            Style.LINE,
                            Role.VERMILION,
                            Points.sampled(0, 2 * Math.PI, size, x -> solution.partialSum(x, count)))
                    .listedAs("So far")
                    .shown(During.step(step + 1)));
        }
        plot.add(Layer.of(Style.LINE, Role.BLUE, whole).listedAs(name()).shown(During.onward(terms.size() + 1)));
        return new Figure(
                        "periodic",
                        "Periodic",
                        "This stretch of the motion repeats for ever. "
                                + (solution.q() == 0 ? "" : "The pumping adds most to the stiffness at π/2 and 3π/2. ")
                                + "This is our reconstruction of Algorithm 352.",
                        plot.build(),
                        Table.ofRows(size)
                                .number("x", whole::x)
                                .number(name(), whole::y)
                                .build())
                .whilePlaying(
                        "The dashed line is the motion with no pumping, and the solid line the sum of the terms so far.");
    }

    private Figure radial() {
        int size = 150 + (int) (40 * Math.sqrt(solution.q()));
        // The points are closer together where the waves are short.
        IntToDoubleFunction z = i -> 2 * Math.log1p(Math.expm1(1.5) * i / (size - 1));
        List<Mathieu.Radial> at = IntStream.range(0, size)
                .mapToObj(i -> solution.radial(z.applyAsDouble(i)))
                .toList();
        double reach = 1.6
                * at.stream().mapToDouble(both -> Math.abs(both.first())).max().orElseThrow();
        double view = Math.max(reach, 0.3);
        Plot plot = Plot.on(Axis.of("z").spanning(0, 3), Axis.of("Value").spanning(-view, view))
                .add(Layer.of(
                                Style.THIN,
                                Role.VERMILION,
                                Points.of(size, z, i -> at.get(i).second()).near(0, 10 * view))
                        .listedAs("Second kind"))
                .add(Layer.of(
                                Style.LINE,
                                Role.BLUE,
                                Points.of(size, z, i -> at.get(i).first()))
                        .listedAs("First kind"))
                .build();
        return new Figure(
                "radial",
                "Radial",
                "Far out the two kinds are one wave, a quarter of a turn apart. Near zero the second kind may be far off the scale.",
                plot,
                Table.ofRows(size)
                        .number("z", z::applyAsDouble)
                        .number("First kind", i -> at.get(i).first())
                        .number("Second kind", i -> at.get(i).second())
                        .build());
    }

    private Figure coefficients() {
        List<Double> c = solution.coefficients();
        Plot plot = Plot.on(
                        Axis.of("Frequency", Axis.Trait.WHOLE),
                        Axis.of("Size of the coefficient", Axis.Trait.LOGARITHMIC))
                .add(Layer.of(
                                Style.MARKERS,
                                Role.BLUE,
                                Points.of(
                                        c.size(),
                                        solution::frequency,
                                        l -> Math.abs(c.get(l)) > Math.max(NEGLIGIBLE, error(l))
                                                ? Math.abs(c.get(l))
                                                : Double.NaN))
                        .named("Coefficient"))
                .build();
        return new Figure(
                "coefficients",
                "Coefficients",
                solution.q() == 0
                        ? "With no pumping, the motion has one frequency and so one coefficient."
                        : "Past the largest, they fall faster than any geometric series. Those under 10⁻²⁰, or lost in rounding, are left out of the picture.",
                plot,
                Held.shown(
                        Table.ofRows(c.size())
                                .whole("Frequency", solution::frequency)
                                .number("Coefficient", c::get)
                                .build(),
                        1,
                        IntStream.range(0, c.size())
                                .mapToObj(l -> Digits.write(c.get(l), error(l), 10))
                                .toList()));
    }

    /** A small coefficient is mostly rounding, except in the tail, which keeps the digits of the one after the largest. */
    private double error(int term) {
        List<Double> c = solution.coefficients();
        int next = c.indexOf(Collections.max(c, Comparator.comparingDouble(Math::abs))) + 1;
        double share =
                term > next && c.get(next) != 0 ? Math.abs(c.get(term)) * Math.max(1000, 1 / Math.abs(c.get(next))) : 1;
        // The last few also feel the end of the series.
        double last = c.get(c.size() - 1);
        double cutOff = term > next && last != 0 ? 1e-3 * Math.abs(last * (last / c.get(term))) : 0;
        return Math.min(1, share) * MathieuValues.COEFFICIENT_ERROR + cutOff;
    }
}
