package offprint.app.lessons.maps;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import offprint.algorithms.minimise.Sample;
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

/** A search drawn on its function: the whole path on one map, and each step close up. */
public final class SearchMap {
    private static final Points NO_SHIFT = Points.of(0, 0);
    private static final double MARGIN = 0.35;
    private static final int COLUMNS = 141;
    private static final int ROWS = 101;

    /** A path that goes further than this many times the size of its start has run away, and the map lets it go. */
    private static final double RUNAWAY = 1e4;

    private final Landscape land;
    private final Sample best;
    private final Window window;

    /** The map holds these points, of which the first is the start, and is a slice through the best. */
    public SearchMap(Landscape land, List<Sample> held, Sample best) {
        this.land = land;
        this.best = best;
        window = windowFor(land, held);
    }

    /** The contours, and whatever is drawn on them. */
    public Plot.Builder still(Consumer<Pen> marks) {
        Plot.Builder plot = Plot.on(
                Axis.of(land.names().get(land.across())).spanning(window.across(0), window.across(1)),
                Axis.of(land.upTitle()).spanning(window.up(0), window.up(1)));
        Pen pen = pen(plot, During.ALWAYS);
        pen.ground(best, COLUMNS, ROWS, false);
        plot.pans(this::groundWithin);
        marks.accept(pen);
        return plot;
    }

    private List<Layer> groundWithin(Axis.Range x, Axis.Range y) {
        Plot.Builder plot = Plot.on(Axis.of(""), Axis.of(""));
        Window view = Window.around(Points.of(x.min(), y.min(), x.max(), y.max()), 0);
        new Pen(plot, land, view, NO_SHIFT, During.ALWAYS).ground(best, COLUMNS, ROWS, false);
        return plot.build().layers();
    }

    /** The path grows from frame to frame. */
    public Plot.Builder played(List<Sample> path, List<Frame> frames) {
        Plot.Builder plot = still(pen -> pen.label(Role.INK, "start", path.get(0)));
        int walked = 1;
        for (int i = 0; i < frames.size(); i++) {
            int reached = frames.get(i).reached();
            pen(plot, During.onward(i + 1))
                    .mark(
                            Style.LINKED,
                            Role.INK,
                            "Path",
                            Strides.evenly(path.subList(walked - 1, reached), Frame.MOST));
            walked = reached;
        }
        for (int i = 0; i < frames.size(); i++) {
            frames.get(i).marks().accept(pen(plot, During.step(i + 1)));
        }
        return plot;
    }

    /** A click starts again from that place. Variables that the map does not show keep their starting values. */
    public Plot.Click restart(String field, List<Double> start) {
        return new Plot.Click(
                field,
                IntStream.range(0, start.size())
                        .mapToObj(i -> land.names().get(i) + "="
                                + (i == land.across() ? "{x}" : i == land.up() ? "{y}" : Numbers.typed(start.get(i))))
                        .collect(Collectors.joining(", ")));
    }

    /** Each frame at its own scale, measured from its own point, so that the last small steps are as plain as the first. */
    public Figure closeup(List<Frame> frames, String marks, Table data) {
        Closeups plot = new Closeups(
                "Change in " + land.names().get(land.across()),
                "Change in " + (land.isCurve() ? "value" : land.upTitle()));
        for (int i = 0; i < frames.size(); i++) {
            Frame frame = frames.get(i);
            List<Sample> centre = frame.focus().subList(0, 1);
            frame.marks().accept(plot.step(i + 1, land, near(frame), centre.get(0), land.place(centre)));
        }
        return new Figure(
                "closeup",
                "Close-up",
                "Each step of the player, magnified to fit, so watch the scale. " + marks,
                plot.build(),
                data);
    }

    /** No more than four times as stretched as the whole map. A frame with no extent gets a tenth of the map. */
    private Window near(Frame frame) {
        Window tight = Window.around(land.place(frame.focus()), 2 * MARGIN);
        double share = frame.focus().stream().distinct().count() == 1
                ? 0.1
                : Math.max(tight.halfWidth() / window.halfWidth(), tight.halfHeight() / window.halfHeight()) / 4;
        return land.isCurve()
                ? withCurve(land, frame.focus().get(0), tight.atLeast(share * window.halfWidth(), 0), tight)
                : tight.atLeast(share * window.halfWidth(), share * window.halfHeight());
    }

    /** For more marks on a plot that this map began. */
    public Pen pen(Plot.Builder plot, During during) {
        return new Pen(plot, land, window, NO_SHIFT, during);
    }

    /** Never so tight that a click cannot leave the neighbourhood. */
    private static Window windowFor(Landscape land, List<Sample> held) {
        double size = Math.max(
                1, held.get(0).point().stream().mapToDouble(Math::abs).max().orElseThrow());
        Window path = Window.around(
                land.place(held.stream()
                        .filter(sample -> sample.point().stream().allMatch(value -> Math.abs(value) <= RUNAWAY * size))
                        .toList()),
                MARGIN);
        Window wide = path.atLeast(leastHalf(path.x(), path.halfWidth()), leastHalf(path.y(), path.halfHeight()));
        return land.isCurve() ? withCurve(land, held.get(0), wide, path) : wide;
    }

    /** As wide as one window, and tall enough for the other and for most of the curve. */
    private static Window withCurve(Landscape land, Sample through, Window wide, Window path) {
        DoubleBinaryOperator curve = land.slice(through);
        Window heights = Window.around(
                Points.joined(List.of(
                        Points.sampled(wide.across(0.1), wide.across(0.9), 9, x -> curve.applyAsDouble(x, 0)),
                        Points.of(0, path.up(0), 0, path.up(1)))),
                0.1);
        return new Window(wide.x(), heights.y(), wide.halfWidth(), heights.halfHeight());
    }

    private static double leastHalf(double middle, double half) {
        return Math.abs(middle) + half < 1e-9 ? 2.5 : 0.6 * (Math.abs(middle) + half);
    }
}
