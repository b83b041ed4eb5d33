package offprint.app.lessons.special;

import java.util.Collections;
import java.util.List;
import java.util.function.IntFunction;
import offprint.algorithms.special.GammaMethod;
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
import offprint.app.wording.Digits;
import offprint.app.wording.Numbers;

/** Four methods for Γ compared, and a ratio taken through logarithms. */
record GammaReport(List<Double> xs, GammaRatio quotient, String field) {

    private static final double LAST_POWER = StrictMath.log10(Double.MAX_VALUE);
    private static final List<Entrant> ENTRANTS = List.of(
            new Entrant("Hastings (34, 54)", GammaMethod.HASTINGS, Style.DASHED, Role.PURPLE),
            new Entrant("Reciprocal (80)", GammaMethod.RECIPROCAL, Style.THIN, Role.GREEN),
            new Entrant("Chebyshev (221)", GammaMethod.CHEBYSHEV, Style.THIN, Role.VERMILION),
            new Entrant("Stirling (291)", GammaMethod.STIRLING, Style.LINE, Role.BLUE));

    private record Entrant(String name, GammaMethod method, Style style, Role role) {}

    Report report() {
        double last = xs.get(xs.size() - 1);
        GammaRace race = new GammaRace(xs, field);
        double ratio = quotient.value().orElse(Double.NaN);
        return Report.of(
                GammaRace.cost(last) + quotient.finding(),
                List.of(
                        Headline.of("The ratio", ratio, Numbers.brief(ratio, Math.max(1, quotient.digits()))),
                        Headline.fixed("Its logarithm", quotient.logarithm(), Digits.places(quotient.error(), 6)),
                        Headline.significant("Stirling’s cost over Chebyshev’s", relativeCost(last), 3)
                                .with("at " + Numbers.brief(last))),
                List.of(
                        operations(race),
                        race.figure(),
                        errors(),
                        Figure.of(
                                "values",
                                "Values",
                                "Γ by each method, with its cost in our model and its relative error. An error under 10⁻¹² is lost in the rounding of the reference.",
                                values()),
                        ratio()),
                race.steps());
    }

    private static double relativeCost(double x) {
        return (double) GammaMethod.STIRLING.operations(x) / GammaMethod.CHEBYSHEV.operations(x);
    }

    private Figure operations(GammaRace race) {
        Plot.Builder plot = Plot.on(
                Axis.of("x", Axis.Trait.LOGARITHMIC).spanning(0.8 * Math.min(0.5, Collections.min(xs)), 200),
                Axis.of("Operations", Axis.Trait.LOGARITHMIC).spanning(10, 700));
        for (Entrant entrant : ENTRANTS) {
            plot.add(Layer.of(
                            entrant.style,
                            entrant.role,
                            Points.sampledByRatio(
                                    Math.min(0.5, Collections.min(xs)), 171, 300, entrant.method::operations))
                    .listedAs(entrant.name)
                    .shown(During.onward(race.during(xs.size() - 1).to())));
            for (int i = 0; i < xs.size(); i++) {
                plot.add(Layer.of(
                                Style.MARKERS, entrant.role, Points.of(xs.get(i), entrant.method.operations(xs.get(i))))
                        .listedAs(entrant.name)
                        .shown(race.during(i)));
            }
        }
        return new Figure(
                        "operations",
                        "All four",
                        "Stirling’s cost levels off at x = 7, and the polynomials’ goes on rising. The polynomials are our reconstructions, and the counts our model.",
                        plot.build(),
                        values())
                .whilePlaying(
                        "The dots are the four methods’ costs at this x. Their whole curves come at the last step.");
    }

    private Figure errors() {
        Plot.Builder plot = Plot.on(Axis.of("x"), Axis.of("Size of the relative error", Axis.Trait.LOGARITHMIC));
        Table.Builder<Integer> table = Table.ofRows(300).number("x", i -> 5 + (i + 0.5) / 60);
        for (Entrant entrant : ENTRANTS) {
            Points errors =
                    Points.of(300, i -> 5 + (i + 0.5) / 60, i -> entrant.method.relativeError(5 + (i + 0.5) / 60));
            plot.add(Layer.of(entrant.style, entrant.role, errors.errors()).listedAs(entrant.name));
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
        List<String> names = List.of("Numerator", "Denominator", "Ratio");
        List<Double> logs = List.of(quotient.logAbove(), quotient.logBelow(), quotient.logarithm());
        List<Double> powers = logs.stream().map(log -> log / Math.log(10)).toList();
        Plot.Builder plot = Plot.on(
                        Axis.of("").naming(names),
                        Axis.of("Power of ten")
                                .spanning(
                                        1.2 * Math.min(0, Collections.min(powers)),
                                        1.2 * Math.max(LAST_POWER, Collections.max(powers))))
                .rule(new Plot.Rule(LAST_POWER, "doubles end here", Role.INK));
        for (int i = 0; i < powers.size(); i++) {
            plot.bar(
                    i + 1,
                    powers.get(i),
                    Style.BOX,
                    powers.get(i) > LAST_POWER ? Role.VERMILION : Role.BLUE,
                    Numbers.fixed(powers.get(i), 1));
        }
        return new Figure(
                "ratio",
                "Ratio",
                "The third bar is the first less the second. A number whose bar crosses the dashed line would overflow, but its logarithm does not.",
                plot.build(),
                Table.ofRows(names.size())
                        .text("Part", names::get)
                        .fixed("Logarithm", Digits.places(quotient.error(), 6), logs::get)
                        .fixed("Power of ten", 2, powers::get)
                        .build());
    }
}
