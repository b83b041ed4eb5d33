package offprint.app.run;

import java.lang.management.ManagementFactory;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Executor;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Work on another thread. It holds a place in a lane until it has really ended, whoever has stopped waiting. */
final class Job<T> {
    private final FutureTask<T> task;
    private final long startedAt = System.nanoTime();
    private @Nullable Lane lane;
    private volatile long threadId;
    private volatile long processorAtStart;

    /** The caller has already taken the place. */
    Job(Supplier<T> work, Lane lane, Executor threads) {
        this.lane = lane;
        task = new FutureTask<>(work::get);
        threads.execute(() -> {
            processorAtStart = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
            threadId = Thread.currentThread().getId();
            try {
                task.run();
            } finally {
                moveTo(null);
            }
        });
    }

    /** Gives up the present place for one that the caller has taken. If the work has ended, gives that up too. */
    synchronized void moveTo(@Nullable Lane other) {
        Lane left = lane == null ? other : lane;
        lane = lane == null ? null : other;
        if (left != null) {
            left.leave(1);
        }
    }

    Duration age() {
        return Duration.ofNanos(System.nanoTime() - startedAt);
    }

    /** The processor time that it has had, which does not grow just because the machine is busy. */
    Duration effort() {
        if (threadId == 0) {
            return Duration.ZERO;
        }
        long now = ManagementFactory.getThreadMXBean().getThreadCpuTime(threadId);
        return now < 0 ? age() : Duration.ofNanos(now - processorAtStart);
    }

    /** Empty if it is still running after this long. */
    Optional<T> await(Duration patience) {
        try {
            return Optional.of(task.get(patience.toNanos(), TimeUnit.NANOSECONDS));
        } catch (TimeoutException notYet) {
            return Optional.empty();
        } catch (InterruptedException stopping) {
            Thread.currentThread().interrupt();
            throw Failure.busy();
        } catch (ExecutionException crashed) {
            if (crashed.getCause() instanceof OutOfMemoryError || crashed.getCause() instanceof CancellationException) {
                throw Failure.busy(); // other runs had the memory, or the server is stopping
            }
            if (crashed.getCause() instanceof Failure refusal) {
                throw refusal;
            }
            throw new IllegalStateException("a run failed", crashed.getCause());
        }
    }

    /** Interrupts the thread, which long loops notice. */
    void stop() {
        task.cancel(true);
    }
}
