package offprint.app.web;

import com.fasterxml.jackson.databind.JsonNode;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.Arrays;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Stream;
import offprint.app.content.Entry;

/** What a program or a link can depend on today: sets of names, each under the lesson, preset or class that has them. */
final class Names {
    private Names() {}

    static Map<String, Set<String>> today() {
        var names = new TreeMap<String, Set<String>>();
        var schemas = TestSite.shared().get("/api/v1/openapi.json").json().at("/components/schemas");
        for (Entry entry : TestSite.CATALOGUE.entries()) {
            names.put("defaults of " + entry.slug(), fingerprints(entry.defaults()));
            entry.presetTexts()
                    .forEach((id, texts) -> names.put("preset " + entry.slug() + " " + id, fingerprints(texts)));
            var result = schemas.path(entry.slug() + "-reply").at("/properties/result");
            names.put(
                    "result of " + entry.slug(), new TreeSet<>(keys("", result).toList()));
        }
        new ClassFileImporter()
                .importPackages("offprint.algorithms").stream()
                        .map(JavaClass::reflect)
                        .filter(Names::isVisible)
                        .forEach(type -> names.put("type " + type.getName(), members(type)));
        return names;
    }

    /** A text may be a whole file, so its hash code stands for it. The language fixes that for strings. */
    private static Set<String> fingerprints(Map<String, String> texts) {
        var fingerprints = new TreeSet<String>();
        texts.forEach((field, text) -> fingerprints.add(field + "#" + Integer.toHexString(text.hashCode())));
        return fingerprints;
    }

    private static Stream<String> keys(String path, JsonNode schema) {
        if (schema.has("items")) {
            return keys(path + "[]", schema.get("items"));
        }
        return schema.has("properties")
                ? schema.get("properties").properties().stream()
                        .flatMap(key -> keys(path + "." + key.getKey(), key.getValue()))
                : Stream.of(path + ":" + schema.path("type").asText());
    }

    private static boolean isVisible(Class<?> type) {
        return type == null || (Modifier.isPublic(type.getModifiers()) && isVisible(type.getEnclosingClass()));
    }

    private static Set<String> members(Class<?> type) {
        var signatures = Stream.of(
                        Arrays.stream(type.getConstructors()).map(Constructor::toGenericString),
                        Arrays.stream(type.getFields())
                                .filter(field -> isOurs(field.getDeclaringClass()))
                                .map(Field::toGenericString),
                        Arrays.stream(type.getMethods())
                                .filter(method -> isOurs(method.getDeclaringClass()) && !method.isSynthetic())
                                .filter(method -> !Set.of("equals", "hashCode", "toString")
                                        .contains(method.getName()))
                                .map(Method::toGenericString))
                .flatMap(Function.identity())
                .map(Names::shorten);
        return new TreeSet<>(Stream.concat(Stream.of("public"), signatures).toList());
    }

    private static boolean isOurs(Class<?> type) {
        return type.getName().startsWith("offprint.");
    }

    /** Without packages and outer classes, or the modifiers that make no difference to a caller. */
    private static String shorten(String signature) {
        return signature.replaceAll("\\b(public|final|abstract|default) |(\\w+[.$])+(?=\\w)", "");
    }
}
