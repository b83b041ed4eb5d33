package offprint.app.lessons.maps;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;
import offprint.app.lesson.figure.Points;
import org.junit.jupiter.api.Test;

class ContoursTest {
    private static final Window WINDOW = new Window(0, 0, 2, 2);

    private static IntStream drawn(Points points) {
        return IntStream.range(0, points.size()).filter(points::isDrawn);
    }

    @Test
    void aCircleIsOneClosedCurveThatEnclosesItsShare() {
        var circle = new Contours((x, y) -> x * x + y * y, WINDOW, 101, 101)
                .enclosing(Math.PI / 16)
                .get(0);
        int last = circle.size() - 2;

        assertThat(drawn(circle))
                .hasSize(last + 1)
                .allSatisfy(
                        i -> assertThat(Math.hypot(circle.x(i), circle.y(i))).isCloseTo(1, within(0.02)));
        assertThat(List.of(circle.x(last), circle.y(last))).containsExactly(circle.x(0), circle.y(0));
        assertThat(IntStream.range(0, last))
                .allMatch(i -> Math.hypot(circle.x(i + 1) - circle.x(i), circle.y(i + 1) - circle.y(i)) < 0.06);
    }

    @Test
    void aHyperbolaIsTwoCurvesFromEdgeToEdge() {
        var curves = new Contours((x, y) -> x * y, WINDOW, 40, 40).at(1);

        assertThat(curves.size() - drawn(curves).count()).isEqualTo(2);
        assertThat(drawn(curves))
                .allSatisfy(i -> assertThat(curves.x(i) * curves.y(i)).isCloseTo(1, within(1e-9)));
        assertThat(drawn(curves).filter(i -> Math.max(Math.abs(curves.x(i)), Math.abs(curves.y(i))) == 2))
                .hasSize(4);
    }

    @Test
    void aNarrowSlantingValleyIsExactOnACoarseGrid() {
        DoubleBinaryOperator valley = (x, y) -> 100 * (y - 1.7 * x) * (y - 1.7 * x) + x * x;

        var curve = new Contours(valley, WINDOW, 25, 19).at(9);

        assertThat(drawn(curve))
                .hasSizeGreaterThan(40)
                .allSatisfy(i ->
                        assertThat(valley.applyAsDouble(curve.x(i), curve.y(i))).isCloseTo(9, within(1e-9)));
    }

    @Test
    void theGroundBesideACreaseStaysStraight() {
        var lines = new Contours((x, y) -> Math.abs(x), WINDOW, 5, 5).at(0.5);

        assertThat(drawn(lines)).hasSize(10).allMatch(i -> Math.abs(lines.x(i)) == 0.5);
    }

    @Test
    void nothingIsDrawnWhereTheFunctionHasNoValue() {
        var half = new Contours((x, y) -> Math.sqrt(x) + y, WINDOW, 41, 41).at(0.5);

        assertThat(drawn(half)).isNotEmpty().allMatch(i -> half.x(i) >= 0);
        assertThat(new Contours((x, y) -> Double.NaN, WINDOW, 9, 9)
                        .enclosing(0.5)
                        .get(0)
                        .size())
                .isZero();
    }

    @Test
    void aPatchFollowsASmoothSurface() {
        var patch = new Patch((x, y) -> Math.exp(x) * Math.cos(y), new Window(1, 2, 0.3, 0.2));

        assertThat(patch.applyAsDouble(1.29, 1.85)).isCloseTo(Math.exp(1.29) * Math.cos(1.85), within(1e-6));
    }
}
