package offprint.app.lessons.clustering;

import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import offprint.app.input.Rewriting;
import offprint.app.input.clustering.Coordinates;
import offprint.app.lesson.figure.Axis;
import offprint.app.lesson.figure.During;
import offprint.app.lesson.figure.Figure;
import offprint.app.lesson.figure.Handle;
import offprint.app.lesson.figure.Layer;
import offprint.app.lesson.figure.Plot;
import offprint.app.lesson.figure.Points;
import offprint.app.lesson.figure.Role;
import offprint.app.lesson.figure.Spot;
import offprint.app.lesson.figure.Style;
import offprint.app.lesson.figure.Table;

/**
 * Points drawn by their first two coordinates, with rings round sets of them. Both lessons on clusters mark their work on it.
 *
 * @param text what the points were read from
 * @param standardised whether they have been rescaled since, so that a drag could not be written back
 */
record PointMap(Coordinates points, String text, boolean standardised) {
    static final int MOST_NAMED = 30;
    private static final int MOST_LARGE = 100;
    private static final int DIRECTIONS = 48;

    /** Sets of points, which each take a colour from one position of the player onward. */
    record Colours(List<List<Integer>> sets, int from) {}

    /** The axes leave room for the rings, and for a point to be dragged outward. */
    Plot.Builder frame() {
        return Plot.on(axis("First coordinate", 0), axis(points.dimensions() > 1 ? "Second coordinate" : "", 1))
                .equalScales();
    }

    /** The longer side of the box that holds the points. */
    double extent() {
        return Math.max(range(0).getMax() - range(0).getMin(), range(1).getMax() - range(1).getMin());
    }

    Points at(List<Integer> members) {
        return Points.of(members, i -> points.of(i, 0), i -> points.of(i, 1));
    }

    /** A rounded hull: in each direction, a margin beyond the member that lies furthest that way. */
    Points ring(List<Integer> members, double margin) {
        return Spot.path(IntStream.rangeClosed(0, DIRECTIONS)
                .mapToObj(i -> new Spot(0, 0).around((double) (i % DIRECTIONS) / DIRECTIONS, margin, margin))
                .map(way -> {
                    int furthest = Collections.max(
                            members,
                            Comparator.comparingDouble(i -> way.x() * points.of(i, 0) + way.y() * points.of(i, 1)));
                    return way.moved(points.of(furthest, 0), points.of(furthest, 1));
                })
                .toList());
    }

    /** Whether the picture shows all that there is to know of the points. */
    boolean isFlat() {
        return points.dimensions() <= 2;
    }

    /** Lays the points over a plot. Each caption says how to read the plot's other marks, and what can be moved is added to it. */
    Figure figure(Plot.Builder plot, String caption, String meanwhile) {
        return figure(plot, caption, meanwhile, new Colours(List.of(), 0));
    }

    Figure figure(Plot.Builder plot, String caption, String meanwhile, Colours colours) {
        List<String> labels = points.labels();
        List<Integer> all = IntStream.range(0, labels.size()).boxed().toList();
        boolean few = labels.size() <= MOST_NAMED;
        int[] sets = paint(plot, all, colours);
        for (int i = 0; few && i < labels.size(); i++) {
            // The spaces keep a name clear of the handle on its point.
            plot.label(new Plot.Label(
                    points.of(i, 0), points.of(i, 1), "  " + labels.get(i), Role.INK, Plot.Side.RIGHT, During.ALWAYS));
        }
        Table.Builder<Integer> data = Table.of(all).text("Object", labels::get);
        IntStream.range(0, Math.min(2, points.dimensions()))
                .forEach(axis -> data.number("Coordinate " + (axis + 1), i -> points.of(i, axis)));
        if (!colours.sets().isEmpty()) {
            data.whole("Cluster", i -> sets[i]);
        }
        boolean movable = few && !standardised && isFlat() && points.canReplace(text);
        String more = movable
                ? " Drag any point."
                : isFlat()
                        ? ""
                        : " Only two of the " + points.dimensions()
                                + " coordinates are drawn, so a ring may also cover outsiders.";
        return new Figure("points", "Points", caption + more, plot.build(), data.build())
                .whilePlaying(meanwhile + more)
                .withHandles(movable ? all.stream().map(this::handle).toList() : List.of());
    }

    /** Returns the number of the set that each point is in, or 0. */
    private int[] paint(Plot.Builder plot, List<Integer> all, Colours colours) {
        Style dots = all.size() > MOST_LARGE ? Style.DOTS : Style.MARKERS;
        plot.add(Layer.of(dots, Role.INK, at(all))
                .shown(colours.sets().isEmpty() ? During.ALWAYS : During.before(colours.from())));
        int[] sets = new int[all.size()];
        for (int i = 0; i < colours.sets().size(); i++) {
            plot.add(Layer.of(dots, Role.series(i), at(colours.sets().get(i))).shown(During.onward(colours.from())));
            for (int member : colours.sets().get(i)) {
                sets[member] = i + 1;
            }
        }
        return sets;
    }

    private Handle handle(int point) {
        String name = "Point " + points.labels().get(point);
        double x = points.of(point, 0);
        double y = points.of(point, 1);
        double extent = extent();
        Handle.Edit edit = (across, up) -> Map.of(
                ObjectFields.DATA,
                points.moved(point, Rewriting.tidy(across, extent), Rewriting.tidy(up, extent))
                        .written());
        Handle handle = points.dimensions() == 1
                ? Handle.across(name, x, y, across -> edit.at(across, 0))
                : Handle.point(name, x, y, edit);
        return handle.stepping(Rewriting.stride(extent), Rewriting.stride(extent));
    }

    private Axis axis(String title, int axis) {
        double margin = extent() > 0 ? 0.14 * extent() : 1;
        return Axis.of(standardised && !title.isEmpty() ? title + ", standardised" : title)
                .spanning(range(axis).getMin() - margin, range(axis).getMax() + margin);
    }

    private DoubleSummaryStatistics range(int axis) {
        return IntStream.range(0, points.labels().size())
                .mapToDouble(i -> points.of(i, axis))
                .summaryStatistics();
    }
}
