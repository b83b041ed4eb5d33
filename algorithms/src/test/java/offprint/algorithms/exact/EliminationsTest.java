package offprint.algorithms.exact;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.math.BigInteger;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.fraction.BigFraction;
import org.hipparchus.linear.FieldLUDecomposition;
import org.hipparchus.linear.MatrixUtils;
import org.junit.jupiter.api.Test;

class EliminationsTest {
    private static List<List<BigInteger>> whole(Random random, int rows, int columns, int largest) {
        return Stream.generate(() -> random.ints(columns, -largest, largest + 1)
                        .mapToObj(BigInteger::valueOf)
                        .toList())
                .limit(rows)
                .toList();
    }

    private static List<List<BigFraction>> fractions(List<List<BigInteger>> matrix) {
        return matrix.stream()
                .map(row -> row.stream().map(BigFraction::new).toList())
                .toList();
    }

    private static BigFraction byHipparchus(List<List<BigInteger>> matrix) {
        var entries = fractions(matrix).stream()
                .map(row -> row.toArray(BigFraction[]::new))
                .toArray(BigFraction[][]::new);
        return new FieldLUDecomposition<>(MatrixUtils.createFieldMatrix(entries)).getDeterminant();
    }

    @Test
    void everyVariantSolvesRandomSystemsExactly() {
        var random = new Random(1);
        int singular = 0;
        for (int round = 0; round < 400; round++) {
            int n = 1 + round % 6;
            int largest = round % 5 == 0 ? 1 : 1000;
            var matrix = whole(random, n, n, largest);
            var sums = whole(random, 1, n, largest).get(0);

            var found = ExactSolver.solve(
                    matrix,
                    sums,
                    random.nextBoolean() ? ExactSolver.Pivot.SMALLEST : ExactSolver.Pivot.LARGEST,
                    random.nextBoolean());

            assertThat(new BigFraction(found.determinant())).isEqualTo(byHipparchus(matrix));
            singular += found.scaled().isEmpty() ? 1 : 0;
            for (int i = 0; i < found.scaled().size(); i++) {
                var row = matrix.get(i);
                assertThat(IntStream.range(0, n)
                                .mapToObj(
                                        j -> row.get(j).multiply(found.scaled().get(j)))
                                .reduce(BigInteger::add))
                        .contains(sums.get(i).multiply(found.determinant()));
            }
        }
        assertThat(singular).isBetween(10, 80);
    }

    @Test
    void eachOfBoothroydsDevicesSavesBitsOnAverage() {
        var random = new Random(2);
        int[] bits = new int[3];
        for (int round = 0; round < 200; round++) {
            var matrix = whole(random, 6, 6, 9);
            var sums = whole(random, 1, 6, 9).get(0);
            bits[0] += ExactSolver.solve(matrix, sums, ExactSolver.Pivot.SMALLEST, true)
                    .bitsNeeded();
            bits[1] += ExactSolver.solve(matrix, sums, ExactSolver.Pivot.LARGEST, true)
                    .bitsNeeded();
            bits[2] += ExactSolver.solve(matrix, sums, ExactSolver.Pivot.SMALLEST, false)
                    .bitsNeeded();
        }
        assertThat(Math.min(bits[1], bits[2]) - bits[0]).isGreaterThan(2 * 200);
    }

    @Test
    void withSixteenDigitsBothRoundedMethodsAgreeWithHipparchusToTen() {
        var random = new Random(3);
        for (int round = 0; round < 60; round++) {
            var matrix = whole(random, 1 + round % 6, 1 + round % 6, 1000);
            for (var method : RoundedElimination.Method.values()) {
                assertThat(RoundedElimination.of(fractions(matrix), method, 16)
                                .value()
                                .doubleValue())
                        .isCloseTo(byHipparchus(matrix).doubleValue(), withinPercentage(1e-8));
            }
        }
    }

    @Test
    void aTinyPivotDestroysOnlyThePlainMethod() {
        var one = BigFraction.ONE;
        var matrix = List.of(
                List.of(new BigFraction(1, 10_000_000_000L), one, one),
                List.of(one, one, one.add(1)),
                List.of(one, one.add(2), one));

        assertThat(RoundedElimination.of(matrix, RoundedElimination.Method.PLAIN, 9)
                        .value())
                .isZero();
        assertThat(RoundedElimination.of(matrix, RoundedElimination.Method.EQUILIBRATED, 9)
                        .value()
                        .doubleValue())
                .isCloseTo(3, within(1e-7));
    }
}
