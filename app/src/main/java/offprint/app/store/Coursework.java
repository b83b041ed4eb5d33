package offprint.app.store;

import java.time.Clock;

/** The parts of the store that hold worksheets and what is done with them. */
public record Coursework(Worksheets worksheets, Rooms rooms, Students students, Attempts attempts, Clock clock) {
    /**
     * How much room worksheets may take.
     *
     * @param students of one worksheet, and also the phones in one of its votes
     */
    public record Quota(int worksheets, int students) {
        public static final Quota USUAL = new Quota(20_000, 2500);
    }

    public static Coursework in(Database database, Quota quota, Clock clock) {
        return new Coursework(
                new Worksheets(database, quota, clock),
                new Rooms(database, quota),
                new Students(database, quota),
                new Attempts(database, clock),
                clock);
    }
}
