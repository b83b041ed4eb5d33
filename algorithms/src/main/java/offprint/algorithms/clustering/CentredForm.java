package offprint.algorithms.clustering;

import java.util.ArrayList;
import java.util.List;

/**
 * F. J. Rohlf, Algorithm 81, Dendrogram plot, as reprinted in The
 * Computer Journal 18 (1975): the lines of a dendrogram with centred
 * stems, found from the tree matrix alone. Object i hangs at x = i + 1.
 *
 * @param leaves the stem under each object
 * @param merges the bars in the order drawn, each with the stem that
 *     hangs from its middle
 */
public record CentredForm(List<Stem> leaves, List<Merge> merges) {
    /**
     * Returns the stems and bars of a tree, in the order that they are
     * drawn.
     */
    public static CentredForm of(TreeMatrix tree) {
        Scale scale = tree.scale();
        List<Double> levels = tree.levelsWithBase(); // the original's LEV
        List<Stem> open = new ArrayList<>(); // its XC and YC
        // @start region=hang-stems
        for (int i = 0; i < tree.size(); i++) {
            double foot = footOf(i, levels, scale);
            open.add(new Stem(i + 1, tree.top(), foot, i, i));
        }
        // @end
        List<Stem> leaves = List.copyOf(open);

        // Invariant: level i lies between open stems i and i
        // + 1, and each stem ends at the tighter level
        // beside it.
        List<Merge> merges = new ArrayList<>();
        while (open.size() > 1) {
            // @start region=draw-bar
            int i = firstReadyGap(levels, scale);
            double level = levels.remove(i);
            Stem left = open.remove(i);
            Stem right = open.remove(i);
            double middle = (left.x() + right.x()) / 2;
            double foot = footOf(i, levels, scale);
            Stem stem = new Stem(middle, level, foot, left.first, right.last);
            open.add(i, stem);
            merges.add(new Merge(left, right, level, stem));
            // @end
        }
        return new CentredForm(leaves, List.copyOf(merges));
    }

    /**
     * Returns the first gap that is as tight as the next. Those before it
     * grew steadily tighter, so neither of its stems has anything to join
     * first. The paper's explanation has a strict comparison here, which
     * fails on equal levels.
     */
    private static int firstReadyGap(List<Double> levels, Scale scale) {
        // @start region=find-gap
        int i = 0;
        while (!scale.asTight(levels.get(i), levels.get(i + 1))) {
            i++;
        }
        // @end
        return i;
    }

    /**
     * Returns the level at which a stem ends: the tighter of the two
     * beside it.
     */
    private static double footOf(int stem, List<Double> levels, Scale scale) {
        if (stem == 0) {
            return levels.get(0);
        }
        return scale.tighter(levels.get(stem - 1), levels.get(stem));
    }

    /**
     * A vertical line between two levels, standing for objects
     * {@code first} to {@code last}.
     */
    public record Stem(double x, double from, double to, int first, int last) {}

    /**
     * A horizontal bar from the foot of one stem to the foot of the next,
     * and the stem that replaces them.
     */
    public record Merge(Stem left, Stem right, double level, Stem stem) {}
}
