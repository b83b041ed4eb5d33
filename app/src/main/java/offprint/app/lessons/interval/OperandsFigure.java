package offprint.app.lessons.interval;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import offprint.algorithms.interval.Interval;
import offprint.algorithms.interval.Rectangle;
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

/** A and B in one plane with their answer, so that the reader can drag a corner and watch the answer follow. */
final class OperandsFigure {
    /** An answer is in view as far as this many times the reach of A and B, so that a vast one cannot shrink them to nothing. */
    private static final double FURTHEST = 2;

    private final Problem problem;
    private final List<Rectangle> drawn = new ArrayList<>();
    private final List<Layer> layers = new ArrayList<>();
    private final List<Plot.Label> labels = new ArrayList<>();

    OperandsFigure(Problem problem) {
        this.problem = problem;
        box("A", problem.a(), Role.GREEN, During.ALWAYS);
        box("B", problem.b(), Role.PURPLE, During.ALWAYS);
    }

    /** Adds the true results, the answer from its position of the player onward, and each point of B's edge as it is tried. */
    OperandsFigure answering(Rectangle answer, List<TrueResult> cloud, Optional<EdgeWalk> walk, During finished) {
        box(problem.operation().formula(), answer, Role.BLUE, finished);
        List<EdgeWalk.Visit> visits = walk.map(EdgeWalk::visits).orElse(List.of());
        for (int i = 0; i < visits.size(); i++) {
            EdgeWalk.Visit visit = visits.get(i);
            During now = During.step(EdgeWalk.positionOf(i));
            Points soFar = Plane.WHOLE.outline(problem.calculator().multiply(problem.a(), visit.box()));
            layers.add(Layer.of(Style.BOX, Role.BLUE, soFar).shown(now));
            layers.add(Layer.of(Style.MARKERS, Role.ACCENT, Points.of(visit.x(), visit.y()))
                    .listedAs("the point being tried")
                    .shown(now));
        }
        if (cloud.size() > 1) {
            layers.add(Layer.of(Style.DOTS, Role.INK, Plane.WHOLE.place(cloud))
                    .listedAs("possible " + problem.operation().noun() + "s"));
        }
        return this;
    }

    /** Rings the zero that B holds, from a position of the player onward. */
    OperandsFigure refusing(During finished) {
        layers.add(Layer.of(Style.RINGS, Role.ACCENT, Points.of(0, 0)).shown(finished));
        return this;
    }

    Figure figure() {
        Axis.Range re = range(Rectangle::re);
        Axis.Range im = range(Rectangle::im);
        double extent = Math.max(re.max() - re.min(), im.max() - im.min());
        double margin = extent > 0 ? extent / 8 : 1;
        Plot.Builder plot = Plot.on(
                        Axis.of("Real part").spanning(re.min() - margin, re.max() + margin),
                        Axis.of("Imaginary part").spanning(im.min() - margin, im.max() + margin))
                .equalScales();
        layers.forEach(plot::add);
        labels.forEach(plot::label);
        plot.add(Layer.of(Style.CROSSES, Role.INK, Points.of(0, 0)).listedAs("zero"));

        Table data = Table.ofRows(2)
                .text("Box", List.of("A", "B")::get)
                .number("Least real part", i -> drawn.get(i).re().lo())
                .number("Greatest real part", i -> drawn.get(i).re().hi())
                .number("Least imaginary part", i -> drawn.get(i).im().lo())
                .number("Greatest imaginary part", i -> drawn.get(i).im().hi())
                .build();
        List<Handle> handles = new CornerHandles(problem, extent).all();
        String moves = handles.isEmpty() ? "" : " Drag a corner of A or B.";
        String finding = problem.operation() == Operation.DIVIDE && problem.b().containsZero()
                ? "The cross at zero lies in B or on its edge, so there is no answer to draw."
                : "The box " + problem.operation().formula()
                        + " is the answer. Its own tab shows it whole, however large or small.";
        return new Figure("operands", "A and B", finding + moves, plot.build(), data)
                .whilePlaying("The answer must be a box that holds every possible "
                        + problem.operation().noun() + "." + moves)
                .withHandles(handles);
    }

    private void box(String name, Rectangle box, Role role, During during) {
        drawn.add(box);
        layers.add(Layer.of(Plane.isTiny(box) ? Style.MARKERS : Style.BOX, role, Plane.WHOLE.outline(box))
                .named(name)
                .shown(during));
        // The spaces keep the name of a single number clear of its handle.
        labels.add(
                Plane.isTiny(box)
                        ? new Plot.Label(box.re().hi(), box.im().hi(), "  " + name, role, Plot.Side.RIGHT, during)
                        : new Plot.Label(
                                box.re().lo() + box.re().width() / 2,
                                box.im().lo(),
                                name,
                                role,
                                Plot.Side.BELOW,
                                during));
    }

    /** From the least to the greatest of one part of all that is in view, which includes zero. */
    private Axis.Range range(Function<Rectangle, Interval> part) {
        double limit = FURTHEST
                * drawn.stream()
                        .limit(2)
                        .flatMap(box -> Stream.of(box.re(), box.im()))
                        .mapToDouble(range -> Math.max(-range.lo(), range.hi()))
                        .reduce(0, Math::max);
        double least = drawn.stream().map(part).mapToDouble(Interval::lo).reduce(0, Math::min);
        double greatest = drawn.stream().map(part).mapToDouble(Interval::hi).reduce(0, Math::max);
        double from = Math.max(-limit, least);
        double to = Math.min(limit, greatest);
        return new Axis.Range(from, to);
    }
}
