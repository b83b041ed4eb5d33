package offprint.app.lessons;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The reference is right to the digits that are shown, or there is none. */
class FilonClaimsTest {
    /** The values are from mpmath, in 30 digits. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            sqrt(x)                | 20 | -0.00113160283096
            1/(x+1e-6)             |  2 | 11.3778670752
            sin(x)/x               | 20 | -7.62982826664e-5
            (1-cos(x))/x^2         | 20 | -1.97404358754e-5
            x*ln(x)                | 20 | 0.00119506581837
            sin(pi*x)/(1-x)        |  2 | -0.0885876265013
            sin(x-0.5)/(x-0.5)     |  2 | -0.00836105714979
            abs(x-1/3)             |  7 | -0.00206777925801
            exp(-1e9*x)            |  1 | 1.0e-9
            tan(pi*x)              |  1 | 0.636619772368
            exp(-1e12*(x-0.3)^2)   |  0 | 1.77245385091e-6
            """)
    void anAwkwardIntegralIsRightToSevenDigits(String f, int m, double truth) {
        var said = Said.by("filon", "f", f, "m", m);

        assertThat(said.number("/referenceCosine")).isCloseTo(truth, within(1e-8 * Math.abs(truth)));
        assertThat(Said.numbersIn(said.sentence()).get(0).precision()).isEqualTo(7);
        Said.assertDigitsHold(Said.numbersIn(said.sentence()).get(0), truth, f);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"1/(3x-1)^2", "1/(3x-1)", "1/x", "ln(x)", "(1-cos(x))/x^3", "sin(1/x)", "abs(x-0.5)/(x-0.5)"})
    void aPoleOrAGapWithNoLimitIsRefused(String f) {
        assertThat(Said.unlessRefused("filon", "f", f, "m", 0)).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"1/(x^2-0.5)", "1/(x^2-0.5)^2", "tan(2x)", "tan(pi*x)", "tan(pi*(x+63/128))"})
    void anIntegralThatDivergesHasNoValueAndNoWinner(String f) {
        var said = Said.by("filon", "f", f, "m", 0);

        assertThat(said.result().path("referenceCosine").isNull()).isTrue();
        assertThat(said.sentence()).contains("may not exist").doesNotContain("closer");
    }

    @ParameterizedTest
    @CsvSource({"1, 4", "1, 9999", "x-0.5, 2000", "sin(pi*x), 3", "1e9*(x-0.5)^3, 6"})
    void noiseRoundAnExactZeroPicksNoWinner(String f, int m) {
        assertThat(Said.by("filon", "f", f, "m", m, "panels", 14).sentence())
                .startsWith("The cosine integral is 0,")
                .contains("both rules are right");
    }

    @Test
    void theSentenceAgreesWithTheClosedFormForAnExponential() {
        var random = new Random(353);
        for (int round = 0; round < 40; round++) {
            double a = random.nextInt(-300, 300) / 10.0 + 0.05;
            double m = round % 2 == 0 ? random.nextInt(10_001) : StrictMath.pow(10, random.nextDouble(-9, 4));
            double k = m * Math.PI;
            double angle = m % 2 * Math.PI;
            double truth =
                    (StrictMath.exp(a) * (a * StrictMath.cos(angle) + k * StrictMath.sin(angle)) - a) / (a * a + k * k);
            var said = Said.by("filon", "f", "exp(" + a + "*x)", "m", m, "panels", 2 * random.nextInt(1, 60));
            var sentence = said.sentence();
            double filon = Math.abs(said.number("/cosine") - truth);
            double simpson = Math.abs(said.number("/simpsonCosine") - truth);

            assertThat(said.number("/referenceCosine"))
                    .as("%s %s", a, m)
                    .isCloseTo(truth, within(said.number("/referenceCosineError") + 1e-14 * Math.abs(truth)));
            Said.assertDigitsHold(Said.numbersIn(sentence).get(0), truth, sentence);
            assertThat(sentence.contains("Filon’s rule comes closer"))
                    .as(sentence)
                    .isEqualTo(filon < simpson / 2);
            assertThat(sentence.contains("Simpson’s rule comes closer"))
                    .as(sentence)
                    .isEqualTo(simpson < filon / 2);
        }
    }
}
