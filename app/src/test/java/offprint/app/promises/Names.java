package offprint.app.promises;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import offprint.app.Main;
import offprint.app.content.Entry;
import offprint.app.content.Publication;
import offprint.app.content.Subject;
import offprint.app.lesson.Control;
import offprint.app.web.TestSite;
import picocli.CommandLine.Option;

/** What a program or a link can depend on today: sets of names, each under the lesson, preset or class that has them. */
final class Names {
    private static final Pattern NUMBER = Pattern.compile("−?\\d(?:[\\d,.]*\\d)?(?: ?× ?10[⁻⁰¹²³⁴⁵⁶⁷⁸⁹]+)?");

    private Names() {}

    static Map<String, Set<String>> today() {
        var names = new TreeMap<>(Signatures.today());
        var schemas = TestSite.shared().get("/api/v1/openapi.json").json().at("/components/schemas");
        for (Entry entry : TestSite.CATALOGUE.entries()) {
            names.put("defaults of " + entry.slug(), fingerprints(entry.defaults()));
            entry.presetTexts()
                    .forEach((id, texts) -> names.put("preset " + entry.slug() + " " + id, fingerprints(texts)));
            var reply = schemas.path(entry.slug() + "-reply");
            names.put("result of " + entry.slug(), sorted(keys("", reply.at("/properties/result"))));
            names.put(
                    "reply of " + entry.slug(),
                    sorted(reply.path("properties").propertyStream().map(Map.Entry::getKey)));
            names.put("limits of " + entry.slug(), sorted(limits(entry)));
        }
        var catalogue = TestSite.CATALOGUE;
        names.put("problem", sorted(keys("", schemas.path("Problem"))));
        names.put("subjects", sorted(catalogue.subjects().stream().map(Subject::id)));
        names.put("publications", sorted(catalogue.publications().stream().map(Publication::id)));
        names.put("flags", sorted(flags()));
        return names;
    }

    /** A text may be a whole file, so its hash code stands for it. The language fixes that for strings. */
    private static Set<String> fingerprints(Map<String, String> texts) {
        return sorted(texts.entrySet().stream()
                .map(field -> field.getKey() + "#"
                        + Integer.toHexString(field.getValue().hashCode())));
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

    /** The numbers in the stated limit of a list or a table. A field of one number is probed by {@link Accepted}. */
    private static Stream<String> limits(Entry entry) {
        return entry.fields().stream()
                .filter(field -> !(field.control() instanceof Control.Numeric))
                .flatMap(field -> NUMBER.matcher(field.limit())
                        .results()
                        .map(MatchResult::group)
                        .map(number -> field.name() + " " + number));
    }

    /** Each with the variable and the value that it falls back on. */
    private static Stream<String> flags() {
        return Stream.of(Main.class.getDeclaredFields())
                .flatMap(field -> Stream.ofNullable(field.getAnnotation(Option.class)))
                .flatMap(option -> Stream.of(option.names())
                        .map(name ->
                                option.defaultValue().startsWith("${") ? name + "=" + option.defaultValue() : name));
    }

    private static Set<String> sorted(Stream<String> names) {
        return new TreeSet<>(names.toList());
    }
}
