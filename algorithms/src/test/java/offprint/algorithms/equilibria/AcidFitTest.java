package offprint.algorithms.equilibria;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AcidFitTest {
    private static final Acid ACETIC = new Acid(List.of(4.76), 0.1);

    private static Flask flask(int protons, boolean base) {
        return new Flask(protons, 25, 0.1, 14, base);
    }

    /** Each volume is delivered with an error, and each pH is read with one. */
    private static List<Flask.Point> readings(Flask flask, Acid acid, double last, double noise, Random random) {
        return IntStream.rangeClosed(0, 60)
                .mapToObj(i -> {
                    double added = last * i / 60;
                    double delivered = added + (i == 0 ? 0 : noise * Flask.VOLUME_ERROR * random.nextGaussian());
                    return new Flask.Point(
                            added, flask.ph(acid, delivered) + noise * Flask.PH_ERROR * random.nextGaussian());
                })
                .toList();
    }

    private static AcidFit fit(Flask flask, List<Flask.Point> points) {
        return AcidFit.run(flask, points, List.of(), OptionalDouble.empty());
    }

    @Test
    void theCurvePassesThroughTheTextbookValues() {
        var acid = flask(1, false);
        assertThat(acid.ph(ACETIC, 0)).isCloseTo(2.88, within(0.005));
        assertThat(acid.ph(ACETIC, 12.5)).isCloseTo(4.76, within(0.005));
        assertThat(acid.ph(ACETIC, 25)).isCloseTo(8.73, within(0.005));
        assertThat(acid.ph(ACETIC, 50)).isCloseTo(12.52, within(0.005));

        var ammonia = new Acid(List.of(9.25), 0.1);
        assertThat(flask(1, true).ph(ammonia, 0)).isCloseTo(11.12, within(0.005));
        assertThat(flask(1, true).ph(ammonia, 25)).isCloseTo(5.28, within(0.006));
    }

    @Test
    void theSlopeAndTheProtonsLostAgreeWithTheCurve() {
        var acid = new Acid(List.of(3.1, 6.4), 0.04);
        for (var flask : List.of(flask(2, false), flask(2, true))) {
            for (double v = 1; v < 26; v++) {
                double difference = (flask.ph(acid, v + 1e-5) - flask.ph(acid, v - 1e-5)) / 2e-5;
                double ph = flask.ph(acid, v);
                assertThat(flask.slope(acid, v) / difference).isCloseTo(1, within(1e-4));
                assertThat(flask.lost(new Flask.Point(v, ph), 0.04)).isCloseTo(acid.lost(ph), within(1e-9));
            }
        }
    }

    @Test
    void findsRandomAcidsAndBasesWithNoGuess() {
        var random = new Random(1);
        for (int round = 0; round < 120; round++) {
            int protons = 1 + round % 6;
            var pKa = new ArrayList<>(List.of(2.5 + random.nextDouble() * 4 / protons));
            while (pKa.size() < protons) {
                pKa.add(pKa.get(pKa.size() - 1) + 0.7 + random.nextDouble() * 5 / protons);
            }
            var truth = new Acid(pKa, (0.03 + 0.1 * random.nextDouble()) / protons);
            var flask = flask(protons, random.nextBoolean());
            double last = flask.equivalent(truth.concentration()) * protons * (1.1 + random.nextDouble());
            double noise = round / 6 % 2;
            var fit = fit(flask, readings(flask, truth, last, noise, random));

            assertThat(fit.converged()).as("%s", pKa).isTrue();
            assertThat(fit.last().acid().concentration() / truth.concentration())
                    .as("%s", pKa)
                    .isCloseTo(1, within(1e-4 + 0.01 * noise));
            for (int j = 0; j < protons; j++) {
                assertThat(fit.last().acid().pKa().get(j))
                        .as("%s", pKa)
                        .isCloseTo(pKa.get(j), within(1e-3 + 0.1 * noise));
            }
        }
    }

    @ParameterizedTest
    @CsvSource({"4.21, 5.64, false, 1", "2.15, 7.2, false, 2", "6.85, 9.93, true, 0.5"})
    void theTruthIsWithinOneErrorAboutTwoTimesInThree(double first, double second, boolean base, double noise) {
        var random = new Random(2);
        var flask = flask(2, base);
        var truth = new Acid(List.of(first, second), 0.04);
        int rounds = 200;
        int[] covered = new int[3];
        for (int round = 0; round < rounds; round++) {
            var fit = fit(flask, readings(flask, truth, 26, noise, random));
            var found = fit.last().acid();
            double[] out = {found.pKa().get(0) - first, found.pKa().get(1) - second, found.concentration() - 0.04};
            for (int i = 0; i < 3; i++) {
                covered[i] += Math.abs(out[i]) <= fit.errors().get(i) ? 1 : 0;
            }
        }
        for (int count : covered) {
            assertThat((double) count / rounds).isBetween(0.58, 0.78);
        }
    }

    @Test
    void aConstantOutOfReachHasNoErrorAndSpoilsNoOther() {
        var flask = flask(3, false);
        var phosphoric = new Acid(List.of(2.15, 7.2, 12.35), 0.04);
        var fit = fit(flask, readings(flask, phosphoric, 18, 1, new Random(3)));

        assertThat(fit.converged()).isTrue();
        assertThat(fit.errors().get(2)).isNaN();
        assertThat(fit.last().acid().pKa().get(1)).isCloseTo(7.2, within(0.02));
        assertThat(fit.last().acid().concentration()).isCloseTo(0.04, within(0.0002));
    }

    @Test
    void aStrongAcidGivesItsConcentrationAlone() {
        var flask = flask(1, false);
        var fit = fit(flask, readings(flask, new Acid(List.of(-7.0), 0.08), 30, 1, new Random(4)));

        assertThat(fit.converged()).isTrue();
        assertThat(fit.last().acid().pKa().get(0)).isLessThan(0);
        assertThat(fit.last().acid().concentration()).isCloseTo(0.08, within(0.0002));
    }

    @ParameterizedTest
    @CsvSource({"2, 0.05", "7, 0.05", "3, 0.2", "9, 0.13", "6, 0.1"})
    void recoversFromAPoorGuess(double pKa, double concentration) {
        var flask = flask(1, false);
        var points = readings(flask, ACETIC, 32, 1, new Random(5));
        var fit = AcidFit.run(flask, points, List.of(pKa), OptionalDouble.of(concentration));

        assertThat(fit.stages().get(0).acid().pKa()).containsExactly(pKa);
        assertThat(fit.stages().get(0).acid().concentration()).isEqualTo(concentration);
        assertThat(fit.last().acid().pKa().get(0)).isCloseTo(4.76, within(0.01));
    }
}
