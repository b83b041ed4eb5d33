package offprint.app.run;

import java.time.Duration;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;

/** A number of places, and a bounded, orderly queue for them. Whoever cannot get one is told that the site is busy. */
final class Lane {
    private final Semaphore places;
    private final int longestQueue;

    Lane(int places, int longestQueue) {
        this.places = new Semaphore(places, true);
        this.longestQueue = longestQueue;
    }

    /** Takes places only if nobody has to wait, or be overtaken, for that. */
    boolean tryEnter(int count) {
        return acquire(count, Duration.ZERO);
    }

    void enter(int count, Duration patience) {
        if (!tryEnter(count) && (places.getQueueLength() >= longestQueue || !acquire(count, patience))) {
            throw Failure.busy();
        }
    }

    void leave(int count) {
        places.release(count);
    }

    private boolean acquire(int count, Duration patience) {
        try {
            return places.tryAcquire(count, patience.toNanos(), TimeUnit.NANOSECONDS);
        } catch (InterruptedException stopping) {
            Thread.currentThread().interrupt();
            return false;
        }
    }
}
