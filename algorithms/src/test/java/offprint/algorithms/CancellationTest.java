package offprint.algorithms;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.concurrent.CancellationException;
import offprint.algorithms.voting.Ballot;
import offprint.algorithms.voting.Election;
import offprint.algorithms.voting.HillCount;
import org.junit.jupiter.api.Test;

class CancellationTest {
    @Test
    void anInterruptedCountStops() {
        var election = new Election(List.of("A", "B"), List.of(new Ballot(1, List.of(1, 2))));
        Thread.currentThread().interrupt();
        try {
            assertThatThrownBy(() -> HillCount.of(election, 1)).isInstanceOf(CancellationException.class);
        } finally {
            Thread.interrupted();
        }
    }
}
