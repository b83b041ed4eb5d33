package offprint.app.run;

import java.util.Map;

/**
 * What a request sent, by parameter name and whatever its encoding.
 *
 * @param uploads only files with something in them
 * @param viaLink whether it came from following an address, which makes the saved texts that it names permanent
 */
public record Submission(Map<String, String> values, Map<String, byte[]> uploads, boolean viaLink) {
    /** The most that a request may hold, as sent or as decoded. */
    public static final int MOST_BYTES = 5_000_000;

    public static Failure tooLarge() {
        return new Failure(
                Failure.Kind.TOO_LARGE,
                "A request can hold at most " + MOST_BYTES / 1_000_000 + " MB. Send a smaller file.");
    }
}
