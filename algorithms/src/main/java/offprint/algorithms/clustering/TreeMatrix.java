package offprint.algorithms.clustering;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * A whole dendrogram described by two lists, which Rohlf calls its tree
 * matrix.
 *
 * @param labels the n objects in plot order
 * @param levels n − 1 numbers; level i is where the cluster holding
 *     object i joins the one holding object i + 1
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

    /** Returns the level from which the objects hang. */
    public double top() {
        return scale == Scale.DISSIMILARITY ? 0 : Math.max(1, Collections.max(levels));
    }

    /**
     * Returns the level at which the root's stem ends: a tenth of the
     * tree's height beyond its loosest level.
     */
    public double base() {
        double far = loosest(0, size() - 1);
        if (far == top()) {
            return scale == Scale.DISSIMILARITY ? far + 1 : far - 1;
        }
        return far + (far - top()) / 10;
    }

    /**
     * Returns the level at which objects {@code first} and {@code last}
     * join, known as their cophenetic distance. It is the loosest of the
     * levels between them.
     */
    double loosest(int first, int last) {
        double loosest = levels.get(first);
        for (int i = first + 1; i < last; i++) {
            loosest = scale.looser(loosest, levels.get(i));
        }
        return loosest;
    }

    /**
     * Returns the levels with the base after them, as a sentinel that is
     * looser than all.
     */
    List<Double> levelsWithBase() {
        List<Double> all = new ArrayList<>(levels);
        all.add(base());
        return all;
    }

    /**
     * Returns the clusters left by a cut. Neighbours stay together when
     * their level is as tight as the cut.
     */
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
