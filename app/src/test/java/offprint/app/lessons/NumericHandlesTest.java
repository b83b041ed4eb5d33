package offprint.app.lessons;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What the handles on boxes, splines, maps, matrices and generators do to their inputs. */
class NumericHandlesTest {
    @Test
    void aCornerMovesItsOwnTwoEndsAndMayPassTheOthers() {
        var start = Moved.from("complex-intervals", "b", "[5,6.125] + [-3,-1]i");

        assertThat(start.dragging("operands", "The lower left corner of B", 4.03, -2.51)
                        .text("b"))
                .isEqualTo("[4,6.125] + [-2.5,-1]i");
        assertThat(start.dragging("operands", "The lower left corner of B", 7, 0)
                        .text("b"))
                .isEqualTo("[6.125,7] + [-1,0]i");
    }

    @Test
    void aSingleNumberStaysOne() {
        var moved = Moved.from("complex-intervals").dragging("operands", "The number A", 2, -1);

        assertThat(moved.text("a")).isEqualTo("2 - 1i");
        assertThat(moved.handlesOf("operands")).contains("The number A");
    }

    @Test
    void aDivisorThatHoldsZeroCanBeDraggedClearOfIt() {
        var moved = Moved.from("complex-intervals", "b", "[0,1] + [-1,1]i")
                .dragging("operands", "The lower left corner of B", 0.5, -1);

        assertThat(moved.result("/errorFlag")).isEqualTo("0");
    }

    @Test
    void aPointOfASplineStopsShortOfItsNeighbourAndOfWhatIsTabulated() {
        var start = Moved.from("quintic-spline");

        assertThat(start.dragging("spline", "Point 2", 9, 1.52).text("points")).contains("\n2.4 1.5 0\n2.5 0 -1\n");
        assertThat(start.dragging("spline", "Point 4", 0, 2).text("points")).endsWith("\n3 2 1");
    }

    @Test
    void theEndOfASlopeTiltsItAboutItsPoint() {
        var start = Moved.from("quintic-spline");
        double arm = start.handle("spline", "The slope at point 2").look().at().x() - 1;

        assertThat(start.dragging("spline", "The slope at point 2", 0, 1 - 2 * arm)
                        .text("points"))
                .contains("\n1 1 -2\n");
    }

    @ParameterizedTest
    @ValueSource(strings = {"the approximant", "the series"})
    void thePointOnAnErrorMapLandsWhereItIsDropped(String map) {
        var name = "Your point, on the map of " + map;
        var there = Moved.from("chisholm", "at", "x=-1.2, y=0.3")
                .handle("errors", name)
                .look()
                .at();

        assertThat(Moved.from("chisholm")
                        .dragging("errors", name, there.x(), there.y())
                        .text("at"))
                .isEqualTo("x=-1.2, y=0.3");
    }

    @Test
    void swappingTwoRowsKeepsEveryEntryAndTurnsTheSign() {
        var start = Moved.from("determinants", "matrix", "0.25 1/3\n1 2");
        var moved = start.dropping("plain", "Swap row 1", "Swap row 2");

        assertThat(moved.text("matrix")).isEqualTo("1 2\n0.25 1/3");
        assertThat(moved.result("/exact")).isEqualTo("-" + start.result("/exact"));
    }

    @Test
    void theMultiplierPassesOverNumbersThatShareADivisorWithTheModulus() {
        var start = Moved.from("random-numbers", "multiplier", "13", "modulus", "100", "start", "1");

        assertThat(start.dragging("pairs", "The multiplier", 0, 0.14).text("multiplier"))
                .isEqualTo("17");
        assertThat(start.dragging("pairs", "The multiplier", 0, 0.12).text("multiplier"))
                .isEqualTo("11");
        assertThat(start.dragging("pairs", "The multiplier", 0, 5).text("multiplier"))
                .isEqualTo("99");
    }
}
