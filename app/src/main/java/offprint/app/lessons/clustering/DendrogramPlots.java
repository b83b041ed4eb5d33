package offprint.app.lessons.clustering;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.BiConsumer;
import java.util.function.DoubleFunction;
import java.util.stream.Stream;
import offprint.algorithms.clustering.CentredForm;
import offprint.algorithms.clustering.CentredForm.Merge;
import offprint.algorithms.clustering.CentredForm.Stem;
import offprint.algorithms.clustering.Scale;
import offprint.algorithms.clustering.TreeMatrix;
import offprint.app.input.Rewriting;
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

/** The charts of a dendrogram. The clusters of a cut take their colours only once the tree is finished. */
record DendrogramPlots(
        TreeMatrix tree, CentredForm form, OptionalDouble cut, DendrogramLesson.Result result, DendrogramStory story) {
    /** The position of the player at which the objects' stems are hung. */
    private static final int HUNG = 2;

    Figure centred() {
        Plot.Builder plot = frame();
        int last = story.steps().size();
        During end = During.onward(last);
        plot.add(Layer.of(Style.MARKERS, Role.INK, Points.of(form.leaves(), Stem::x, Stem::from))
                .shown(During.step(1)));
        plot.add(Layer.of(
                        Style.LINE,
                        Role.INK,
                        Points.joined(form.leaves().stream()
                                .map(DendrogramPlots::line)
                                .toList()))
                .shown(new During(HUNG, last - 1)));
        for (Stem leaf : form.leaves()) {
            plot.add(Layer.of(Style.LINE, roleOf(leaf.first(), leaf.last()), line(leaf))
                    .named(story.name(leaf))
                    .shown(end));
        }
        for (Merge merge : form.merges()) {
            int position = story.positionOf(merge);
            Points lines = Points.joined(List.of(bar(merge), line(merge.stem())));
            if (position < last) {
                plot.add(Layer.of(Style.LINE, Role.INK, lines).shown(new During(position, last - 1)));
                plot.add(Layer.of(Style.BOLD, Role.ACCENT, bar(merge)).shown(During.step(position)));
            }
            plot.add(Layer.of(
                            Style.LINE,
                            roleOf(merge.stem().first(), merge.stem().last()),
                            lines)
                    .named(story.name(merge.stem()))
                    .shown(end));
            if (tree.size() <= DendrogramStory.MOST_WALKED) {
                writeGap(plot, merge);
            }
        }
        String ofCut = cut.isPresent()
                ? "Each stem that crosses the dashed cut holds one cluster; drag the cut to change them."
                : "Click in the figure to cut the tree into clusters.";
        return new Figure(
                        "centred",
                        "Tree",
                        "The nearer a bar is to the labels, the more alike the two groups that it joins. " + ofCut,
                        plot.build(),
                        bars())
                .whilePlaying(
                        "A stem hangs from each object, and a bar joins two stems at the level of the gap between them. The newest bar is bold.")
                .withHandles(cutHandles());
    }

    private Table bars() {
        return Table.of(form.merges())
                .counter("Bar")
                .text("Left", merge -> story.name(merge.left()))
                .text("Right", merge -> story.name(merge.right()))
                .number("Level", Merge::level)
                .number("Left x", merge -> merge.left().x())
                .number("Right x", merge -> merge.right().x())
                .build();
    }

    /** The input is written between the objects. The gap that the player is at stands out, and one that has its bar fades until the end. */
    private void writeGap(Plot.Builder plot, Merge merge) {
        During now = story.about(merge);
        BiConsumer<Role, During> write = (role, during) -> plot.label(new Plot.Label(
                merge.left().last() + 1.5, tree.top(), Numbers.brief(merge.level(), 3), role, Plot.Side.BELOW, during));
        write.accept(Role.INK, During.before(now.from()));
        int last = story.steps().size();
        write.accept(Role.ACCENT, new During(now.from(), Math.min(now.to(), last - 1)));
        write.accept(Role.MUTED, new During(now.to() + 1, last - 1));
        write.accept(Role.INK, During.onward(last));
    }

    /** The tree as rings within rings, round the points that it was made from. */
    Figure rings(PointMap map) {
        Plot.Builder plot = map.frame();
        int last = story.steps().size();
        double height = Math.max(Collections.max(tree.levels()), Double.MIN_NORMAL);
        boolean few = tree.size() <= PointMap.MOST_NAMED;
        for (Merge merge : few ? form.merges() : List.<Merge>of()) {
            Stem stem = merge.stem();
            Points ring = map.ring(
                    members(map, tree.labels().subList(stem.first(), stem.last() + 1)),
                    map.extent() * (0.03 + 0.09 * merge.level() / height));
            plot.add(Layer.of(Style.THIN, Role.MUTED, ring)
                    .named(story.name(stem))
                    .shown(During.onward(story.positionOf(merge))));
        }
        double margin = map.extent() * (few ? 0.03 + 0.09 * Math.max(0, Math.min(1, cut.orElse(0) / height)) : 0.02);
        List<List<Integer>> clusters =
                result.clusters().stream().map(labels -> members(map, labels)).toList();
        for (int i = 0; i < clusters.size(); i++) {
            plot.add(Layer.of(Style.BOX, Role.series(i), map.ring(clusters.get(i), margin))
                    .shown(During.onward(last)));
        }
        String rings = few ? "Each thin ring holds the points under one bar of the tree." : "Each dot is an object.";
        return map.figure(
                plot,
                rings
                        + (cut.isPresent()
                                ? " Each cluster has its own colour and a shaded ring."
                                : " Cut the tree to colour them by cluster."),
                rings,
                new PointMap.Colours(clusters, last));
    }

    private static List<Integer> members(PointMap map, List<String> labels) {
        return labels.stream().map(map.points().labels()::indexOf).toList();
    }

    Figure bent() {
        Plot.Builder plot = frame();
        List<Points> centred = Stream.concat(
                        form.leaves().stream().map(DendrogramPlots::line),
                        form.merges().stream().flatMap(merge -> Stream.of(bar(merge), line(merge.stem()))))
                .toList();
        plot.add(Layer.of(Style.FAINT, Role.MUTED, Points.joined(centred)));
        int last = tree.size() - 1;
        for (int i = 0; i < last; i++) {
            double level = tree.levels().get(i);
            int joins = result.bends().get(i);
            plot.add(Layer.of(Style.LINE, roleOf(i, i), Points.of(i + 1, tree.top(), i + 1, level, joins, level))
                    .named(tree.labels().get(i)));
            plot.add(Layer.of(Style.MARKERS, roleOf(i, i), Points.of(i + 1, level))
                    .named(tree.labels().get(i)));
        }
        plot.add(Layer.of(Style.LINE, roleOf(last, last), Points.of(tree.size(), tree.top(), tree.size(), tree.base()))
                .named(tree.labels().get(last)));
        Table data = Table.ofRows(tree.size())
                .text("Label", tree.labels()::get)
                .number("Level", i -> i < last ? tree.levels().get(i) : Double.NaN)
                .build();
        return new Figure(
                        "bent",
                        "Bent",
                        "Every line but the last bends once, at a dot. The " + Words.count(last, "height")
                                + " of the dots are the whole tree. The centred form lies faintly behind, with a bar at each of those heights.",
                        plot.build(),
                        data)
                .withHandles(cutHandles());
    }

    private List<Handle> cutHandles() {
        double length = Math.abs(tree.base() - tree.top());
        DoubleFunction<Map<String, String>> cutAt = level -> Map.of(
                DendrogramLesson.CUT_FIELD,
                Numbers.typed(Rewriting.tidy(level, length)),
                DendrogramLesson.GROUPS_FIELD,
                "");
        return List.of(
                Handle.anywhere("Cut the tree here", (across, level) -> cutAt.apply(level)),
                cut.isPresent()
                        ? Handle.upAndDown("The cut", tree.size() + 0.3, cut.getAsDouble(), cutAt)
                                .stepping(0, Rewriting.stride(length))
                        : Handle.tool("Cut the tree", () -> cutAt.apply((tree.top() + tree.base()) / 2)));
    }

    private Plot.Builder frame() {
        Axis levels = tree.scale() == Scale.SIMILARITY
                ? Axis.of("Similarity")
                : Axis.of("Dissimilarity", Axis.Trait.REVERSED);
        Plot.Builder plot = Plot.on(
                Axis.of("", Axis.Trait.OPPOSITE).naming(tree.labels()), levels.spanning(tree.top(), tree.base()));
        cut.ifPresent(level -> plot.rule(new Plot.Rule(level, "cut " + Numbers.brief(level), Role.ACCENT)));
        return plot;
    }

    /** The colour of the cluster that holds all these objects, or ink if none does. */
    private Role roleOf(int first, int last) {
        int start = 0;
        for (int cluster = 0; cluster < result.clusters().size(); cluster++) {
            int end = start + result.clusters().get(cluster).size();
            if (start <= first && last < end) {
                return Role.series(cluster);
            }
            start = end;
        }
        return Role.INK;
    }

    private static Points line(Stem stem) {
        return Points.of(stem.x(), stem.from(), stem.x(), stem.to());
    }

    private static Points bar(Merge merge) {
        return Points.of(merge.left().x(), merge.level(), merge.right().x(), merge.level());
    }
}
