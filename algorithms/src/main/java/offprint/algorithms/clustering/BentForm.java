package offprint.algorithms.clustering;

import java.util.ArrayList;
import java.util.List;

/**
 * A dendrogram drawn as n lines with one bend each, which shows why n − 1
 * levels are enough to describe it.
 */
public final class BentForm {
    private BentForm() {}

    /**
     * Returns, for each object but the last, the object whose line it
     * joins. Each drops to its own level, then runs across to the first
     * later object whose line is still falling there.
     */
    public static List<Integer> bends(TreeMatrix tree) {
        List<Double> levels = tree.levelsWithBase();
        List<Integer> bends = new ArrayList<>();
        for (int i = 0; i < tree.size() - 1; i++) {
            int j = i + 1;
            while (!tree.scale().asTight(levels.get(i), levels.get(j))) {
                j++;
            }
            bends.add(j);
        }
        return List.copyOf(bends);
    }
}
