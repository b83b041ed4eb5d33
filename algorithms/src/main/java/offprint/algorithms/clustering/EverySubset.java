package offprint.algorithms.clustering;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * Finds the L1 clusters by brute force, trying the definition on every
 * subset. It shares nothing with Algorithm 47, and so can check it.
 */
public final class EverySubset {
    /**
     * The most objects that this will take, since each further one
     * doubles the work.
     */
    public static final int MOST_OBJECTS = 14;

    private EverySubset() {}

    /**
     * Returns the members of each cluster, in rising order. Single
     * objects and the set of all are left out.
     */
    public static Set<List<Integer>> clusters(Dissimilarities objects) {
        int size = objects.labels().size();
        if (size > MOST_OBJECTS) {
            throw new IllegalArgumentException("too many subsets to try");
        }
        Set<List<Integer>> clusters = new HashSet<>();
        // A subset is a whole number, with one bit for each
        // object.
        for (int subset = 1; subset < (1 << size) - 1; subset++) {
            if (Integer.bitCount(subset) > 1 && isCluster(objects, subset)) {
                clusters.add(members(subset, size));
            }
        }
        return Set.copyOf(clusters);
    }

    /**
     * Returns whether the widest gap inside a subset is less than its gap
     * to any outsider.
     */
    private static boolean isCluster(Dissimilarities objects, int subset) {
        int size = objects.labels().size();
        double diameter = 0;
        double isolation = Double.POSITIVE_INFINITY;
        for (int i = 0; i < size && diameter < isolation; i++) {
            for (int j = 0; j < i; j++) {
                if (holds(subset, i) && holds(subset, j)) {
                    diameter = Math.max(diameter, objects.between(i, j));
                } else if (holds(subset, i) || holds(subset, j)) {
                    isolation = Math.min(isolation, objects.between(i, j));
                }
            }
        }
        return diameter < isolation;
    }

    private static List<Integer> members(int subset, int size) {
        List<Integer> members = new ArrayList<>();
        for (int object = 0; object < size; object++) {
            if (holds(subset, object)) {
                members.add(object);
            }
        }
        return List.copyOf(members);
    }

    private static boolean holds(int subset, int object) {
        return (subset >> object & 1) == 1;
    }
}
