package offprint.app.lessons.special;

import java.util.Collections;
import java.util.List;
import java.util.function.IntFunction;
import offprint.algorithms.special.GammaMethod;
import offprint.algorithms.special.Stirling;
import offprint.app.lesson.Headline;
import offprint.app.lesson.Report;
import offprint.app.lesson.figure.Axis;
import offprint.app.lesson.figure.During;
import offprint.app.lesson.figure.Figure;
import offprint.app.lesson.figure.Layer;
import offprint.app.lesson.figure.Plot;
import offprint.app.lesson.figure.Points;
import offprint.app.lesson.figure.Role;
import offprint.app.lesson.figure.Style;
import offprint.app.lesson.figure.Table;
import offprint.app.wording.Numbers;
import offprint.app.wording.Words;

/** Four methods for Γ compared, and a ratio taken through logarithms. */
record GammaReport(List<Double> xs, double logAbove, double logBelow, GammaFunctionsLesson.Result result) {
    private static final double LEAST_ERROR = 1e-16;

    private static final List<Entrant> ENTRANTS = List.of(
            new Entrant("Hastings (34, 54)", GammaMethod.HASTINGS, Style.DASHED, Role.PURPLE),
            new Entrant("Reciprocal (80)", GammaMethod.RECIPROCAL, Style.THIN, Role.GREEN),
            new Entrant("Chebyshev (221)", GammaMethod.CHEBYSHEV, Style.THIN, Role.VERMILION),
            new Entrant("Stirling (291)", GammaMethod.STIRLING, Style.LINE, Role.BLUE));

    private record Entrant(String name, GammaMethod method, Style style, Role role) {}

    Report report() {
        double last = xs.get(xs.size() - 1);
        Double ratio = result.ratio();
        return new Report(
                "At x = " + Numbers.brief(last) + ", Algorithm 291 costs " + Numbers.significant(relativeCost(last), 2)
                        + " times as much as the Chebyshev polynomial. "
                        + (ratio == null
                                ? "Only the logarithm of your ratio fits in a double."
                                : result.directOverflows()
                                        ? "Your ratio fits in a double, though its parts do not."
                                        : "Your ratio and its parts all fit in a double."),
                List.of(
                        Headline.of(
                                "The ratio",
                                ratio == null ? Double.NaN : ratio,
                                ratio == null ? Numbers.NONE : Numbers.brief(ratio, 9)),
                        Headline.fixed("Its logarithm", result.logRatio(), 6)),
                List.of(
                        operations(),
                        errors(),
                        Figure.of(
                                "values",
                                "Values",
                                "Γ by each method, with its cost in our model and its relative error.",
                                values()),
                        ratio()),
                xs.stream()
                        .map(x -> "At x = " + Numbers.brief(x) + ", Chebyshev takes "
                                + GammaMethod.CHEBYSHEV.operations(x) + " operations. Stirling raises x "
                                + Words.count(Stirling.PUBLISHED.shifts(x), "time") + " and takes "
                                + GammaMethod.STIRLING.operations(x) + ".")
                        .toList());
    }

    private static double relativeCost(double x) {
        return (double) GammaMethod.STIRLING.operations(x) / GammaMethod.CHEBYSHEV.operations(x);
    }

    private Figure operations() {
        Plot.Builder plot = Plot.on(
                Axis.of("x", Axis.Trait.LOGARITHMIC),
                Axis.of("Operations", Axis.Trait.LOGARITHMIC).spanning(10, 1000));
        for (Entrant entrant : ENTRANTS) {
            plot.add(Layer.of(
                            entrant.style,
                            entrant.role,
                            Points.sampledByRatio(
                                    Math.min(0.5, Collections.min(xs)), 171, 300, entrant.method::operations))
                    .listedAs(entrant.name));
            for (int i = 0; i < xs.size(); i++) {
                plot.add(Layer.of(
                                Style.MARKERS, entrant.role, Points.of(xs.get(i), entrant.method.operations(xs.get(i))))
                        .named(entrant.name)
                        .shown(xs.size() == 1 ? During.ALWAYS : During.step(i + 1)));
            }
        }
        return new Figure(
                "operations",
                "Cost",
                "The polynomials must walk a large x down, and Stirling must walk a small one up. The first three are our reconstructions, and the counts our model.",
                plot.build(),
                values());
    }

    private Figure errors() {
        Plot.Builder plot = Plot.on(Axis.of("x"), Axis.of("Size of the relative error", Axis.Trait.LOGARITHMIC));
        Table.Builder<Integer> table = Table.ofRows(300).number("x", i -> 5 + (i + 0.5) / 60);
        for (Entrant entrant : ENTRANTS) {
            Points errors =
                    Points.of(300, i -> 5 + (i + 0.5) / 60, i -> entrant.method.relativeError(5 + (i + 0.5) / 60));
            plot.add(Layer.of(entrant.style, entrant.role, errors.sizes(LEAST_ERROR))
                    .listedAs(entrant.name));
            table.significant(entrant.name, 3, errors::y);
        }
        return new Figure(
                "errors",
                "Error",
                "A polynomial’s error repeats in every unit of x, with a dip wherever it changes sign. Stirling’s falls away beyond 7.",
                plot.build(),
                table.build());
    }

    private Table values() {
        IntFunction<Double> x = row -> xs.get(row / ENTRANTS.size());
        IntFunction<Entrant> entrant = row -> ENTRANTS.get(row % ENTRANTS.size());
        return Table.ofRows(xs.size() * ENTRANTS.size())
                .number("x", x::apply)
                .text("Method", row -> entrant.apply(row).name)
                .significant("Γ(x)", 12, row -> entrant.apply(row).method.gamma(x.apply(row)))
                .whole("Operations", row -> entrant.apply(row).method.operations(x.apply(row)))
                .significant(
                        "Relative error", 2, row -> entrant.apply(row).method.relativeError(x.apply(row)))
                .build();
    }

    private Figure ratio() {
        List<String> names = List.of("Above the line", "Below the line", "The ratio");
        List<Double> logs = List.of(logAbove, logBelow, result.logRatio());
        return Figure.of(
                "ratio",
                "Ratio",
                "A double ends near the 308th power of ten. Subtracting logarithms never needs the two large numbers themselves.",
                Table.ofRows(names.size())
                        .text("Part", names::get)
                        .fixed("Logarithm", 6, logs::get)
                        .fixed("Power of ten", 2, i -> logs.get(i) / Math.log(10))
                        .build());
    }
}
