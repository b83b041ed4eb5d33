package offprint.app.web;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import offprint.app.content.Entry;
import offprint.app.content.Preset;
import offprint.app.lesson.FieldError;
import offprint.app.run.Permalink;
import offprint.app.run.Run;
import offprint.app.run.Setup;
import offprint.app.wording.Words;
import org.jspecify.annotations.Nullable;

/**
 * The form and the result, as the templates need them.
 *
 * @param preset the id of the preset that the inputs started from
 * @param current the id of the preset that the inputs now equal, or empty
 * @param trouble why there is no result, or empty
 * @param ignored what to say about unused parameters
 */
record Workbench(
        Entry entry,
        String preset,
        String current,
        List<FieldView> fields,
        @Nullable ResultView result,
        @Nullable Permalink link,
        String trouble,
        List<String> ignored) {

    static Workbench finished(Requests.ForPage request, Run run, Optional<Permalink> link) {
        Setup setup = request.setup();
        List<FieldView> fields = FieldView.all(
                request, run.summaries(), List.of(), link.map(Permalink::refs).orElse(Map.of()));
        String current = setup.matchingPreset().map(Preset::id).orElse("");
        return new Workbench(
                setup.entry(),
                setup.preset(),
                current,
                fields,
                ResultView.of(setup, run, run.allNotes(request.notes(), link)),
                link.orElse(null),
                "",
                request.ignored());
    }

    static Workbench refused(Requests.ForPage request, Run run) {
        List<FieldError> errors = Stream.concat(request.unreadable().stream(), run.errors().stream())
                .toList();
        List<FieldView> fields = FieldView.all(request, run.summaries(), errors, Map.of());
        List<String> labels = fields.stream()
                .filter(field -> field.error() != null)
                .map(field -> Words.quote(field.declared().label()))
                .toList();
        return without(request, fields, "Mend " + Words.list(labels) + " to run again.");
    }

    static Workbench stopped(Requests.ForPage request, String reason) {
        return without(request, FieldView.all(request, Map.of(), List.of(), Map.of()), reason);
    }

    public List<FieldView> plainFields() {
        return fields.stream().filter(field -> !field.declared().folded()).toList();
    }

    public List<FieldView> foldedFields() {
        return fields.stream().filter(field -> field.declared().folded()).toList();
    }

    /** The fold starts open if it would otherwise hide an error, or something that the address has changed. */
    public boolean unfolded() {
        return foldedFields().stream().anyMatch(field -> field.error() != null || field.changed());
    }

    private static Workbench without(Requests.ForPage request, List<FieldView> fields, String trouble) {
        return new Workbench(
                request.setup().entry(), request.setup().preset(), "", fields, null, null, trouble, request.ignored());
    }
}
