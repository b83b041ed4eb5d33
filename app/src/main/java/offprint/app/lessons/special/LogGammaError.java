package offprint.app.lessons.special;

import offprint.algorithms.special.Stirling;
import org.hipparchus.dfp.Dfp;
import org.hipparchus.dfp.DfpField;

/** The error of a value of ln Γ, including what is lost because a double has only sixteen digits. */
final class LogGammaError {
    /** A smaller error than this may be the rounding of the reference. */
    static final double DOUBT = 2e-13;

    /** Up to here, a reference in doubles is good to that. Beyond it, it would share the rounding that it should show. */
    private static final double LARGEST_IN_DOUBLES = 100;

    private static final DfpField WIDE = new DfpField(40);
    private static final Dfp HALF_LN_TWO_PI = WIDE.getPi().multiply(2).log().divide(2);

    private LogGammaError() {}

    static double of(Stirling method, double x) {
        if (x <= LARGEST_IN_DOUBLES) {
            return method.error(x);
        }
        Dfp wide = WIDE.newDfp(x);
        double series = (1.0 / 12 - (1.0 / 360 - 1 / (1260 * x * x)) / (x * x)) / x;
        Dfp truth = wide.subtract(0.5)
                .multiply(wide.log())
                .subtract(wide)
                .add(HALF_LN_TWO_PI)
                .add(series);
        return WIDE.newDfp(method.logGamma(x)).subtract(truth).toDouble();
    }
}
