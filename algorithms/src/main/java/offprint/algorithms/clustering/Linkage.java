package offprint.algorithms.clustering;

import java.util.DoubleSummaryStatistics;
import offprint.algorithms.clustering.Agglomeration.Cluster;

/**
 * Three classic rules for the distance between two clusters, each made
 * from the distances between their members.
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
        return Agglomeration.tree(objects, (pair, merged, other, row) -> between(merged, other, objects));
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
}
