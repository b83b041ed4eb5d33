package offprint.app.lessons;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import offprint.algorithms.formula.Formula;
import org.hipparchus.analysis.polynomials.PolynomialFunction;
import org.hipparchus.fraction.BigFraction;
import org.junit.jupiter.api.Test;

/** The sentences of the other numerical lessons, for seeded random inputs, against independent arithmetic. */
class NumericClaimsTest {
    private final Random random = new Random(1966);

    @Test
    void anExactSolutionSatisfiesItsEquationsAndASingularMatrixHasNoDeterminant() {
        for (int round = 0; round < 40; round++) {
            int[][] matrix = matrix(round % 2 == 0 ? 2 : 1000);
            int[] rhs = random.ints(matrix.length, -99, 100).toArray();
            var said = Said.by(
                    "exact-equations",
                    "matrix",
                    typed(matrix),
                    "rhs",
                    Said.joined(Arrays.stream(rhs).boxed(), " "));
            var solution = said.result()
                    .path("solution")
                    .valueStream()
                    .map(value -> (value.asText() + "/1").split("/", -1))
                    .map(parts -> new BigFraction(new BigInteger(parts[0]), new BigInteger(parts[1])))
                    .toList();

            assertThat(said.sentence()).contains(determinant(matrix) == 0 ? "exactly singular" : "solution is exactly");
            for (int i = 0; i < solution.size(); i++) {
                int[] row = matrix[i];
                assertThat(IntStream.range(0, row.length)
                                .mapToObj(j -> solution.get(j).multiply(row[j]))
                                .reduce(BigFraction::add))
                        .contains(new BigFraction(rhs[i]));
            }
        }
    }

    @Test
    void theTrueDeterminantIsExactUnlessItIsCalledApproximate() {
        for (int round = 0; round < 30; round++) {
            int[][] matrix = matrix(round % 2 == 0 ? 4 : 1000);
            var sentence = Said.by("determinants", "matrix", typed(matrix), "digits", random.nextInt(2, 10))
                    .sentence();
            var stated = Said.numbersIn(sentence).get(3);

            assertThat(stated.doubleValue())
                    .isCloseTo((double) determinant(matrix), within(1e-4 * Math.abs(determinant(matrix))));
            assertThat(sentence.contains("about"))
                    .as(sentence)
                    .isEqualTo(stated.longValueExact() != determinant(matrix));
        }
    }

    @Test
    void splinePiecesJoinWithNoJumpInThreeDerivatives() {
        for (int round = 0; round < 30; round++) {
            double scale = StrictMath.pow(10, random.nextInt(-6, 7));
            double[] xs =
                    random.doubles(random.nextInt(3, 12), 0.1 * scale, scale).toArray();
            Arrays.parallelPrefix(xs, Double::sum);
            var points = Said.joined(
                    Arrays.stream(xs)
                            .mapToObj(x -> x + " " + random.nextInt(-9, 10) + " " + random.nextDouble(-1, 1) / scale),
                    "\n");
            var said = Said.by("quintic-spline", "points", points, "at", "");

            assertThat(said.sentence()).contains("no jump in the first three");
            for (int i = 1; i + 1 < xs.length; i++) {
                var left = piece(said, i - 1);
                var right = piece(said, i);
                for (int order = 0; order <= 3; order++) {
                    assertThat(left.value(xs[i] - xs[i - 1]))
                            .isCloseTo(right.value(0), within(1e-10 * StrictMath.pow(0.1 * scale, -order)));
                    left = left.polynomialDerivative();
                    right = right.polynomialDerivative();
                }
            }
        }
    }

    @Test
    void aGeometricProgramsMinimumIsNotBeatenAnywhere() {
        int solved = 0;
        for (int round = 0; round < 60; round++) {
            var function = Said.joined(
                    Stream.generate(() -> random.nextInt(1, 50) + "*x^(" + (random.nextInt(-3, 3) + 0.5) + ")*y^("
                                    + (random.nextInt(-3, 3) + 0.5) + ")")
                            .limit(3),
                    "+");
            var formula = Formula.parse(function, List.of("x", "y"));
            var said = Said.by("geometric-programming", "function", function);
            if (said.text("/outcome").equals("solved")) {
                double least = formula.value(said.number("/point/0"), said.number("/point/1"));
                Said.assertDigitsHold(Said.numbersIn(said.sentence()).get(0), least, function);
                assertThat(DoubleStream.generate(() -> formula.value(
                                        said.number("/point/0") * random.nextDouble(0.9, 1.1),
                                        said.number("/point/1") * random.nextDouble(0.9, 1.1)))
                                .limit(200)
                                .min()
                                .orElseThrow())
                        .isGreaterThanOrEqualTo(least);
                solved++;
            }
        }
        assertThat(solved).isGreaterThan(4);
    }

    @Test
    void aBandsAreaAndWidthAreThoseOfItsCurve() {
        for (int round = 0; round < 15; round++) {
            double height = random.nextDouble(0.01, 2);
            double x3 = random.nextDouble(0.5);
            double x4 = random.nextDouble(0.01, 0.5);
            DoubleUnaryOperator curve = r -> height * StrictMath.exp(-x4 * x4 * r * r) / (1 + x3 * x3 * r * r);
            var said = Said.by("band-shapes", "shape", "product", "bands", height + " 1000 " + x3 + " " + x4);
            var stated = Said.numbersIn(said.sentence());

            Said.assertDigitsHold(
                    stated.get(0),
                    IntStream.range(-4000, 4000)
                                    .mapToDouble(i -> curve.applyAsDouble(i / 4.0))
                                    .sum()
                            / 4,
                    said.sentence());
            Said.assertDigitsHold(stated.get(1), said.number("/bands/0/width"), said.sentence());
            assertThat(curve.applyAsDouble(said.number("/bands/0/width") / 2)).isCloseTo(height / 2, within(1e-8));
        }
    }

    @Test
    void theDarkestPointOfAnEnvelopeIsAtItsOneBand() {
        for (int round = 0; round < 10; round++) {
            double height = random.nextDouble(0.01, 2);
            int centre = random.nextInt(910, 1000);
            var stated = Said.numbersIn(Said.by(
                            "band-envelope",
                            "shape",
                            "product",
                            "bands",
                            height + " " + centre + " 0.2 0.1",
                            "baseline",
                            0)
                    .sentence());

            Said.assertDigitsHold(stated.get(1), 100 * StrictMath.pow(10, -height), height);
            assertThat(stated.get(2).intValueExact()).isEqualTo(centre);
        }
    }

    @Test
    void twoSpectraReallyDifferOnlyIfOneHasABandThatTheOtherLacks() {
        for (int round = 0; round < 16; round++) {
            double noise = StrictMath.pow(10, random.nextDouble(-5, -2.5));
            double band = round % 2 == 0 ? 0 : 40 * noise;
            var said = Said.by("spectrum-difference", "spectrum", noisy(noise, band), "second", noisy(noise, 0));

            assertThat(said.sentence().contains("really differ"))
                    .as(said.sentence())
                    .isEqualTo(band > 0);
        }
    }

    @Test
    void theDotIsSaidToBeMissedJustWhenTheBoxMissesIt() {
        var answers = new HashSet<Boolean>();
        for (int round = 0; round < 60; round++) {
            var a = BigDecimal.valueOf(random.nextInt(1, 99));
            var b = BigDecimal.valueOf(random.nextInt(1, 999), random.nextInt(13));
            var said = Said.by(
                    "complex-intervals",
                    "a",
                    a,
                    "b",
                    b.toPlainString(),
                    "operation",
                    "subtract",
                    "arithmetic",
                    round % 3 == 0 ? "ieee" : "ibm");
            boolean misses = new BigDecimal(said.number("/re/0")).compareTo(a.subtract(b)) > 0
                    || new BigDecimal(said.number("/re/1")).compareTo(a.subtract(b)) < 0;
            answers.add(misses);

            assertThat(said.sentence().contains("misses")).isEqualTo(misses);
            assertThat(said.figure("result").caption().contains("misses")).isEqualTo(misses);
        }
        assertThat(answers).hasSize(2);
    }

    @Test
    void theBoxOfADivisionIsTheAnswerOnlyAtTheLastStep() {
        var figure = Said.by("complex-intervals").figure("result");

        assertThat(figure.caption()).startsWith("The solid box is the answer");
        assertThat(figure.meanwhile()).isNotBlank().doesNotContain("is the answer");
    }

    private String noisy(double noise, double band) {
        return "cm-1,Transmittance\n"
                + Said.joined(
                        IntStream.range(0, 200)
                                .mapToObj(i -> (1000 + i) + ","
                                        + (0.8
                                                - band * StrictMath.exp(-(i - 100) * (i - 100) / 200.0)
                                                + noise * random.nextGaussian())),
                        "\n");
    }

    private static PolynomialFunction piece(Said said, int index) {
        return new PolynomialFunction(said.numbers("/pieces/" + index).stream()
                .mapToDouble(Double::doubleValue)
                .toArray());
    }

    private int[][] matrix(int bound) {
        int size = random.nextInt(2, 5);
        return Stream.generate(() -> random.ints(size, 1 - bound, bound).toArray())
                .limit(size)
                .toArray(int[][]::new);
    }

    private static String typed(int[][] matrix) {
        return Said.joined(
                Arrays.stream(matrix).map(row -> Said.joined(Arrays.stream(row).boxed(), " ")), "\n");
    }

    /** By minors along the first column. */
    private static long determinant(int[][] matrix) {
        long sum = matrix.length == 0 ? 1 : 0;
        for (int row = 0; row < matrix.length; row++) {
            int left = row;
            int[][] minor = IntStream.range(0, matrix.length)
                    .filter(i -> i != left)
                    .mapToObj(i -> Arrays.copyOfRange(matrix[i], 1, matrix.length))
                    .toArray(int[][]::new);
            sum += (row % 2 == 0 ? 1L : -1L) * matrix[row][0] * determinant(minor);
        }
        return sum;
    }
}
