package offprint.algorithms.approximate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.hipparchus.analysis.integration.gauss.GaussIntegratorFactory;
import org.hipparchus.analysis.polynomials.PolynomialFunction;
import org.hipparchus.analysis.solvers.LaguerreSolver;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Root-squaring, the quintic spline and Filon's rule. */
class SmallMethodsTest {
    @Test
    void graeffeFindsTheSizesThatLaguerresMethodFindsToEightDigits() {
        var random = new Random(1);
        for (int round = 0; round < 60; round++) {
            double[] rising = random.doubles(2 + round % 7, -5, 5).toArray();
            double[] sizes = Arrays.stream(new LaguerreSolver(1e-13).solveAllComplex(rising, 0))
                    .mapToDouble(root -> -root.norm())
                    .sorted()
                    .toArray();
            var falling = IntStream.range(0, rising.length)
                    .mapToObj(i -> rising[rising.length - 1 - i])
                    .toList();

            int root = 0;
            for (var group : Graeffe.of(falling, 16).groups(16)) {
                assertThat(group.modulus()).isCloseTo(-sizes[root], withinPercentage(1e-6));
                group.realRoot()
                        .ifPresent(x -> assertThat(new PolynomialFunction(rising).value(x)
                                        / Math.pow(Math.max(1, Math.abs(x)), rising.length - 1.0))
                                .isCloseTo(0, within(1e-9)));
                root += group.size();
            }
            assertThat(root).isEqualTo(sizes.length);
        }
    }

    @Test
    void graeffeSurvivesTheWidestCoefficients() {
        var coefficients = IntStream.rangeClosed(0, 20)
                .mapToObj(k -> k % 3 == 1 ? 0 : k % 2 == 0 ? 1e-12 : 1e12)
                .toList();

        var groups = Graeffe.of(coefficients, 16).groups(16);

        assertThat(groups.stream()
                        .mapToDouble(group -> group.size() * Math.log(group.modulus()))
                        .sum())
                .isCloseTo(0, within(1e-9));
    }

    @Test
    void aSplineMeetsItsKnotsAndHasThreeContinuousDerivatives() {
        var random = new Random(2);
        var knots = IntStream.range(0, 30)
                .mapToObj(i -> new QuinticSpline.Knot(
                        i + 0.7 * random.nextDouble(), random.nextGaussian(), random.nextGaussian()))
                .toList();

        var spline = QuinticSpline.smoothest(knots, 3, -4);

        assertThat(spline.derivative(28, 2, knots.get(29).x())).isCloseTo(-4, within(1e-9));
        for (int i = 1; i < 29; i++) {
            var knot = knots.get(i);
            assertThat(spline.derivative(i - 1, 0, knot.x())).isCloseTo(knot.y(), within(1e-9));
            assertThat(spline.derivative(i - 1, 1, knot.x())).isCloseTo(knot.slope(), within(1e-9));
            assertThat(spline.derivative(i - 1, 2, knot.x()))
                    .isCloseTo(spline.derivative(i, 2, knot.x()), within(1e-9));
            assertThat(spline.derivative(i - 1, 3, knot.x()))
                    .isCloseTo(spline.derivative(i, 3, knot.x()), within(1e-8));
        }
    }

    @Test
    void aSplineReproducesAnyQuintic() {
        var quintic = new PolynomialFunction(new Random(3).doubles(6, -2, 2).toArray());
        var slope = quintic.polynomialDerivative();
        var knots = DoubleStream.of(-1, -0.2, 0.1, 1.5, 2)
                .mapToObj(x -> new QuinticSpline.Knot(x, quintic.value(x), slope.value(x)))
                .toList();

        var spline = QuinticSpline.smoothest(
                knots,
                slope.polynomialDerivative().value(-1),
                slope.polynomialDerivative().value(2));

        assertThat(DoubleStream.of(-1, -0.5, 0, 0.9, 2))
                .allSatisfy(x -> assertThat(spline.value(x)).isCloseTo(quintic.value(x), within(1e-11)));
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 1e-7, 0.05, 0.105, 0.107, 1, 7.3, 20, 55.5})
    void filonIsExactOnAParabolaByGaussLegendreToTwelveDecimals(double m) {
        var rule = new GaussIntegratorFactory().legendre(120, 0, 1);

        var found = Filon.of(new double[] {1, 1.25, 3}, m, true);

        assertThat(found.cosine())
                .isCloseTo(rule.integrate(x -> (3 * x * x - x + 1) * Math.cos(m * Math.PI * x)), within(1e-12));
        assertThat(found.sine())
                .isCloseTo(rule.integrate(x -> (3 * x * x - x + 1) * Math.sin(m * Math.PI * x)), within(1e-12));
    }

    @Test
    void simpsonIsFooledWhereFilonIsNotAndTheSeriesSavesASlowWave() {
        double[] f = IntStream.rangeClosed(0, 10)
                .mapToDouble(j -> Math.exp(j / 10.0))
                .toArray();

        assertThat(Filon.of(f, 20, true).cosine())
                .isCloseTo((Math.E - 1) / (1 + 400 * Math.PI * Math.PI), within(3e-7));
        assertThat(Filon.bySimpson(f, 20).cosine()).isCloseTo(Math.E - 1, within(1e-6));
        assertThat(Filon.of(f, 1e-5, true).cosine()).isCloseTo(Math.E - 1, within(1e-6));
        assertThat(Filon.of(f, 1e-5, false).cosine()).isNotCloseTo(Math.E - 1, within(1e-5));
    }
}
