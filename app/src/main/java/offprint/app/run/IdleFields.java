package offprint.app.run;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import offprint.app.content.Entry;
import offprint.app.input.Line;
import offprint.app.lesson.Control;
import offprint.app.lesson.Field;
import offprint.app.wording.Words;

/** Notes on the fields that were given a value, and that the choice in another field leaves unused. */
final class IdleFields {
    private IdleFields() {}

    /** A default gets no note, nor does a preset that has not been edited. */
    static List<String> notes(Entry entry, Map<String, String> texts) {
        List<String> notes = new ArrayList<>();
        for (Field<?> field : entry.fields()) {
            Field.Relevance when = field.relevance();
            if (when == null || field.control() instanceof Control.Columns || !isReadersOwn(field, entry, texts)) {
                continue;
            }
            String choice = Line.trim(texts.getOrDefault(when.field(), "")).toLowerCase(Locale.ROOT);
            if (!when.values().contains(choice)) {
                notes.add(Words.quote(field.label()) + " was not used, because "
                        + Words.quote(labelOf(when.field(), entry)) + " is " + choice + ".");
            }
        }
        return notes;
    }

    private static boolean isReadersOwn(Field<?> field, Entry entry, Map<String, String> texts) {
        String text = texts.getOrDefault(field.name(), "");
        return !text.isEmpty()
                && !text.equals(entry.defaults().get(field.name()))
                && entry.presetTexts().values().stream().noneMatch(texts::equals);
    }

    private static String labelOf(String name, Entry entry) {
        return entry.fields().stream()
                .filter(field -> field.name().equals(name))
                .findFirst()
                .orElseThrow()
                .label();
    }
}
