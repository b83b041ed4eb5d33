package offprint.app.run;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.concurrent.atomic.AtomicBoolean;
import offprint.app.input.Limits;
import org.junit.jupiter.api.Test;

class MemoryBudgetTest {
    @Test
    void aLargeRequestWaitsForAnotherAndASmallOneDoesNot() throws InterruptedException {
        var budget = new MemoryBudget();
        var first = budget.share();
        first.grow(Limits.MOST_BYTES);
        var admitted = new AtomicBoolean();
        var second = new Thread(() -> {
            budget.share().grow(Limits.MOST_BYTES);
            admitted.set(true);
        });

        second.start();
        while (second.isAlive() && second.getState() != Thread.State.TIMED_WAITING) {
            Thread.onSpinWait();
        }
        budget.share().grow(MemoryBudget.SMALL_BYTES);

        assertThat(admitted).isFalse();
        first.close();
        second.join();
        assertThat(admitted).isTrue();
    }
}
