package offprint.app.lessons.clustering;

import java.util.List;
import java.util.Map;
import offprint.algorithms.clustering.TreeMatrix;
import offprint.app.lesson.figure.Axis;
import offprint.app.lesson.figure.Figure;
import offprint.app.lesson.figure.Handle;
import offprint.app.lesson.figure.Layer;
import offprint.app.lesson.figure.Plot;
import offprint.app.lesson.figure.Points;
import offprint.app.lesson.figure.Role;
import offprint.app.lesson.figure.Style;
import offprint.app.lesson.figure.Table;

/** The level of each of a tree's last joins against the number of clusters that it leaves, for choosing that number. */
final class Elbow {
    private static final int MOST_SHOWN = 15;

    private Elbow() {}

    static Figure of(TreeMatrix tree, Cut cut) {
        List<Double> levels =
                Cut.loosestFirst(tree).stream().map(tree.levels()::get).toList();
        int shown = Math.min(MOST_SHOWN, levels.size());
        Plot.Builder plot = Plot.on(
                        Axis.of("Clusters left", Axis.Trait.WHOLE).spanning(0.5, shown + 0.5),
                        Axis.of("Level of the join").spanning(tree.top(), tree.base()))
                .add(Layer.of(Style.LINKED, Role.INK, Points.of(shown, i -> i + 1, levels::get)));
        int chosen = cut.clusters().size();
        if (chosen >= 1 && chosen <= shown) {
            plot.add(Layer.of(Style.RINGS, Role.ACCENT, Points.of(chosen, levels.get(chosen - 1))));
        }
        Table data = Table.of(levels)
                .counter("Clusters left")
                .number("Level", level -> level)
                .build();
        int place = Math.max(1, Math.min(shown, chosen));
        return new Figure(
                        "elbow",
                        "Elbow",
                        "Each dot is the join that leaves so many clusters. Where the line bends from steep to flat, one cluster fewer would "
                                + "join things that are far less alike. Drag the handle to choose a number.",
                        plot.build(),
                        data)
                .withHandles(List.of(Handle.across(
                                "The number of clusters",
                                place,
                                levels.get(place - 1),
                                to -> Map.of(
                                        DendrogramLesson.GROUPS_FIELD,
                                        Long.toString(Math.max(1, Math.min(tree.size(), Math.round(to)))),
                                        DendrogramLesson.CUT_FIELD,
                                        ""))
                        .stepping(1, 0)));
    }
}
