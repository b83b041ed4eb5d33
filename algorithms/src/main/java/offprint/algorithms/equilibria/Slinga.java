package offprint.algorithms.equilibria;

import offprint.algorithms.Cancellation;

/**
 * The original's way to solve the mass balance, which it calls SLINGA. It
 * strides along ln b until the root is bracketed, bisects until the bracket
 * is short, and then closes in by chords (the method of false position).
 *
 * <p>Tapes use this; automatic fits use the quicker method in
 * {@link Mixture}. The original's cut-offs for very small and very large
 * concentrations are left out.
 *
 * @param start the first ln b
 * @param switchAt half the length of a bracket that is short enough for
 *     chords (the original's stegbyt)
 * @param tolerance how closely B must balance, as a fraction of itself
 */
record Slinga(double start, double switchAt, double tolerance) {
    static final Slinga USUAL = new Slinga(-2, 0.4, 1e-12);

    private static final double STRIDE = 2;
    private static final int MOST_EVALUATIONS = 500;

    /** Returns the share of B in each complex, once B balances. */
    private double[] balance(Mixture mixture, Titration.Point point) {
        double low = Double.NEGATIVE_INFINITY;
        double high = Double.POSITIVE_INFINITY;
        double lowExcess = 0;
        double highExcess = 0;
        double lnB = start;
        for (int evaluations = 1; ; evaluations++) {
            double[] shares = mixture.sharesAt(point, lnB);
            double excess = excess(shares, lnB, point.total());
            if (Math.abs(excess) <= tolerance || evaluations == MOST_EVALUATIONS) {
                return shares;
            }
            if (excess < 0) {
                low = lnB;
                lowExcess = excess;
            } else { // an overflow counts as too high
                high = lnB;
                highExcess = excess;
            }
            double width = high - low;
            if (Double.isInfinite(width)) {
                lnB += excess < 0 ? STRIDE : -STRIDE;
            } else if (width / 2 >= switchAt || Double.isInfinite(highExcess)) {
                lnB = (low + high) / 2;
            } else {
                lnB = low - lowExcess * width / (highExcess - lowExcess);
            }
        }
    }

    /** Returns by what fraction all the forms of B exceed its total. */
    private static double excess(double[] shares, double lnB, double total) {
        double bound = 0;
        for (double share : shares) {
            bound += share;
        }
        return StrictMath.exp(lnB) / total + bound - 1;
    }

    /** Returns calculated less measured Z at each point, with no offset. */
    double[] residuals(Mixture mixture, Titration data) {
        Cancellation.check();
        double[] residuals = new double[data.points().size()];
        for (int i = 0; i < residuals.length; i++) {
            Titration.Point point = data.points().get(i);
            residuals[i] = mixture.z(balance(mixture, point)) - point.z();
        }
        return residuals;
    }
}
