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
        Showing showing,
        Entry entry,
        String preset,
        String current,
        List<FieldView> fields,
        @Nullable ResultView result,
        @Nullable Permalink link,
        String trouble,
        List<String> ignored) {

    static Workbench finished(Showing showing, Requests.ForPage request, Run run, Optional<Permalink> link) {
        Setup setup = request.setup();
        List<FieldView> fields = FieldView.all(
                request, run.summaries(), List.of(), link.map(Permalink::refs).orElse(Map.of()));
        String current = setup.matchingPreset().map(Preset::id).orElse("");
        return new Workbench(
                showing,
                setup.entry(),
                setup.preset(),
                current,
                fields,
                ResultView.of(setup, run, run.allNotes(request.notes(), link)),
                link.orElse(null),
                "",
                request.ignored());
    }

    static Workbench refused(Showing showing, Requests.ForPage request, Run run) {
        List<FieldError> errors = Stream.concat(request.unreadable().stream(), run.errors().stream())
                .toList();
        List<FieldView> fields = FieldView.all(request, run.summaries(), errors, Map.of());
        List<String> labels = fields.stream()
                .filter(field -> field.error() != null)
                .map(field -> Words.quote(field.declared().label()))
                .toList();
        return without(showing, request, fields, "Mend " + Words.list(labels) + " to run again.");
    }

    static Workbench stopped(Showing showing, Requests.ForPage request, String reason) {
        return without(showing, request, FieldView.all(request, Map.of(), List.of(), Map.of()), reason);
    }

    /** Where the form posts, and where the presets lead. */
    public String path() {
        return showing.path(entry.path());
    }

    public boolean isAlone() {
        return showing != Showing.PAGE;
    }

    public boolean isEmbedded() {
        return showing == Showing.EMBED;
    }

    /** A full page refuses to be framed, so from a frame it must open in a new tab. */
    public @Nullable String target() {
        return isEmbedded() ? "_blank" : null;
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

    private static Workbench without(
            Showing showing, Requests.ForPage request, List<FieldView> fields, String trouble) {
        return new Workbench(
                showing,
                request.setup().entry(),
                request.setup().preset(),
                "",
                fields,
                null,
                null,
                trouble,
                request.ignored());
    }
}
