package offprint.algorithms.spectra;

/**
 * The five-point Savitzky–Golay filter. Each value is replaced by that of
 * the least-squares parabola through it and its four neighbours.
 */
final class Smoothing {
    /** The number of points at each end that have too few neighbours. */
    static final int MARGIN = 2;

    private Smoothing() {}

    /** Returns the smoothed values. Those in the margins are unchanged. */
    static double[] of(double[] y) {
        double[] smooth = y.clone();
        for (int i = MARGIN; i < y.length - MARGIN; i++) {
            smooth[i] = (-3 * y[i - 2] + 12 * y[i - 1] + 17 * y[i] + 12 * y[i + 1] - 3 * y[i + 2]) / 35;
        }
        return smooth;
    }
}
