package offprint.app.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Supplier;
import java.util.stream.Stream;
import offprint.algorithms.Cancellation;
import org.junit.jupiter.api.Test;

class WorkersTest {
    @Test
    void aMissedDeadlineReallyStopsTheWork() throws InterruptedException {
        var stopped = new CountDownLatch(1);
        try (var workers = new Workers(1, 1, Duration.ofSeconds(1))) {
            var failure = catchThrowableOfType(
                    Failure.class, () -> workers.perform(() -> spin(stopped), workers.deadline(), "Use less."));

            assertThat(failure.kind()).isEqualTo(Failure.Kind.DEADLINE);
            assertThat(failure).hasMessage("The run was stopped after 1 second. Use less.");
            assertThat(stopped.await(30, TimeUnit.SECONDS)).isTrue();
        }
    }

    @Test
    void workBeyondTheQueueIsTurnedAwayAndTheRestIsDone() {
        var release = new CompletableFuture<String>();
        var refusal = new CompletableFuture<Failure>();
        try (var workers = new Workers(1, 1, Duration.ofMinutes(1))) {
            var callers = Stream.generate(() -> CompletableFuture.supplyAsync(
                            () -> {
                                try {
                                    return workers.perform(release::join, workers.deadline(), "");
                                } catch (Failure failure) {
                                    refusal.complete(failure);
                                    return "refused";
                                }
                            },
                            task -> new Thread(task).start()))
                    .limit(3)
                    .toList();

            assertThat(refusal.orTimeout(30, TimeUnit.SECONDS).join().kind()).isEqualTo(Failure.Kind.BUSY);
            release.complete("done");
            assertThat(callers).map(CompletableFuture::join).containsExactlyInAnyOrder("done", "done", "refused");
        }
    }

    private static String spin(CountDownLatch stopped) {
        try {
            while (true) {
                Cancellation.check();
            }
        } finally {
            stopped.countDown();
        }
    }

    @Test
    void heavyRunsLeaveTheWayClearForALightOne() throws InterruptedException {
        var over = new AtomicBoolean();
        var started = new CountDownLatch(3);
        try (var workers = new Workers(1, 8, Duration.ofMinutes(5))) {
            Supplier<String> heavy = () -> {
                started.countDown();
                while (!over.get()) {
                    Cancellation.check();
                }
                return "heavy";
            };
            var callers = Stream.generate(() -> CompletableFuture.supplyAsync(
                            () -> workers.perform(heavy, workers.deadline(), ""), task -> new Thread(task).start()))
                    .limit(3)
                    .toList();
            assertThat(started.await(1, TimeUnit.MINUTES))
                    .as("three have had the one light place")
                    .isTrue();

            assertThat(workers.perform(() -> "light", workers.deadline(), "")).isEqualTo("light");

            assertThat(callers).noneMatch(CompletableFuture::isDone);
            over.set(true);
            assertThat(callers).map(CompletableFuture::join).containsOnly("heavy");
        }
    }

    @Test
    void aRunWithNoMemoryIsBusyAndItsPlaceIsFreed() {
        try (var workers = new Workers(1, 1, Duration.ofMinutes(1))) {
            Supplier<String> greedy = () -> {
                throw new OutOfMemoryError();
            };

            assertThat(catchThrowableOfType(Failure.class, () -> workers.perform(greedy, workers.deadline(), ""))
                            .kind())
                    .isEqualTo(Failure.Kind.BUSY);
            assertThat(workers.perform(() -> "next", workers.deadline(), "")).isEqualTo("next");
        }
    }
}
