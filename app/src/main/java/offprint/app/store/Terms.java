package offprint.app.store;

import java.time.Clock;
import java.time.ZoneId;

/**
 * How a worksheet is set as homework.
 *
 * @param tries for each question, or 0 if it has not been set
 * @param closesAt in seconds since 1970, or 0 for never
 */
public record Terms(int tries, boolean takesNames, long closesAt, ZoneId zone) {
    public boolean isSet() {
        return tries > 0;
    }

    /** An extension can only make it later. */
    public long closesFor(long extension) {
        return closesAt == 0 ? 0 : Math.max(closesAt, extension);
    }

    public boolean isOpen(long extension, Clock clock) {
        return isSet() && (closesAt == 0 || clock.instant().getEpochSecond() < closesFor(extension));
    }
}
