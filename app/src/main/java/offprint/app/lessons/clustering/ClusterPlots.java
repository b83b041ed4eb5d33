package offprint.app.lessons.clustering;

import java.util.List;
import java.util.stream.Collectors;
import offprint.algorithms.clustering.L1Clusters.Candidate;
import offprint.algorithms.clustering.L1Clusters.Level;
import offprint.algorithms.clustering.L1Clusters.Pair;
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
import offprint.app.wording.Words;

/** The charts of a search for clusters. */
record ClusterPlots(ClusterStory story) {

    private static final int MOST_NAMED = 8;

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
            During since = During.onward(story.positionOf(set));
            Points point = Points.of(set.diameter(), set.isolation());
            plot.add(Layer.of(
                            set.accepted() ? Style.MARKERS : Style.CROSSES,
                            set.accepted() ? Role.BLUE : Role.VERMILION,
                            point)
                    .named(story.name(set))
                    .shown(since));
            plot.add(Layer.of(Style.RINGS, Role.ACCENT, point).shown(During.step(story.positionOf(set))));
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
                        data)
                .whilePlaying(
                        "Each set appears as it is tested. A dot is a cluster, above the dashed diagonal, and a cross is a set that failed.");
    }

    Figure scatter(PointMap map) {
        Plot.Builder plot = map.frame();
        List<Candidate> clusters = story.found().clusters();
        for (Candidate set : clusters) {
            long nested = clusters.stream()
                    .filter(inner -> set.members().contains(inner.members().get(0))
                            && inner.members().size() < set.members().size())
                    .count();
            // Less than half the way to the nearest outsider, and wider than the rings inside.
            double margin = Math.min(0.45 * set.isolation(), map.extent() * (0.06 + 0.07 * nested / (nested + 1.0)));
            plot.add(Layer.of(Style.BOX, Role.BLUE, map.ring(set.members(), margin))
                    .named(story.name(set))
                    .shown(During.onward(story.positionOf(set))));
        }
        for (Level level : story.found().levels()) {
            Points joins = Points.joined(
                    level.joins().stream().map(pair -> line(map, pair)).toList());
            plot.add(Layer.of(Style.THIN, Role.MUTED, joins).shown(During.onward(story.positionOf(level))));
            plot.add(Layer.of(Style.BOLD, Role.ACCENT, joins).shown(During.step(story.positionOf(level))));
        }
        for (Candidate set : story.found().candidates()) {
            During now = During.step(story.positionOf(set));
            plot.add(Layer.of(Style.BOLD, Role.ACCENT, line(map, set.widest()))
                    .listedAs("diameter")
                    .shown(now));
            plot.add(Layer.of(Style.DASHED, Role.INK, line(map, set.nearest()))
                    .listedAs("isolation")
                    .shown(now));
        }
        return map.figure(
                plot,
                "Each ring encloses a cluster. Thin lines join the closest pairs that connect all the points.",
                "Thin lines are the pairs joined so far, and each ring encloses a set that has passed the test.");
    }

    private static Points line(PointMap map, Pair pair) {
        return map.at(List.of(pair.one(), pair.other()));
    }

    /** The members if they fit, and otherwise the first and how many more. */
    private String label(Candidate set) {
        String all = story.name(set);
        return all.length() <= LONGEST_LABEL
                ? all
                : Words.shorten(story.objects().labels().get(set.members().get(0)), LONGEST_LABEL) + " + "
                        + Numbers.whole(set.members().size() - 1);
    }
}
