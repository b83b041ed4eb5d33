package offprint.algorithms.spectra;

import java.util.function.DoubleUnaryOperator;

/** Finds where a band has fallen to half its height. */
final class HalfHeight {
    private static final int HALVINGS = 45;

    private HalfHeight() {}

    /**
     * Twice the distance at which the profile is one half, by bisection.
     *
     * @param profile falls steadily from 1 at distance 0
     * @param beyond a distance at which it is one half or less
     */
    static double width(DoubleUnaryOperator profile, double beyond) {
        double inside = 0;
        double outside = beyond;
        for (int i = 0; i < HALVINGS; i++) {
            double middle = (inside + outside) / 2;
            if (profile.applyAsDouble(middle) > 0.5) {
                inside = middle;
            } else {
                outside = middle;
            }
        }
        return inside + outside;
    }
}
