package offprint.app.web.workbench;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import offprint.app.content.DataFiles;
import offprint.app.lesson.Control;
import offprint.app.lesson.Feedback;
import offprint.app.lesson.Field;
import offprint.app.lesson.FieldError;
import offprint.app.run.Setup;
import offprint.app.web.http.LessonRequests;
import org.jspecify.annotations.Nullable;

/**
 * A field with its present value.
 *
 * @param feedback how the value was read
 * @param ref the id under which the value is saved, or empty
 * @param changed whether the value differs from the default
 * @param uploaded whether the value has just come from a file, so that the page does not have it yet
 * @param yieldsToUpload whether the value is only the preset's, and would not suit the reader's own data
 * @param ownTable for a columns field, whether its table is the reader's and not the preset's
 */
record FieldView(
        Field<?> declared,
        String value,
        Feedback feedback,
        @Nullable FieldError error,
        String ref,
        boolean changed,
        boolean uploaded,
        boolean yieldsToUpload,
        boolean ownTable) {
    private static final int WIDEST_SEGMENTS = 32;

    static List<FieldView> all(
            LessonRequests.ForPage request,
            Map<String, Feedback> feedback,
            List<FieldError> errors,
            Map<String, String> refs) {
        List<FieldView> views = new ArrayList<>();
        for (Field<?> field : request.setup().entry().fields()) {
            String name = field.name();
            String text = request.setup().texts().getOrDefault(name, "");
            views.add(new FieldView(
                    field,
                    field.control() instanceof Control.Data
                            ? text
                            : text.replace('\n', ' '), // an input box would drop it
                    feedback.getOrDefault(name, Feedback.NONE),
                    errors.stream()
                            .filter(error -> error.field().equals(name))
                            .findFirst()
                            .orElse(null),
                    refs.getOrDefault(name, ""),
                    !text.equals(request.setup().entry().defaults().get(name)),
                    request.uploaded().contains(name),
                    field.tiedToData() && isPresets(name, request.setup()),
                    field.control() instanceof Control.Columns columns
                            && !isPresets(columns.table(), request.setup())));
        }
        return views;
    }

    private static boolean isPresets(String name, Setup setup) {
        return Objects.equals(
                setup.texts().get(name), setup.entry().textsOf(setup.preset()).get(name));
    }

    /** A preset's table needs no checking, so its preview starts folded away. */
    public boolean opensPreview() {
        return ownTable || changed || error != null;
    }

    public String name() {
        return declared.name();
    }

    public String id() {
        return "field-" + name();
    }

    /** The ids of the help and of the note under the control. */
    public String describedBy() {
        return id() + "-note " + id() + "-help";
    }

    /** The field that this one depends on and then the values that make it matter, or empty if it always does. */
    public String relevance() {
        Field.Relevance when = declared.relevance();
        return when == null ? "" : when.field() + " " + String.join(" ", when.values());
    }

    /** Where the value came from, if it is one of our own data files. */
    public String origin() {
        return DataFiles.labelOf(value);
    }

    public boolean is(String word) {
        return value.strip().equalsIgnoreCase(word);
    }

    public boolean isTypeset() {
        return declared.control() instanceof Control.Formula;
    }

    /** A browser drops the first line break of a text area, so one is added for it to drop. */
    public String areaText() {
        return "\n" + value;
    }

    /** A few short choices fit side by side; more go in a menu. */
    public boolean segmented() {
        return declared.control() instanceof Control.Choice choice
                && choice.options().stream()
                                .mapToInt(option -> option.label().length() + 1)
                                .sum()
                        <= WIDEST_SEGMENTS;
    }
}
