package offprint.app.lessons.special;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import offprint.algorithms.special.Stirling;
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
import offprint.app.wording.Digits;
import offprint.app.wording.Numbers;
import offprint.app.wording.Words;

/** The error of Stirling's series, against x and against the number of terms. */
record LogGammaReport(Stirling method, List<Double> xs, List<Double> errors, String termsField, String thresholdField) {
    static final double CLAIM = 5e-11;
    private static final double ROOM_FOR_LABELS = 2.5;
    private static final int MOST_CURVES = 6;

    /** Each whole number gets a point just before it too, so that the teeth are upright. */
    private static final int POINTS_IN_A_TOOTH = 9;

    Report report() {
        double largest = Collections.max(errors, Comparator.comparingDouble(Math::abs));
        double worst = xs.get(errors.indexOf(largest));
        double error = Math.abs(largest);
        boolean measurable = error > LogGammaError.DOUBT;
        double first = method.logGamma(xs.get(0));
        return Report.of(
                (error < CLAIM ? "Every value is good to ten decimals." : "Ten decimals are not reached.")
                        + (!measurable
                                ? " Any error is too small to measure."
                                : " The largest error is " + Numbers.significant(error, 2) + ", at x = "
                                        + Numbers.brief(worst) + "."),
                List.of(
                        Headline.of("ln Γ", first, written(first, 10)).with("at " + Numbers.brief(xs.get(0))),
                        Headline.of(
                                "Largest error",
                                error,
                                measurable
                                        ? Numbers.significant(error, 2)
                                        : "under " + Digits.bound(error + LogGammaError.DOUBT))),
                List.of(
                        sawtooth(),
                        sums(),
                        terms(),
                        function(),
                        Figure.of(
                                "values",
                                "Values",
                                "The error is measured against a longer series, and above x = 100 in forty digits. Below that, an error under 10⁻¹³ is lost in rounding.",
                                table())),
                steps());
    }

    /** Step 0 raises the first x. Each step after that has one more term than the last. */
    private List<Step> steps() {
        double x = xs.get(0);
        int shifts = method.shifts(x);
        String start = shifts == 0
                ? "x = " + Numbers.brief(x) + " is not below the threshold, so the series is used on it as it is."
                : "x = " + Numbers.brief(x) + " is below the threshold of " + method.threshold()
                        + ", so it is first raised to " + Numbers.brief(x + shifts) + ".";
        List<Step> steps = new ArrayList<>();
        steps.add(Step.phase(start)
                .in("raise-argument")
                .with("argument", x)
                .with("x", x + shifts)
                .with("shifts", shifts));
        for (int terms = 0; terms <= method.terms(); terms++) {
            String sentence = (terms == 0 ? "With no terms of the series" : "With " + Words.count(terms, "term"))
                    + ", the error at x = " + method.threshold() + " is "
                    + Numbers.significant(errorAtThreshold(terms), 2) + ".";
            steps.add(Step.of(sentence)
                    .in(terms == 0 ? "stirling-formula" : "stirling-series")
                    .with("x", method.threshold())
                    .with("terms", terms));
        }
        return steps;
    }

    private double errorAtThreshold(int terms) {
        return method.withTerms(terms).error(method.threshold());
    }

    /** The series where it is weakest, as far as it has been taken. */
    private Figure sums() {
        Points sizes = Points.of(method.terms() + 1, terms -> terms, this::errorAtThreshold)
                .errors();
        Plot.Builder plot = Plot.on(
                Axis.of("Terms added", Axis.Trait.WHOLE).spanning(-0.4, Stirling.MOST_TERMS + 0.4),
                Axis.of("Size of the error at x = " + method.threshold(), Axis.Trait.LOGARITHMIC)
                        .spanning(Math.max(1e-17, 1e-4 * Math.pow(method.threshold(), -15)), 0.3));
        for (int terms = 0; terms <= method.terms(); terms++) {
            During during = During.onward(terms + 2);
            int from = Math.max(0, terms - 1);
            plot.add(Layer.of(Style.LINE, Role.BLUE, Points.of(from, sizes.y(from), terms, sizes.y(terms)))
                            .shown(during))
                    .addLabelled(
                            Layer.of(Style.MARKERS, Role.BLUE, Points.of(terms, sizes.y(terms)))
                                    .named(Numbers.significant(sizes.y(terms), 2))
                                    .shown(during),
                            0,
                            Plot.Side.ABOVE);
        }
        Handle last = Handle.across(
                        "Number of terms",
                        method.terms(),
                        sizes.y(method.terms()),
                        to -> whole(termsField, to, 0, Stirling.MOST_TERMS))
                .stepping(1, 0)
                .shown(During.onward(method.terms() + 2));
        Table data = Table.ofRows(method.terms() + 1)
                .whole("Terms", terms -> terms)
                .significant("Error", 3, this::errorAtThreshold)
                .build();
        return new Figure(
                        "sums",
                        "Term by term",
                        "Each dot is the error after one more term, so lower is better. Drag the last dot sideways to add terms or remove them.",
                        plot.build(),
                        data)
                .throughout()
                .withHandles(List.of(last));
    }

    private static Map<String, String> whole(String field, double wanted, int least, int most) {
        return Map.of(field, String.valueOf(Math.min(Math.max(Math.round(wanted), least), most)));
    }

    private Figure sawtooth() {
        int last = method.threshold() + 6;
        boolean tiny = method.printedLoop();
        Plot.Builder plot = Plot.on(
                        tiny
                                ? Axis.of("x", Axis.Trait.LOGARITHMIC).spanning(1e-15, last)
                                : Axis.of("x").spanning(0, last),
                        Axis.of("Size of the error", Axis.Trait.LOGARITHMIC))
                .add(Layer.of(Style.DASHED, Role.INK, Points.of(1e-15, CLAIM, last, CLAIM))
                        .listedAs("Ten decimals"));
        Points curve = Points.of();
        for (int terms = 0; terms <= method.terms(); terms++) {
            curve = tiny
                    ? Points.sampledByRatio(1e-15, last, 200, method.withTerms(terms)::error)
                    : teeth(method.withTerms(terms), last);
            During during = During.step(terms + 2);
            if (terms < method.terms()) {
                plot.add(Layer.of(Style.FAINT, Role.MUTED, curve.errors())
                        .listedAs("Fewer terms")
                        .shown(During.onward(terms + 3)));
            }
            plot.add(Layer.of(Style.LINE, Role.BLUE, curve.errors())
                    .listedAs(Words.count(terms, "term"))
                    .shown(during));
        }
        return new Figure(
                        "sawtooth",
                        "Error",
                        tiny
                                ? "Taking 1 from a tiny x rounds its digits away, so the error climbs as x falls, whatever the series does."
                                : "Below the threshold every x borrows the error of the point that it is raised to, so one tooth repeats. Beyond it, the error falls away. The handle moves the threshold.",
                        plot.build(),
                        Table.ofRows(curve.size())
                                .number("x", curve::x)
                                .significant("Error", 3, curve::y)
                                .build())
                .whilePlaying(
                        "The solid line is the error at each x with the terms so far. The handle is the threshold, to which a smaller x is raised.")
                .withHandles(List.of(Handle.across(
                                "Threshold",
                                method.threshold(),
                                CLAIM,
                                to -> whole(thresholdField, to, 1, LogGammaLesson.HIGHEST_THRESHOLD))
                        .stepping(1, 0)));
    }

    private static Points teeth(Stirling method, int last) {
        IntToDoubleFunction x = i -> Math.floorDiv(i, POINTS_IN_A_TOOTH)
                + Math.max(1e-9, Math.min(1 - 1e-9, i % POINTS_IN_A_TOOTH / (POINTS_IN_A_TOOTH - 1.0)));
        return Points.of(last * POINTS_IN_A_TOOTH, x, i -> method.error(x.applyAsDouble(i)));
    }

    private Figure terms() {
        Plot.Builder plot = Plot.on(
                Axis.of("Terms", Axis.Trait.WHOLE).spanning(-0.2, Stirling.MOST_TERMS + ROOM_FOR_LABELS),
                Axis.of("Size of the error", Axis.Trait.LOGARITHMIC));
        Table.Builder<Integer> table = Table.ofRows(Stirling.MOST_TERMS + 1).whole("Terms", terms -> terms);
        List<Double> shown = xs.stream().distinct().limit(MOST_CURVES).toList();
        for (int i = 0; i < shown.size(); i++) {
            double x = shown.get(i);
            Points curve = Points.of(
                    Stirling.MOST_TERMS + 1,
                    terms -> terms,
                    terms -> method.withTerms(terms).error(x));
            plot.addLabelled(
                    Layer.of(Style.LINKED, Role.series(i), curve.errors()).listedAs("x = " + Numbers.brief(x)),
                    Stirling.MOST_TERMS,
                    Plot.Side.RIGHT);
            table.significant("Error at " + Numbers.brief(x), 3, curve::y);
        }
        return new Figure(
                "terms",
                "All terms",
                "A line that turns upward shows the series diverging, and one that levels off has met the rounding. Values that are raised to the same place share a line.",
                plot.build(),
                table.build());
    }

    private Figure function() {
        double last = Math.max(5, Collections.max(xs));
        Plot plot = Plot.on(Axis.of("x", Axis.Trait.LOGARITHMIC), Axis.of("ln Γ(x)"))
                .add(Layer.of(
                                Style.LINE,
                                Role.BLUE,
                                Points.sampledByRatio(Math.min(0.1, Collections.min(xs)), last, 150, method::logGamma))
                        .named("ln Γ"))
                .add(Layer.of(Style.MARKERS, Role.VERMILION, Points.of(xs, x -> x, method::logGamma))
                        .listedAs("Your values"))
                .build();
        return new Figure(
                "function",
                "ln Γ",
                "At x = " + Numbers.brief(last) + " the logarithm is " + Numbers.brief(method.logGamma(last), 4)
                        + ". Γ itself overflows a double once its logarithm passes 710.",
                plot,
                table());
    }

    private Table table() {
        return Table.ofRows(xs.size())
                .number("x", xs::get)
                .whole("Shifts", i -> method.shifts(xs.get(i)))
                .number("ln Γ(x)", i -> method.logGamma(xs.get(i)), value -> written(value, 12))
                .significant("Error", 2, errors::get)
                .build();
    }

    /** To this many decimal places, or as many as a double can hold of so large a value. */
    private static String written(double value, int places) {
        double rounding = 4 * Math.ulp(value);
        return Math.abs(value) < 1e7
                ? Numbers.fixed(value, Digits.places(rounding, places))
                : Digits.write(value, rounding, 15);
    }
}
