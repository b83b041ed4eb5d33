package offprint.algorithms.approximate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import offprint.algorithms.approximate.Aberth.Root;
import org.hipparchus.analysis.polynomials.PolynomialFunction;
import org.hipparchus.analysis.solvers.LaguerreSolver;
import org.hipparchus.complex.Complex;
import org.junit.jupiter.api.Test;

class AberthTest {
    private static List<Double> highestFirst(double[] lowestFirst) {
        var coefficients = new ArrayList<>(Arrays.stream(lowestFirst).boxed().toList());
        Collections.reverse(coefficients);
        return coefficients;
    }

    @Test
    void itAgreesWithLaguerresMethodOnRandomPolynomials() {
        var random = new Random(1973);
        for (int round = 0; round < 60; round++) {
            double[] p = random.doubles(2 + round % 20, -5, 5).toArray();
            var roots = Aberth.roots(highestFirst(p));

            assertThat(roots).hasSize(p.length - 1);
            for (Complex other : new LaguerreSolver(1e-14, 1e-14).solveAllComplex(p, 100_000, 0)) {
                assertThat(roots)
                        .anyMatch(root -> other.subtract(new Complex(root.re(), root.im()))
                                        .norm()
                                < 1e-6 * root.size());
            }
        }
    }

    @Test
    void wholeRootsComeBackExactlyHoweverOftenTheyRepeat() {
        var random = new Random(1967);
        for (int round = 0; round < 100; round++) {
            var p = new PolynomialFunction(new double[] {random.nextInt(1, 9)});
            var built = new ArrayList<Root>();
            while (built.size() <= round % 19) {
                int re = random.nextInt(-2, 3);
                int im = random.nextInt(3);
                built.addAll(im == 0 ? List.of(new Root(re, 0)) : List.of(new Root(re, im), new Root(re, -im)));
                p = p.multiply(new PolynomialFunction(
                        im == 0 ? new double[] {-re, 1} : new double[] {re * re + im * im, -2 * re, 1}));
            }

            assertThat(Aberth.roots(highestFirst(p.getCoefficients()))).containsExactlyInAnyOrderElementsOf(built);
        }
    }

    /** The sum and the product of the roots are ratios of coefficients, and the product shows an error in the smallest. */
    @Test
    void rootsOfVeryDifferentSizesAreAllAccurate() {
        var random = new Random(12);
        for (int round = 0; round < 40; round++) {
            var p = random.doubles(21, -12, 12)
                    .mapToObj(power -> (random.nextBoolean() ? 1 : -1) * StrictMath.pow(10, power))
                    .toList();
            var roots = Aberth.roots(p);

            assertThat(roots.stream().mapToDouble(Root::size).reduce(1, (a, b) -> a * b))
                    .isCloseTo(Math.abs(p.get(20) / p.get(0)), withinPercentage(1e-12));
            assertThat(Math.abs(roots.stream().mapToDouble(Root::re).sum() + p.get(1) / p.get(0)))
                    .isLessThan(1e-14 * roots.get(0).size());
            assertThat(roots).hasSize(20).allMatch(root -> roots.contains(new Root(root.re(), 0 - root.im())));
        }
    }

    /** (10⁶x − 10⁻⁶)² ± 10⁻¹²x²⁰ has two roots that are 10⁻¹³² from 10⁻¹², across the real axis or along it. */
    @Test
    void aPairIsToldFromTwoRealRootsHoweverCloseTheyAre() {
        var p = new ArrayList<>(Collections.nCopies(18, 0.0));
        p.addAll(List.of(1e12, -2.0, 1e-12));

        p.set(0, 1e-12);
        assertThat(Aberth.roots(p).get(18).im()).isCloseTo(1e-132, withinPercentage(1e-6));
        p.set(0, -1e-12);
        assertThat(Aberth.roots(p)).endsWith(new Root(1e-12, 0), new Root(1e-12, 0));
    }

    @Test
    void rootsOfOneSizeAreListedFromRightToLeft() {
        assertThat(Aberth.roots(List.of(1.0, 0.0, 0.0, 0.0, -1.0)))
                .containsExactly(new Root(1, 0), new Root(0, 1), new Root(0, -1), new Root(-1, 0));
    }
}
