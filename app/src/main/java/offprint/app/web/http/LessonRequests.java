package offprint.app.web.http;

import io.javalin.http.Context;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import offprint.app.content.Catalogue;
import offprint.app.content.Entry;
import offprint.app.lesson.FieldError;
import offprint.app.run.Failure;
import offprint.app.run.Pin;
import offprint.app.run.Resolver;
import offprint.app.run.Setup;
import offprint.app.run.Submission;
import offprint.app.wording.Words;

/** Works out which lesson a request is for, and with what inputs. Pages forgive what the API refuses. */
public final class LessonRequests {
    private static final Pattern TRACKING =
            Pattern.compile("utm_.*|mc_[ce]id|(fb|g|d|ms|tt|tw|y)clid|msclkid|[gw]braid|igshid|gad_source|mkt_tok");

    private final Catalogue catalogue;
    private final Resolver resolver;
    private final Admission admission;

    /**
     * A request for a page.
     *
     * @param pinned the run to compare it with
     * @param options the parameters that are not fields, which start with an underscore
     * @param ignored what to say about parameters that were not used
     * @param unreadable uploads that are not text
     * @param uploaded the fields whose text came from a file
     * @param notes on how those files were decoded
     * @param bare whether the address says only which lesson
     */
    public record ForPage(
            Setup setup,
            Optional<Setup> pinned,
            Map<String, String> options,
            List<String> ignored,
            List<FieldError> unreadable,
            Set<String> uploaded,
            List<String> notes,
            boolean bare) {
        public ForPage atOpening() {
            Setup opening = Setup.of(setup.entry(), setup.entry().opening());
            return new ForPage(opening, pinned, options, ignored, unreadable, uploaded, notes, bare);
        }

        /** For a route with no form to hand bad input back in. */
        public ForPage orRefuse() {
            if (!unreadable.isEmpty()) {
                throw Failure.invalid(unreadable);
            }
            return this;
        }
    }

    public LessonRequests(Catalogue catalogue, Resolver resolver, Admission admission) {
        this.catalogue = catalogue;
        this.resolver = resolver;
        this.admission = admission;
    }

    public ForPage forPage(Context context) {
        Entry entry = entry(context);
        Submission submission = read(context);
        Resolver.Resolved resolved = resolver.resolve(entry, submission);
        Optional<Resolver.Resolved> pinned = Pin.within(submission).map(pin -> resolver.resolve(entry, pin));
        List<String> ignored = Stream.concat(Stream.of(resolved), pinned.stream())
                .flatMap(each -> each.unknown().stream())
                .filter(error -> !TRACKING.matcher(error.field()).matches())
                .map(error -> "Ignored " + Words.quote(error.field()) + " in the address. " + error.message())
                .toList();
        Map<String, String> options = new HashMap<>(submission.values());
        options.keySet().removeIf(name -> !name.startsWith("_"));
        return new ForPage(
                setup(resolved),
                pinned.map(LessonRequests::usable).map(LessonRequests::setup),
                options,
                ignored,
                resolved.unreadable(),
                submission.uploads().keySet(),
                resolved.notes(),
                resolved.bare() && options.isEmpty() && ignored.isEmpty());
    }

    public Resolver.Resolved forApi(Context context) {
        return resolver.resolve(entry(context), read(context));
    }

    private Submission read(Context context) {
        Submission submission = SubmissionReader.read(context);
        admission.makeRoomToRead(context, submission);
        return submission;
    }

    private static Resolver.Resolved usable(Resolver.Resolved resolved) {
        if (!resolved.unreadable().isEmpty()) {
            throw Failure.invalid(resolved.unreadable());
        }
        return resolved;
    }

    private static Setup setup(Resolver.Resolved resolved) {
        return resolved.bare() ? Setup.first(resolved.setup().entry()) : resolved.setup();
    }

    public Entry entry(Context context) {
        String slug = context.pathParam("slug");
        return catalogue
                .find(slug)
                .orElseThrow(() ->
                        new Failure(Failure.Kind.NOT_FOUND, "There is no lesson called " + Words.quote(slug) + "."));
    }
}
