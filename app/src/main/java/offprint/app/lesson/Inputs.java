package offprint.app.lesson;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import offprint.app.input.InputException;
import offprint.app.input.Mend;
import offprint.app.input.Preview;
import offprint.app.input.Reading;
import offprint.app.input.tables.ColumnChoice;
import offprint.app.wording.Words;
import org.jspecify.annotations.Nullable;

/**
 * The typed values of a lesson's fields. Every field is read, so that all errors are found together; one that depends
 * on a field in error is passed over, since anything said about it would be a guess.
 */
public final class Inputs {
    private final List<Field<?>> fields;
    private final Map<String, String> texts;
    private final Map<String, Optional<Reading<?>>> readings = new HashMap<>();
    private final Map<String, InputException> refusals = new HashMap<>();
    private final Map<String, Preview> previews = new HashMap<>();

    /** Unwinds a parser or a run that needs a field with no usable value. */
    private static final class Unavailable extends RuntimeException {
        Unavailable(String field) {
            super(field + " has no value", null, false, false);
        }
    }

    private Inputs(List<Field<?>> fields, Map<String, String> texts) {
        this.fields = fields;
        this.texts = texts;
    }

    /** There must be a text for each field. */
    public static Inputs read(List<Field<?>> fields, Map<String, String> texts) {
        Inputs inputs = new Inputs(fields, texts);
        fields.forEach(inputs::reading);
        return inputs;
    }

    @SuppressWarnings("unchecked") // a reading is filed under the name of the field whose parser made it
    public <T> T get(Field<T> field) {
        return (T)
                reading(field).orElseThrow(() -> new Unavailable(field.name())).value();
    }

    /** As it was given, for carrying into another lesson. */
    public String text(Field<?> field) {
        return Objects.requireNonNull(texts.get(field.name()), field.name());
    }

    /**
     * Refuses a field that was readable by itself but cannot be used with the others. Throw what this returns, from
     * another field's parser or from the run.
     */
    public RuntimeException refuse(Field<?> field, InputException why) {
        record(field, why);
        return new Unavailable(field.name());
    }

    /** Runs a lesson. Empty if any field is refused, before the run or during it. */
    public Optional<Outcome> run(Lesson lesson) {
        try {
            return refusals.isEmpty() ? Optional.of(lesson.run(this)) : Optional.empty();
        } catch (Unavailable refused) {
            return Optional.empty();
        }
    }

    /** As it was given, for carrying into another lesson along with its table. */
    public String columnsText(Field<?> table) {
        return text(ColumnFields.of(table.name(), fields).orElseThrow());
    }

    ColumnChoice columnsOf(String table) {
        return (ColumnChoice) get(ColumnFields.of(table, fields).orElseThrow());
    }

    /** In the order of the fields. */
    public List<FieldError> errors() {
        return fields.stream()
                .flatMap(field -> Stream.ofNullable(refusals.get(field.name()))
                        .map(why -> new FieldError(field.name(), why.line(), why.advice())))
                .toList();
    }

    /** For every field, by name. */
    public Map<String, Feedback> feedback() {
        Map<String, String> summaries = summaries();
        Map<String, Feedback> feedback = new HashMap<>();
        for (Field<?> field : fields) {
            feedback.put(
                    field.name(),
                    new Feedback(
                            summaries.getOrDefault(field.name(), ""),
                            field.control() instanceof Control.Columns columns ? previews.get(columns.table()) : null,
                            mends(field)));
        }
        return feedback;
    }

    /** How each field that could be read was understood, by name. */
    public Map<String, String> summaries() {
        Map<String, String> summaries = new HashMap<>();
        readings.forEach((name, reading) -> reading.ifPresent(read -> summaries.put(name, read.summary())));
        return summaries;
    }

    public List<String> notes() {
        return fields.stream()
                .flatMap(field -> Stream.concat(
                        reading(field).stream().flatMap(reading -> reading.notes().stream()),
                        idleColumns(field).stream()))
                .toList();
    }

    private Optional<String> idleColumns(Field<?> field) {
        return field.control() instanceof Control.Columns columns
                        && !text(field).isEmpty()
                        && !previews.containsKey(columns.table())
                ? Optional.of(Words.quote(field.label()) + " was not used, because there is no table to choose from.")
                : Optional.empty();
    }

    private List<Mend> mends(Field<?> field) {
        return Stream.ofNullable(refusals.get(field.name()))
                .flatMap(why -> why.mends().stream())
                .map(mend -> mend.field().equals(Mend.COLUMNS)
                        ? new Mend(mend.label(), columnsOrItself(field).name(), mend.text())
                        : mend)
                .toList();
    }

    private Field<?> columnsOrItself(Field<?> field) {
        return ColumnFields.of(field.name(), fields).orElse(field);
    }

    private Optional<Reading<?>> reading(Field<?> field) {
        if (!readings.containsKey(field.name())) { // not computeIfAbsent, because parsers come back here
            readings.put(field.name(), parse(field));
        }
        return Objects.requireNonNull(readings.get(field.name()));
    }

    private Optional<Reading<?>> parse(Field<?> field) {
        try {
            Reading<?> reading = field.parser().read(text(field), this);
            keep(field, reading.preview());
            return Optional.of(reading);
        } catch (InputException refused) {
            record(field, refused);
            return Optional.empty();
        } catch (Unavailable blocked) {
            return Optional.empty();
        }
    }

    private void record(Field<?> field, InputException why) {
        keep(field, why.preview());
        refusals.put((why.isAboutColumns() ? columnsOrItself(field) : field).name(), why);
    }

    private void keep(Field<?> field, @Nullable Preview preview) {
        if (preview != null) {
            previews.put(field.name(), preview);
        }
    }
}
