package offprint.app.content;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;

/** The files of {@code content/data}. Each has a label that says where it came from, so none can pass for a measurement. */
public final class DataFiles {
    private static final String FOLDER = "content/data/";
    private static final Map<String, String> TEXT_BY_NAME = new HashMap<>();
    private static final Map<String, String> LABEL_BY_TEXT = new HashMap<>();

    static {
        Resources.yaml(FOLDER + "labels.yaml", JsonNode.class).forEachEntry((name, label) -> {
            String text = Resources.text(FOLDER + name);
            TEXT_BY_NAME.put(name, text);
            LABEL_BY_TEXT.put(text, label.asText());
        });
    }

    private DataFiles() {}

    static String text(String name) {
        return Objects.requireNonNull(TEXT_BY_NAME.get(name), () -> name + " is not in " + FOLDER + "labels.yaml");
    }

    /** The label of the file that has exactly this text, or empty if none does. */
    public static String labelOf(String text) {
        return LABEL_BY_TEXT.getOrDefault(text, "");
    }
}
