package offprint.algorithms.clustering;

/** Which way the levels of a tree run. A tighter level joins objects that are more alike. */
public enum Scale {
    DISSIMILARITY,
    SIMILARITY;

    /** Whether {@code level} is as tight as {@code other}, or tighter. */
    boolean asTight(double level, double other) {
        return this == DISSIMILARITY ? level <= other : level >= other;
    }

    double tighter(double level, double other) {
        return asTight(level, other) ? level : other;
    }

    double looser(double level, double other) {
        return asTight(level, other) ? other : level;
    }
}
