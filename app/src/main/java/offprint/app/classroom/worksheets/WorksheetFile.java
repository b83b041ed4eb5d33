package offprint.app.classroom.worksheets;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import offprint.app.classroom.Tokens;
import offprint.app.run.Failure;
import offprint.app.run.Json;
import offprint.app.store.SavedTexts;
import offprint.app.wording.Words;

/**
 * A worksheet in JSON: as the API takes it, as it is saved and loaded, and as the store holds it.
 *
 * @param data the long inputs that its runs refer to, by their ids
 */
public record WorksheetFile(Worksheet worksheet, Map<String, String> data) {
    private static final List<String> KEYS = List.of("title", "items", "data");
    private static final List<String> ITEM_KEYS =
            List.of("id", "run", "question", "title", "text", "hidden", "choices", "answer", "within", "explanation");

    /** Refuses a wrong shape. Whether its links and questions make sense is for {@link Proofreader}. */
    public static WorksheetFile read(JsonNode file) {
        requireKeys(file, "", KEYS);
        if (!file.path("items").isArray()) {
            throw Failure.invalid("items", "Give a list of items.");
        }
        List<Item> items = new ArrayList<>();
        file.path("items").forEach(item -> items.add(item(item, "items." + items.size() + ".")));
        if (file.has("data") && !file.get("data").isObject()) {
            throw Failure.invalid("data", "Give an object, with each text under its id.");
        }
        Map<String, String> data = new LinkedHashMap<>();
        file.path("data").forEachEntry((id, text) -> {
            if (!text.isTextual() || !SavedTexts.idOf(text.asText()).equals(id)) {
                throw Failure.invalid(
                        "data", "The text " + Words.quote(id) + " has been changed since the file was saved.");
            }
            data.put(id, text.asText());
        });
        return new WorksheetFile(new Worksheet(text(file, "", "title"), List.copyOf(items)), data);
    }

    /** The place goes before the name of any key that is refused. */
    static Item item(JsonNode item, String place) {
        requireKeys(item, place, ITEM_KEYS);
        if (item.hasNonNull("hidden") && !item.get("hidden").isBoolean()) {
            throw Failure.invalid(place + "hidden", "Give true or false.");
        }
        JsonNode choices = item.path("choices");
        if (item.hasNonNull("choices")
                && !(choices.isArray() && choices.valueStream().allMatch(WorksheetFile::isText))) {
            throw Failure.invalid(place + "choices", "Give a list of strings.");
        }
        String id = text(item, place, "id");
        return new Item(
                id.isEmpty() ? Tokens.id() : id,
                kind(item, place),
                text(item, place, "run"),
                text(item, place, "question"),
                text(item, place, "title"),
                text(item, place, "text"),
                item.path("hidden").asBoolean(),
                choices.valueStream().map(JsonNode::asText).toList(),
                text(item, place, "answer"),
                text(item, place, "within"),
                text(item, place, "explanation"));
    }

    private static Item.Kind kind(JsonNode item, String place) {
        boolean own = Stream.of("choices", "answer", "within", "explanation").anyMatch(item::hasNonNull);
        if (!text(item, place, "question").isEmpty()) {
            if (own || !text(item, place, "run").isEmpty()) {
                throw Failure.invalid(
                        place + "question", "One of the site’s questions has its own run and answer. Make two items.");
            }
            return Item.Kind.SITE;
        }
        return item.hasNonNull("choices") ? Item.Kind.CHOICE : own ? Item.Kind.NUMBER : Item.Kind.NOTHING;
    }

    public ObjectNode json() {
        ObjectNode file = Json.MAPPER.createObjectNode().put("title", worksheet.title());
        ArrayNode items = file.putArray("items");
        worksheet.items().forEach(item -> items.add(json(item)));
        data.forEach((id, text) -> file.withObjectProperty("data").put(id, text));
        return file;
    }

    static ObjectNode json(Item item) {
        ObjectNode json = Json.MAPPER
                .createObjectNode()
                .put("id", item.id())
                .put("run", item.run())
                .put("question", item.question())
                .put("title", item.title())
                .put("text", item.text())
                .put("answer", item.answer())
                .put("within", item.within())
                .put("explanation", item.explanation());
        json.properties().removeIf(entry -> entry.getValue().asText().isEmpty());
        item.choices().forEach(choice -> json.withArrayProperty("choices").add(choice));
        return item.hidden() ? json.put("hidden", true) : json;
    }

    private static void requireKeys(JsonNode object, String place, List<String> keys) {
        if (!object.isObject()) {
            throw Failure.invalid(
                    place.isEmpty() ? "file" : place.substring(0, place.length() - 1), "Give a JSON object.");
        }
        object.fieldNames().forEachRemaining(name -> {
            if (!keys.contains(name)) {
                throw Failure.invalid(
                        place + Words.shorten(name, 100), "There is no such key. Use " + Words.all(keys) + ".");
            }
        });
    }

    private static String text(JsonNode object, String place, String key) {
        if (object.hasNonNull(key) && !isText(object.get(key))) {
            throw Failure.invalid(place + key, "Give a string.");
        }
        return object.hasNonNull(key) ? object.get(key).asText() : "";
    }

    private static boolean isText(JsonNode value) {
        return value.isTextual() || value.isNumber();
    }
}
