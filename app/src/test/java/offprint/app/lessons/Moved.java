package offprint.app.lessons;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import offprint.app.lesson.figure.Handle;

/** The inputs of a lesson, which a test changes as a reader would: by the handles of its figures. */
record Moved(String slug, Map<String, String> texts) {
    /** The inputs are names and values in turn. */
    static Moved from(String slug, String... inputs) {
        var texts = new HashMap<String, String>();
        for (int i = 0; i < inputs.length; i += 2) {
            texts.put(inputs[i], inputs[i + 1]);
        }
        return new Moved(slug, texts);
    }

    Said said() {
        return Said.by(
                slug,
                texts.entrySet().stream()
                        .flatMap(text -> Stream.of(text.getKey(), text.getValue()))
                        .toArray());
    }

    List<String> handlesOf(String figure) {
        return said().figure(figure).handles().stream()
                .map(handle -> handle.look().name())
                .toList();
    }

    Handle handle(String figure, String name) {
        return said().figure(figure).handles().stream()
                .filter(handle -> handle.look().name().equals(name))
                .findFirst()
                .orElseThrow(() -> new AssertionError(name + " is not among " + handlesOf(figure)));
    }

    Moved dragging(String figure, String name, double x, double y) {
        var changed = new HashMap<>(texts);
        changed.putAll(handle(figure, name).edit().at(x, y));
        return new Moved(slug, changed);
    }

    Moved pressing(String figure, String name) {
        return dragging(figure, name, 0, 0);
    }

    Moved dropping(String figure, String name, String target) {
        return dragging(figure, name, handle(figure, target).look().key(), 0);
    }

    String text(String field) {
        return texts.getOrDefault(field, "");
    }

    /** Part of the result, as JSON without its quotation marks. */
    String result(String pointer) {
        return said().result().at(pointer).toString().replace("\"", "");
    }
}
