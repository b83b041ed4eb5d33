package offprint.app.lessons.approximate;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import offprint.algorithms.approximate.Filon;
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
import offprint.app.wording.Numbers;

/** What each rule takes the integrand to be, and how wrong that leaves it. */
record FilonReport(Integrand f, double m, int panels, boolean series, FilonScore score) {
    private static final int SAMPLES = 601;
    private static final double MOST_HALF_WAVES = 60;
    private static final int SWEEP = 50;

    Report report() {
        List<Figure> figures = new ArrayList<>(List.of(integrand()));
        score.truth().ifPresent(truth -> figures.addAll(List.of(byPanels(truth), byFrequency())));
        figures.add(score.integrals());
        return Report.of(score.sentence(), score.headlines(), figures, steps());
    }

    private List<Step> steps() {
        Headline samples = Headline.whole("Samples", panels + 1L);
        return List.of(
                Step.of("The shaded curve is f times a cosine. Both rules see it only at the dots.")
                        .in("sample-nodes")
                        .with("n", panels)
                        .with("k", m * Math.PI)
                        .soFar(samples),
                Step.of("Simpson’s rule lays parabolas through the dots, and gets " + score.bySimpson() + ".")
                        .in("simpson-weights")
                        .with("m", m)
                        .soFar(score.simpsonAlone().toArray(Headline[]::new)),
                Step.of("Filon’s rule lays parabolas through f alone, multiplies them by the true cosine, and gets "
                                + score.byFilon() + ".")
                        .in("filon-weights")
                        .with("m", m)
                        .with("theta", Filon.theta(m, panels)));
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
                .add(Layer.of(Style.TINT, Role.SKY, truth.closedAt(0)).listedAs("The true curve"))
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
                        .named("Sample"))
                .build();
        return new Figure(
                        "integrand",
                        "The curve",
                        "The shaded area is wanted, with any part below zero counted as negative. Each rule sees only the dots, and integrates the curve that it infers from them."
                                + (right < 1 ? " Only the first 60 half-waves are drawn." : ""),
                        plot,
                        Table.ofRows(SAMPLES)
                                .number("x", truth::x)
                                .number("Integrand", truth::y)
                                .number("Simpson’s view", simpson::y)
                                .number("Filon’s view", filon::y)
                                .build())
                .throughout();
    }

    /** Through the three nodes of the pair of panels that holds x. */
    private double parabola(DoubleUnaryOperator function, double x) {
        double middle = 2 * Math.min(Math.floor(x * panels / 2), panels / 2.0 - 1) + 1;
        double t = x * panels - middle;
        return function.applyAsDouble((middle - 1) / panels) * t * (t - 1) / 2
                + function.applyAsDouble(middle / panels) * (1 - t * t)
                + function.applyAsDouble((middle + 1) / panels) * t * (t + 1) / 2;
    }

    private Figure byPanels(Filon reference) {
        List<Integer> counts = IntStream.concat(
                        IntStream.of(panels), IntStream.iterate(2, n -> n <= FilonLesson.MOST_PANELS, n -> 2 * n))
                .distinct()
                .sorted()
                .boxed()
                .toList();
        List<double[]> values = counts.stream().map(f::nodes).toList();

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
        double[] values = f.nodes(panels);
        double[] finer = f.nodes(Math.max(512, 4 * panels));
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
                        + Numbers.whole(finer.length - 1L) + " panels, which is itself right only if f is smooth.",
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
}
