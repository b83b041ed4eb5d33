package offprint.algorithms.special;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SwingTest {
    @ParameterizedTest
    @CsvSource({"0, 0.5", "1, 0.2", "2, 5", "7, 20"})
    void atACharacteristicValueItFollowsTheFourierSeries(int order, double q) {
        var series = Mathieu.of(Mathieu.Kind.CE, order, q);

        var motion = new Swing(series.characteristicValue(), q)
                .follow(new Swing.State(0, series.periodic(0), 0), Math.PI / 1000, 2000);

        assertThat(motion)
                .hasSize(2001)
                .allSatisfy(state -> assertThat(state.y()).isCloseTo(series.periodic(state.x()), within(1e-6)));
    }

    @ParameterizedTest
    @CsvSource({"0.7, false", "0.85, true", "1, true", "1.15, true", "1.3, false"})
    void itGrowsOnlyInTheGap(double a, boolean grows) {
        var motion = new Swing(a, 0.2).follow(new Swing.State(0, 1, 0), 0.01, 20_000);

        assertThat(motion.stream().anyMatch(state -> Math.abs(state.y()) > 100)).isEqualTo(grows);
    }
}
