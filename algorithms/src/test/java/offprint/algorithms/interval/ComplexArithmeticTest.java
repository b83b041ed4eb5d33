package offprint.algorithms.interval;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.hipparchus.fraction.BigFraction;
import org.junit.jupiter.api.Test;

class ComplexArithmeticTest {
    private static final ComplexArithmetic IBM = new ComplexArithmetic(Machine.system360());
    private static final ComplexArithmetic IEEE = new ComplexArithmetic(Machine.ieee());
    private static final Rectangle ONE = box(1, 1, 0, 0);

    @Test
    void theFirstPrintedExampleComesOutToEveryDigit() {
        var b = box(5, 6, -3, -1);

        assertThat(printed(IBM.divide(ONE, b).orElseThrow()))
                .containsExactly("0.13333321", "0.19230783", "0.027027003", "0.088235438");
        assertThat(printed(IBM.divideSimply(ONE, b).orElseThrow()))
                .containsExactly("0.11111099", "0.23076934", "0.022222206", "0.11538470");
    }

    @Test
    void soDoesTheSecondOnceItsInputIsMended() {
        var b = box(1, 2, -2, 3);

        assertThat(printed(IBM.divide(ONE, b).orElseThrow()))
                .containsExactly("0.099999964", "1.0000029", "-0.50000066", "0.50000066");
        assertThat(IBM.divideSimply(ONE, b)).isEmpty();
    }

    @Test
    void theGuardDigitLosesATinySubtrahendAndDoublesDoNot() {
        var tiny = box(0x1p-30, 0x1p-30, 0, 0);

        assertThat(IBM.subtract(ONE, tiny).re()).isEqualTo(new Interval(1, 1 + 0x1p-20));
        assertThat(IEEE.subtract(ONE, tiny).re()).isEqualTo(Interval.point(1 - 0x1p-30));
    }

    @Test
    void decimalsAreEnclosedByTheirNeighbours() {
        var tenth = new BigDecimal("0.1");

        assertThat(Machine.ieee().enclose(tenth, tenth)).isEqualTo(new Interval(Math.nextDown(0.1), 0.1));
        assertThat(Machine.system360().enclose(tenth, tenth)).isEqualTo(new Interval(0x0.199999p0, 0x0.19999Ap0));
        assertThat(Machine.system360().enclose(BigDecimal.ONE.negate(), new BigDecimal("1e3")))
                .isEqualTo(new Interval(-1, 1000));
    }

    @Test
    void aDivisorThatTouchesZeroHasNoQuotient() {
        assertThat(IEEE.divide(ONE, box(0, 1, -1, 1))).isEmpty();
    }

    @Test
    void doublesEncloseEveryExactPointResult() {
        var random = new Random(86);
        for (int round = 0; round < 400; round++) {
            var a = randomBox(random);
            var b = randomBox(random);
            var p = pick(a.re(), random);
            var q = pick(a.im(), random);
            var r = pick(b.re(), random);
            var s = pick(b.im(), random);

            assertHolds(IEEE.add(a, b), p.add(r), q.add(s));
            assertHolds(IEEE.subtract(a, b), p.subtract(r), q.subtract(s));
            assertHolds(
                    IEEE.multiply(a, b),
                    p.multiply(r).subtract(q.multiply(s)),
                    p.multiply(s).add(q.multiply(r)));
            var norm = r.pow(2).add(s.pow(2));
            Stream.concat(IEEE.divide(a, b).stream(), IEEE.divideSimply(a, b).stream())
                    .forEach(quotient -> assertHolds(
                            quotient,
                            p.multiply(r).add(q.multiply(s)).divide(norm),
                            q.multiply(r).subtract(p.multiply(s)).divide(norm)));
        }
    }

    @Test
    void theReciprocalIsNoLargerThanAFineWalkRoundTheEdgesFinds() {
        var random = new Random(1971);
        var boxes = Stream.generate(() -> randomBox(random))
                .filter(b -> !b.containsZero())
                .limit(100);
        boxes.forEach(b -> {
            var re = new DoubleSummaryStatistics();
            var im = new DoubleSummaryStatistics();
            for (int i = 0; i <= 20_000; i++) {
                double x = b.re().lo() + b.re().width() * i / 20_000;
                double y = b.im().lo() + b.im().width() * i / 20_000;
                for (double[] z :
                        new double[][] {{x, b.im().lo()}, {x, b.im().hi()}, {b.re().lo(), y}, {b.re().hi(), y}}) {
                    re.accept(z[0] / (z[0] * z[0] + z[1] * z[1]));
                    im.accept(-z[1] / (z[0] * z[0] + z[1] * z[1]));
                }
            }
            var found = Reciprocal.of(b, Machine.ieee()).rectangle();

            assertThat(new double[] {
                        found.re().lo(),
                        found.re().hi(),
                        found.im().lo(),
                        found.im().hi()
                    })
                    .containsExactly(new double[] {re.getMin(), re.getMax(), im.getMin(), im.getMax()}, within(1e-4));
        });
    }

    private static void assertHolds(Rectangle box, BigFraction re, BigFraction im) {
        assertThat(re)
                .isBetween(
                        new BigFraction(box.re().lo()), new BigFraction(box.re().hi()));
        assertThat(im)
                .isBetween(
                        new BigFraction(box.im().lo()), new BigFraction(box.im().hi()));
    }

    /** Usually an end, since that is where rounding the wrong way would show. */
    private static BigFraction pick(Interval interval, Random random) {
        return new BigFraction(
                new double[] {interval.lo(), interval.hi(), interval.lo() + interval.width() / 3}[random.nextInt(3)]);
    }

    private static Rectangle randomBox(Random random) {
        double[] x = random.ints(2, -20, 21).sorted().mapToDouble(n -> n * 0.3).toArray();
        double[] y = random.ints(2, -20, 21).sorted().mapToDouble(n -> n * 0.3).toArray();
        return box(x[0], x[1], y[0], y[1]);
    }

    private static List<String> printed(Rectangle box) {
        return Stream.of(box.re().lo(), box.re().hi(), box.im().lo(), box.im().hi())
                .map(end -> new BigDecimal(end).round(new MathContext(8)).toPlainString())
                .toList();
    }

    private static Rectangle box(double left, double right, double bottom, double top) {
        return new Rectangle(new Interval(left, right), new Interval(bottom, top));
    }
}
