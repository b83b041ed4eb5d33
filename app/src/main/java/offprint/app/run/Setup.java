package offprint.app.run;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import offprint.app.content.Entry;
import offprint.app.content.Example;
import offprint.app.content.Preset;
import offprint.app.input.files.TextDecoder;
import offprint.app.lesson.ColumnFields;

/**
 * A lesson and the canonical text of all its fields: everything that decides a run.
 *
 * @param preset the id of the preset that the permalink starts from, or empty
 */
public record Setup(Entry entry, String preset, Map<String, String> texts) {
    public static Setup of(Entry entry, Preset preset) {
        return new Setup(entry, preset.id(), entry.textsOf(preset.id()));
    }

    /** The run that the prose links to by this id, which is a preset's or an example's. */
    public static Setup named(Entry entry, String id) {
        if (entry.presetTexts().containsKey(id)) {
            return new Setup(entry, id, entry.textsOf(id));
        }
        Example example = entry.examples().stream()
                .filter(candidate -> candidate.id().equals(id))
                .findFirst()
                .orElseThrow(() -> new IllegalStateException(entry.slug() + " has no run called " + id));
        return named(entry, example.preset()).with(example.inputs());
    }

    /** What a page with no inputs shows. */
    public static Setup first(Entry entry) {
        return of(entry, entry.presets().get(0));
    }

    /** The same, with some fields changed. A new table does not inherit the old one's choice of columns. */
    public Setup with(Map<String, String> changes) {
        if (!texts.keySet().containsAll(changes.keySet())) {
            throw new IllegalArgumentException(entry.slug() + " lacks one of the fields " + changes.keySet());
        }
        Map<String, String> changed = new LinkedHashMap<>(texts);
        changes.keySet()
                .forEach(name ->
                        ColumnFields.of(name, entry.fields()).ifPresent(columns -> changed.put(columns.name(), "")));
        changes.forEach((name, text) -> changed.put(name, TextDecoder.canonical(text)));
        return new Setup(entry, preset, Collections.unmodifiableMap(changed));
    }

    /** The preset whose inputs these are exactly, however they were arrived at. */
    public Optional<Preset> matchingPreset() {
        return entry.presets().stream()
                .filter(candidate -> entry.textsOf(candidate.id()).equals(texts))
                .findFirst();
    }
}
