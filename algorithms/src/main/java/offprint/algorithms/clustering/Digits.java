package offprint.algorithms.clustering;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/** Rounding that makes distances tie when a reader would say that they do. */
final class Digits {
    private static final MathContext TWELVE = new MathContext(12, RoundingMode.HALF_EVEN);

    private Digits() {}

    /** To 12 significant digits, so that 0.3 − 0.2 equals 0.1. */
    static double twelve(double value) {
        return new BigDecimal(value).round(TWELVE).doubleValue();
    }
}
