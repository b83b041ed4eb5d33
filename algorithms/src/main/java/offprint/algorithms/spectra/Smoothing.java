package offprint.algorithms.spectra;

/** Savitzky and Golay's five-point smoothing: each value becomes that of the best parabola through its neighbours. */
final class Smoothing {
    /** The points at each end that have too few neighbours. */
    static final int MARGIN = 2;

    private Smoothing() {}

    /** The values in the margins are kept as they are. */
    static double[] of(double[] y) {
        double[] smooth = y.clone();
        for (int i = MARGIN; i < y.length - MARGIN; i++) {
            smooth[i] = (-3 * y[i - 2] + 12 * y[i - 1] + 17 * y[i] + 12 * y[i + 1] - 3 * y[i + 2]) / 35;
        }
        return smooth;
    }
}
