package offprint.algorithms.clustering;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import offprint.algorithms.Cancellation;

/**
 * Agglomerative clustering, which builds a tree from the bottom up by
 * always joining the nearest pair of clusters. The three kinds differ
 * only in what they call the distance between two clusters. This is not
 * part of Algorithm 81, which starts from a finished tree.
 */
public enum Linkage {
    /** Single linkage: the closest pair, one from each cluster. */
    SINGLE,
    /** Complete linkage: the farthest such pair. */
    COMPLETE,
    /** Average linkage, or UPGMA: the mean over all such pairs. */
    AVERAGE;

    /**
     * Returns the tree of these objects. Among equally close pairs the
     * earliest merges first, and the earlier cluster goes on the left.
     */
    public TreeMatrix cluster(Dissimilarities objects) {
        int size = objects.labels().size();
        List<Cluster> clusters = new ArrayList<>();
        double[][] distance = new double[size][size];
        for (int i = 0; i < size; i++) {
            clusters.add(new Cluster(new ArrayList<>(List.of(i)), new ArrayList<>()));
            for (int j = 0; j < size; j++) {
                distance[i][j] = objects.between(i, j);
            }
        }
        while (clusters.size() > 1) {
            Cancellation.check();
            Pair closest = closest(clusters, distance);
            Cluster merged = closest.left();
            clusters.remove(closest.right());
            merged.absorb(closest.right(), closest.distance());
            for (Cluster other : clusters) {
                if (other.name() != merged.name()) {
                    double gap = between(merged, other, objects);
                    distance[merged.name()][other.name()] = gap;
                    distance[other.name()][merged.name()] = gap;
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

    /**
     * Returns the distance between two clusters, as this linkage defines
     * it.
     */
    private double between(Cluster one, Cluster other, Dissimilarities objects) {
        DoubleSummaryStatistics pairs = new DoubleSummaryStatistics();
        for (int i : one.members()) {
            for (int j : other.members()) {
                pairs.accept(objects.between(i, j));
            }
        }
        return switch (this) {
            case SINGLE -> pairs.getMin();
            case COMPLETE -> pairs.getMax();
            case AVERAGE -> Digits.twelve(pairs.getAverage());
        };
    }

    /**
     * A cluster's members in plot order, and the levels between them. The
     * first member is the earliest, and names the cluster.
     */
    private record Cluster(List<Integer> members, List<Double> levels) {
        int name() {
            return members.get(0);
        }

        void absorb(Cluster right, double level) {
            members.addAll(right.members);
            levels.add(level);
            levels.addAll(right.levels);
        }
    }

    private record Pair(Cluster left, Cluster right, double distance) {}
}
