package offprint.algorithms.equilibria;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LetagropTest {
    private static final List<Species> TRUTH = List.of(Species.guessed(3, 3, -8.66), Species.guessed(1, 2, -3.22));

    /** Three groups made from known constants, with these offsets and a little noise. */
    private static Titration synthetic(double... offsets) {
        var mixture = new Mixture(TRUTH);
        var random = new Random(2);
        return new Titration(IntStream.range(0, 60)
                .mapToObj(i -> {
                    double total = 0.001 * Math.pow(7, Math.floorDiv(i, 20));
                    double logA = 3 + 0.1 * (i % 20);
                    return new Titration.Point(
                            i / 20,
                            total,
                            logA,
                            mixture.z(total, logA) + offsets[i / 20] + 0.001 * random.nextGaussian(),
                            1);
                })
                .toList());
    }

    @ParameterizedTest
    @CsvSource({
        "22, -0.00020, .744345, .752646, .747044, -0.00021273, 0.00059521, 0.00012690",
        "25, 0.00049, .730717, .733968, .739966, 0.00050200, 0.00055165, 0.00011033"
    })
    void letaeGivesTable3(
            int points,
            double from,
            double centre,
            double ahead,
            double behind,
            double offset,
            double sigZ,
            double darr) {
        var shot = OffsetShot.of(at -> 1e-5 * (at == from ? centre : at > from ? ahead : behind), from, 5e-5, points);

        assertThat(shot.offset()).isCloseTo(offset, withinPercentage(0.01));
        assertThat(shot.sigZ()).isCloseTo(sigZ, withinPercentage(0.01));
        assertThat(shot.darr()).isCloseTo(darr, withinPercentage(0.01));
    }

    @Test
    void letaeWithThePrintedSignMissesTable3() {
        double from = 0.00049;
        var exchanged = OffsetShot.of(at -> at == from ? .730717 : at > from ? .739966 : .733968, from, 5e-5, 25);

        assertThat(exchanged.offset()).isCloseTo(0.000478, withinPercentage(0.1));
    }

    @Test
    void theMassBalanceMatchesAQuadraticSolvedByHand() {
        double betaA = 1e3;
        double free = (Math.sqrt(1 + 8 * betaA * 0.01) - 1) / (4 * betaA);

        assertThat(new Mixture(List.of(Species.guessed(1, 2, -2))).z(0.01, 5))
                .isCloseTo(betaA * free * free / 0.01, within(1e-11));
    }

    @Test
    void slingaAndTheFasterSolverAgreeOnWildMixtures() {
        var random = new Random(4);
        for (int round = 0; round < 300; round++) {
            var mixture = new Mixture(Stream.generate(() ->
                            Species.guessed(random.nextInt(-6, 7), random.nextInt(1, 9), random.nextDouble(-40, 40)))
                    .limit(3)
                    .toList());
            var data = new Titration(List.of(
                    new Titration.Point(0, Math.pow(10, random.nextDouble(-6, 1)), random.nextDouble(-12, 12), 0, 1)));

            assertThat(Slinga.USUAL.residuals(mixture, data)).containsExactly(mixture.residuals(data), within(1e-9));
        }
    }

    @Test
    void aFitRecoversKnownConstantsAndOffsetsWithinItsErrors() {
        var fit = new AutomaticFit(synthetic(0.01, 0, -0.02), true)
                .fit(List.of(Species.guessed(3, 3, -8.2), Species.guessed(1, 2, -3.8)));

        assertThat(fit.converged()).isTrue();
        assertThat(fit.sigma()).isCloseTo(0.001, withinPercentage(25));
        assertThat(fit.offsets().get(2)).isCloseTo(-0.02, within(0.002));
        for (int i = 0; i < 2; i++) {
            assertThat(fit.logError(i).orElseThrow()).isLessThan(0.02);
            assertThat(fit.species().get(i).logBeta())
                    .isCloseTo(
                            TRUTH.get(i).logBeta(), within(3 * fit.logError(i).orElseThrow()));
        }
    }

    @Test
    void theSelectorKeepsTheTrueSpeciesAndNoOthers() {
        var selector = SpeciesSelector.run(
                new AutomaticFit(synthetic(0, 0, 0), false),
                List.of(Species.guessed(3, 3, -8.5)),
                List.of(Species.guessed(1, 1, -6), Species.guessed(1, 2, -3.5), Species.guessed(4, 4, -12)),
                3);

        assertThat(selector.chosen().species().stream()
                        .filter(Species::isPresent)
                        .map(Species::name))
                .containsExactly("(3,3)", "(1,2)");
    }

    @Test
    void aTapeReachesTheSameMinimumAsTheAutomaticFit() {
        var data = synthetic(0, 0, 0);
        var guesses = List.of(Species.guessed(3, 3, -8.7), Species.guessed(1, 2, -3.3));

        var taped = Rurik.run(new Tape("+3+2 +1+0.1 E-1 +2+0.01  5 # a shot\n4 .5 5 4 .5 5 4 .5 5 13"), data, guesses)
                .state();

        assertThat(taped.volleys()).hasSize(4);
        assertThat(taped.volleys().get(0).shot().steps()).containsExactly(0.01, 0.01);
        assertThat(taped.u())
                .isCloseTo(new AutomaticFit(data, false).fit(guesses).u(), withinPercentage(0.01));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"12", "5", "4 0.5", "3 1 3 0.1", "3 2 2 0.1 1 0.1", "3 1", "11 2 4", "9 2", "8 -2 0.4 1", "five"
            })
    void aFaultNamesItsLine(String command) {
        assertThatThrownBy(() -> Rurik.run(new Tape("1\n# a comment\n" + command), synthetic(0, 0, 0), TRUTH))
                .isInstanceOfSatisfying(
                        Tape.Fault.class, fault -> assertThat(fault.line()).isEqualTo(3));
    }
}
