package offprint.app.lesson.figure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class PointsTest {
    @Test
    void simplifyingKeepsEndsCornersAndGaps() {
        var lines = Points.joined(
                List.of(Points.of(0, 0, 1, 1.01, 2, 2, 3, 1, 4, 0), Points.of(7, 7), Points.of(8, 0, 9, 0, 10, 0)));

        var few = lines.simplified(0.1, 0.1);

        assertThat(IntStream.range(0, few.size()).mapToDouble(few::x).toArray())
                .containsExactly(0, 2, 4, Double.NaN, 7, Double.NaN, 8, 10, Double.NaN);
    }

    @Test
    void aSimplifiedCircleIsLighterAndStraysNoFurtherThanItMay() {
        var circle = Points.of(1001, i -> Math.cos(i % 1000 * Math.PI / 500), i -> Math.sin(i % 1000 * Math.PI / 500));

        var few = circle.simplified(0.01, 0.01);

        assertThat(few.size()).isBetween(20, 40);
        assertThat(IntStream.range(1, few.size())
                        .mapToObj(i -> Math.hypot(few.x(i) + few.x(i - 1), few.y(i) + few.y(i - 1)) / 2))
                .allMatch(radius -> radius >= 0.99);
    }

    @Test
    void samplingStopsAtTheFirstPointAfterAnInterrupt() {
        var taken = new AtomicInteger();
        try {
            assertThatThrownBy(() -> Points.sampled(0, 1, 100, x -> {
                        if (taken.incrementAndGet() == 3) {
                            Thread.currentThread().interrupt();
                        }
                        return x;
                    }))
                    .isInstanceOf(CancellationException.class);
        } finally {
            Thread.interrupted();
        }
        assertThat(taken).hasValue(3);
    }
}
