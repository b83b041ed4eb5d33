package offprint.app.lessons.maps;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.DoubleBinaryOperator;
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
        Plot.Builder plot = still(pen -> pen.labelStart(path.get(0)));
        int walked = 1;
        for (int i = 0; i < frames.size(); i++) {
            int reached = frames.get(i).reached();
            if (reached > walked) {
                List<Sample> stretch = Strides.evenly(path.subList(walked - 1, reached), Frame.MOST);
                pen(plot, During.onward(i + 1)).mark(Style.LINKED, Role.INK, "Path", stretch);
            }
            walked = reached;
        }
        for (int i = 0; i < frames.size(); i++) {
            frames.get(i).marks().accept(pen(plot, During.step(i + 1)));
        }
        return plot;
    }

    /** Each frame at its own scale, measured from its own point, so that the last small steps are as plain as the first. */
    public Figure closeup(List<Frame> frames, String marks, Table data) {
        Closeups plot = new Closeups(
                "Change in " + land.names().get(land.across()),
                "Change in " + (land.isCurve() ? "value" : land.upTitle()));
        for (int from = 0, to = 0; from < frames.size(); from = to) {
            Frame first = frames.get(from);
            while (to < frames.size() && frames.get(to).focus().equals(first.focus())) {
                to++;
            }
            List<Sample> centre = first.focus().subList(0, 1);
            Pen pen = plot.steps(new During(from + 1, to), land, near(first), centre.get(0), land.place(centre));
            for (int i = from; i < to; i++) {
                frames.get(i).marks().accept(pen.shown(During.step(i + 1)));
            }
        }
        String caption = "Each step of the player, magnified to fit, so watch the scale. " + marks;
        return new Figure("closeup", "Close-up", caption, plot.build(), data).throughout();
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
