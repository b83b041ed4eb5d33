package offprint.app.web.api;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import offprint.app.content.Resources;
import offprint.app.run.Json;
import offprint.app.run.Resolver;
import offprint.app.web.http.Problems;

/** The OpenAPI document: the fixed routes from a file, and a path for each lesson made from its declaration. */
final class OpenApi {
    private static final List<String> BODY_TYPES =
            List.of("application/json", "application/x-www-form-urlencoded", "multipart/form-data");

    private OpenApi() {}

    /** The records are those that the file refers to, by their names in it. */
    static ObjectNode describe(List<LessonDescription> lessons, Map<String, Class<? extends Record>> records) {
        ObjectNode document = (ObjectNode) Json.read(Resources.text("openapi.json"));
        ObjectNode schemas = document.withObject("/components/schemas");
        schemas.set("Problem", Schemas.of(Problems.Problem.class));
        new TreeMap<>(records).forEach((name, type) -> schemas.set(name, Schemas.of(type)));
        for (LessonDescription lesson : lessons) {
            ObjectNode inputs = inputs(lesson);
            schemas.set(lesson.slug() + "-inputs", inputs);
            ObjectNode reply = Schemas.of(Api.Reply.class);
            reply.withObjectProperty("properties").set("result", Schemas.of(lesson.resultType()));
            schemas.set(lesson.slug() + "-reply", reply);

            ObjectNode path =
                    document.withObjectProperty("paths").putObject("/api/v1/lessons/" + lesson.slug() + "/run");
            ArrayNode parameters = operation(path, "get", lesson).putArray("parameters");
            inputs.path("properties")
                    .forEachEntry((name, schema) -> parameters
                            .addObject()
                            .put("name", name)
                            .put("in", "query")
                            .set("schema", schema));
            ObjectNode content =
                    operation(path, "post", lesson).putObject("requestBody").putObject("content");
            BODY_TYPES.forEach(type -> content.putObject(type)
                    .putObject("schema")
                    .put("$ref", "#/components/schemas/" + lesson.slug() + "-inputs"));
        }
        return document;
    }

    private static ObjectNode operation(ObjectNode path, String method, LessonDescription lesson) {
        ObjectNode operation = path.putObject(method)
                .put("operationId", method + "-" + lesson.slug())
                .put("summary", lesson.title());
        ObjectNode responses = operation.putObject("responses");
        responses
                .putObject("200")
                .put("description", "The run")
                .putObject("content")
                .putObject("application/json")
                .putObject("schema")
                .put("$ref", "#/components/schemas/" + lesson.slug() + "-reply");
        responses.putObject("default").put("$ref", "#/components/responses/Problem");
        return operation;
    }

    /** Defaults are told in words: a generated client would send a declared default, and so override the preset. */
    private static ObjectNode inputs(LessonDescription lesson) {
        ObjectNode schema = Json.MAPPER.createObjectNode().put("type", "object");
        ObjectNode properties = schema.putObject("properties");
        text(
                properties,
                "preset",
                "Supplies every field that the request leaves out.",
                lesson.presets().stream().map(LessonDescription.PresetName::id).toList());
        for (LessonDescription.Input field : lesson.fields()) {
            String limit = field.limit().isEmpty() ? "" : " Limit: " + field.limit() + ".";
            text(
                    properties,
                    field.name(),
                    field.help() + limit + " Default: "
                            + (field.defaultText().isEmpty() ? "blank" : field.shortDefault()),
                    field.choices());
            if (field.kind().equals("data")) {
                text(properties, field.name() + Resolver.REF, "The id of a saved text, from a permalink.", List.of());
            }
        }
        return schema;
    }

    private static void text(ObjectNode properties, String name, String description, List<String> choices) {
        ObjectNode schema = properties.putObject(name).put("type", "string").put("description", description);
        choices.forEach(choice -> schema.withArrayProperty("enum").add(choice));
    }
}
