package offprint.algorithms.clustering;

/** A way to turn two rows of coordinates into one distance. */
public enum Metric {
    /** The straight line. */
    EUCLIDEAN,
    /** The sum of the differences, as along city blocks. */
    MANHATTAN,
    /** The largest single difference. */
    CHEBYSHEV;

    double between(double[] one, double[] other) {
        double total = 0;
        for (int k = 0; k < one.length; k++) {
            double gap = Math.abs(one[k] - other[k]);
            total = switch (this) {
                case EUCLIDEAN -> total + gap * gap;
                case MANHATTAN -> total + gap;
                case CHEBYSHEV -> Math.max(total, gap);
            };
        }
        return this == EUCLIDEAN ? Math.sqrt(total) : total;
    }
}
