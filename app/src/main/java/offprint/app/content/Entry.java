package offprint.app.content;

import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import offprint.app.input.files.TextDecoder;
import offprint.app.lesson.ColumnFields;
import offprint.app.lesson.Field;
import offprint.app.lesson.Lesson;

/**
 * A lesson together with its content folder.
 *
 * @param fields the lesson's own, and those that choose the columns of its tables
 * @param presets the first is what an address with no inputs means, unless it is the bare address of the page
 * @param defaults the text of every field when nothing sets it, in the order of the fields
 * @param presetTexts by preset id, the text of every field under that preset
 */
public record Entry(
        Lesson lesson,
        List<Field<?>> fields,
        About about,
        Prose prose,
        List<Preset> presets,
        List<Example> examples,
        Map<String, String> defaults,
        Map<String, Map<String, String>> presetTexts,
        SearchIndex index,
        List<Question> questions,
        Markdown markdown) {

    private record Runs(String unprinted, List<Preset> presets, List<Example> examples) {}

    static Entry load(Lesson lesson) {
        String folder = "content/lessons/" + lesson.slug() + "/";
        String[] parts = Resources.text(folder + "lesson.md").split("(?m)^---$", 3);
        About about = Resources.yaml(folder + "lesson.md", parts[1], About.class);
        Runs runs = Resources.yaml(folder + "presets.yaml", Runs.class);
        List<Erratum> errata = List.of(Resources.yaml(folder + "errata.yaml", Erratum[].class));
        Markdown markdown = new Markdown(id -> addressOfRun(lesson, runs, id));
        Prose prose = Prose.of(parts[2], about, errata, runs.unprinted(), markdown);
        String asked = folder + "questions.yaml";

        Map<String, String> defaults = new LinkedHashMap<>();
        List<Field<?>> fields = ColumnFields.addedTo(lesson.fields());
        fields.forEach(field -> defaults.put(
                field.name(),
                field.defaultFile().isEmpty() ? field.defaultText() : DataFiles.text(field.defaultFile())));
        Map<String, Map<String, String>> presetTexts =
                runs.presets().stream().collect(Collectors.toMap(Preset::id, preset -> textsOf(preset, defaults)));
        return new Entry(
                lesson,
                fields,
                about,
                prose,
                runs.presets(),
                runs.examples(),
                Collections.unmodifiableMap(defaults),
                presetTexts,
                SearchIndex.of(about, parts[2]),
                Resources.has(asked) ? Question.allIn(asked, Resources.text(asked)) : List.of(),
                markdown);
    }

    public String slug() {
        return lesson.slug();
    }

    public Field<?> field(String name) {
        return fields.stream()
                .filter(field -> field.name().equals(name))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException(slug() + " has no field called " + name));
    }

    public Optional<Question> question(String id) {
        return questions.stream().filter(question -> question.id().equals(id)).findFirst();
    }

    /** The preset that the bare address of the page shows. */
    public Preset opening() {
        String id = about.opens().split("#", -1)[0];
        return presets.stream()
                .filter(preset -> id.isEmpty() || preset.id().equals(id))
                .findFirst()
                .orElseThrow(() -> new IllegalStateException(slug() + " opens on " + id + ", which is not a preset"));
    }

    /** The step and figure that it opens at, as an address writes them after its #. */
    public String openingView() {
        return about.opens().replaceFirst("^[^#]*#?", "");
    }

    /** The ids of the presets and examples that have exactly these inputs. */
    public List<String> runsOf(Map<String, String> texts) {
        return Stream.concat(
                        presets.stream()
                                .map(Preset::id)
                                .filter(id -> textsOf(id).equals(texts)),
                        examples.stream()
                                .filter(example -> textsOf(example).equals(texts))
                                .map(Example::id))
                .toList();
    }

    public String pathOf(Question question) {
        return path() + "/questions/" + question.id();
    }

    public String path() {
        return pathOf(lesson);
    }

    /** The text of every field under a preset, or under the defaults if the id is empty. */
    public Map<String, String> textsOf(String presetId) {
        return presetId.isEmpty() ? defaults : Objects.requireNonNull(presetTexts.get(presetId), presetId);
    }

    private Map<String, String> textsOf(Example example) {
        Map<String, String> texts = new HashMap<>(textsOf(example.preset()));
        example.inputs().forEach((name, text) -> texts.put(name, TextDecoder.canonical(text)));
        return texts;
    }

    private static Map<String, String> textsOf(Preset preset, Map<String, String> defaults) {
        Map<String, String> texts = new LinkedHashMap<>(defaults);
        preset.inputs().forEach((name, text) -> texts.put(name, TextDecoder.canonical(text)));
        preset.files().forEach((name, file) -> texts.put(name, DataFiles.text(file)));
        if (texts.size() > defaults.size()) {
            throw new IllegalStateException("the preset " + preset.id() + " sets something that is not a field");
        }
        return Collections.unmodifiableMap(texts);
    }

    private static String addressOfRun(Lesson lesson, Runs runs, String id) {
        Map<String, String> query = new LinkedHashMap<>(Map.of("preset", id));
        if (runs.presets().stream().noneMatch(preset -> preset.id().equals(id))) {
            Example example = runs.examples().stream()
                    .filter(candidate -> candidate.id().equals(id))
                    .findFirst()
                    .orElseThrow(() -> new IllegalStateException(lesson.slug() + " has no run called " + id));
            query.put("preset", example.preset());
            example.inputs().forEach((name, text) -> query.put(name, TextDecoder.canonical(text)));
        }
        return pathOf(lesson) + "?" + Query.write(query);
    }

    private static String pathOf(Lesson lesson) {
        return "/lessons/" + lesson.slug();
    }
}
