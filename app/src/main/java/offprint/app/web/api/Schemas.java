package offprint.app.web.api;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import com.fasterxml.jackson.databind.JavaType;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.lang.reflect.RecordComponent;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import offprint.app.run.Json;
import org.jspecify.annotations.Nullable;

/** JSON Schemas of result records, read off their components. */
public final class Schemas {
    private static final Map<Class<?>, String> SCALARS = Map.of(
            String.class,
            "string",
            boolean.class,
            "boolean",
            Boolean.class,
            "boolean",
            int.class,
            "integer",
            Integer.class,
            "integer",
            long.class,
            "integer",
            Long.class,
            "integer",
            double.class,
            "number",
            Double.class,
            "number");

    private Schemas() {}

    public static ObjectNode of(Class<? extends Record> record) {
        return of(Json.MAPPER.constructType(record));
    }

    /** The keys of a record, with those of any records inside it in braces. */
    static List<String> keys(Class<? extends Record> record) {
        return keys(of(record));
    }

    private static List<String> keys(JsonNode schema) {
        if (schema.has("items")) {
            return keys(schema.path("items"));
        }
        return schema.path("properties")
                .propertyStream()
                .map(property -> {
                    List<String> inner = keys(property.getValue());
                    return property.getKey() + (inner.isEmpty() ? "" : " {" + String.join(", ", inner) + "}");
                })
                .toList();
    }

    private static ObjectNode of(JavaType type) {
        ObjectNode schema = Json.MAPPER.createObjectNode();
        if (type.isCollectionLikeType()) {
            return schema.put("type", "array").set("items", of(type.getContentType()));
        }
        if (type.isMapLikeType()) {
            return schema.put("type", "object").set("additionalProperties", of(type.getContentType()));
        }
        if (!type.isRecordType()) {
            return schema.put("type", Objects.requireNonNull(SCALARS.get(type.getRawClass()), type::toString));
        }
        ObjectNode properties = schema.put("type", "object").putObject("properties");
        for (RecordComponent component : type.getRawClass().getRecordComponents()) {
            ObjectNode property = of(Json.MAPPER.constructType(component.getGenericType()));
            if (component.getAccessor().isAnnotationPresent(JsonUnwrapped.class)) {
                properties.setAll(property.withObjectProperty("properties"));
            } else {
                boolean nullable = component.getAnnotatedType().isAnnotationPresent(Nullable.class);
                properties.set(component.getName(), nullable ? property.put("nullable", true) : property);
            }
        }
        return schema;
    }
}
