package offprint.app.content;

import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.Nulls;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import offprint.app.input.files.TextDecoder;

/** Files inside the jar. A missing or malformed one is a fault of the build, and stops the site from starting. */
public final class Resources {
    /** A list, map or text that a file leaves out is empty, never null. */
    private static final ObjectMapper YAML = YAMLMapper.builder()
            .defaultSetterInfo(JsonSetter.Value.forValueNulls(Nulls.AS_EMPTY))
            .build();

    private Resources() {}

    public static String text(String path) {
        try (InputStream stream = Resources.class.getResourceAsStream("/" + path)) {
            if (stream == null) {
                throw new IllegalStateException(path + " is missing");
            }
            return TextDecoder.canonical(new String(stream.readAllBytes(), StandardCharsets.UTF_8));
        } catch (IOException failure) {
            throw new UncheckedIOException(path, failure);
        }
    }

    static boolean has(String path) {
        return Resources.class.getResource("/" + path) != null;
    }

    static <T> T yaml(String path, Class<T> type) {
        return yaml(path, text(path), type);
    }

    static <T> T yaml(String path, String text, Class<T> type) {
        try {
            return YAML.readValue(text, type);
        } catch (IOException malformed) {
            throw new IllegalStateException(path + ": " + malformed.getMessage(), malformed);
        }
    }
}
