package offprint.app.lessons.minimise;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.function.DoubleUnaryOperator;
import offprint.algorithms.formula.Term;
import offprint.algorithms.minimise.Sample;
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

/**
 * The terms of a geometric program and their sum, along one variable at a time.
 *
 * @param names of the terms, for the legend
 */
record TermSlices(GeometricStory story, List<String> names) {
    private static final double REACH = 10;
    private static final int CURVE_POINTS = 41;
    private static final int MOST_HANDLES = 6;
    private static final double LARGEST = 1e100;

    /** The function along one variable, with the others held at a point. */
    private record Slice(List<Double> through, int variable) {
        /** The power of ten at the middle of the axis. It is round, so that the axis does not point at the answer. */
        double middle() {
            double place = through.get(variable);
            return place > 1 / LARGEST && place < LARGEST ? Math.pow(10, Math.rint(Math.log10(place))) : 1;
        }

        double value(Term term, double x) {
            List<Double> point = new ArrayList<>(through);
            point.set(variable, x);
            return term.value(point);
        }

        Points curve(DoubleUnaryOperator value) {
            return Points.sampledByRatio(middle() / REACH, middle() * REACH, CURVE_POINTS, value);
        }
    }

    Figure figure(Table data) {
        List<String> variables = story.variables();
        boolean one = variables.size() == 1;
        int phases = story.phases().size();
        Plot.Builder plot = Plot.on(
                Axis.of(one ? variables.get(0) : "The variable that is varied", Axis.Trait.LOGARITHMIC),
                Axis.of("Value", Axis.Trait.LOGARITHMIC));
        // Until the minimum is found, the other variables cannot be held there.
        Slice first = new Slice(one ? story.through() : story.ones(), 0);
        draw(plot, first, one ? During.onward(1) : During.before(phases + 1));
        for (int i = 0; !one && i < variables.size(); i++) {
            draw(plot, new Slice(story.through(), i), During.step(phases + i + 1));
        }
        story.program().minimum().ifPresent(minimum -> {
            plot.add(floor(first, minimum).shown(During.step(phases)));
            for (int i = 0; i < variables.size(); i++) {
                During during = During.step(phases + i + 1);
                plot.add(floor(new Slice(minimum.point(), i), minimum).shown(during));
                plot.add(Layer.of(
                                Style.RINGS, Role.INK, Points.of(minimum.point().get(i), minimum.value()))
                        .named("Minimum")
                        .shown(during));
            }
        });
        List<Handle> handles = one ? handles(first) : List.of();
        String marks = "On logarithmic axes each positive term is a straight line, whose slope is its exponent. ";
        String drag = handles.isEmpty() ? "" : " Drag a term to change its coefficient.";
        String unsolved = one ? "The solid line is their sum." : "The other variables are held at 1.";
        String finding =
                story.program().minimum().isPresent() ? "The sum is lowest where their pulls cancel." : unsolved;
        return new Figure("slice", "Terms and sum", marks + finding + drag, plot.build(), data)
                .whilePlaying(marks
                        + (one ? unsolved : "The other variables are held at 1 until the minimum is found.")
                        + drag)
                .withHandles(handles);
    }

    private void draw(Plot.Builder plot, Slice slice, During during) {
        List<Term> terms = story.terms();
        List<Points> lines = new ArrayList<>();
        for (int j = 0; j < terms.size(); j++) {
            Term term = terms.get(j);
            lines.add(slice.curve(x -> slice.value(term, x)));
            plot.addLabelled(
                    Layer.of(Style.DASHED, Role.series(j), lines.get(j))
                            .listedAs(names.get(j))
                            .shown(during),
                    term.exponents().get(slice.variable()) > 0 ? CURVE_POINTS / 4 : CURVE_POINTS * 3 / 4,
                    Plot.Side.BELOW);
        }
        Points sum = slice.curve(
                x -> terms.stream().mapToDouble(term -> slice.value(term, x)).sum());
        lines.add(sum);
        String name = story.variables().size() == 1
                ? "Sum"
                : "Sum, along " + story.variables().get(slice.variable());
        plot.add(Layer.of(Style.LINE, Role.INK, sum).listedAs(name).shown(during));
        DoubleSummaryStatistics values = Points.joined(lines)
                .ys()
                .filter(value -> value > 1 / LARGEST && value < LARGEST)
                .summaryStatistics();
        plot.closeup(new Plot.Closeup(
                new Axis.Range(slice.middle() / REACH, slice.middle() * REACH),
                values.getCount() == 0
                        ? new Axis.Range(1 / REACH, REACH)
                        : new Axis.Range(values.getMin() / 2, values.getMax() * 2),
                during));
    }

    private static Layer floor(Slice slice, Sample minimum) {
        Points level = Points.of(slice.middle() / REACH, minimum.value(), slice.middle() * REACH, minimum.value());
        return Layer.of(Style.THIN, Role.ACCENT, level).listedAs("Lowest possible");
    }

    /** Each sits towards the low end of its line, clear of the sum and of the handles before it. */
    private List<Handle> handles(Slice slice) {
        List<Term> terms = story.terms();
        List<Handle> handles = new ArrayList<>();
        for (int j = 0; terms.size() <= MOST_HANDLES && j < terms.size(); j++) {
            int index = j;
            Term term = terms.get(j);
            double aside = Math.pow(REACH, 0.85 - 0.1 * j);
            double x = slice.middle() * (term.exponents().get(0) > 0 ? 1 / aside : aside);
            double y = slice.value(term, x);
            if (y > 0 && Double.isFinite(y)) {
                handles.add(Handle.upAndDown(
                        "The coefficient of term " + (j + 1),
                        x,
                        y,
                        to -> withCoefficient(index, term.coefficient() * to / y)));
            }
        }
        return handles;
    }

    private Map<String, String> withCoefficient(int index, double coefficient) {
        StringJoiner sum = new StringJoiner(" + ");
        for (int j = 0; j < story.terms().size(); j++) {
            Term term = story.terms().get(j);
            double power = term.exponents().get(0);
            String factor = (power < 0 ? "/" : "*")
                    + story.variables().get(0)
                    + (Math.abs(power) == 1 ? "" : "^" + Numbers.typed(Math.abs(power)));
            sum.add(Numbers.typed(j == index ? Numbers.rounded(coefficient, 2) : term.coefficient())
                    + (power == 0 ? "" : factor));
        }
        return Map.of("function", sum.toString().replace("+ -", "- "));
    }
}
