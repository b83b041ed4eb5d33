package offprint.app.run;

import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.RejectedExecutionException;
import java.util.function.Supplier;
import offprint.app.wording.Words;

/**
 * Does runs, a bounded number at once, with a deadline that interrupts them. Every run starts in the light lane. One
 * that proves heavy must give up its place there, so a few long runs never hold up the many short ones.
 */
public final class Workers implements AutoCloseable {
    public static final Duration DEADLINE = Duration.ofSeconds(5);

    /** The processor time after which a run counts as heavy. */
    public static final Duration LIGHT = Duration.ofMillis(200);

    public static final int LIGHT_QUEUE = 96;
    public static final int HEAVY_QUEUE = 32;

    private static final Duration GLANCE = Duration.ofMillis(50);

    private final Lane light;
    private final Lane heavy;
    private final Duration deadline;
    private final ExecutorService threads = Executors.newCachedThreadPool(task -> {
        Thread thread = new Thread(task, "offprint-run");
        thread.setDaemon(true);
        return thread;
    });

    /** Each lane has this many places. The deadline bounds each wait for a place, and then afresh the work itself. */
    public Workers(int places, int queue, Duration deadline) {
        this.deadline = deadline;
        light = new Lane(places, queue);
        heavy = new Lane(places, Math.min(queue, HEAVY_QUEUE));
    }

    Duration deadline() {
        return deadline;
    }

    /** Does the work and waits for it. The advice is what to tell someone whose work took too long. */
    <T> T perform(Supplier<T> work, Duration allowed, String advice) {
        if (allowed.isNegative()) {
            throw late(advice);
        }
        Job<T> job = start(work, light, allowed);
        try {
            while (job.effort().compareTo(LIGHT) < 0) {
                Optional<T> result = job.await(GLANCE);
                if (result.isPresent()) {
                    return result.get();
                }
                if (job.age().compareTo(allowed) > 0) {
                    throw late(advice);
                }
            }
            if (heavy.tryEnter(1)) {
                job.moveTo(heavy);
            } else {
                job.stop(); // runs are pure, so starting again costs only the time
                job = start(work, heavy, allowed);
            }
            return job.await(allowed.minus(job.age())).orElseThrow(() -> late(advice));
        } finally {
            job.stop();
        }
    }

    @Override
    public void close() {
        threads.shutdownNow();
    }

    private <T> Job<T> start(Supplier<T> work, Lane lane, Duration patience) {
        lane.enter(1, patience);
        try {
            return new Job<>(work, lane, threads);
        } catch (RejectedExecutionException stopping) {
            lane.leave(1);
            throw Failure.busy();
        }
    }

    private Failure late(String advice) {
        return new Failure(
                Failure.Kind.DEADLINE,
                "The run was stopped after " + Words.count(deadline.toSeconds(), "second") + ". " + advice);
    }
}
