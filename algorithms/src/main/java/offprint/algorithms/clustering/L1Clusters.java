package offprint.algorithms.clustering;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import offprint.algorithms.Cancellation;

/**
 * C. J. van Rijsbergen, Algorithm 47, A clustering algorithm, The Computer Journal 13 (1970): finds every set whose
 * diameter is less than its isolation. Such a set is connected before any outsider joins it, so it is enough to join
 * the pairs from the closest up and test each set that forms. Objects are numbered from 0.
 *
 * @param levels each dissimilarity at which separate sets were joined, rising
 */
public record L1Clusters(List<Level> levels) {
    /** Two objects and their dissimilarity. */
    public record Pair(int one, int other, double value) {}

    /**
     * A connected set.
     *
     * @param widest its two least alike members, which give its diameter
     * @param nearest the member and the outsider that are most alike, which give its isolation
     */
    public record Candidate(List<Integer> members, double level, Pair widest, Pair nearest) {
        public double diameter() {
            return widest.value();
        }

        public double isolation() {
            return nearest.value();
        }

        public boolean accepted() {
            return diameter() < isolation();
        }
    }

    /** The pairs that joined separate sets at one value, and the sets so formed, other than the set of all objects. */
    public record Level(double value, List<Pair> joins, List<Candidate> candidates) {}

    public static L1Clusters of(Dissimilarities objects) {
        int size = objects.labels().size();
        int[] setOf = IntStream.range(0, size).toArray();
        List<Level> levels = new ArrayList<>();
        pairsByValue(objects).forEach((value, tied) -> {
            Cancellation.check();
            List<Pair> joins = new ArrayList<>();
            // Join all the tied pairs before looking, or the candidates would depend on the order of the input.
            for (Pair pair : tied) {
                int kept = setOf[pair.one()];
                int absorbed = setOf[pair.other()];
                if (kept != absorbed) {
                    Arrays.setAll(setOf, object -> setOf[object] == absorbed ? kept : setOf[object]);
                    joins.add(pair);
                }
            }
            List<Candidate> candidates = joins.stream()
                    .map(pair -> IntStream.range(0, size)
                            .filter(object -> setOf[object] == setOf[pair.one()])
                            .boxed()
                            .toList())
                    .distinct()
                    .filter(members -> members.size() < size)
                    .map(members -> measure(objects, members, value))
                    .toList();
            if (!joins.isEmpty()) {
                levels.add(new Level(value, List.copyOf(joins), candidates));
            }
        });
        return new L1Clusters(List.copyOf(levels));
    }

    /** Smallest first, and then by first member. */
    public List<Candidate> candidates() {
        return levels.stream()
                .flatMap(level -> level.candidates().stream())
                .sorted(Comparator.<Candidate>comparingInt(set -> set.members().size())
                        .thenComparing(set -> set.members().get(0)))
                .toList();
    }

    public List<Candidate> clusters() {
        return candidates().stream().filter(Candidate::accepted).toList();
    }

    private static Map<Double, List<Pair>> pairsByValue(Dissimilarities objects) {
        Map<Double, List<Pair>> pairs = new TreeMap<>();
        for (int one = 0; one < objects.labels().size(); one++) {
            for (int other = one + 1; other < objects.labels().size(); other++) {
                double value = objects.between(one, other);
                pairs.computeIfAbsent(value, unseen -> new ArrayList<>()).add(new Pair(one, other, value));
            }
        }
        return pairs;
    }

    private static Candidate measure(Dissimilarities objects, List<Integer> members, double level) {
        BitSet inside = new BitSet();
        members.forEach(inside::set);
        Pair widest = new Pair(0, 0, Double.NEGATIVE_INFINITY);
        Pair nearest = new Pair(0, 0, Double.POSITIVE_INFINITY);
        for (int member : members) {
            for (int other = 0; other < objects.labels().size(); other++) {
                double value = objects.between(member, other);
                if (inside.get(other) && other != member && value > widest.value()) {
                    widest = new Pair(member, other, value);
                } else if (!inside.get(other) && value < nearest.value()) {
                    nearest = new Pair(member, other, value);
                }
            }
        }
        return new Candidate(members, level, widest, nearest);
    }
}
