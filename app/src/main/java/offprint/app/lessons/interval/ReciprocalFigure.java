package offprint.app.lessons.interval;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import offprint.algorithms.interval.Reciprocal;
import offprint.algorithms.interval.Rectangle;
import offprint.app.lesson.figure.During;
import offprint.app.lesson.figure.Figure;
import offprint.app.lesson.figure.Layer;
import offprint.app.lesson.figure.Plot;
import offprint.app.lesson.figure.Points;
import offprint.app.lesson.figure.Role;
import offprint.app.lesson.figure.Style;
import offprint.app.lesson.figure.Table;

/** The edges of B bent into arcs by taking reciprocals, and the box that grows round them. */
record ReciprocalFigure(Rectangle b, EdgeWalk walk) {
    private static final int EDGE_POINTS = 80;

    Figure figure() {
        Points corners = Plane.WHOLE.outline(b);
        List<Points> arcs =
                IntStream.range(0, 4).mapToObj(edge -> arc(corners, edge)).toList();
        Plot.Builder plot = Plane.WHOLE.plot();
        int step = 0;
        for (EdgeWalk.Visit visit : walk.visits()) {
            int position = EdgeWalk.positionOf(step++);
            During during = step == walk.visits().size() ? During.onward(position) : During.step(position);
            plot.add(Layer.of(Style.BOX, Role.BLUE, Plane.WHOLE.outline(visit.box()))
                    .listedAs("box for 1/B")
                    .shown(during));
        }
        plot.add(Layer.of(Style.LINE, Role.INK, Points.joined(arcs)).listedAs("image of B’s edges"));
        step = 0;
        for (EdgeWalk.Visit visit : walk.visits()) {
            int position = EdgeWalk.positionOf(step++);
            boolean corner = visit.place() == Reciprocal.Place.CORNER;
            plot.add(Layer.of(corner ? Style.MARKERS : Style.CROSSES, Role.ACCENT, visit.image())
                    .listedAs(corner ? "corner" : "crossing")
                    .shown(During.onward(position)));
            plot.add(Layer.of(Style.RINGS, Role.ACCENT, visit.image()).shown(During.step(position)));
        }
        Table data = Table.of(walk.visits())
                .text("Point of B", EdgeWalk.Visit::where)
                .number("x", EdgeWalk.Visit::x)
                .number("y", EdgeWalk.Visit::y)
                .number("Real part of 1/z", visit -> visit.image().x(0))
                .number("Imaginary part of 1/z", visit -> visit.image().y(0))
                .build();
        return new Figure(
                        "reciprocal",
                        "B’s edges, inverted",
                        "Taking reciprocals bends B’s edges into arcs. The box touches them only at corners (dots) or where an edge crossed an axis or a diagonal (crosses).",
                        plot.build(),
                        data)
                .whilePlaying(
                        "Taking reciprocals bends B’s edges into arcs. The box grows to hold each point that is tried: corners are dots, and crossings are crosses.");
    }

    /** Sampled at even angles as seen from zero, which spaces the points evenly along the arc. */
    private static Points arc(Points corners, int edge) {
        double x = corners.x(edge);
        double y = corners.y(edge);
        double dx = corners.x(edge + 1) - x;
        double dy = corners.y(edge + 1) - y;
        double cross = x * dy - y * dx;
        double along = x * dx + y * dy;
        double sweep = Math.atan2(cross, x * x + y * y + along);
        double[] shares = IntStream.rangeClosed(0, EDGE_POINTS)
                .mapToDouble(i -> {
                    double angle = sweep * i / EDGE_POINTS;
                    return Math.abs(sweep) < 1e-6
                            ? (double) i / EDGE_POINTS
                            : (x * x + y * y) * Math.sin(angle) / (cross * Math.cos(angle) - along * Math.sin(angle));
                })
                .toArray();
        Points z = Points.of(shares.length, i -> x + shares[i] * dx, i -> y + shares[i] * dy);
        IntToDoubleFunction norm = i -> z.x(i) * z.x(i) + z.y(i) * z.y(i);
        return Points.of(z.size(), i -> z.x(i) / norm.applyAsDouble(i), i -> -z.y(i) / norm.applyAsDouble(i));
    }
}
