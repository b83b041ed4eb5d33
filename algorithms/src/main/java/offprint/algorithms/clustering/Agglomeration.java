package offprint.algorithms.clustering;

import java.util.ArrayList;
import java.util.List;
import offprint.algorithms.Cancellation;

/**
 * Agglomerative clustering, which builds a tree from the bottom up by
 * always joining the nearest pair of clusters. This is not part of
 * Algorithm 81, which starts from a finished tree.
 */
final class Agglomeration {
    private Agglomeration() {}

    /**
     * Returns the tree of these objects. Among equally close pairs the
     * earliest merges first, and the earlier cluster goes on the left.
     */
    static TreeMatrix tree(Dissimilarities objects, Rule rule) {
        int size = objects.labels().size();
        List<Cluster> clusters = new ArrayList<>();
        double[][] distance = new double[size][size];
        for (int i = 0; i < size; i++) {
            clusters.add(new Cluster(List.of(i), List.of()));
            for (int j = 0; j < size; j++) {
                distance[i][j] = objects.between(i, j);
            }
        }

        while (clusters.size() > 1) {
            Cancellation.check();
            Pair pair = closest(clusters, distance);
            Cluster merged = pair.joined();
            clusters.remove(pair.right());
            clusters.set(clusters.indexOf(pair.left()), merged);
            for (Cluster other : clusters) {
                if (other.name() != merged.name()) {
                    double[] row = distance[other.name()];
                    double gap = rule.between(pair, merged, other, row);
                    distance[merged.name()][other.name()] = gap;
                    row[merged.name()] = gap;
                }
            }
        }

        Cluster all = clusters.get(0);
        List<String> labels = new ArrayList<>();
        for (int member : all.members()) {
            labels.add(objects.labels().get(member));
        }
        return new TreeMatrix(labels, all.levels(), Scale.DISSIMILARITY);
    }

    /** Returns the two clusters that are nearest to each other. */
    private static Pair closest(List<Cluster> clusters, double[][] distance) {
        Pair best = new Pair(clusters.get(0), clusters.get(1), Double.POSITIVE_INFINITY);
        for (int i = 0; i < clusters.size(); i++) {
            double[] row = distance[clusters.get(i).name()];
            for (Cluster right : clusters.subList(i + 1, clusters.size())) {
                if (row[right.name()] < best.distance()) {
                    best = new Pair(clusters.get(i), right, row[right.name()]);
                }
            }
        }
        return best;
    }

    /** What the methods differ in. */
    interface Rule {
        /**
         * Returns the distance from a merged pair to another cluster. The
         * row has the other's distances from before the merge, by name.
         */
        double between(Pair pair, Cluster merged, Cluster other, double[] row);
    }

    /**
     * A cluster's members in plot order, and the levels between them. The
     * first member is the earliest, and names the cluster.
     */
    record Cluster(List<Integer> members, List<Double> levels) {
        int name() {
            return members.get(0);
        }
    }

    record Pair(Cluster left, Cluster right, double distance) {
        Cluster joined() {
            List<Integer> members = new ArrayList<>(left.members);
            members.addAll(right.members);
            List<Double> levels = new ArrayList<>(left.levels);
            levels.add(distance);
            levels.addAll(right.levels);
            return new Cluster(members, levels);
        }
    }
}
