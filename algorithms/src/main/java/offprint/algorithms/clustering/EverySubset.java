package offprint.algorithms.clustering;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The definition of an L1 cluster, tried on every subset. It shares nothing with Algorithm 47, and so can check it. */
public final class EverySubset {
    /** Each further object doubles the work. */
    public static final int MOST_OBJECTS = 14;

    private EverySubset() {}

    /** The members of each cluster, rising. Single objects and the set of all are left out. */
    public static Set<List<Integer>> clusters(Dissimilarities objects) {
        int size = objects.labels().size();
        if (size > MOST_OBJECTS) {
            throw new IllegalArgumentException("too many subsets to try");
        }
        return IntStream.range(1, (1 << size) - 1)
                .filter(subset -> Integer.bitCount(subset) > 1 && passes(objects, subset))
                .mapToObj(subset -> IntStream.range(0, size)
                        .filter(object -> holds(subset, object))
                        .boxed()
                        .toList())
                .collect(Collectors.toUnmodifiableSet());
    }

    private static boolean passes(Dissimilarities objects, int subset) {
        double diameter = 0;
        double isolation = Double.POSITIVE_INFINITY;
        for (int one = 0; one < objects.labels().size() && diameter < isolation; one++) {
            for (int other = 0; other < one; other++) {
                if (holds(subset, one) && holds(subset, other)) {
                    diameter = Math.max(diameter, objects.between(one, other));
                } else if (holds(subset, one) || holds(subset, other)) {
                    isolation = Math.min(isolation, objects.between(one, other));
                }
            }
        }
        return diameter < isolation;
    }

    private static boolean holds(int subset, int object) {
        return (subset >> object & 1) == 1;
    }
}
