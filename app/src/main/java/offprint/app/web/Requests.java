package offprint.app.web;

import io.javalin.http.Context;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import offprint.app.content.Catalogue;
import offprint.app.content.Entry;
import offprint.app.lesson.FieldError;
import offprint.app.run.Failure;
import offprint.app.run.Resolver;
import offprint.app.run.Setup;
import offprint.app.run.Submission;
import offprint.app.wording.Words;

/** Works out which lesson a request is for, and with what inputs. Pages forgive what the API refuses. */
final class Requests {
    private static final Pattern TRACKING =
            Pattern.compile("utm_.*|mc_[ce]id|(fb|g|d|ms|tt|tw|y)clid|msclkid|[gw]braid|igshid|gad_source|mkt_tok");

    private final Catalogue catalogue;
    private final Resolver resolver;

    /**
     * A request for a page.
     *
     * @param ignored what to say about parameters that were not used
     * @param unreadable uploads that are not text
     * @param uploaded the fields whose text came from a file
     * @param notes on how those files were decoded
     */
    record ForPage(
            Setup setup, List<String> ignored, List<FieldError> unreadable, Set<String> uploaded, List<String> notes) {}

    Requests(Catalogue catalogue, Resolver resolver) {
        this.catalogue = catalogue;
        this.resolver = resolver;
    }

    ForPage forPage(Context context) {
        Entry entry = entry(context);
        Submission submission = Submissions.read(context);
        Resolver.Resolved resolved = resolver.resolve(entry, submission);
        List<String> ignored = resolved.unknown().stream()
                .filter(error -> !TRACKING.matcher(error.field()).matches())
                .map(error -> "Ignored " + Words.quote(error.field()) + " in the address. " + error.message())
                .toList();
        return new ForPage(
                resolved.bare() ? Setup.first(entry) : resolved.setup(),
                ignored,
                resolved.unreadable(),
                submission.uploads().keySet(),
                resolved.notes());
    }

    Resolver.Resolved forApi(Context context) {
        return resolver.resolve(entry(context), Submissions.read(context));
    }

    private Entry entry(Context context) {
        String slug = context.pathParam("slug");
        return catalogue
                .find(slug)
                .orElseThrow(() ->
                        new Failure(Failure.Kind.NOT_FOUND, "There is no lesson called " + Words.quote(slug) + "."));
    }
}
