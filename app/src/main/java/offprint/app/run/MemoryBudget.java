package offprint.app.run;

import offprint.app.input.Limits;

/**
 * Bounds the large texts that requests hold at once. Reading, parsing and showing a text takes many times its size, so
 * a handful of the largest would fill the heap. Small requests never wait here.
 */
public final class MemoryBudget {
    public static final int SMALL_BYTES = 100_000;
    public static final int BYTES_AT_ONCE = 6_000_000;

    private static final int QUEUE = 48;

    private final Lane room = new Lane(BYTES_AT_ONCE, QUEUE);

    /** One request's share. Only the thread that serves the request touches it. */
    public final class Share implements AutoCloseable {
        private long wanted;
        private int held;

        private Share() {}

        /** Waits for room for this many more bytes. It lets go while it waits, so two requests cannot block each other. */
        public void grow(long bytes) {
            wanted += bytes;
            int needed = wanted <= SMALL_BYTES ? 0 : (int) Math.min(wanted, Limits.MOST_BYTES);
            if (needed > held && !room.tryEnter(needed - held)) {
                close();
                room.enter(needed, Workers.DEADLINE.multipliedBy(2));
            }
            held = needed;
        }

        @Override
        public void close() {
            room.leave(held);
            held = 0;
        }
    }

    public Share share() {
        return new Share();
    }
}
