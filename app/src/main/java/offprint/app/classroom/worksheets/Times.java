package offprint.app.classroom.worksheets;

import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.util.List;
import java.util.Locale;
import offprint.app.run.Failure;

/** Closing times, between a form's boxes and seconds since 1970. Blank and 0 both mean none. */
public final class Times {
    private static final DateTimeFormatter SPOKEN =
            DateTimeFormatter.ofPattern("HH:mm 'on' EEEE d MMMM uuuu", Locale.UK);
    private static final int FIRST_YEAR = 2000;
    private static final int LAST_YEAR = 2200;

    private Times() {}

    public static ZoneId zone(String typed, String field) {
        if (!ZoneId.getAvailableZoneIds().contains(typed)) {
            throw Failure.invalid(field, "Choose a time zone, such as Europe/London.");
        }
        return ZoneId.of(typed);
    }

    /** Refuses a time that the clocks skip or repeat. */
    public static long read(String typed, ZoneId zone, String field) {
        if (typed.isBlank()) {
            return 0;
        }
        try {
            LocalDateTime time = LocalDateTime.parse(typed.strip().replace(' ', 'T'));
            List<ZoneOffset> offsets = zone.getRules().getValidOffsets(time);
            if (time.getYear() < FIRST_YEAR || time.getYear() > LAST_YEAR) {
                throw Failure.invalid(field, "Give a year from " + FIRST_YEAR + " to " + LAST_YEAR + ".");
            }
            if (offsets.size() != 1) {
                throw Failure.invalid(
                        field,
                        "The clocks change then in " + zone + ", so that time comes "
                                + (offsets.isEmpty() ? "never" : "twice") + ". Choose another.");
            }
            return time.toEpochSecond(offsets.get(0));
        } catch (DateTimeParseException unreadable) {
            throw Failure.invalid(field, "Give a date and a time, such as 2030-03-01 17:00, or leave this blank.");
        }
    }

    public static String typed(long time, ZoneId zone) {
        return time == 0
                ? ""
                : LocalDateTime.ofInstant(Instant.ofEpochSecond(time), zone).toString();
    }

    public static String spoken(long time, ZoneId zone) {
        return time == 0
                ? ""
                : SPOKEN.format(Instant.ofEpochSecond(time).atZone(zone)) + " ("
                        + zone.getId().replace('_', ' ') + ")";
    }
}
