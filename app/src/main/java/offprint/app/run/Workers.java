package offprint.app.run;

import java.time.Duration;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Supplier;
import offprint.app.wording.Words;

/** A fixed number of threads behind a bounded queue, with a deadline that interrupts the work. */
public final class Workers implements AutoCloseable {
    private final ThreadPoolExecutor pool;
    private final Duration deadline;

    /** The deadline bounds the wait for a thread, and then afresh the work itself. */
    public Workers(int threads, int queue, Duration deadline) {
        this.deadline = deadline;
        pool = new ThreadPoolExecutor(threads, threads, 0, TimeUnit.SECONDS, new ArrayBlockingQueue<>(queue), task -> {
            Thread thread = new Thread(task, "offprint-run");
            thread.setDaemon(true);
            return thread;
        });
    }

    /** Does the work and waits for it. The advice is what to tell someone whose work took too long. */
    <T> T perform(Supplier<T> work, String advice) {
        AtomicLong startedAt = new AtomicLong(System.nanoTime() + deadline.toNanos());
        FutureTask<T> task = new FutureTask<>(() -> {
            startedAt.set(System.nanoTime());
            return work.get();
        });
        try {
            pool.execute(task);
            return await(task, startedAt);
        } catch (RejectedExecutionException full) {
            throw busy();
        } catch (TimeoutException late) {
            throw new Failure(
                    Failure.Kind.DEADLINE,
                    "The run was stopped after " + Words.count(deadline.toSeconds(), "second") + ". " + advice);
        } catch (InterruptedException stopping) {
            Thread.currentThread().interrupt();
            throw busy();
        } catch (ExecutionException crashed) {
            throw new IllegalStateException("a run failed", crashed.getCause());
        } finally {
            task.cancel(true);
        }
    }

    @Override
    public void close() {
        pool.shutdownNow();
    }

    /** Work that had to queue is owed the rest of its time. Finding that out late spares most requests a wake-up. */
    private <T> T await(FutureTask<T> task, AtomicLong startedAt)
            throws InterruptedException, ExecutionException, TimeoutException {
        try {
            return task.get(deadline.toNanos(), TimeUnit.NANOSECONDS);
        } catch (TimeoutException notYet) {
            if (pool.remove(task)) {
                throw busy();
            }
            return task.get(startedAt.get() + deadline.toNanos() - System.nanoTime(), TimeUnit.NANOSECONDS);
        }
    }

    private static Failure busy() {
        return new Failure(Failure.Kind.BUSY, "Many people are running lessons just now. Try again in a few seconds.");
    }
}
