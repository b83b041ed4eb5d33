package offprint.algorithms.clustering;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * Rohlf's description of a whole tree by two lists.
 *
 * @param labels the n objects in plot order
 * @param levels n − 1 numbers; level i is where the cluster holding object i joins the one holding object i + 1
 */
public record TreeMatrix(List<String> labels, List<Double> levels, Scale scale) {
    public TreeMatrix {
        labels = List.copyOf(labels);
        levels = List.copyOf(levels);
        if (levels.isEmpty() || labels.size() != levels.size() + 1) {
            throw new IllegalArgumentException("n objects need n - 1 levels, and n must be at least 2");
        }
    }

    public int size() {
        return labels.size();
    }

    /** The level at which the objects hang. */
    public double top() {
        return scale == Scale.DISSIMILARITY ? 0 : Math.max(1, Collections.max(levels));
    }

    /** Where the root's stem ends: a tenth of the tree's height beyond its loosest level. */
    public double base() {
        double far = loosest(0, size() - 1);
        if (far == top()) {
            return scale == Scale.DISSIMILARITY ? far + 1 : far - 1;
        }
        return far + (far - top()) / 10;
    }

    /** The level at which objects {@code first} and {@code last} join: the loosest of those between them. */
    double loosest(int first, int last) {
        return levels.subList(first, last).stream().reduce(scale::looser).orElseThrow();
    }

    /** The levels with the base after them, a sentinel that is looser than all. */
    List<Double> levelsWithBase() {
        List<Double> all = new ArrayList<>(levels);
        all.add(base());
        return all;
    }

    /** The clusters left by a cut: neighbours stay together when their level is as tight as the cut. */
    public List<List<String>> clusters(double cut) {
        List<List<String>> clusters = new ArrayList<>();
        int first = 0;
        for (int i = 0; i < size(); i++) {
            if (i == size() - 1 || !scale.asTight(levels.get(i), cut)) {
                clusters.add(labels.subList(first, i + 1));
                first = i + 1;
            }
        }
        return List.copyOf(clusters);
    }
}
