package offprint.app.lessons.approximate;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import offprint.algorithms.approximate.QuinticSpline;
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
import offprint.app.wording.Numbers;
import offprint.app.wording.Words;

/** A spline, beside the rougher one that a lazy choice of second derivatives gives. */
record SplineReport(QuinticSpline spline, List<Double> at) {
    private static final During FIRST_TRY = During.step(2);
    private static final During SOLVED = During.step(3);

    /** The text is what the points were read from. */
    Report report(String text) {
        int n = spline.knots().size();
        QuinticSpline lazy = new QuinticSpline(
                spline.knots(),
                IntStream.range(0, n)
                        .mapToObj(i -> i == 0 || i == n - 1 ? spline.seconds().get(i) : 0.0)
                        .toList());
        return Report.of(
                n == 2
                        ? "One piece meets both points, both slopes and both second derivatives."
                        : "The " + Words.count(n - 1L, "piece")
                                + " meet every point and slope, and join with no jump in the first three derivatives.",
                List.of(
                        Headline.whole("Equations solved", n - 2L),
                        Headline.significant("Largest jump in the fourth derivative", jump(spline, 4), 4)),
                List.of(
                        curve(lazy, text),
                        derivative(
                                lazy,
                                2,
                                "Second",
                                "This has no jumps whatever is chosen, since neighbours share its value at each point."),
                        derivative(
                                lazy,
                                3,
                                "Third",
                                "The equations are solved to close the jumps in this. Step back to see them open."),
                        derivative(
                                lazy,
                                4,
                                "Fourth",
                                "This is straight on each piece, and free to jump, which is the price of meeting your slopes."),
                        Figure.of(
                                "pieces",
                                "Pieces",
                                "The coefficients of each piece, in powers of the distance t from its left end.",
                                pieces()),
                        Figure.of(
                                "values",
                                "Values",
                                "The height of the spline at each x that you asked for.",
                                Table.of(at)
                                        .number("x", x -> x)
                                        .significant("y", 10, spline::value)
                                        .build())),
                steps(lazy));
    }

    private List<Step> steps(QuinticSpline lazy) {
        return List.of(
                Step.phase("The curve must pass through " + spline.knots().size()
                        + " points, with the given slope at each."),
                Step.of("A first try, with 0 for every inner second derivative. The third derivative jumps by up to "
                                + Numbers.brief(jump(lazy, 3), 3) + ".")
                        .in("build-piece")
                        .with("seconds", listed(lazy.seconds()))
                        .soFar(Headline.significant("Largest jump in the third derivative", jump(lazy, 3), 4)),
                Step.of("The inner second derivatives are now chosen so that the third derivative does not jump.")
                        .in("close-jumps")
                        .with("solution", listed(spline.seconds())));
    }

    private static String listed(List<Double> values) {
        return Words.shorten(
                values.stream().map(value -> Numbers.brief(value, 4)).collect(Collectors.joining(", ", "[", "]")), 70);
    }

    /** A jump that is only rounding, beside the size of the derivative, counts as none. */
    private static double jump(QuinticSpline curve, int order) {
        return IntStream.range(1, curve.knots().size() - 1)
                .mapToDouble(i -> {
                    double left =
                            curve.derivative(i - 1, order, curve.knots().get(i).x());
                    double gap = Math.abs(
                            curve.derivative(i, order, curve.knots().get(i).x()) - left);
                    return gap < 1e-9 * Math.max(1, Math.abs(left)) ? 0 : gap;
                })
                .max()
                .orElse(0);
    }

    private Figure curve(QuinticSpline lazy, String text) {
        List<QuinticSpline.Knot> knots = spline.knots();
        KnotHandles hands = new KnotHandles(knots, at);
        List<Handle> handles = hands.all(text);
        double half = hands.arm();
        Plot plot = both(lazy, 0, "y")
                .add(Layer.of(
                                Style.THIN,
                                Role.INK,
                                Points.joined(knots.stream()
                                        .map(knot -> Points.of(
                                                knot.x() - half,
                                                knot.y() - half * knot.slope(),
                                                knot.x() + half,
                                                knot.y() + half * knot.slope()))
                                        .toList()))
                        .listedAs("Slopes"))
                .add(Layer.of(Style.MARKERS, Role.INK, Points.of(knots, QuinticSpline.Knot::x, QuinticSpline.Knot::y))
                        .named("Point"))
                .add(Layer.of(Style.CROSSES, Role.GREEN, Points.of(at, x -> x, spline::value))
                        .listedAs("Tabulated values")
                        .shown(SOLVED))
                .build();
        return new Figure(
                        "spline",
                        "Spline",
                        "The curve must touch each short line at its dot, however far that takes it."
                                + (handles.isEmpty()
                                        ? ""
                                        : " Drag a dot to move it, or the right end of its line to tilt it."),
                        plot,
                        table(0))
                .throughout()
                .withHandles(handles);
    }

    private Figure derivative(QuinticSpline lazy, int order, String name, String caption) {
        Plot plot = both(lazy, order, name + " derivative")
                .add(Layer.of(Style.MARKERS, Role.VERMILION, ends(lazy, order)).shown(FIRST_TRY))
                .add(Layer.of(Style.MARKERS, Role.BLUE, ends(spline, order)).shown(SOLVED))
                .build();
        return new Figure(
                        name.toLowerCase(Locale.ROOT),
                        name + " derivative",
                        caption + " Dots are the ends of the pieces.",
                        plot,
                        table(order))
                .whilePlaying(
                        "The " + name.toLowerCase(Locale.ROOT)
                                + " derivative of the first try. Dots are the ends of the pieces, so a gap between two is a jump.");
    }

    private Plot.Builder both(QuinticSpline lazy, int order, String title) {
        return Plot.on(Axis.of("x"), Axis.of(title))
                .add(Layer.of(Style.LINE, Role.VERMILION, trace(lazy, order))
                        .listedAs("First try")
                        .shown(FIRST_TRY))
                .add(Layer.of(Style.LINE, Role.BLUE, trace(spline, order))
                        .listedAs("Spline")
                        .shown(SOLVED));
    }

    /** The pen lifts between pieces, so that a jump shows as a gap. */
    private static Points trace(QuinticSpline curve, int order) {
        return sampled(
                curve, order, order == 4 ? 2 : Math.max(9, 150 / (curve.knots().size() - 1)));
    }

    private static Points ends(QuinticSpline curve, int order) {
        return sampled(curve, order, 2);
    }

    private static Points sampled(QuinticSpline curve, int order, int toAPiece) {
        return Points.joined(IntStream.range(0, curve.knots().size() - 1)
                .mapToObj(i -> Points.sampled(
                        curve.knots().get(i).x(),
                        curve.knots().get(i + 1).x(),
                        toAPiece,
                        x -> curve.derivative(i, order, x)))
                .toList());
    }

    private Table table(int order) {
        Points points = trace(spline, order);
        return Table.of(IntStream.range(0, points.size())
                        .filter(points::isDrawn)
                        .boxed()
                        .toList())
                .number("x", points::x)
                .number(order == 0 ? "y" : "Derivative " + order, points::y)
                .build();
    }

    private Table pieces() {
        Table.Builder<Integer> table = Table.ofRows(spline.knots().size() - 1)
                .number("From x", i -> spline.knots().get(i).x());
        IntStream.rangeClosed(0, 5)
                .forEach(power -> table.number(
                        "t" + Numbers.raised(power), i -> spline.piece(i).get(power)));
        return table.build();
    }
}
