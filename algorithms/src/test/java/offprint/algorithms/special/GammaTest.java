package offprint.algorithms.special;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.numbers.gamma.Gamma;
import org.apache.commons.numbers.gamma.LogGamma;
import org.junit.jupiter.api.Test;

/** Against Commons Numbers. */
class GammaTest {
    private static DoubleStream upTo(int hundredths) {
        return IntStream.rangeClosed(1, hundredths).mapToDouble(i -> i / 100.0);
    }

    @Test
    void algorithm291KeepsItsTenDecimalsAndTheReferenceHasThirteen() {
        assertThat(upTo(3000)
                        .map(x -> Math.abs(Stirling.PUBLISHED.logGamma(x) - LogGamma.value(x)))
                        .max()
                        .orElseThrow())
                .isCloseTo(2.0e-11, within(0.05e-11));
        assertThat(upTo(3000)
                        .map(x -> Math.abs(Stirling.REFERENCE.logGamma(x) - LogGamma.value(x)))
                        .max()
                        .orElseThrow())
                .isLessThan(1e-13);
    }

    @Test
    void onlyThePrintedLoopLosesATinyArgument() {
        assertThat(new Stirling(7, 4, true).logGamma(1e-10) - LogGamma.value(1e-10))
                .isCloseTo(-8.3e-8, within(0.05e-8));
        assertThat(Stirling.PUBLISHED.logGamma(1e-10)).isCloseTo(LogGamma.value(1e-10), within(5e-11));
    }

    @Test
    void eachMethodHasTheWorstRelativeErrorOfItsKind() {
        Map.of(
                        GammaMethod.HASTINGS,
                        2.4e-7,
                        GammaMethod.RECIPROCAL,
                        2.2e-11,
                        GammaMethod.CHEBYSHEV,
                        9.4e-12,
                        GammaMethod.STIRLING,
                        2.0e-11)
                .forEach((method, worst) -> assertThat(upTo(17_100)
                                .map(x -> Math.abs(method.gamma(x) / Gamma.value(x) - 1))
                                .max()
                                .orElseThrow())
                        .isCloseTo(worst, withinPercentage(5)));
    }
}
