package offprint.algorithms.approximate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import offprint.algorithms.formula.Formula;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ChisholmTest {
    private static Polynomial series(String function) {
        return Polynomial.of(Formula.parse(function, List.of("x", "y")).series(13));
    }

    /** The paper's equations (4) and (5), which the prongs solve in another order. */
    @ParameterizedTest
    @ValueSource(strings = {"1/sqrt(1-x-y/2)", "ln(1+x+2y)", "exp(x+y)", "sin(x+y)", "sqrt(1+x+y)", "atan(x+y)"})
    void meetsTheDefiningEquationsAtEveryOrder(String function) {
        var series = series(function);
        for (int m = 1; m <= 6; m++) {
            var found = Chisholm.of(series, m);

            assertThat(found.exists()).isTrue();
            for (int i = 0; i <= 2 * m; i++) {
                for (int j = 0; i + j <= 2 * m; j++) {
                    assertThat(defect(series, found, i, j)).isCloseTo(0, within(1e-7));
                }
                assertThat(
                                i == 0
                                        ? 0
                                        : defect(series, found, i, 2 * m + 1 - i)
                                                + defect(series, found, 2 * m + 1 - i, i))
                        .isCloseTo(0, within(1e-7));
            }
        }
    }

    @ParameterizedTest
    @CsvSource({
        "exp(x-y), ------",
        "cos(x+y), ------",
        "exp(x*y), ------",
        "1/(1-x-y), +-----",
        "1+x+y, +-----",
        "cos(x)*exp(y), -+-+-+"
    })
    void isSingularAtTheOrdersThatExactArithmeticSays(String function, String orders) {
        assertThat(IntStream.rangeClosed(1, 6)
                        .mapToObj(m -> Chisholm.of(series(function), m).exists() ? "+" : "-")
                        .collect(Collectors.joining()))
                .isEqualTo(orders);
    }

    @Test
    void aProductGivesTheProductOfPadeApproximants() {
        assertThat(Chisholm.of(series("exp(x+y)"), 2).value(1, 1)).isCloseTo(19.0 * 19 / 49, within(1e-12));
    }

    /** A coefficient of Q times the series, less P. */
    private static double defect(Polynomial series, Chisholm found, int i, int j) {
        double sum = -found.numerator().coefficient(i, j);
        for (int p = 0; p <= i; p++) {
            for (int q = 0; q <= j; q++) {
                sum += found.denominator().coefficient(p, q) * series.coefficient(i - p, j - q);
            }
        }
        return sum;
    }
}
