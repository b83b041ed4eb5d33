package offprint.app.lessons.clustering;

import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import offprint.algorithms.clustering.L1Clusters.Candidate;
import offprint.algorithms.clustering.L1Clusters.Level;
import offprint.app.input.clustering.Coordinates;
import offprint.app.lesson.figure.Axis;
import offprint.app.lesson.figure.During;
import offprint.app.lesson.figure.Figure;
import offprint.app.lesson.figure.Layer;
import offprint.app.lesson.figure.Plot;
import offprint.app.lesson.figure.Points;
import offprint.app.lesson.figure.Role;
import offprint.app.lesson.figure.Spot;
import offprint.app.lesson.figure.Style;
import offprint.app.lesson.figure.Table;
import offprint.app.wording.Numbers;
import offprint.app.wording.Words;

/** The charts of a search for clusters. */
record ClusterPlots(ClusterStory story) {
    private static final int MOST_LABELS = 30;
    private static final int MOST_NAMED = 8;
    private static final int DIRECTIONS = 48;
    private static final int LONGEST_LABEL = 13;

    Figure test() {
        List<Candidate> sets = story.found().candidates();
        double top = 1.12
                * sets.stream()
                        .mapToDouble(set -> Math.max(set.diameter(), set.isolation()))
                        .max()
                        .orElseThrow();
        double highest =
                1.25 * sets.stream().mapToDouble(Candidate::isolation).max().orElseThrow();
        Plot.Builder plot = Plot.on(
                        Axis.of("Diameter: the widest gap inside").spanning(0, top),
                        Axis.of("Isolation: the gap to an outsider").spanning(0, highest))
                .add(Layer.of(Style.DASHED, Role.MUTED, Points.of(0, 0, top, top))
                        .listedAs("diameter = isolation"));
        for (Candidate set : sets) {
            During since = During.onward(story.stepOf(set));
            Points point = Points.of(set.diameter(), set.isolation());
            plot.add(Layer.of(
                            set.accepted() ? Style.MARKERS : Style.CROSSES,
                            set.accepted() ? Role.BLUE : Role.VERMILION,
                            point)
                    .named(story.name(set))
                    .shown(since));
            plot.add(Layer.of(Style.RINGS, Role.ACCENT, point).shown(During.step(story.stepOf(set))));
            if (sets.size() <= MOST_NAMED
                    || (set.accepted() && story.found().clusters().size() <= MOST_NAMED)) {
                plot.label(
                        new Plot.Label(set.diameter(), set.isolation(), label(set), Role.INK, Plot.Side.ABOVE, since));
            }
        }
        Table data = Table.of(sets)
                .text(
                        "Members",
                        set -> set.members().stream()
                                .map(story.objects().labels()::get)
                                .collect(Collectors.joining(", ")))
                .number("Level", Candidate::level)
                .number("Diameter", Candidate::diameter)
                .number("Isolation", Candidate::isolation)
                .text("Cluster", set -> set.accepted() ? "yes" : "no")
                .build();
        return new Figure(
                "test",
                "The test",
                "Dots are clusters, and lie above the dashed diagonal; crosses are candidates that failed. The further a dot is from the line, the more clear-cut it is: the more the data could change without spoiling it.",
                plot.build(),
                data);
    }

    Figure scatter(Coordinates points) {
        List<String> labels = story.objects().labels();
        Points all = Points.of(labels.size(), i -> points.of(i, 0), i -> points.of(i, 1));
        Plot.Builder plot = Plot.on(
                        Axis.of("First coordinate"), Axis.of(points.dimensions() > 1 ? "Second coordinate" : ""))
                .equalScales();
        List<Candidate> clusters = story.found().clusters();
        double extent = Math.max(extent(all.xs()), extent(all.ys()));
        for (Candidate set : clusters) {
            long nested = clusters.stream()
                    .filter(inner -> set.members().contains(inner.members().get(0))
                            && inner.members().size() < set.members().size())
                    .count();
            // Less than half the way to the nearest outsider, and wider than the rings inside.
            double margin = Math.min(0.45 * set.isolation(), extent * (0.04 + 0.06 * nested / (nested + 1.0)));
            plot.add(Layer.of(Style.LINE, Role.BLUE, ring(all, set.members(), margin))
                    .named(story.name(set))
                    .shown(During.onward(story.stepOf(set))));
        }
        for (Level level : story.found().levels()) {
            Points joins = Points.joined(level.joins().stream()
                    .map(pair ->
                            Points.of(all.x(pair.one()), all.y(pair.one()), all.x(pair.other()), all.y(pair.other())))
                    .toList());
            plot.add(Layer.of(Style.THIN, Role.MUTED, joins).shown(During.onward(story.stepOf(level))));
            plot.add(Layer.of(Style.BOLD, Role.ACCENT, joins).shown(During.step(story.stepOf(level))));
        }
        plot.add(Layer.of(Style.MARKERS, Role.INK, all));
        for (int i = 0; i < labels.size() && labels.size() <= MOST_LABELS; i++) {
            plot.label(new Plot.Label(all.x(i), all.y(i), labels.get(i), Role.INK, Plot.Side.RIGHT, During.ALWAYS));
        }
        Table.Builder<Integer> data = Table.ofRows(labels.size()).text("Object", labels::get);
        IntStream.range(0, Math.min(2, points.dimensions()))
                .forEach(axis -> data.number("Coordinate " + (axis + 1), i -> points.of(i, axis)));
        return new Figure(
                "points",
                "Points",
                "Each ring encloses a cluster, and the thin lines are the pairs that were joined."
                        + (points.dimensions() > 2
                                ? " Only two of the " + points.dimensions()
                                        + " coordinates are drawn, so a ring may also cover outsiders."
                                : ""),
                plot.build(),
                data.build());
    }

    /** The members if they fit, and otherwise the first and how many more. */
    private String label(Candidate set) {
        String all = story.name(set);
        return all.length() <= LONGEST_LABEL
                ? all
                : Words.shorten(story.objects().labels().get(set.members().get(0)), LONGEST_LABEL) + " + "
                        + Numbers.whole(set.members().size() - 1);
    }

    /** A rounded hull: in each direction, a margin beyond the member that lies furthest that way. */
    private static Points ring(Points all, List<Integer> members, double margin) {
        return Spot.path(IntStream.rangeClosed(0, DIRECTIONS)
                .mapToObj(i -> new Spot(0, 0).around((double) (i % DIRECTIONS) / DIRECTIONS, margin, margin))
                .map(way -> {
                    int furthest = Collections.max(
                            members,
                            Comparator.comparingDouble(member -> way.x() * all.x(member) + way.y() * all.y(member)));
                    return way.moved(all.x(furthest), all.y(furthest));
                })
                .toList());
    }

    private static double extent(DoubleStream coordinates) {
        DoubleSummaryStatistics values = coordinates.summaryStatistics();
        return values.getMax() - values.getMin();
    }
}
