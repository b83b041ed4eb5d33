package offprint.app.run;

import java.util.Map;
import offprint.app.input.Limits;

/**
 * What a request sent, by parameter name and whatever its encoding.
 *
 * @param uploads the files that were chosen
 * @param viaLink whether it came from following an address, which makes the saved texts that it names permanent
 */
public record Submission(Map<String, String> values, Map<String, byte[]> uploads, boolean viaLink) {

    public static Failure tooLarge() {
        return new Failure(
                Failure.Kind.TOO_LARGE,
                "A request can hold at most " + Limits.MOST_BYTES / 1_000_000 + " MB. Send a smaller file.");
    }
}
