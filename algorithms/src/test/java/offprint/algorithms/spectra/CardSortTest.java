package offprint.algorithms.spectra;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class CardSortTest {
    @Test
    void anyShuffleIsPutBack() {
        var random = new Random(360);
        var grid = IntStream.range(0, 400).map(i -> 10_000 - 5 * i).boxed().toList();
        for (int round = 0; round < 50; round++) {
            var dropped = new ArrayList<>(grid);
            Collections.shuffle(dropped, random);

            var sort = CardSort.of(dropped);

            assertThat(sort.fault()).isEmpty();
            assertThat(sort.order()).map(dropped::get).isEqualTo(grid);
        }
    }

    @Test
    void countsThePointsThatMoved() {
        assertThat(CardSort.of(List.of(100, 90, 95, 85, 80)).moved()).isEqualTo(2);
    }

    @Test
    void namesThePointAtFault() {
        assertThat(CardSort.of(List.of(100, 95, 95, 90, 85)).fault())
                .contains(new CardSort.Fault(CardSort.Kind.REPEATED, 2, 5));
        assertThat(CardSort.of(List.of(102, 95, 90, 85, 80)).fault())
                .contains(new CardSort.Fault(CardSort.Kind.OFF_GRID, 0, 5));
        assertThat(CardSort.of(List.of(100, 95, 85, 80, 75)).fault())
                .contains(new CardSort.Fault(CardSort.Kind.GAP, 1, 5));
    }
}
