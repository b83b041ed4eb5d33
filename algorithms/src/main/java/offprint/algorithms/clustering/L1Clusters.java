package offprint.algorithms.clustering;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import offprint.algorithms.Cancellation;

/**
 * Finds every set of objects whose diameter is less than its isolation.
 * This is C. J. van Rijsbergen, Algorithm 47, A clustering algorithm, The
 * Computer Journal 13 (1970).
 *
 * <p>Such a set is connected before any outsider joins it. So it is
 * enough to join the pairs from the closest up, as single linkage and
 * Kruskal's algorithm do, and to test each set that forms. Objects are
 * numbered from 0.
 *
 * @param levels each dissimilarity at which separate sets were joined,
 *     rising
 */
public record L1Clusters(List<Level> levels) {
    /**
     * Joins the objects level by level, and measures each set that forms.
     */
    public static L1Clusters of(Dissimilarities objects) {
        int size = objects.labels().size();
        // Invariant: two objects have the same entry here
        // exactly when the pairs so far connect them.
        int[] setOf = IntStream.range(0, size).toArray();
        List<Level> levels = new ArrayList<>();
        for (List<Pair> tied : pairsByValue(objects)) {
            Cancellation.check();
            double value = tied.get(0).value();
            // Join all the tied pairs before looking, or the
            // candidates would depend on the order of the
            // input.
            // @start region=join-pairs
            List<Pair> joins = new ArrayList<>();
            for (Pair pair : tied) {
                if (setOf[pair.one()] != setOf[pair.other()]) {
                    union(setOf, pair.one(), pair.other());
                    joins.add(pair);
                }
            }
            // @end
            if (!joins.isEmpty()) {
                List<Candidate> sets = new ArrayList<>();
                for (List<Integer> members : setsFormed(setOf, joins)) {
                    sets.add(measure(objects, members, value));
                }
                levels.add(new Level(value, List.copyOf(joins), List.copyOf(sets)));
            }
        }
        return new L1Clusters(List.copyOf(levels));
    }

    /**
     * Returns a set with the two pairs that give its diameter and its
     * isolation.
     */
    private static Candidate measure(Dissimilarities objects, List<Integer> members, double level) {
        int size = objects.labels().size();
        BitSet inside = new BitSet();
        members.forEach(inside::set);
        Pair widest = new Pair(0, 0, Double.NEGATIVE_INFINITY);
        Pair nearest = new Pair(0, 0, Double.POSITIVE_INFINITY);
        // @start region=test-set
        for (int i : members) {
            for (int j = 0; j < size; j++) {
                double value = objects.between(i, j);
                if (inside.get(j) && j != i && value > widest.value()) {
                    widest = new Pair(i, j, value);
                } else if (!inside.get(j) && value < nearest.value()) {
                    nearest = new Pair(i, j, value);
                }
            }
        }
        // @end
        return new Candidate(members, level, widest, nearest);
    }

    /** Returns the candidates that pass the test, smallest first. */
    public List<Candidate> clusters() {
        // @start region=keep-clusters
        return candidates().stream().filter(Candidate::accepted).toList();
        // @end
    }

    /**
     * Returns every set that was tested: smallest first, and then by
     * first member.
     */
    public List<Candidate> candidates() {
        List<Candidate> all = new ArrayList<>();
        for (Level level : levels) {
            all.addAll(level.candidates());
        }
        Comparator<Candidate> bySize = Comparator.comparingInt(set -> set.members.size());
        all.sort(bySize.thenComparing(set -> set.members.get(0)));
        return List.copyOf(all);
    }

    /** Merges the sets of two objects into one. */
    private static void union(int[] setOf, int one, int other) {
        int kept = setOf[one];
        int absorbed = setOf[other];
        for (int object = 0; object < setOf.length; object++) {
            if (setOf[object] == absorbed) {
                setOf[object] = kept;
            }
        }
    }

    /**
     * Returns the members of each set that these joins made, unless it
     * holds every object.
     */
    private static Set<List<Integer>> setsFormed(int[] setOf, List<Pair> joins) {
        Set<List<Integer>> sets = new LinkedHashSet<>();
        for (Pair pair : joins) {
            List<Integer> members = new ArrayList<>();
            for (int object = 0; object < setOf.length; object++) {
                if (setOf[object] == setOf[pair.one()]) {
                    members.add(object);
                }
            }
            if (members.size() < setOf.length) {
                sets.add(List.copyOf(members));
            }
        }
        return sets;
    }

    /**
     * Returns every pair, in groups of equal dissimilarity, closest
     * first.
     */
    private static Collection<List<Pair>> pairsByValue(Dissimilarities objects) {
        int size = objects.labels().size();
        Map<Double, List<Pair>> pairs = new TreeMap<>();
        for (int i = 0; i < size; i++) {
            for (int j = i + 1; j < size; j++) {
                double value = objects.between(i, j);
                List<Pair> tied = pairs.computeIfAbsent(value, v -> new ArrayList<>());
                tied.add(new Pair(i, j, value));
            }
        }
        return pairs.values();
    }

    /** Two objects and their dissimilarity. */
    public record Pair(int one, int other, double value) {}

    /**
     * A connected set, which may or may not be a cluster.
     *
     * @param widest its two least alike members, which give its diameter
     * @param nearest the member and the outsider that are most alike,
     *     which give its isolation
     */
    public record Candidate(List<Integer> members, double level, Pair widest, Pair nearest) {
        public double diameter() {
            return widest.value();
        }

        public double isolation() {
            return nearest.value();
        }

        /** Returns whether this set is a cluster. */
        public boolean accepted() {
            return diameter() < isolation();
        }
    }

    /**
     * The pairs that joined separate sets at one value, and the sets so
     * formed, other than the set of all objects.
     */
    public record Level(double value, List<Pair> joins, List<Candidate> candidates) {}
}
