package offprint.app.lessons.clustering;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import offprint.algorithms.clustering.CentredForm;
import offprint.algorithms.clustering.CentredForm.Merge;
import offprint.algorithms.clustering.CentredForm.Stem;
import offprint.algorithms.clustering.TreeMatrix;
import offprint.app.lesson.Headline;
import offprint.app.lesson.Step;
import offprint.app.lesson.figure.During;
import offprint.app.wording.Numbers;
import offprint.app.wording.Words;

/** The steps of drawing a dendrogram. Step 1 hangs the objects' stems, and each later step draws one bar. */
final class DendrogramStory {
    /** In a tree of no more objects than this, a walk that passes a gap has a phase of its own. */
    static final int MOST_WALKED = 15;

    private final TreeMatrix tree;
    private final List<Step> steps = new ArrayList<>();
    private final Map<Merge, Integer> positions = new HashMap<>();
    private final Map<Merge, Integer> walks = new HashMap<>();

    DendrogramStory(TreeMatrix tree, CentredForm form) {
        this.tree = tree;
        steps.add(Step.phase("The " + tree.size()
                + " objects stand in a row, and each gap has the level at which its two neighbours join."));
        steps.add(Step.of("Hang a stem from each of the " + tree.size()
                        + " objects, down to the tighter of the two levels beside it.")
                .in("hang-stems")
                .soFar(drawn()));
        List<Integer> gaps =
                new ArrayList<>(IntStream.range(0, tree.size() - 1).boxed().toList());
        for (Merge merge : form.merges()) {
            int passed = gaps.indexOf(merge.left().last());
            if (passed > 0 && tree.size() <= MOST_WALKED) {
                steps.add(walk(gaps.subList(0, passed), merge));
                walks.put(merge, steps.size());
            }
            gaps.remove(passed);
            positions.put(merge, steps.size() + 1);
            steps.add(Step.of(describe(merge))
                    .in("draw-bar")
                    .with("i", passed)
                    .with("level", merge.level())
                    .with("middle", merge.stem().x())
                    .soFar(drawn()));
        }
    }

    List<Step> steps() {
        return List.copyOf(steps);
    }

    /** The position of the player at which a bar is drawn. */
    int positionOf(Merge merge) {
        return Objects.requireNonNull(positions.get(merge));
    }

    /** The positions that are about a bar: any walk to its gap, and its drawing. */
    During about(Merge merge) {
        return new During(walks.getOrDefault(merge, positionOf(merge)), positionOf(merge));
    }

    String name(Stem stem) {
        String first = tree.labels().get(stem.first());
        return stem.first() == stem.last() ? first : first + "–" + tree.labels().get(stem.last());
    }

    private Step walk(List<Integer> passed, Merge merge) {
        List<String> levels = passed.stream()
                .map(gap -> Numbers.brief(tree.levels().get(gap)))
                .toList();
        return Step.phase("Walk from the left. Pass " + Words.list(levels) + ", since a tighter gap follows"
                        + (passed.size() == 1 ? "" : " each") + ", and stop at " + Numbers.brief(merge.level()) + ".")
                .in("find-gap")
                .with("i", passed.size())
                .with("levels.get(i)", merge.level())
                .soFar(drawn());
    }

    private Headline drawn() {
        return Headline.text("Bars drawn", positions.size() + " of " + (tree.size() - 1));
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
}
