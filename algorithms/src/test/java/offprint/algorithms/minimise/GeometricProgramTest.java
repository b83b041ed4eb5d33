package offprint.algorithms.minimise;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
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

    /** The slip in our copy of MATINV changes the sign of each unknown whose column is exchanged to make a pivot. */
    @Test
    void theSlipInOurCopyWouldSpoilAWeightAndThePrintedX3() {
        double[][] equationsForWeights = {{1, -2}, {1, 1}};
        double[][] equationsForLogarithms = {{-1, -1, -1}, {1, 1, 0}, {0, 1, 1}};

        assertThat(exchangedUnknowns(equationsForWeights)).containsExactly(2);
        assertThat(exchangedUnknowns(equationsForLogarithms)).containsExactly(3);
    }

    /** Complete pivoting that takes the first of equally large entries, row by row. Unknowns count from 1. */
    private static List<Integer> exchangedUnknowns(double[][] matrix) {
        int size = matrix.length;
        var rows = new ArrayList<>(List.of(matrix));
        var columns = new ArrayList<>(IntStream.range(0, size).boxed().toList());
        var exchanged = new ArrayList<Integer>();
        while (!rows.isEmpty()) {
            ToDoubleFunction<double[]> largest = row ->
                    columns.stream().mapToDouble(j -> Math.abs(row[j])).max().orElseThrow();
            Collections.swap(rows, 0, rows.indexOf(Collections.max(rows, Comparator.comparingDouble(largest))));
            double[] pivotRow = rows.remove(0);
            int pivot = Collections.max(columns, Comparator.comparingDouble(j -> Math.abs(pivotRow[j])));
            if (pivot != columns.get(0)) {
                exchanged.add(pivot + 1);
            }
            Collections.swap(columns, 0, columns.indexOf(pivot));
            columns.remove(0);
            rows.forEach(row -> columns.forEach(j -> row[j] -= row[pivot] / pivotRow[pivot] * pivotRow[j]));
        }
        return exchanged;
    }
}
