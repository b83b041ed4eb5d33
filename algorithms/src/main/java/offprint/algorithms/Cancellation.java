package offprint.algorithms;

import java.util.concurrent.CancellationException;

/** Lets a caller stop a long computation by interrupting its thread. */
public final class Cancellation {
    private Cancellation() {}

    /** Throws {@link CancellationException} if this thread has been interrupted. Every long loop calls this. */
    public static void check() {
        if (Thread.currentThread().isInterrupted()) {
            throw new CancellationException("the computation was interrupted");
        }
    }
}
