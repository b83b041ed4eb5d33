package offprint.algorithms.spectra;

import java.util.function.DoubleUnaryOperator;

/** Finds a band's full width at half maximum (FWHM), by bisection. */
final class HalfHeight {
    private static final int HALVINGS = 45;

    private HalfHeight() {}

    /**
     * Returns twice the distance at which the profile is one half.
     *
     * @param profile falls steadily from 1 at distance 0
     * @param beyond a distance at which it is one half or less
     */
    static double width(DoubleUnaryOperator profile, double beyond) {
        // @start region=bracket
        double inside = 0;
        double outside = beyond;
        // @end
        // @start region=bisect
        for (int i = 0; i < HALVINGS; i++) {
            double middle = (inside + outside) / 2;
            if (profile.applyAsDouble(middle) > 0.5) {
                inside = middle;
            } else {
                outside = middle;
            }
        }
        // @end
        // @start region=width
        return inside + outside;
        // @end
    }
}
