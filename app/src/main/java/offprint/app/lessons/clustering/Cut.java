package offprint.app.lessons.clustering;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.IntStream;
import offprint.algorithms.clustering.Scale;
import offprint.algorithms.clustering.TreeMatrix;

/**
 * The clusters that a reader asked for, by a level or by their number.
 *
 * @param level empty if the tree is not cut
 * @param tied whether the number asked for parted some joins at one level and not others
 */
record Cut(OptionalDouble level, List<List<String>> clusters, boolean tied) {
    static Cut at(TreeMatrix tree, OptionalDouble level) {
        return new Cut(level, level.isPresent() ? tree.clusters(level.getAsDouble()) : List.of(), false);
    }

    /** Breaks the row at its loosest gaps. The level is halfway between the last that breaks and the first that holds. */
    static Cut into(TreeMatrix tree, int groups) {
        List<Integer> gaps = loosestFirst(tree);
        double breaks = groups == 1 ? tree.base() : tree.levels().get(gaps.get(groups - 2));
        double holds = groups == tree.size() ? tree.top() : tree.levels().get(gaps.get(groups - 1));
        Set<Integer> broken = Set.copyOf(gaps.subList(0, groups - 1));
        List<List<String>> clusters = new ArrayList<>();
        int first = 0;
        for (int i = 0; i < tree.size(); i++) {
            if (i == tree.size() - 1 || broken.contains(i)) {
                clusters.add(tree.labels().subList(first, i + 1));
                first = i + 1;
            }
        }
        return new Cut(OptionalDouble.of((breaks + holds) / 2), clusters, breaks == holds && groups < tree.size());
    }

    /** Among equal gaps the rightmost is first, since the leftmost is joined first. */
    static List<Integer> loosestFirst(TreeMatrix tree) {
        double sign = tree.scale() == Scale.DISSIMILARITY ? 1 : -1;
        return IntStream.range(0, tree.size() - 1)
                .boxed()
                .sorted(Comparator.<Integer>comparingDouble(
                                gap -> sign * tree.levels().get(gap))
                        .thenComparing(gap -> gap)
                        .reversed())
                .toList();
    }
}
