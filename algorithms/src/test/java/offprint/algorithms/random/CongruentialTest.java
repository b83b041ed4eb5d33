package offprint.algorithms.random;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import java.util.stream.LongStream;
import org.apache.commons.numbers.gamma.RegularizedGamma;
import org.hipparchus.util.ArithmeticUtils;
import org.junit.jupiter.api.Test;

class CongruentialTest {
    @Test
    void dealsHanssonsTable() {
        var generator = new Congruential(List.of(125L), 2_796_203);
        var seven = Poker.deal(generator, 100_001, 7, 400);

        assertThat(seven.runs())
                .map(Poker.Run::start)
                .containsExactly(100_001L, 1_082_857L, 724_768L, 78_363L, 1_074_985L, 2_567_517L, 2_245_723L);
        assertThat(seven.totals()).containsExactly(864, 1382, 312, 211, 23, 7, 1);
        assertThat(Poker.deal(generator, 100_001, 100, 400).totals())
                .containsExactly(12_023, 20_297, 4301, 2837, 358, 181, 3);
        assertThat(seven.pValue()).isCloseTo(RegularizedGamma.Q.value(2, seven.chiSquare() / 2), within(1e-12));
    }

    @Test
    void thePeriodAndTheLinesAgreeWithBruteForce() {
        var random = new Random(1);
        for (int round = 0; round < 500; round++) {
            long m = random.nextInt(2, 400);
            long a = random.longs(1, 1000)
                    .filter(factor -> ArithmeticUtils.gcd(factor, m) == 1)
                    .findFirst()
                    .orElseThrow();
            long start = random.nextLong(1, m);
            var generator = new Congruential(List.of(a), m);
            long shortest = LongStream.rangeClosed(-25, 25)
                    .flatMap(h1 -> LongStream.rangeClosed(-25, 25)
                            .filter(h2 -> (h1 + a * h2) % m == 0)
                            .map(h2 -> h1 * h1 + h2 * h2))
                    .filter(length -> length > 0)
                    .min()
                    .orElseThrow();

            assertThat(generator.period(start))
                    .isEqualTo(LongStream.iterate(generator.next(start), y -> y != start, generator::next)
                                    .count()
                            + 1);
            assertThat(generator.lines().spacing()).isCloseTo(1 / Math.sqrt((double) shortest), within(1e-15));
        }
    }

    @Test
    void theLargestModuliDoNotOverflow() {
        var randu = new Congruential(List.of(65_539L), 1L << 31);
        var minimal = new Congruential(List.of(16_807L), (1L << 31) - 1);

        assertThat(randu.period(1)).isEqualTo(1L << 29);
        assertThat(minimal.period(1)).isEqualTo((1L << 31) - 2);
        assertThat(minimal.lines().spacing()).isCloseTo(1 / Math.hypot(16_807, 1), within(1e-18));
        assertThat(new Congruential(List.of((1L << 31) - 1), 1L << 31).lines().spacing())
                .isCloseTo(Math.sqrt(0.5), within(1e-15));
    }
}
