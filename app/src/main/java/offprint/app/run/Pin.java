package offprint.app.run;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;

/**
 * A run that another is compared with. In an address it is that run's own parameters, each with a prefix, so a
 * comparison works wherever a run does.
 */
public final class Pin {
    private static final String PREFIX = "_pin.";

    private Pin() {}

    /** The pinned run as a request of its own. Nobody types a pin, so its saved texts always come from a link. */
    public static Optional<Submission> within(Submission submission) {
        Map<String, String> values = new LinkedHashMap<>();
        submission.values().forEach((name, text) -> {
            if (name.startsWith(PREFIX)) {
                values.put(name.substring(PREFIX.length()), text);
            }
        });
        return values.isEmpty() ? Optional.empty() : Optional.of(new Submission(values, Map.of(), true));
    }

    /** What to add to a query to pin this run. */
    public static String query(Permalink link) {
        return ("&" + link.query()).replace("&", "&" + PREFIX);
    }
}
