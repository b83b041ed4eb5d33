package offprint.app.lessons.approximate;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import offprint.algorithms.approximate.Filon;
import offprint.algorithms.formula.Formula;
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

/** What each rule takes the integrand to be, and how wrong that leaves it. */
record FilonReport(Formula f, double m, int panels, boolean series, FilonLesson.Result result) {
    private static final int SAMPLES = 601;
    private static final double MOST_HALF_WAVES = 60;
    private static final int SWEEP = 50;

    Report report() {
        double filon = Math.abs(result.cosine() - result.referenceCosine());
        double simpson = Math.abs(result.simpsonCosine() - result.referenceCosine());
        return new Report(
                "The cosine integral is " + written(result.referenceCosine(), 7) + ". From " + (panels + 1)
                        + " values of f, "
                        + (filon < rounding() && simpson < rounding()
                                ? "both rules are exact."
                                : filon < simpson / 2
                                        ? "Filon’s rule comes closer."
                                        : simpson < filon / 2
                                                ? "Simpson’s rule comes closer."
                                                : "neither rule is much the better."),
                List.of(
                        Headline.of("Filon", result.cosine(), written(result.cosine(), 7)),
                        Headline.of("Simpson", result.simpsonCosine(), written(result.simpsonCosine(), 7)),
                        Headline.significant("Filon’s error", filon, 2),
                        Headline.significant("Simpson’s error", simpson, 2)),
                List.of(integrand(), byPanels(), byFrequency(), integrals()),
                List.of(
                        "The integrand is f times a cosine. Both rules see it only at the dots.",
                        "Simpson’s rule lays parabolas through the dots, and gets " + written(result.simpsonCosine(), 7)
                                + ".",
                        "Filon’s rule lays parabolas through f alone, multiplies them by the true cosine, and gets "
                                + written(result.cosine(), 7) + "."));
    }

    /** What the sums can lose to rounding. */
    private double rounding() {
        return 1e-14 * Math.max(Math.abs(f.value(0.5)), Math.max(Math.abs(f.value(0)), Math.abs(f.value(1))));
    }

    /** An integral that is all rounding is shown as 0. */
    private String written(double integral, int digits) {
        return Numbers.significant(Math.abs(integral) < rounding() ? 0 : integral, digits);
    }

    private Figure integrand() {
        double right = Math.min(1, MOST_HALF_WAVES / m);
        DoubleUnaryOperator wave = x -> Math.cos(m * Math.PI * x);
        DoubleUnaryOperator product = x -> f.value(x) * wave.applyAsDouble(x);
        Points truth = Points.sampled(0, right, SAMPLES, product);
        Points simpson = Points.sampled(0, right, SAMPLES, x -> parabola(product, x));
        Points filon = Points.sampled(0, right, SAMPLES, x -> parabola(f::value, x) * wave.applyAsDouble(x));
        int nodes = (int) (right * panels) + 1;
        Plot plot = Plot.on(Axis.of("x"), Axis.of("f(x) cos mπx"))
                .add(Layer.of(Style.TINT, Role.SKY, truth.closedAt(0)).listedAs("Integrand"))
                .add(Layer.of(Style.DASHED, Role.VERMILION, simpson)
                        .listedAs("Simpson’s view")
                        .shown(During.onward(2)))
                .add(Layer.of(Style.LINE, Role.BLUE, filon)
                        .listedAs("Filon’s view")
                        .shown(During.onward(3)))
                .add(Layer.of(
                                nodes > 70 ? Style.DOTS : Style.MARKERS,
                                Role.INK,
                                Points.of(
                                        nodes,
                                        j -> (double) j / panels,
                                        j -> product.applyAsDouble((double) j / panels)))
                        .named("Node"))
                .build();
        return new Figure(
                "integrand",
                "Integrand",
                "The shaded area is wanted. Each rule sees only the dots, and integrates the curve that it infers from them. This is our reconstruction of Algorithm 353."
                        + (right < 1 ? " Only the first 60 half-waves are drawn." : ""),
                plot,
                Table.ofRows(SAMPLES)
                        .number("x", truth::x)
                        .number("Integrand", truth::y)
                        .number("Simpson’s view", simpson::y)
                        .number("Filon’s view", filon::y)
                        .build());
    }

    /** Through the three nodes of the pair of panels that holds x. */
    private double parabola(DoubleUnaryOperator function, double x) {
        double middle = 2 * Math.min(Math.floor(x * panels / 2), panels / 2.0 - 1) + 1;
        double t = x * panels - middle;
        return function.applyAsDouble((middle - 1) / panels) * t * (t - 1) / 2
                + function.applyAsDouble(middle / panels) * (1 - t * t)
                + function.applyAsDouble((middle + 1) / panels) * t * (t + 1) / 2;
    }

    private Figure byPanels() {
        List<Integer> counts = IntStream.concat(
                        IntStream.of(panels), IntStream.iterate(2, n -> n <= FilonLesson.MOST_PANELS, n -> 2 * n))
                .distinct()
                .sorted()
                .boxed()
                .toList();
        List<double[]> values =
                counts.stream().map(n -> FilonLesson.nodes(f, n)).toList();
        Filon reference = new Filon(result.referenceCosine(), result.referenceSine());
        return errors(
                "panels",
                "By panels",
                "Panels",
                "The larger error of the sine and cosine integrals. "
                        + (!series && m < 1
                                ? "Without the series, narrower panels lose Filon’s rule more digits."
                                : "A rule converges only once its panels can follow whatever it lays parabolas through."),
                Points.of(counts.size(), counts::get, i -> error(Filon.of(values.get(i), m, series), reference)),
                Points.of(counts.size(), counts::get, i -> error(Filon.bySimpson(values.get(i), m), reference)));
    }

    private Figure byFrequency() {
        double[] values = FilonLesson.nodes(f, panels);
        double[] finer = FilonLesson.nodes(f, Math.max(512, 4 * panels));
        Points across =
                Points.sampledByRatio(m == 0 ? 0.1 : Math.min(0.1, m / 10), Math.max(1000, m), SWEEP, frequency -> 0);
        List<Filon> references = IntStream.range(0, SWEEP)
                .mapToObj(i -> Filon.of(finer, across.x(i), true))
                .toList();
        return errors(
                "frequency",
                "By frequency",
                "Half-waves",
                "The larger error of the sine and cosine integrals, with your panels, against Filon’s rule on "
                        + Numbers.whole(finer.length - 1L) + " panels.",
                Points.of(SWEEP, across::x, i -> error(Filon.of(values, across.x(i), series), references.get(i))),
                Points.of(SWEEP, across::x, i -> error(Filon.bySimpson(values, across.x(i)), references.get(i))));
    }

    private static double error(Filon found, Filon reference) {
        return Math.max(Math.abs(found.cosine() - reference.cosine()), Math.abs(found.sine() - reference.sine()));
    }

    private static Figure errors(String id, String title, String across, String caption, Points filon, Points simpson) {
        Plot plot = Plot.on(Axis.of(across, Axis.Trait.LOGARITHMIC), Axis.of("Error", Axis.Trait.LOGARITHMIC))
                .add(Layer.of(Style.DASHED, Role.VERMILION, simpson.errors()).listedAs("Simpson"))
                .add(Layer.of(Style.LINKED, Role.BLUE, filon.errors()).listedAs("Filon"))
                .build();
        return new Figure(
                id,
                title,
                caption,
                plot,
                Table.ofRows(filon.size())
                        .number(across, filon::x)
                        .significant("Filon", 3, filon::y)
                        .significant("Simpson", 3, simpson::y)
                        .build());
    }

    private Figure integrals() {
        return Figure.of(
                "integrals",
                "Integrals",
                "The reference is Filon’s rule on 32,768 panels, which can be trusted only if f is smooth.",
                Table.ofRows(3)
                        .text("Rule", List.of("Filon", "Simpson", "Reference")::get)
                        .number(
                                "With the cosine",
                                List.of(result.cosine(), result.simpsonCosine(), result.referenceCosine())::get,
                                value -> written(value, 10))
                        .number(
                                "With the sine",
                                List.of(result.sine(), result.simpsonSine(), result.referenceSine())::get,
                                value -> written(value, 10))
                        .build());
    }
}
