package offprint.app.lessons.approximate;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleBinaryOperator;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import offprint.algorithms.approximate.Chisholm;
import offprint.algorithms.approximate.Polynomial;
import offprint.app.lesson.Headline;
import offprint.app.lesson.Report;
import offprint.app.lesson.Step;
import offprint.app.lesson.figure.Axis;
import offprint.app.lesson.figure.During;
import offprint.app.lesson.figure.Figure;
import offprint.app.lesson.figure.Grid;
import offprint.app.lesson.figure.Layer;
import offprint.app.lesson.figure.Plot;
import offprint.app.lesson.figure.Points;
import offprint.app.lesson.figure.Role;
import offprint.app.lesson.figure.Style;
import offprint.app.lesson.figure.Table;
import offprint.app.lessons.maps.Window;
import offprint.app.wording.Numbers;
import offprint.app.wording.Words;

/** An approximant against the series that it came from, seen from one point. */
record ChisholmReport(Rivals rivals, double x, double y) {
    private static final double FURTHEST = 1.5;
    private static final int SAMPLES = 151;

    Report report() {
        Chisholm approximant = rivals.approximant();
        List<Figure> figures = new ArrayList<>(approximant.exists() ? List.of(line(), prongs()) : List.of(prongs()));
        if (rivals.function().isPresent() && approximant.exists()) {
            figures.add(0, new ErrorMaps(rivals, x, y).figure());
        }
        orders().ifPresent(figures::add);
        List<Headline> headlines = new ArrayList<>(List.of(
                Headline.significant("Approximant", approximant.value(x, y), 7),
                Headline.significant("Series", rivals.taylor().value(x, y), 7)));
        rivals.function()
                .ifPresent(function -> headlines.addAll(List.of(
                        Headline.significant("Function", rivals.truth(x, y), 7),
                        Headline.significant(
                                "Approximant’s error", Math.abs(approximant.value(x, y) - rivals.truth(x, y)), 2))));
        List<Step> steps = new ArrayList<>(List.of(Step.phase("The denominator has "
                + Words.count(
                        approximant.blockSizes().stream().mapToInt(size -> size).sum(), "unknown coefficient")
                + ". Its constant is fixed at 1.")));
        IntStream.rangeClosed(0, Math.min(approximant.order(), approximant.prongsSolved()))
                .mapToObj(this::step)
                .forEach(steps::add);
        return Report.of(sentence(), headlines, figures, steps).listing(listings());
    }

    private List<String> listings() {
        List<String> files = new ArrayList<>(List.of("Chisholm.java", "Elimination.java"));
        rivals.function().ifPresent(function -> files.add("Series.java"));
        if (!rivals.approximant().exists()) {
            files.add("Echelon.java");
        }
        return files;
    }

    private Step step(int prong) {
        List<Integer> sizes = rivals.approximant().blockSizes();
        boolean singular = prong == rivals.approximant().prongsSolved();
        int found = sizes.stream().limit(prong + 1L).mapToInt(size -> size).sum();
        return Step.of(describe(prong))
                .in(singular ? "singular-prong" : "solve-prong")
                .with("k", prong)
                .with("n", sizes.get(prong))
                .soFar(Headline.whole("Coefficients found", singular ? found - sizes.get(prong) : found));
    }

    private String sentence() {
        Chisholm approximant = rivals.approximant();
        if (!approximant.exists()) {
            String order = " of order " + approximant.order();
            return "The equations of prong " + (approximant.prongsSolved() + 1)
                    + switch (approximant.solutions(rivals.series())) {
                        case NONE -> " are singular, and no approximant" + order + " satisfies them all.";
                        case MANY ->
                            " are singular. Many approximants" + order
                                    + " satisfy them all, and the method cannot choose one.";
                        case ONE -> " are too nearly singular for the method to find the approximant" + order + ".";
                    };
        }
        double error = Math.abs(approximant.value(x, y) - rivals.truth(x, y));
        double rival = Math.abs(rivals.taylor().value(x, y) - rivals.truth(x, y));
        String place = "At (" + Numbers.brief(x) + ", " + Numbers.brief(y) + ") the approximant ";
        if (!Double.isFinite(approximant.value(x, y))) {
            return place + "has no finite value.";
        }
        return Double.isFinite(error + rival)
                ? place + "is out by " + Numbers.significant(error, 2) + ", and the series that it was made from by "
                        + Numbers.significant(rival, 2) + "."
                : place + "is " + Numbers.brief(approximant.value(x, y))
                        + ". There is no value of the function to compare it with.";
    }

    private String describe(int prong) {
        String opening = "Prong " + (prong + 1) + ": "
                + Words.count(rivals.approximant().blockSizes().get(prong), "unknown");
        return prong == rivals.approximant().prongsSolved()
                ? opening + ", but the equations are singular, so the work stops."
                : opening
                        + (prong == 0
                                ? " along the two edges. These are the Padé denominators of f(x, 0) and f(0, y)."
                                : ", found from the prongs before it.");
    }

    private Figure line() {
        Polynomial taylor = rivals.taylor();
        Points truth = along(rivals::truth);
        Points rational = along(rivals.approximant()::value);
        Points series = along(taylor::value);
        Window view = Window.around(middling(rivals.function().isPresent() ? truth : rational), 1)
                .atLeast(0, 1e-3);
        Plot.Builder plot = Plot.on(
                Axis.of("Distance from the origin, where your point is 1").spanning(0, FURTHEST),
                Axis.of("Value").spanning(view.up(0), view.up(1)));
        rivals.function()
                .ifPresent(function -> plot.add(
                        Layer.of(Style.BOLD, Role.SKY, near(truth, view)).listedAs("Function")));
        plot.add(Layer.of(Style.DASHED, Role.VERMILION, near(series, view)).listedAs("Series"));
        plot.add(Layer.of(Style.LINE, Role.INK, near(rational, view)).listedAs("Approximant"));
        plot.add(Layer.of(
                        Style.RINGS,
                        Role.INK,
                        near(Points.of(1, rivals.approximant().value(x, y)), view))
                .named("Your point"));
        return new Figure(
                "line",
                "Along a line",
                "The values on the way from the origin, where they all agree, through your point and half as far again.",
                plot.build(),
                Table.ofRows(SAMPLES)
                        .number("Distance", truth::x)
                        .number("Function", truth::y)
                        .number("Approximant", rational::y)
                        .number("Series", series::y)
                        .build());
    }

    private Points along(DoubleBinaryOperator function) {
        return Points.sampled(0, FURTHEST, SAMPLES, t -> function.applyAsDouble(t * x, t * y));
    }

    /** The values without their extremes, which near a pole would flatten the rest. */
    private static Points middling(Points curve) {
        double[] sorted = curve.ys().sorted().toArray();
        return sorted.length == 0 ? curve : Points.of(0, sorted[sorted.length / 10], 0, sorted[sorted.length * 9 / 10]);
    }

    private static Points near(Points curve, Window view) {
        return curve.near(view.y(), 2 * view.halfHeight());
    }

    private Figure prongs() {
        Chisholm approximant = rivals.approximant();
        int size = approximant.order() + 1;
        Grid grid = new Grid(powers("x", size), powers("y", size), 9);
        for (int p = 0; p < size; p++) {
            for (int q = 0; q < size; q++) {
                int prong = Math.min(p, q);
                boolean solved = prong < approximant.prongsSolved();
                int position = Math.min(prong, approximant.prongsSolved()) + 2;
                During since = During.onward(position);
                grid.paint(p, q, q, Style.FAINT, Role.MUTED, During.before(position));
                grid.write(p, q, p + q == 0 ? "1" : "?", false, During.before(position));
                grid.paint(p, q, q, Style.TINT, solved ? Role.series(prong) : Role.MUTED, since);
                grid.write(p, q, solved ? entry(approximant.denominator(), p, q) : "?", false, since);
            }
        }
        ToDoubleBiFunction<Polynomial, Integer> entry =
                (part, cell) -> approximant.exists() ? part.coefficient(cell / size, cell % size) : Double.NaN;
        return new Figure(
                        "prongs",
                        "Denominator",
                        "The coefficients of the denominator. Each row and column that meet on the diagonal are one prong, found from the prongs before it.",
                        grid.draw(),
                        Table.ofRows(size * size)
                                .whole("Power of x", cell -> Math.floorDiv(cell, size))
                                .whole("Power of y", cell -> cell % size)
                                .number("Numerator", cell -> entry.applyAsDouble(approximant.numerator(), cell))
                                .number("Denominator", cell -> entry.applyAsDouble(approximant.denominator(), cell))
                                .build())
                .throughout();
    }

    /** A coefficient that is only the rounding error of its neighbours is shown as 0. The data has it in full. */
    private static String entry(Polynomial denominator, int p, int q) {
        double value = denominator.coefficient(p, q);
        double beside =
                Math.max(Math.abs(denominator.coefficient(p - 1, q)), Math.abs(denominator.coefficient(p, q - 1)));
        return Math.abs(value) < 1e-10 * beside ? "0" : Numbers.brief(value, 3);
    }

    private static List<String> powers(String name, int count) {
        return IntStream.range(0, count)
                .mapToObj(power -> name + Numbers.raised(power))
                .toList();
    }

    /** There is none if no order has an error to show. */
    private Optional<Figure> orders() {
        Function<IntToDoubleFunction, Points> errors = value -> Points.of(
                ChisholmLesson.HIGHEST_ORDER,
                i -> i + 1,
                i -> Math.abs(value.applyAsDouble(i + 1) - rivals.truth(x, y)));
        Points rational =
                errors.apply(order -> Chisholm.of(rivals.series(), order).value(x, y));
        if (rational.ys().findAny().isEmpty()) {
            return Optional.empty();
        }
        Points series = errors.apply(order -> rivals.series().upTo(2 * order).value(x, y));
        Plot plot = Plot.on(Axis.of("Order", Axis.Trait.WHOLE), Axis.of("Error", Axis.Trait.LOGARITHMIC))
                .add(Layer.of(Style.DASHED, Role.VERMILION, series.errors()).listedAs("Series"))
                .add(Layer.of(Style.LINKED, Role.INK, rational.errors()).listedAs("Approximant"))
                .build();
        return Optional.of(new Figure(
                "orders",
                "By order",
                "The error at your point for every order. A gap is an order whose equations are singular, and an exact value is drawn at the foot.",
                plot,
                Table.ofRows(rational.size())
                        .counter("Order")
                        .number("Error of the approximant", rational::y)
                        .number("Error of the series", series::y)
                        .build()));
    }
}
