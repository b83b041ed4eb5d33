package offprint.app.lesson.figure;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class PlotTest {
    private static final Layer LAYER = Layer.of(Style.LINE, Role.BLUE, Points.of(0, 5, 1, 7, 2, Double.NaN))
            .listedAs("x")
            .shown(During.step(2));

    private static Plot labelledAt(int point) {
        return Plot.on(Axis.of("a"), Axis.of("b"))
                .addLabelled(LAYER, point, Plot.Side.BELOW)
                .build();
    }

    @Test
    void aLayersLabelHasItsNameAndColourAndShowsAtTheSameSteps() {
        assertThat(labelledAt(1).labels())
                .containsExactly(new Plot.Label(1, 7, "x", Role.BLUE, Plot.Side.BELOW, During.step(2)));
    }

    @Test
    void aLayerIsDrawnUnlabelledIfThatPointIsAGapOrPastItsEnd() {
        assertThat(List.of(labelledAt(2), labelledAt(3))).allSatisfy(plot -> {
            assertThat(plot.layers()).containsExactly(LAYER);
            assertThat(plot.labels()).isEmpty();
        });
    }
}
