package offprint.app.lessons;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.numbers.gamma.LogGamma;
import org.hipparchus.fraction.BigFraction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Digits that are claimed for the gamma and Mathieu functions, and what a singular prong means. */
class SpecialClaimsTest {
    /** The errors are from mpmath, in 90 digits. */
    @ParameterizedTest
    @CsvSource({
        "1000, -4.0378204e-13, true",
        "100000, -2.075082e-11, true",
        "1e8, 1.582012e-7, false",
        "1e15, -0.90982021, false"
    })
    void theRoundingOfALargeLogarithmCountsAsError(String x, double error, boolean tenDecimals) {
        var said = Said.by("log-gamma", "x", x);

        assertThat(said.number("/errors/0")).isCloseTo(error, within(1e-6 * Math.abs(error)));
        assertThat(said.sentence().contains("good to ten decimals")).isEqualTo(tenDecimals);
    }

    @Test
    void tenDecimalsAreClaimedOnlyIfALibraryAgrees() {
        var random = new Random(291);
        var claims = new HashSet<Boolean>();
        for (int round = 0; round < 80; round++) {
            double x = StrictMath.pow(10, round % 2 == 0 ? random.nextDouble(-15, 15) : random.nextDouble(-1, 3));
            var said = Said.by(
                    "log-gamma",
                    "x",
                    x,
                    "threshold",
                    random.nextInt(1, 31),
                    "terms",
                    random.nextInt(8),
                    "printed-loop",
                    random.nextBoolean());
            double error = said.number("/values/0") - LogGamma.value(x);
            double doubt = 2e-13 + 4 * Math.ulp(LogGamma.value(x));
            boolean claimed = said.sentence().contains("good to ten decimals");
            claims.add(claimed);

            assertThat(said.number("/errors/0")).as("at %s", x).isCloseTo(error, within(doubt));
            assertThat(claimed ? Math.abs(error) < 5e-11 + doubt && x < 1e10 : Math.abs(error) > 5e-11 - doubt)
                    .as("at %s", x)
                    .isTrue();
        }
        assertThat(claims).hasSize(2);
    }

    @Test
    void theLargestFactorialFitsAndTheNextDoesNot() {
        assertThat(Said.by("gamma-functions", "numerator", 171, "denominator", 1)
                        .number("/ratio"))
                .isCloseTo(7.25741561531e306, within(1e297));
        assertThat(Said.by("gamma-functions", "numerator", 172, "denominator", 1)
                        .sentence())
                .contains("Only the ratio’s logarithm");
        assertThat(Said.by("gamma-functions", "numerator", 172, "denominator", 100)
                        .sentence())
                .contains("one of its parts");
    }

    /** Γ(n + k) over Γ(n) is a product of k whole numbers. */
    @Test
    void everyDigitOfARatioHolds() {
        var random = new Random(80);
        for (int round = 0; round < 60; round++) {
            int n = (int) StrictMath.pow(10, random.nextDouble(8.99));
            int k = random.nextInt(1, 30);
            double truth = IntStream.range(n, n + k).asDoubleStream().reduce(1, (product, factor) -> product * factor);
            var said = Said.by("gamma-functions", "numerator", n + k, "denominator", n);

            Said.assertDigitsHold(
                    Said.numbersIn(said.headline("The ratio").value()).get(0), truth, n + " " + k);
            Said.assertDigitsHold(
                    Said.numbersIn(said.headline("Its logarithm").value()).get(0), StrictMath.log(truth), n + " " + k);
        }
    }

    /** The values are from mpmath, in 90 digits. */
    @ParameterizedTest
    @CsvSource({
        "ce, 0, 100, 0, -2.411427804413e-17, 0",
        "ce, 5, 100, 0, -1.302833741865e-8, 5",
        "ce, 20, 0.1, 0, -4.060683709286e32, 10",
        "se, 20, 100, 0.296, -8.987025705229, 10"
    })
    void aRadialValueHasOnlyTheDigitsThatHold(String kind, int order, double q, double z, double truth, int digits) {
        var said = Said.by("mathieu", "kind", kind, "order", order, "q", q, "x", "", "z", z);
        var shown = Said.numbersIn(
                        said.figure("values").data().shownRows().get(1).get(2).text())
                .get(0);

        assertThat(shown.signum() == 0 ? 0 : shown.precision()).isEqualTo(digits);
        assertThat(said.number("/radialSecond/0"))
                .isCloseTo(truth, within(said.number("/radialSecondErrors/0") + 1e-12 * Math.abs(truth)));
        Said.assertDigitsHold(shown, truth, kind + order);
    }

    /** A motion that repeats must obey its equation, here tried with a five-point second difference. */
    @Test
    void theMotionObeysMathieusEquationAtTheStiffnessInTheSentence() {
        var random = new Random(352);
        for (int round = 0; round < 12; round++) {
            double q = random.nextInt(1, 1001) / 10.0;
            double x = random.nextDouble(-99, 99);
            double h = 1e-3;
            var said = Said.by(
                    "mathieu",
                    "kind",
                    round % 2 == 0 ? "ce" : "se",
                    "order",
                    random.nextInt(1, 21),
                    "q",
                    q,
                    "x",
                    Said.joined(IntStream.rangeClosed(-2, 2).mapToObj(j -> x + j * h), " "));
            var y = said.numbers("/periodic");
            double second = (16 * (y.get(1) + y.get(3)) - y.get(0) - y.get(4) - 30 * y.get(2)) / (12 * h * h);
            double a = Said.numbersIn(said.sentence().replaceFirst(".*the stiffness is", ""))
                    .get(0)
                    .doubleValue();

            assertThat(second + (a - 2 * q * StrictMath.cos(2 * x)) * y.get(2)).isCloseTo(0, within(1e-5));
        }
    }

    @ParameterizedTest
    @CsvSource({
        "exp(x-y), 6, many",
        "exp(1000x-1000y), 4, many",
        "1/(1-x-y), 2, many",
        "cos(x)*exp(y), 3, none",
        "cos(x)*exp(y), 4, one"
    })
    void aSingularProngMayLeaveManyApproximantsOrNone(String function, int order, String solutions) {
        var said = Said.by("chisholm", "function", function, "order", order);

        assertThat(said.text("/solutions")).isEqualTo(solutions);
        assertThat(said.sentence().contains("no approximant")).isEqualTo(solutions.equals("none"));
    }

    @Test
    void theCountOfApproximantsAgreesWithRanksInExactFractions() {
        var random = new Random(85);
        var seen = new HashSet<String>();
        for (int round = 0; round < 300; round++) {
            int m = random.nextInt(1, 4);
            int[][] c = Stream.generate(() -> random.ints(2 * m + 2, -1, 2).toArray())
                    .limit(2L * m + 2)
                    .toArray(int[][]::new);
            var table = Said.joined(
                    Arrays.stream(c).map(row -> Said.joined(Arrays.stream(row).boxed(), " ")), "\n");
            var pivots = pivotColumns(equations(c, m));
            int unknowns = (m + 1) * (m + 1) - 1;
            var expected = pivots.contains(unknowns) ? "none" : pivots.size() == unknowns ? "one" : "many";
            seen.add(expected);

            assertThat(Said.by("chisholm", "source", "table", "coefficients", table, "order", m)
                            .text("/solutions"))
                    .as(table)
                    .isEqualTo(expected);
        }
        assertThat(seen).hasSize(3);
    }

    /** One row for each power beyond the numerator's that must vanish. The last column is that of the constant. */
    private static List<BigFraction[]> equations(int[][] c, int m) {
        var rows = new ArrayList<BigFraction[]>();
        for (int i = m + 1; i <= 2 * m; i++) {
            for (int j = 0; i + j <= 2 * m + 1; j++) {
                var one = row(c, m, i, j);
                var mirror = row(c, m, j, i);
                rows.addAll(
                        i + j <= 2 * m
                                ? List.of(one, mirror)
                                : List.<BigFraction[]>of(IntStream.range(0, one.length)
                                        .mapToObj(k -> one[k].add(mirror[k]))
                                        .toArray(BigFraction[]::new)));
            }
        }
        return rows;
    }

    private static BigFraction[] row(int[][] c, int m, int i, int j) {
        return IntStream.iterate((m + 1) * (m + 1) - 1, k -> k >= 0, k -> k - 1)
                .mapToObj(k ->
                        new BigFraction(i >= k / (m + 1) && j >= k % (m + 1) ? c[i - k / (m + 1)][j - k % (m + 1)] : 0))
                .toArray(BigFraction[]::new);
    }

    private static List<Integer> pivotColumns(List<BigFraction[]> rows) {
        var pivots = new ArrayList<Integer>();
        for (int j : IntStream.range(0, rows.get(0).length).toArray()) {
            rows.stream().filter(row -> row[j].signum() != 0).findFirst().ifPresent(pivot -> {
                rows.remove(pivot);
                pivots.add(j);
                for (var row : rows) {
                    var factor = row[j].divide(pivot[j]);
                    Arrays.setAll(row, k -> row[k].subtract(factor.multiply(pivot[k])));
                }
            });
        }
        return pivots;
    }
}
