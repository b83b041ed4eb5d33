package offprint.app.run;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import offprint.app.content.Entry;
import offprint.app.content.Preset;
import offprint.app.input.InputException;
import offprint.app.input.Limits;
import offprint.app.input.Reading;
import offprint.app.input.files.TextDecoder;
import offprint.app.input.files.TooLargeException;
import offprint.app.lesson.ColumnFields;
import offprint.app.lesson.Field;
import offprint.app.lesson.FieldError;
import offprint.app.store.SavedTexts;
import offprint.app.wording.Words;

/** Settles the text of each field: from an upload, else the request, else its preset, else the default. What a
 * request sends is scrubbed as its field declares, before anything else sees it. */
public final class Resolver {
    /** Added to a field's name when its value is the id of a saved text. */
    public static final String REF = ".ref";

    static final String PRESET = "preset";

    private final SavedTexts saved;

    /**
     * The inputs of a request, and what could not be used.
     *
     * @param bare whether it gave no inputs at all
     * @param unknown parameters that name no field, and a preset that does not exist
     * @param unreadable uploads that are not text, and texts that could not be scrubbed. If there are any, the setup holds
     * what was typed, unscrubbed, and is fit only to fill the form again
     * @param notes on how the uploads were decoded, and on what was scrubbed
     */
    public record Resolved(
            Setup setup, boolean bare, List<FieldError> unknown, List<FieldError> unreadable, List<String> notes) {}

    public Resolver(SavedTexts saved) {
        this.saved = saved;
    }

    public Resolved resolve(Entry entry, Submission submission) {
        List<FieldError> unknown = new ArrayList<>(strangers(entry, submission));
        String preset = submission.values().getOrDefault(PRESET, "");
        if (!preset.isEmpty() && !entry.presetTexts().containsKey(preset)) {
            List<String> ids = entry.presets().stream().map(Preset::id).toList();
            unknown.add(new FieldError(
                    PRESET,
                    null,
                    "There is no preset " + Words.quote(preset) + ". Use " + Words.alternatives(ids) + "."));
            preset = "";
        }
        Map<String, String> given = new HashMap<>();
        List<FieldError> unreadable = new ArrayList<>();
        List<String> notes = new ArrayList<>();
        for (Field<?> field : entry.fields()) {
            if (Optional.ofNullable(submission.uploads().get(field.name()))
                    .filter(file -> file.length == 0)
                    .isPresent()) {
                notes.add("The file for " + Words.quote(field.label()) + " was empty, so it was not used.");
            }
            try {
                text(field, entry, submission).ifPresent(text -> {
                    given.put(field.name(), text.value());
                    notes.addAll(text.notes());
                });
            } catch (InputException unusable) {
                unreadable.add(new FieldError(field.name(), unusable.line(), unusable.advice()));
                typed(field, submission).ifPresent(text -> given.put(field.name(), text));
            }
        }
        Map<String, String> texts = new LinkedHashMap<>(entry.textsOf(preset));
        texts.putAll(given);
        boolean bare = preset.isEmpty() && given.isEmpty() && unreadable.isEmpty();
        return new Resolved(
                new Setup(entry, preset, Collections.unmodifiableMap(texts)), bare, unknown, unreadable, notes);
    }

    private String saved(String id, boolean keep) {
        String text = saved.find(SavedTexts.Kind.FIELD, id)
                .orElseThrow(
                        () -> new Failure(
                                Failure.Kind.NOT_FOUND,
                                "This link refers to saved data that this server does not have. Check that the whole link was copied."));
        if (keep) {
            saved.keep(SavedTexts.Kind.FIELD, id);
        }
        return text;
    }

    private Optional<Reading<String>> text(Field<?> field, Entry entry, Submission submission) {
        String columns = ColumnFields.of(field.name(), entry.fields())
                .flatMap(chooser -> typed(chooser, submission))
                .orElse("");
        return Optional.ofNullable(submission.uploads().get(field.name()))
                .filter(file -> file.length > 0)
                .map(Resolver::decode)
                .or(() -> typed(field, submission).map(Reading::of))
                .map(text -> scrubbed(field, text, columns));
    }

    private Optional<String> typed(Field<?> field, Submission submission) {
        return Optional.ofNullable(submission.values().get(field.name()))
                .map(TextDecoder::canonical)
                .or(() -> Optional.ofNullable(submission.values().get(field.name() + REF))
                        .map(id -> saved(id, submission.viaLink())));
    }

    private static Reading<String> scrubbed(Field<?> field, Reading<String> text, String columns) {
        Reading<String> kept = field.scrubber().scrub(text.value(), columns);
        return text.map(whole -> kept.value()).noting(kept.notes());
    }

    private static Reading<String> decode(byte[] file) {
        try {
            Reading<String> decoded = TextDecoder.decode(file);
            if (decoded.value().getBytes(StandardCharsets.UTF_8).length > Limits.MOST_BYTES) {
                throw Submission.tooLarge();
            }
            return decoded;
        } catch (TooLargeException unpacked) {
            throw new Failure(Failure.Kind.TOO_LARGE, String.valueOf(unpacked.getMessage()));
        }
    }

    private static List<FieldError> strangers(Entry entry, Submission submission) {
        Set<String> fields = entry.defaults().keySet();
        Stream<String> values = submission.values().keySet().stream()
                .filter(name -> !name.equals(PRESET)
                        && !(name.endsWith(REF) && fields.contains(name.substring(0, name.length() - REF.length()))));
        return Stream.concat(values, submission.uploads().keySet().stream())
                .filter(name -> !fields.contains(name) && !name.startsWith("_"))
                .limit(20)
                .map(name -> new FieldError(
                        Words.shorten(name, 100),
                        null,
                        "This lesson has no such field. Use " + Words.alternatives(List.copyOf(fields)) + "."))
                .toList();
    }
}
