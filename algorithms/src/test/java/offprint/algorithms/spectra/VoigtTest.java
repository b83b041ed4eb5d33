package offprint.algorithms.spectra;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class VoigtTest {
    /** The definition: a Lorentzian, averaged over a Gaussian by the trapezium rule, which converges very fast here. */
    private static double convolved(double x, double share) {
        double gaussWidth = Math.sqrt(Math.pow(1 - 0.5346 * share, 2) - Math.pow(0.4654 * share, 2));
        double sigma = gaussWidth / Math.sqrt(8 * Math.log(2));
        double sum = 0;
        for (int i = -9000; i <= 9000; i++) {
            double t = i / 1000.0;
            double lorentz = share / 2 / Math.PI / (Math.pow(x - sigma * t, 2) + share * share / 4);
            sum += Math.exp(-t * t / 2) / Math.sqrt(2 * Math.PI) * lorentz / 1000;
        }
        return sum;
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.01, 0.2, 0.5, 0.9, 0.99, 0.9999})
    void agreesWithTheConvolutionThatDefinesIt(double share) {
        var profile = new Voigt(share);

        assertThat(profile.area()).isCloseTo(1 / convolved(0, share), within(1e-8));
        for (double x = -30; x < 30; x += 0.13) {
            profile.at(x);
            assertThat(profile.value).isCloseTo(convolved(x, share) / convolved(0, share), within(1e-8));
        }
        profile.at(0.5);
        assertThat(profile.value).as("at half its width").isCloseTo(0.5, within(2e-4));
    }

    @Test
    void itsEndsAreThePureShapes() {
        var gauss = new Voigt(0);
        var lorentz = new Voigt(1);
        for (double x = 0; x < 9; x += 0.1) {
            gauss.at(x);
            lorentz.at(x);
            assertThat(gauss.value).isCloseTo(Math.pow(2, -4 * x * x), within(1e-12));
            assertThat(lorentz.value).isCloseTo(1 / (1 + 4 * x * x), within(1e-14));
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 0.3, 0.97, 1})
    void itsDerivativesAgreeWithDifferences(double share) {
        double h = share == 1 ? -1e-6 : 1e-6;
        var profile = new Voigt(share);
        var nudged = new Voigt(share + h);
        for (double x = -5; x < 5; x += 0.37) {
            profile.at(x + h);
            double beside = profile.value;
            profile.at(x);
            nudged.at(x);
            assertThat(profile.byDistance).isCloseTo((beside - profile.value) / h, within(1e-4));
            assertThat(profile.byShare).isCloseTo((nudged.value - profile.value) / h, within(1e-4));
        }
        assertThat(profile.areaByShare()).isCloseTo((nudged.area() - profile.area()) / h, within(1e-4));
    }
}
