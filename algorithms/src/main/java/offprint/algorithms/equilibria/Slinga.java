package offprint.algorithms.equilibria;

import java.util.Arrays;
import offprint.algorithms.Cancellation;

/**
 * SLINGA, the original's way to balance B: stride along ln b until the root is passed, halve the bracket until it is
 * short, then close in by chords. Tapes use this; automatic fits use the quicker method in {@link Mixture}. The
 * original's cut-offs for very small and very large concentrations are left out.
 *
 * @param start the first ln b
 * @param switchAt half the length of a bracket that is short enough for chords (stegbyt)
 * @param tolerance how closely B must balance, as a fraction of itself
 */
record Slinga(double start, double switchAt, double tolerance) {
    static final Slinga USUAL = new Slinga(-2, 0.4, 1e-12);

    private static final double STRIDE = 2;
    private static final int MOST_EVALUATIONS = 500;

    /** Calculated less measured Z at every point, before any offset. */
    double[] residuals(Mixture mixture, Titration data) {
        Cancellation.check();
        return data.points().stream()
                .mapToDouble(point -> mixture.z(balance(mixture, point)) - point.z())
                .toArray();
    }

    private double[] balance(Mixture mixture, Titration.Point point) {
        double low = Double.NEGATIVE_INFINITY;
        double high = Double.POSITIVE_INFINITY;
        double lowExcess = 0;
        double highExcess = 0;
        double x = start;
        for (int evaluations = 1; ; evaluations++) {
            double[] shares = mixture.sharesAt(point, x);
            double excess =
                    StrictMath.exp(x) / point.total() + Arrays.stream(shares).reduce(0, Double::sum) - 1;
            if (Math.abs(excess) <= tolerance || evaluations == MOST_EVALUATIONS) {
                return shares;
            }
            if (excess < 0) {
                low = x;
                lowExcess = excess;
            } else { // an overflow counts as too high
                high = x;
                highExcess = excess;
            }
            if (Double.isInfinite(high - low)) {
                x += excess < 0 ? STRIDE : -STRIDE;
            } else if ((high - low) / 2 >= switchAt || Double.isInfinite(highExcess)) {
                x = (low + high) / 2;
            } else {
                x = low - lowExcess * (high - low) / (highExcess - lowExcess);
            }
        }
    }
}
