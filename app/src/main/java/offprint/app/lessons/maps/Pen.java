package offprint.app.lessons.maps;

import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import offprint.algorithms.minimise.Sample;
import offprint.app.lesson.figure.During;
import offprint.app.lesson.figure.Layer;
import offprint.app.lesson.figure.Plot;
import offprint.app.lesson.figure.Points;
import offprint.app.lesson.figure.Role;
import offprint.app.lesson.figure.Style;

/** Puts marks on a map, in the terms of the function, for some steps of the player. */
public final class Pen {
    private static final int MOST_PROBES = 60;
    private static final int MOST_CORNERS = 400;
    private static final int ELLIPSE_POINTS = 41;
    /** A level that crosses the window more often than about this is a tangle. */
    private static final int MOST_CROSSINGS = 5;

    private static final int CURVE_POINTS = 161;

    /** A canvas cannot draw a line to a point that is vastly far away, so such points are pulled in to this many windows. */
    private static final double REACH = 1000;

    /** The share of the window inside each contour. The lowest are drawn in colour. */
    private static final double[] SHARES = {0.015, 0.04, 0.08, 0.15, 0.25, 0.38, 0.52, 0.67, 0.82, 0.93};

    private static final double[] SPARSE_SHARES = {0.1, 0.3, 0.65};
    /** A contour may stray by this share of the half width, which is under a pixel. */
    private static final double UNSEEN = 0.0012;
    /** On a coarse grid, any finer detail is only the grid showing through. */
    private static final double SPARSE_UNSEEN = 0.005;

    /** The decimal places that are kept beyond the size of the window. Marks have more, since a zoom does not redraw them. */
    private static final int GROUND_PLACES = 3;

    private static final int MARK_PLACES = 5;

    /** An arrow that shows only a direction reaches this share of the way to the edge of the window. */
    private static final double POINTER = 0.5;

    /** About how far a handle reaches from its middle, as a share of half the window's height. */
    private static final double HANDLE_SIZE = 0.07;

    private final Plot.Builder plot;
    private final Landscape land;
    private final Window window;
    private final Points origin;
    private final During during;

    /** Everything is drawn relative to the origin, which is one point. */
    Pen(Plot.Builder plot, Landscape land, Window window, Points origin, During during) {
        this.plot = plot;
        this.land = land;
        this.window = window;
        this.origin = origin;
        this.during = during;
    }

    /** A pen for the same plot, whose marks show at other steps. */
    Pen shown(During steps) {
        return new Pen(plot, land, window, origin, steps);
    }

    public Landscape land() {
        return land;
    }

    public Window window() {
        return window;
    }

    /** An empty name keeps the marks out of the legend. Of very many, an even sample is drawn. */
    public void mark(Style style, Role role, String name, List<Sample> samples) {
        draw(style, role, name, land.place(Strides.evenly(samples, style.isPoints() ? MOST_PROBES : MOST_CORNERS)));
    }

    public void draw(Style style, Role role, String name, Points points) {
        draw(style, role, name, points, MARK_PLACES);
    }

    private void draw(Style style, Role role, String name, Points points, int places) {
        if (points.size() > 0) {
            Layer layer = Layer.of(style, role, onPlot(points, places)).shown(during);
            plot.add(name.isEmpty() ? layer : layer.listedAs(name));
        }
    }

    /** From the first sample to the second. */
    public void arrow(Style style, Role role, String name, Sample from, Sample to) {
        arrow(style, role, name, land.place(List.of(from, to)));
    }

    /** An arrow of a handy length, which shows only a direction. On a curve it is level. */
    public void pointer(Role role, String name, Sample from, List<Double> direction) {
        Points at = land.place(List.of(from));
        double dx = direction.get(land.across());
        double dy = land.isCurve() ? 0 : direction.get(land.up());
        double times = POINTER / Math.hypot(dx / window.halfWidth(), dy / window.halfHeight());
        arrow(Style.LINE, role, name, Points.of(at.x(0), at.y(0), at.x(0) + times * dx, at.y(0) + times * dy));
    }

    private void arrow(Style style, Role role, String name, Points ends) {
        double unitX = window.halfWidth() / 26;
        double unitY = window.halfHeight() / 10;
        double angle = Math.atan2((ends.y(1) - ends.y(0)) / unitY, (ends.x(1) - ends.x(0)) / unitX);
        double size = Math.min(1, Math.hypot((ends.y(1) - ends.y(0)) / unitY, (ends.x(1) - ends.x(0)) / unitX) / 2);
        Points head = Points.of(
                3,
                i -> ends.x(1) - (i == 1 ? 0 : size * unitX * Math.cos(angle + 0.45 * (i - 1))),
                i -> ends.y(1) - (i == 1 ? 0 : size * unitY * Math.sin(angle + 0.45 * (i - 1))));
        draw(style, role, name, Points.joined(List.of(head, ends)));
    }

    /** The shadow on the map of the ellipsoid vᵀ M⁻¹ v = level. Nothing is drawn on a curve, or if M is not positive. */
    public void ellipse(Style style, Role role, String name, Sample middle, List<List<Double>> m, double level) {
        double a = Math.sqrt(level * m.get(land.across()).get(land.across()));
        double b = level * m.get(land.up()).get(land.across()) / a;
        double c = Math.sqrt(level * m.get(land.up()).get(land.up()) - b * b);
        if (!land.isCurve() && Double.isFinite(a + b + c)) {
            Points at = land.place(List.of(middle));
            double turn = 2 * Math.PI / (ELLIPSE_POINTS - 1);
            draw(
                    style,
                    role,
                    name,
                    Points.of(
                            ELLIPSE_POINTS,
                            i -> at.x(0) + a * Math.cos(i * turn),
                            i -> at.y(0) + b * Math.cos(i * turn) + c * Math.sin(i * turn)));
        }
    }

    public void label(Role role, String text, Sample beside) {
        Points at = onPlot(land.place(List.of(beside)), MARK_PLACES);
        if (at.isDrawn(0)) {
            plot.label(new Plot.Label(at.x(0), at.y(0), text, role, Plot.Side.BELOW, during));
        }
    }

    /** The word for the start, set low enough to clear the handle that lies there. */
    public void labelStart(Sample start) {
        Points at = onPlot(land.place(List.of(start)), MARK_PLACES);
        if (at.isDrawn(0)) {
            double y = at.y(0) - HANDLE_SIZE * window.halfHeight();
            plot.label(new Plot.Label(at.x(0), y, "start", Role.INK, Plot.Side.BELOW, during));
        }
    }

    /** The function itself, on the slice through a point, and the region that is out of bounds. */
    void ground(Sample through, int columns, int rows, boolean sparse) {
        DoubleBinaryOperator slice = land.slice(through);
        if (land.isCurve()) {
            draw(
                    Style.THIN,
                    Role.MUTED,
                    "",
                    Points.sampled(window.across(0), window.across(1), CURVE_POINTS, x -> slice.applyAsDouble(x, 0))
                            .simplified(UNSEEN * window.halfWidth(), 2 * UNSEEN * window.halfHeight()));
        } else {
            double unseen = sparse ? SPARSE_UNSEEN : UNSEEN;
            List<Points> curves = contours(slice, columns, rows, sparse ? SPARSE_SHARES : SHARES).stream()
                    .map(curve -> curve.simplified(unseen * window.halfWidth(), 2 * unseen * window.halfHeight()))
                    .toList();
            int low = sparse ? 1 : 4;
            draw(Style.FAINT, Role.MUTED, "", Points.joined(curves.subList(low, curves.size())), GROUND_PLACES);
            draw(Style.THIN, Role.SKY, "", Points.joined(curves.subList(0, low)), GROUND_PLACES);
        }
        if (land.nonNegative().contains(land.across()) && window.across(0) < 0) {
            draw(Style.TINT, Role.MUTED, "Not allowed", Points.box(window.across(0), 0, window.up(0), window.up(1)));
        }
        if (!land.isCurve() && land.nonNegative().contains(land.up()) && window.up(0) < 0) {
            draw(
                    Style.TINT,
                    Role.MUTED,
                    "Not allowed",
                    Points.box(window.across(0), window.across(1), window.up(0), 0));
        }
    }

    /** A surface that is too rough for its grid gives a tangle of huge size, so it is drawn on a coarser one. */
    private List<Points> contours(DoubleBinaryOperator slice, int columns, int rows, double[] shares) {
        List<Points> curves = new Contours(slice, window, columns, rows).enclosing(shares);
        boolean tangled =
                curves.stream().mapToInt(Points::size).sum() > MOST_CROSSINGS * shares.length * (columns + rows);
        return tangled ? new Contours(slice, window, columns / 3, rows / 3).enclosing(shares) : curves;
    }

    private Points onPlot(Points points, int places) {
        DoubleUnaryOperator across = onAxis(window.x(), window.halfWidth(), origin.x(0), places);
        DoubleUnaryOperator up = onAxis(window.y(), window.halfHeight(), origin.y(0), places);
        return Points.of(points.size(), i -> across.applyAsDouble(points.x(i)), i -> up.applyAsDouble(points.y(i)));
    }

    /** Keeps only the digits that a screen can show, which is most of what makes a map light. */
    private static DoubleUnaryOperator onAxis(double middle, double half, double zero, int places) {
        double grains = Math.pow(10, places - Math.floor(Math.log10(half)));
        return value -> Double.isFinite(value)
                ? Math.rint((Math.max(middle - REACH * half, Math.min(middle + REACH * half, value)) - zero) * grains)
                        / grains
                : Double.NaN;
    }
}
