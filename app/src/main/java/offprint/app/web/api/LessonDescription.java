package offprint.app.web.api;

import com.fasterxml.jackson.annotation.JsonIgnore;
import com.fasterxml.jackson.annotation.JsonProperty;
import java.util.List;
import offprint.app.content.Entry;
import offprint.app.lesson.Control;
import offprint.app.lesson.Field;
import offprint.app.wording.Words;

/** A lesson as the API lists it. The OpenAPI document and the reference page are made from the same. */
record LessonDescription(
        String slug,
        String title,
        List<PresetName> presets,
        List<Input> fields,
        @JsonIgnore Class<? extends Record> resultType) {
    record PresetName(String id, String title) {}

    record Input(
            String name,
            String label,
            String kind,
            @JsonProperty("default") String defaultText,
            List<String> choices,
            String limit,
            String help) {
        /** For the reference page, where a whole spectrum would swamp the table. */
        public String shortDefault() {
            return Words.shorten(defaultText.strip().replace("\n", " ⏎ "), 48);
        }
    }

    static LessonDescription of(Entry entry) {
        return new LessonDescription(
                entry.slug(),
                entry.about().title(),
                entry.presets().stream()
                        .map(preset -> new PresetName(preset.id(), preset.title()))
                        .toList(),
                entry.fields().stream().map(field -> input(field, entry)).toList(),
                entry.lesson().resultType());
    }

    public List<String> resultKeys() {
        return Schemas.keys(resultType);
    }

    private static Input input(Field<?> field, Entry entry) {
        List<String> choices = field.control() instanceof Control.Switch ? List.of("true", "false") : List.of();
        if (field.control() instanceof Control.Choice choice) {
            choices = choice.options().stream().map(Control.Option::value).toList();
        }
        return new Input(
                field.name(),
                field.label(),
                field.control().kind(),
                entry.defaults().getOrDefault(field.name(), ""),
                choices,
                field.limit(),
                field.help());
    }
}
