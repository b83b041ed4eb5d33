package offprint.app.lessons.clustering;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import offprint.algorithms.clustering.CentredForm;
import offprint.algorithms.clustering.CentredForm.Merge;
import offprint.algorithms.clustering.TreeMatrix;
import offprint.app.lesson.Headline;
import offprint.app.lesson.Report;
import offprint.app.lesson.figure.Figure;
import offprint.app.lesson.figure.Printout;
import offprint.app.wording.Numbers;
import offprint.app.wording.Words;

/** What a reader sees of a dendrogram. */
record DendrogramReport(
        TreeMatrix tree, CentredForm form, Cut cut, DendrogramLesson.Result result, DendrogramStory story) {
    private static final int MOST_NAMED = 12;

    Report report(Optional<PointMap> map) {
        Comparator<Merge> tightestFirst = Comparator.comparingDouble(merge -> Math.abs(merge.level() - tree.top()));
        Merge tightest = Collections.min(form.merges(), tightestFirst);
        Merge root = form.merges().get(form.merges().size() - 1);
        List<Headline> headlines = List.of(
                Headline.whole("Objects", tree.size()),
                Headline.brief("Tightest join", tightest.level()),
                Headline.brief("Loosest join", root.level()),
                Headline.of(
                        "Clusters",
                        cut.level().isPresent() ? result.clusters().size() : Double.NaN,
                        cut.level().isPresent()
                                ? Numbers.whole(result.clusters().size())
                                : Numbers.NONE));
        DendrogramPlots plots = new DendrogramPlots(tree, form, cut.level(), result, story);
        List<Figure> figures = new ArrayList<>(List.of(
                plots.centred(),
                Elbow.of(tree, cut),
                plots.bent(),
                Figure.of(
                        "printer",
                        "Line printer",
                        "The same tree on its side, in 51 columns of stars. Levels closer than one column apart merge into one.",
                        new Printout(String.join("\n", result.printer()), "txt")),
                Figure.of(
                        "tree",
                        "In brackets",
                        "The same tree in Newick format, for other programs. Each number is the difference between two levels.",
                        new Printout(result.newick(), "newick"))));

        map.ifPresent(points -> figures.add(1, plots.rings(points)));
        return Report.of(sentence(tightest, root), headlines, figures, story.steps());
    }

    private String sentence(Merge tightest, Merge root) {
        if (cut.level().isEmpty()) {
            boolean tied = form.merges().stream()
                            .filter(merge -> merge.level() == tightest.level())
                            .count()
                    > 1;
            String first = story.name(tightest.left()) + " and " + story.name(tightest.right())
                    + (tied ? " are as alike as any, joining at " : " are the most alike, joining at ")
                    + Numbers.brief(tightest.level());
            return first
                    + (tree.size() == 2
                            ? "."
                            : "; all " + tree.size() + " objects have joined by " + Numbers.brief(root.level()) + ".");
        }
        List<List<String>> clusters = result.clusters();
        String start = "Cut at " + Numbers.brief(cut.level().getAsDouble()) + ", the " + tree.size() + " objects ";
        if (clusters.size() == 1 || clusters.size() == tree.size()) {
            return start + (clusters.size() == 1 ? "are all one cluster." : "all stand alone.");
        }
        List<String> largest = Collections.max(clusters, Comparator.comparingInt(List::size));
        boolean alone = clusters.stream()
                        .filter(cluster -> cluster.size() == largest.size())
                        .count()
                == 1;
        return start + "fall into " + clusters.size() + " clusters. The largest "
                + (alone
                        ? "holds " + (largest.size() > MOST_NAMED ? largest.size() : Words.list(largest))
                        : "have " + largest.size() + " each")
                + ".";
    }
}
