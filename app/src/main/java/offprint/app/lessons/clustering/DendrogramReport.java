package offprint.app.lessons.clustering;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import offprint.algorithms.clustering.CentredForm;
import offprint.algorithms.clustering.CentredForm.Merge;
import offprint.algorithms.clustering.CentredForm.Stem;
import offprint.algorithms.clustering.Scale;
import offprint.algorithms.clustering.TreeMatrix;
import offprint.app.lesson.Handoff;
import offprint.app.lesson.Headline;
import offprint.app.lesson.Report;
import offprint.app.lesson.figure.Axis;
import offprint.app.lesson.figure.During;
import offprint.app.lesson.figure.Figure;
import offprint.app.lesson.figure.Layer;
import offprint.app.lesson.figure.Plot;
import offprint.app.lesson.figure.Points;
import offprint.app.lesson.figure.Printout;
import offprint.app.lesson.figure.Role;
import offprint.app.lesson.figure.Style;
import offprint.app.lesson.figure.Table;
import offprint.app.wording.Numbers;
import offprint.app.wording.Words;

/** What a reader sees of a dendrogram. Step 1 hangs the objects' stems, and each later step draws one bar. */
record DendrogramReport(TreeMatrix tree, CentredForm form, OptionalDouble cut, DendrogramLesson.Result result) {
    Report report(String cutField, List<Handoff> onward) {
        Comparator<Merge> tightestFirst = Comparator.comparingDouble(merge -> Math.abs(merge.level() - tree.top()));
        Merge tightest = Collections.min(form.merges(), tightestFirst);
        Merge root = form.merges().get(form.merges().size() - 1);
        List<Headline> headlines = List.of(
                Headline.whole("Objects", tree.size()),
                Headline.brief("Tightest join", tightest.level()),
                Headline.brief("Loosest join", root.level()),
                Headline.of(
                        "Clusters",
                        cut.isPresent() ? result.clusters().size() : Double.NaN,
                        cut.isPresent() ? Numbers.whole(result.clusters().size()) : Numbers.NONE));
        List<Figure> figures = List.of(
                centred(cutField),
                bent(cutField),
                Figure.of(
                        "printer",
                        "Line printer",
                        "The same tree on its side, in 51 columns of stars. Levels closer than one column apart merge into one.",
                        new Printout(String.join("\n", result.printer()), "txt")),
                Figure.of(
                        "tree",
                        "Newick",
                        "The same tree in brackets, for other programs. Each number is the difference between two levels.",
                        new Printout(result.newick(), "newick")));

        List<String> steps = new ArrayList<>(List.of("Hang a stem from each of the " + tree.size()
                + " objects, down to the tighter of the two levels beside it."));
        form.merges().forEach(merge -> steps.add(describe(merge)));
        return new Report(sentence(tightest, root), headlines, figures, steps, onward);
    }

    private String sentence(Merge tightest, Merge root) {
        if (cut.isEmpty()) {
            boolean tied = form.merges().stream()
                            .filter(merge -> merge.level() == tightest.level())
                            .count()
                    > 1;
            String first = name(tightest.left()) + " and " + name(tightest.right())
                    + (tied ? " are as alike as any, joining at " : " are the most alike, joining at ")
                    + Numbers.brief(tightest.level());
            return first
                    + (tree.size() == 2
                            ? "."
                            : "; all " + tree.size() + " objects have joined by " + Numbers.brief(root.level()) + ".");
        }
        List<List<String>> clusters = result.clusters();
        String start = "Cut at " + Numbers.brief(cut.getAsDouble()) + ", the " + tree.size() + " objects ";
        if (clusters.size() == 1 || clusters.size() == tree.size()) {
            return start + (clusters.size() == 1 ? "are all one cluster." : "all stand alone.");
        }
        List<String> largest = Collections.max(clusters, Comparator.comparingInt(List::size));
        boolean alone = clusters.stream()
                        .filter(cluster -> cluster.size() == largest.size())
                        .count()
                == 1;
        return start + "fall into " + clusters.size() + " clusters. The largest "
                + (alone ? "holds " + Words.list(largest) : "have " + largest.size() + " each") + ".";
    }

    private String describe(Merge merge) {
        String bar = name(merge.left()) + " and " + name(merge.right()) + " at " + Numbers.brief(merge.level());
        int next = merge.stem().last();
        if (next == tree.size() - 1) {
            return merge.stem().first() == 0
                    ? "The last bar joins " + bar + ", and the root hangs from its middle."
                    : "No gap lies further right, so join " + bar + ".";
        }
        return "The next gap, at " + Numbers.brief(tree.levels().get(next)) + ", is no tighter, so join " + bar + ".";
    }

    private Figure centred(String cutField) {
        Plot.Builder plot = frame(cutField);
        form.leaves()
                .forEach(leaf -> plot.add(Layer.of(Style.LINE, roleOf(leaf.first(), leaf.last()), line(leaf))
                        .named(name(leaf))));
        int step = 1;
        for (Merge merge : form.merges()) {
            Points bar = bar(merge);
            Role role = roleOf(merge.stem().first(), merge.stem().last());
            plot.add(Layer.of(Style.LINE, role, Points.joined(List.of(bar, line(merge.stem()))))
                    .named(name(merge.stem()))
                    .shown(During.onward(++step)));
            if (step < tree.size()) {
                plot.add(Layer.of(Style.BOLD, Role.ACCENT, bar).shown(During.step(step)));
            }
        }
        Table data = Table.of(form.merges())
                .counter("Bar")
                .text("Left", merge -> name(merge.left()))
                .text("Right", merge -> name(merge.right()))
                .number("Level", Merge::level)
                .number("Left x", merge -> merge.left().x())
                .number("Right x", merge -> merge.right().x())
                .build();
        String ofCut = cut.isPresent()
                ? "Each stem that crosses the dashed cut holds one cluster; drag the cut to change them."
                : "Click in the figure to cut the tree into clusters.";
        return new Figure(
                "centred",
                "Centred",
                "The nearer a bar is to the labels, the more alike the two groups that it joins. " + ofCut,
                plot.build(),
                data);
    }

    private Figure bent(String cutField) {
        Plot.Builder plot = frame(cutField);
        List<Points> centred = Stream.concat(
                        form.leaves().stream().map(DendrogramReport::line),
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
                data);
    }

    private Plot.Builder frame(String cutField) {
        Axis levels = tree.scale() == Scale.SIMILARITY
                ? Axis.of("Similarity")
                : Axis.of("Dissimilarity", Axis.Trait.REVERSED);
        Plot.Builder plot = Plot.on(
                        Axis.of("", Axis.Trait.OPPOSITE).naming(tree.labels()),
                        levels.spanning(tree.top(), tree.base()))
                .drags(cutField);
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

    private String name(Stem stem) {
        String first = tree.labels().get(stem.first());
        return stem.first() == stem.last() ? first : first + "–" + tree.labels().get(stem.last());
    }

    private static Points line(Stem stem) {
        return Points.of(stem.x(), stem.from(), stem.x(), stem.to());
    }

    private static Points bar(Merge merge) {
        return Points.of(merge.left().x(), merge.level(), merge.right().x(), merge.level());
    }
}
