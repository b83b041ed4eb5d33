package offprint.algorithms.random;

import static java.math.BigInteger.ONE;
import static java.math.BigInteger.ZERO;
import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class LinearCongruentialTest {
    private static LinearCongruential drawn(Random random, int most) {
        var m = BigInteger.valueOf(random.nextInt(2, most));
        var a = m;
        while (!a.gcd(m).equals(ONE)) {
            a = BigInteger.valueOf(random.nextInt(1, 2 * most));
        }
        return new LinearCongruential(a, BigInteger.valueOf(random.nextInt(m.intValue())), m);
    }

    private static long square(List<BigInteger> h) {
        return h.stream().mapToLong(entry -> entry.pow(2).longValueExact()).sum();
    }

    @Test
    void stepsAsJavasOwnGeneratorDoes() {
        var generator =
                new LinearCongruential(BigInteger.valueOf(0x5DEECE66DL), BigInteger.valueOf(11), ONE.shiftLeft(48));
        var java = new Random(42);
        var y = BigInteger.valueOf(42 ^ 0x5DEECE66DL);
        for (int i = 0; i < 100; i++) {
            y = generator.next(y);
            assertThat(y.shiftRight(16).intValue()).isEqualTo(java.nextInt());
        }
    }

    @Test
    void thePeriodIsWhatWalkingRoundGives() {
        var random = new Random(2);
        for (int round = 0; round < 1000; round++) {
            var generator = drawn(random, 1500);
            var start = BigInteger.valueOf(random.nextInt(generator.m().intValue()));
            long steps = 1;
            for (var y = generator.next(start); !y.equals(start); y = generator.next(y)) {
                steps++;
            }
            assertThat(generator.period(start))
                    .as("%s from %s", generator, start)
                    .isEqualTo(steps);
        }
    }

    @Test
    void longPeriodsAreThoseThatTheoryGives() {
        var word = ONE.shiftLeft(64);
        var a = BigInteger.valueOf(6364136223846793005L);
        // Hull and Dobell's theorem; and with no increment, a quarter of the modulus, since a is 5 modulo 8.
        assertThat(new LinearCongruential(a, ONE, word).period(ZERO)).isEqualTo(word);
        assertThat(new LinearCongruential(a, ZERO, word).period(ONE)).isEqualTo(word.shiftRight(2));
        // Doubling modulo 2⁶¹ − 1 turns the bits round.
        assertThat(new LinearCongruential(
                                BigInteger.valueOf(2), ZERO, ONE.shiftLeft(61).subtract(ONE))
                        .period(ONE))
                .isEqualTo(61);
        // Counting in steps of one large prime, modulo its product with another.
        var p = BigInteger.valueOf(4294967291L);
        var q = BigInteger.valueOf(4294967279L);
        assertThat(new LinearCongruential(ONE, p, p.multiply(q)).period(ZERO)).isEqualTo(q);
        assertThat(new LinearCongruential(ONE, p, p.pow(2)).period(ZERO)).isEqualTo(p);
    }

    @Test
    void noShorterVectorIsFoundByTryingThemAll() {
        var random = new Random(3);
        for (int round = 0; round < 1000; round++) {
            var generator = drawn(random, round % 2 == 0 ? 60 : 200_000);
            long a = generator.a().longValue();
            long m = generator.m().longValue();
            long shortest = m * m;
            for (long y = -70; y <= 70; y++) {
                for (long z = y == 0 ? 1 : 0; z <= 70; z++) {
                    long x = Math.floorMod(a * y + a * a * z, m);
                    x = Math.min(x, m - x);
                    shortest = Math.min(shortest, x * x + y * y + z * z);
                }
            }
            var h = generator.planes();

            assertThat(square(h)).as("%s", generator).isEqualTo(shortest);
            assertThat((h.get(0).longValue()
                                    + a * h.get(1).longValue()
                                    + a * a * h.get(2).longValue())
                            % m)
                    .isZero();
        }
    }

    @Test
    void randuHasItsWellKnownRelation() {
        var randu = new LinearCongruential(BigInteger.valueOf(65539), ZERO, ONE.shiftLeft(31));

        assertThat(randu.planes()).map(entry -> Math.abs(entry.intValue())).containsExactly(9, 6, 1);
    }
}
