package offprint.app.promises;

import com.fasterxml.jackson.core.JsonPointer;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import offprint.app.run.Json;

/** The whole result that a preset gave when it was released. A later result may have more keys, and no other change. */
record PinnedResult(String slug, String preset) {
    /** Room for a sum that is taken in another order, and for nothing that a reader could see. */
    private static final double RELATIVE_SLACK = 1e-12;

    /** From a lesson and a preset with a space between them. */
    static PinnedResult of(String owner) {
        var parts = owner.split(" ", 2);
        return new PinnedResult(parts[0], parts[1]);
    }

    boolean exists() {
        return Files.exists(file());
    }

    boolean has(String pointer) {
        return exists() && !read().at(pointer).isMissingNode();
    }

    /** Adds the keys that the file lacks, with a line for each key at the top. */
    void pin(JsonNode today) throws IOException {
        var pinned = exists() ? read() : Json.MAPPER.createObjectNode();
        addNewKeys(pinned, today);
        Files.createDirectories(file().getParent());
        Files.writeString(
                file(),
                pinned.propertyStream()
                        .map(key -> Json.write(key.getKey()) + ": " + Json.write(key.getValue()))
                        .collect(Collectors.joining(",\n", "{\n", "\n}\n")));
    }

    /** Each place where today's result is not the pinned one, once its corrections are made. */
    List<String> differences(JsonNode today) {
        var promised = read();
        Correction.ALL.stream()
                .filter(correction -> correction.isOfAResult() && equals(of(correction.of())))
                .forEach(correction -> replace(promised, JsonPointer.compile(correction.at()), correction.now()));
        return differences("", promised, today).toList();
    }

    static Stream<String> differences(String at, JsonNode promised, JsonNode today) {
        if (promised.isObject() && today.isObject()) {
            return promised.propertyStream()
                    .flatMap(key -> differences(at + "/" + key.getKey(), key.getValue(), today.path(key.getKey())));
        }
        if (promised.isArray() && today.isArray() && promised.size() == today.size()) {
            return IntStream.range(0, promised.size())
                    .boxed()
                    .flatMap(i -> differences(at + "/" + i, promised.get(i), today.get(i)));
        }
        boolean same = (promised.isDouble() && today.isDouble())
                ? Math.abs(promised.asDouble() - today.asDouble()) <= RELATIVE_SLACK * Math.abs(promised.asDouble())
                : promised.equals(today);
        return same ? Stream.empty() : Stream.of(at + " was " + promised + " and is " + today);
    }

    private static void addNewKeys(JsonNode pinned, JsonNode today) {
        if (pinned instanceof ObjectNode object) {
            today.forEachEntry((key, value) -> {
                if (object.putIfAbsent(key, value) != null) {
                    addNewKeys(object.get(key), value);
                }
            });
        } else if (pinned.isArray()) {
            for (int i = 0; i < pinned.size(); i++) {
                addNewKeys(pinned.get(i), today.path(i));
            }
        }
    }

    private static void replace(JsonNode result, JsonPointer at, JsonNode value) {
        if (result.at(at.head()) instanceof ArrayNode list) {
            list.set(at.last().getMatchingIndex(), value);
        } else {
            ((ObjectNode) result.at(at.head())).set(at.last().getMatchingProperty(), value);
        }
    }

    private JsonNode read() {
        try {
            return Json.read(Files.readString(file()));
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    private Path file() {
        return Ledger.FOLDER.resolve("results").resolve(slug).resolve(preset + ".json");
    }
}
