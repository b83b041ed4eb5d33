package offprint.algorithms.spectra;

/** The exponential function over a stretch of an array. */
final class Decay {
    private Decay() {}

    /** Replaces each t with exp(−t). */
    static void apply(double[] values, int from, int to) {
        for (int i = from; i < to; i++) {
            values[i] = StrictMath.exp(-values[i]);
        }
    }
}
