package offprint.app.lesson.figure;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.junit.jupiter.api.Test;

class FigureTest {
    private static final Axis PLAIN = Axis.of("x");
    private static final Axis LOG = Axis.of("x", Axis.Trait.LOGARITHMIC);

    private static String caption(String written, Axis x, Axis y) {
        return new Figure(
                        "id",
                        "Title",
                        written,
                        Plot.on(x, y).build(),
                        Table.ofRows(0).build())
                .asEmblem()
                .caption();
    }

    @Test
    void aCaptionPointsOutALogarithmicScaleOnce() {
        assertThat(caption("Flat.", PLAIN, PLAIN)).isEqualTo("Flat.");
        assertThat(caption("Flat.", LOG, PLAIN)).isEqualTo("Flat. The horizontal scale is logarithmic.");
        assertThat(caption("Flat.", PLAIN, LOG)).isEqualTo("Flat. The vertical scale is logarithmic.");
        assertThat(caption("Flat.", LOG, LOG)).isEqualTo("Flat. Both scales are logarithmic.");
        assertThat(caption("Flat on logarithmic axes.", LOG, LOG)).isEqualTo("Flat on logarithmic axes.");
    }

    @Test
    void aPlotThatDragsOrClicksHasHandlesThatSetItsFields() {
        var plot = Plot.on(Axis.of("x"), Axis.of("y"))
                .rule(new Plot.Rule(2, "the level", Role.INK))
                .drags("level")
                .clicks(new Plot.Click("start", "{x}; {y}"))
                .build();

        var handles =
                new Figure("plot", "Plot", "A plot.", plot, Table.ofRows(0).build()).handles();

        assertThat(handles)
                .map(handle -> handle.look().kind())
                .containsExactly(Handle.Kind.ANYWHERE, Handle.Kind.UP_AND_DOWN, Handle.Kind.ANYWHERE);
        assertThat(handles)
                .map(handle -> handle.edit().at(1.5, -3))
                .containsExactly(Map.of("level", "-3"), Map.of("level", "-3"), Map.of("start", "1.5; -3"));
    }
}
