package offprint.algorithms.minimise;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import offprint.algorithms.formula.Formula;
import offprint.algorithms.formula.Term;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GeometricProgramTest {
    @ParameterizedTest
    @CsvSource({
        "3*Q/2 + 15000/Q, 300, 100",
        "40/(x1*x2*x3) + 10*x1*x2 + 40*x2*x3 + 20*x1*x3, 100, 2",
        "1000*x1 + 4e9/(x1*x2) + 2.5e5*x2, 3e6, 1000"
    })
    void givesTheThreePrintedTests(String function, double minimum, double first) {
        var found = GeometricProgram.solve(Formula.parse(function).terms())
                .minimum()
                .orElseThrow();

        assertThat(found.value()).isCloseTo(minimum, withinPercentage(1e-10));
        assertThat(found.point().get(0)).isCloseTo(first, withinPercentage(1e-10));
    }

    @ParameterizedTest
    @CsvSource({
        "x + 4/x^2, 1",
        "x + 1/x + x^2, 2",
        "x*y, 2",
        "x*y + 1/(x*y) + x^2*y^2, 3",
        "x^2 - 2x, 4",
        "x/y^2 + y/x^2 + 1/(x*y), 5"
    })
    void namesTheAssumptionThatFails(String function, int code) {
        assertThat(GeometricProgram.solve(Formula.parse(function).terms())
                        .outcome()
                        .code())
                .isEqualTo(code);
    }

    @Test
    void noPointIsLowerThanTheMinimum() {
        var random = new Random(5);
        int solved = 0;
        for (int round = 0; round < 300; round++) {
            var terms = Stream.generate(() -> new Term(
                            0.1 + random.nextDouble(),
                            random.ints(2, -3, 4).asDoubleStream().boxed().toList()))
                    .limit(3)
                    .toList();
            for (var minimum : GeometricProgram.solve(terms).minimum().stream().toList()) {
                var near = minimum.point().stream()
                        .map(x -> x * Math.exp(random.nextGaussian() / 10))
                        .toList();

                assertThat(sum(terms, minimum.point())).isCloseTo(minimum.value(), withinPercentage(1e-8));
                assertThat(sum(terms, near)).isGreaterThan(minimum.value());
                solved++;
            }
        }
        assertThat(solved).isGreaterThan(20);
    }

    private static double sum(List<Term> terms, List<Double> point) {
        return terms.stream().mapToDouble(term -> term.value(point)).sum();
    }
}
