package offprint.app.promises;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;

/**
 * A deliberate departure from something that was pinned.
 *
 * @param of an owner in a ledger, or a lesson and one of its presets
 * @param at a name of that owner, or a JSON pointer into that preset's result
 * @param now for a result, the right value
 */
record Correction(String of, String at, JsonNode now, String reason) {
    static final List<Correction> ALL = load();

    static boolean covers(Ledger.Promise promise) {
        return ALL.stream().anyMatch(each -> each.of.equals(promise.owner()) && each.at.equals(promise.name()));
    }

    boolean isOfAResult() {
        return at.startsWith("/");
    }

    private static List<Correction> load() {
        try {
            return List.of(new YAMLMapper()
                    .readValue(Ledger.FOLDER.resolve("corrections.yaml").toFile(), Correction[].class));
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
