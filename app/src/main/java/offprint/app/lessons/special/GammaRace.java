package offprint.app.lessons.special;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import offprint.algorithms.special.GammaMethod;
import offprint.algorithms.special.Stirling;
import offprint.app.lesson.Headline;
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

/**
 * Chebyshev's polynomial against Stirling's series, at one x after another. Each x is a step, and the first few have a
 * phase for each routine.
 *
 * @param field the one that lists the values of x
 */
record GammaRace(List<Double> xs, String field) {
    static final double LEAST_X = 1e-6;
    static final double LARGEST_X = 171;

    private static final int MOST_IN_PHASES = 8;

    static String cost(double x) {
        return "At x = " + Numbers.brief(x) + ", Stirling takes " + GammaMethod.STIRLING.operations(x)
                + " operations and Chebyshev " + GammaMethod.CHEBYSHEV.operations(x) + ".";
    }

    /** The positions of the player that are about one of the values, up to its whole step. */
    During during(int index) {
        int first = 2 + index + 2 * Math.min(index, MOST_IN_PHASES);
        return new During(first, index < MOST_IN_PHASES ? first + 2 : first);
    }

    List<Step> steps() {
        List<Step> steps = new ArrayList<>();
        steps.add(Step.phase(
                "Two routines are each to find Γ(" + Numbers.brief(xs.get(0)) + "). We count their operations."));
        for (int i = 0; i < xs.size(); i++) {
            double x = xs.get(i);
            int shifts = Stirling.PUBLISHED.shifts(x);
            Headline polynomial = Headline.whole("Chebyshev’s operations", GammaMethod.CHEBYSHEV.operations(x));
            Headline series = Headline.whole("Stirling’s operations", GammaMethod.STIRLING.operations(x));
            if (i < MOST_IN_PHASES) {
                steps.add(Step.phase("Chebyshev’s routine finds Γ(" + Numbers.brief(x) + ") in " + polynomial.value()
                                + " operations.")
                        .in("reduce-range")
                        .with("argument", x)
                        .with("x", 2 + x - Math.floor(x))
                        .soFar(polynomial));
                steps.add(Step.phase(cost(x))
                        .in(shifts == 0 ? "stirling-formula" : "raise-argument")
                        .with("argument", x)
                        .with("x", x + shifts)
                        .soFar(polynomial, series));
            }
            String walk = shifts == 0
                    ? " Stirling needs no walk."
                    : " Stirling walks up " + Words.count(shifts, "step") + ".";
            steps.add(Step.of(cost(x) + walk)
                    .in("stirling-series")
                    .with("x", x + shifts)
                    .soFar(polynomial, series));
        }
        return steps;
    }

    Figure figure() {
        Plot.Builder plot = Plot.on(
                Axis.of("x", Axis.Trait.LOGARITHMIC).spanning(Math.min(0.5, Collections.min(xs) / 2), 2 * LARGEST_X),
                Axis.of("Operations")
                        .spanning(0, Math.max(100, 1.15 * GammaMethod.CHEBYSHEV.operations(Collections.max(xs)))));
        List<Handle> handles = new ArrayList<>();
        for (int i = 0; i < xs.size(); i++) {
            int index = i;
            During during = during(i);
            bar(plot, GammaMethod.CHEBYSHEV, i, during.from());
            bar(plot, GammaMethod.STIRLING, i, Math.min(during.from() + 1, during.to()));
            handles.add(Handle.across("The value of x", xs.get(i), 0, to -> moved(index, to))
                    .shown(new During(i == 0 ? 1 : during.from(), during.to())));
        }
        Table data = Table.of(xs)
                .number("x", x -> x)
                .whole("Chebyshev", GammaMethod.CHEBYSHEV::operations)
                .whole("Stirling", GammaMethod.STIRLING::operations)
                .build();
        return new Figure(
                        "race",
                        "Two routines",
                        "The shorter bar is the quicker routine, with Chebyshev’s on the left. Drag the handle sideways to change x.",
                        plot.build(),
                        data)
                .throughout()
                .withHandles(handles);
    }

    /** Stirling's is to the right of x, and Chebyshev's to the left. */
    private void bar(Plot.Builder plot, GammaMethod method, int index, int from) {
        double x = xs.get(index);
        boolean series = method.equals(GammaMethod.STIRLING);
        double side = series ? 1.3 * x : x / 1.3;
        int operations = method.operations(x);
        During during = During.onward(from);
        plot.add(Layer.of(
                                series ? Style.SOLID : Style.BOX,
                                series ? Role.BLUE : Role.VERMILION,
                                Points.box(x, side, 0, operations))
                        .listedAs(series ? "Stirling" : "Chebyshev")
                        .shown(during))
                .label(new Plot.Label(
                        Math.sqrt(x * side),
                        operations,
                        String.valueOf(operations),
                        Role.INK,
                        Plot.Side.ABOVE,
                        during));
    }

    private Map<String, String> moved(int index, double to) {
        List<Double> changed = new ArrayList<>(xs);
        changed.set(index, Math.min(Math.max(Numbers.rounded(to, 3), LEAST_X), LARGEST_X));
        return Map.of(field, changed.stream().map(Numbers::typed).collect(Collectors.joining(" ")));
    }
}
