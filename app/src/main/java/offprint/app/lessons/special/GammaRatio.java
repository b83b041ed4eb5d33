package offprint.app.lessons.special;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import offprint.algorithms.special.Stirling;
import offprint.app.wording.Digits;

/**
 * A ratio of gamma functions, taken through their logarithms.
 *
 * @param error a bound on the error of the logarithm, and so on the relative error of the ratio
 */
record GammaRatio(double logAbove, double logBelow, double error) {
    static final int DIGITS = 9;

    /** The logarithm of the largest double. */
    static final double OVERFLOW = StrictMath.log(Double.MAX_VALUE);

    static GammaRatio of(List<Double> numerator, List<Double> denominator) {
        double error = Stream.concat(numerator.stream(), denominator.stream())
                .mapToDouble(x -> Math.abs(Stirling.PUBLISHED.error(x))
                        + 4 * Math.ulp(Math.abs(Stirling.PUBLISHED.logGamma(x)) + 30))
                .sum();
        return new GammaRatio(logOfProduct(numerator), logOfProduct(denominator), error);
    }

    double logarithm() {
        return logAbove - logBelow;
    }

    /** Empty if a double cannot hold it with all its digits. */
    Optional<Double> value() {
        return Optional.of(StrictMath.exp(logarithm()))
                .filter(ratio -> ratio >= Double.MIN_NORMAL && Double.isFinite(ratio));
    }

    boolean directOverflows() {
        return Math.max(logAbove, logBelow) > OVERFLOW;
    }

    /** How many of the ratio's digits hold. */
    int digits() {
        return value().map(ratio -> Digits.significant(ratio, ratio * error, DIGITS))
                .orElse(0);
    }

    /** Empty, or a sentence with a space before it. */
    String finding() {
        if (value().isEmpty()) {
            return " Only the ratio’s logarithm fits in a double.";
        }
        if (Math.min(logAbove, logBelow) > OVERFLOW) {
            return " The ratio fits in a double, but its parts do not.";
        }
        return directOverflows() ? " The ratio fits in a double, but one of its parts does not." : "";
    }

    private static double logOfProduct(List<Double> arguments) {
        return arguments.stream().mapToDouble(Stirling.PUBLISHED::logGamma).sum();
    }
}
