package offprint.algorithms.clustering;

import offprint.algorithms.clustering.Agglomeration.Cluster;
import offprint.algorithms.clustering.Agglomeration.Pair;

/**
 * J. H. Ward's method (1963), which always makes the merge that adds least
 * to the squared distances of the objects from their clusters' centres. A
 * level is the square root of twice what was added, which for two lone
 * objects is their distance. These are the levels of SciPy, and of R's
 * ward.D2.
 */
public final class Ward {
    private Ward() {}

    /** Returns the tree of these objects. Ties go as in {@link Linkage}. */
    public static TreeMatrix cluster(Dissimilarities objects) {
        return Agglomeration.tree(objects, (pair, merged, other, row) -> between(pair, other, row));
    }

    /**
     * Returns the level at which another cluster would join a merged pair,
     * by Lance and Williams's formula. It needs no coordinates, but only
     * the sizes and the levels from before the merge.
     */
    private static double between(Pair pair, Cluster other, double[] row) {
        int left = pair.left().members().size();
        int right = pair.right().members().size();
        int size = other.members().size();
        double toLeft = row[pair.left().name()];
        double toRight = row[pair.right().name()];
        double sum = (left + size) * toLeft * toLeft
                + (right + size) * toRight * toRight
                - size * pair.distance() * pair.distance();
        double level = Digits.twelve(Math.sqrt(sum / (left + right + size)));
        // Only rounding could put it below the pair's own level.
        return Math.max(level, pair.distance());
    }
}
