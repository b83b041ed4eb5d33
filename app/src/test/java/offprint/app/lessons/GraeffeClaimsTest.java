package offprint.app.lessons;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import offprint.app.lesson.Step;
import offprint.app.lesson.figure.Table;
import offprint.app.web.TestSite;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Every root that the lesson names is one, for polynomials whose roots are known because they were built from them. */
class GraeffeClaimsTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1 2 0 -1 -2          | 10 | [1,3]
            1 1 0 -1 -1          | 10 | [4]
            1 1 1 1 1            | 10 | [4]
            1 -10 0 1            | 1  | [3]
            (x-3)^20             | 16 | [20]
            (x-0.1)^6            | 16 | [6]
            (z-1)(z+1.001)^4     | 16 | [4,1]
            """)
    void aGapIsNeverAnAccidentOfTheCoefficients(String polynomial, int squarings, String sizes) {
        assertThat(Said.by("graeffe", "coefficients", polynomial, "squarings", squarings)
                        .result()
                        .path("groupSizes"))
                .hasToString(sizes);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            x^2-3x+2                 | 1 -3 2
            (x-1)(x+2) = 0           | 1 1 -2
            p(t) = t³ − 2t + 5       | 1 0 -2 5
            y^2 = y + 1              | 1 -1 -1
            y = 2x^2 - 0.5x - 1/4    | 2 -0.5 -0.25
            (x-0.1)(x-0.2)(x+0.3)    | 1 0 -0.07 0.006
            """)
    void aPolynomialMayBeTypedAsItIsWritten(String written, String listed) {
        assertThat(Said.by("graeffe", "coefficients", written).result())
                .isEqualTo(Said.by("graeffe", "coefficients", listed).result());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            sin(x) + 1   | not a polynomial
            x^21 + x - 1 | not a polynomial
            1/x + 1      | not a polynomial
            abs(x) - 1   | not a polynomial
            x*y + 1      | 2 variables
            x^2 - x      | 0 is a root
            x - x + 1    | constant
            (x-100)^7    | too large
            """)
    void anyOtherFormulaIsRefusedWithItsCause(String written, String cause) {
        assertThat(TestSite.shared()
                        .run("graeffe", Map.of("coefficients", written))
                        .json()
                        .at("/errors/0/message")
                        .asText())
                .contains(cause);
    }

    /** The eighth squaring of 16 is 2¹⁰²⁴, the first number that is too large. */
    @ParameterizedTest
    @CsvSource({"1 0 0 0 -16, 8", "1 0 0 0 -15.99, 9"})
    void aDoubleOverflowsJustPastItsLargest(String coefficients, int squaring) {
        assertThat(Said.by("graeffe", "coefficients", coefficients).number("/unscaledOverflowAt"))
                .isEqualTo(squaring);
    }

    @Test
    void groupsSizesAndRealRootsAgreeWithTheFactors() {
        var random = new Random(256);
        int named = 0;
        for (int round = 0; round < 300; round++) {
            var factors = new ArrayList<String>();
            var sizes = new ArrayList<Double>();
            var real = new ArrayList<Double>();
            for (int count = random.nextInt(1, 5); count > 0; count--) {
                int power = random.nextInt(3) == 0 ? random.nextInt(2, 6) : 1;
                int constant = random.nextInt(1, random.nextBoolean() ? 3 : 30) * (random.nextBoolean() ? 1 : -1);
                factors.add("(x^" + power + "-(" + constant + "))");
                double size = StrictMath.pow(Math.abs(constant), 1.0 / power);
                sizes.addAll(Collections.nCopies(power, size));
                real.add(Math.copySign(size, constant));
            }
            sizes.sort(Comparator.reverseOrder());
            var said =
                    Said.by("graeffe", "coefficients", String.join("*", factors), "squarings", random.nextInt(1, 17));
            assertGroups(said, sizes, factors);
            for (double root : said.numbers("/realRoots")) {
                assertThat(real).as("%s", factors).anyMatch(truth -> Math.abs(truth / root - 1) < 1e-9);
                named++;
            }
            assertThat(said.sentence().contains("all real"))
                    .isEqualTo(sizes.size() > 1 && said.numbers("/realRoots").size() == sizes.size());
        }
        assertThat(named).isGreaterThan(100);
    }

    private static void assertGroups(Said said, List<Double> sizes, List<String> factors) {
        int from = 0;
        for (double count : said.numbers("/groupSizes")) {
            int to = from + (int) count;
            double mean = StrictMath.exp(sizes.subList(from, to).stream()
                            .mapToDouble(StrictMath::log)
                            .sum()
                    / count);
            assertThat(said.number("/moduli/" + from)).as("%s", factors).isCloseTo(mean, within(1e-9 * mean));
            if (from > 0) {
                assertThat(sizes.get(from - 1)).as("%s", factors).isGreaterThan(sizes.get(from) * (1 + 1e-9));
            }
            from = to;
        }
    }

    @Test
    void theFirstRowsAreWorkedOneCoefficientAtATime() {
        var steps = Said.by("graeffe", "coefficients", "1 -3 2", "squarings", 4)
                .report()
                .story();

        assertThat(Step.numbers(steps))
                .containsExactly("1", "1.1", "1.2", "2", "2.1", "2.2", "3", "3.1", "3.2", "4", "5");
        assertThat(steps.get(1).sentence()).endsWith("(−3)² − 2 × 1 × 2 gives 5.");
    }

    @Test
    void thePlaneDoublesEachAngleAndSquaresEachSize() {
        var rows = Said.by("graeffe", "coefficients", "(x-3)(x^2-2x+2)")
                .figure("plane")
                .data()
                .shownRows();

        // The fourth powers of 3 and 1 + i are 81 and −4.
        assertThat(rows.get(1).subList(1, 5)).map(Table.Cell::text).containsExactly("9", "0.0", "2", "90.0");
        assertThat(rows.get(2).subList(1, 5)).map(Table.Cell::text).containsExactly("81", "0.0", "4", "180.0");
    }
}
