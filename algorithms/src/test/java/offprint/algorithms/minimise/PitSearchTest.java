package offprint.algorithms.minimise;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import offprint.algorithms.formula.Formula;
import org.junit.jupiter.api.Test;

class PitSearchTest {
    @Test
    void aFencedSearchNeverCrossesTheFenceAndEndsWhereNoAllowedMoveHelps() {
        var random = new Random(7);
        for (int round = 0; round < 40; round++) {
            var formula = Formula.parse(IntStream.range(0, 4)
                    .mapToObj(row -> "(" + random.nextGaussian() + "*a+" + random.nextGaussian() + "*b+"
                            + random.nextGaussian() + "*c+" + random.nextGaussian() + ")^2")
                    .collect(Collectors.joining("+")));

            var search = PitSearch.run(
                    formula::value,
                    List.of(1.0, 0.0, 1.0),
                    List.of(0.1, 0.1, 0.1),
                    new PitSearch.Settings(Set.of(0, 1, 2), true, 0.25, 1e-7, 200));
            double[] best = Vectors.array(search.last().best().point());
            double[] slope = formula.gradient(best);

            assertThat(search.converged()).isTrue();
            assertThat(search.shots().stream()
                            .flatMap(shot -> shot.trials().stream())
                            .flatMap(trial -> trial.point().stream()))
                    .allMatch(k -> k >= 0);
            for (int i = 0; i < 3; i++) {
                assertThat(best[i] < 1e-9 ? Math.min(0, slope[i]) : slope[i]).isCloseTo(0, within(1e-4));
            }
        }
    }

    @Test
    void komnerShortensAStepThatLiftsTheCentreTooFar() {
        var shot = PitMapper.asPublished(k -> 1 + 1000 * k[0] * k[0], Set.of(0))
                .shoot(List.of(0.0), OptionalDouble.of(1), List.of(1.0), List.of(List.of(1.0)));

        assertThat(shot.steps().get(0)).isCloseTo(0.1 / Math.sqrt(1000), within(1e-15));
        assertThat(shot.trials().get(0).point()).isEqualTo(shot.steps());
    }
}
