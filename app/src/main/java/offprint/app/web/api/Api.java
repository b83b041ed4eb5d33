package offprint.app.web.api;

import com.fasterxml.jackson.annotation.JsonRawValue;
import io.javalin.http.Context;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import offprint.app.content.Catalogue;
import offprint.app.lesson.Control;
import offprint.app.lesson.Feedback;
import offprint.app.lesson.Field;
import offprint.app.lesson.FieldError;
import offprint.app.run.Failure;
import offprint.app.run.Permalink;
import offprint.app.run.Permalinks;
import offprint.app.run.Resolver;
import offprint.app.run.Run;
import offprint.app.run.Runner;
import offprint.app.run.Setup;
import offprint.app.web.http.LessonRequests;
import offprint.app.web.http.SubmissionReader;
import offprint.app.web.http.Views;
import offprint.app.wording.Words;
import org.jspecify.annotations.Nullable;

/** The JSON API, and its reference page. */
public final class Api {
    private static final String JSON = "application/json";

    private final LessonRequests requests;
    private final Runner runner;
    private final Permalinks permalinks;
    private final Views views;
    private final List<LessonDescription> lessons;

    record Reply(
            String lesson,
            @JsonRawValue String result,
            List<String> notes,
            Map<String, String> readings,
            @Nullable String permalink) {}

    record ProblemType(String id, int status, String title) {}

    record ReferencePage(List<LessonDescription> lessons, List<ProblemType> problems) {}

    public Api(Catalogue catalogue, LessonRequests requests, Runner runner, Permalinks permalinks, Views views) {
        this.requests = requests;
        this.runner = runner;
        this.permalinks = permalinks;
        this.views = views;
        lessons = catalogue.entries().stream().map(LessonDescription::of).toList();
    }

    public void lessons(Context context) {
        Views.json(context, JSON, lessons);
    }

    public void run(Context context) {
        Resolver.Resolved request = requests.forApi(context);
        Setup setup = request.setup();
        Run run = runner.result(setup);
        List<FieldError> errors = Stream.of(request.unknown(), request.unreadable(), run.errors())
                .flatMap(List::stream)
                .distinct()
                .toList();
        if (!errors.isEmpty()) {
            throw Failure.invalid(errors, request.notes());
        }
        Optional<Permalink> link = permalinks.of(setup);
        Views.json(
                context,
                JSON,
                new Reply(
                        setup.entry().slug(),
                        run.result(),
                        run.allNotes(request.notes(), link),
                        readings(setup, run),
                        link.map(Permalink::address).orElse(null)));
    }

    /** For each field of several lines, the sentence that the form shows under it. */
    private static Map<String, String> readings(Setup setup, Run run) {
        Map<String, String> readings = new LinkedHashMap<>();
        for (Field<?> field : setup.entry().fields()) {
            if (field.control() instanceof Control.Data) {
                String summary =
                        run.feedback().getOrDefault(field.name(), Feedback.NONE).summary();
                readings.put(
                        field.name(),
                        summary.isEmpty() ? "Nothing was read from this field." : "Read as " + summary + ".");
            }
        }
        return readings;
    }

    public void shorten(Context context) {
        String permalink = SubmissionReader.read(context).values().getOrDefault("permalink", "");
        Views.json(context, JSON, Map.of("short", permalinks.shorten(permalink)));
    }

    /** The records are the replies of other features' routes, by their names in the document. */
    public void openApi(Context context, Map<String, Class<? extends Record>> records) {
        Views.json(context, JSON, OpenApi.describe(lessons, records));
    }

    public void reference(Context context) {
        List<ProblemType> problems = Arrays.stream(Failure.Kind.values())
                .map(kind -> new ProblemType(Words.key(kind), kind.status(), kind.title()))
                .toList();
        views.render(context, "pages/api", new ReferencePage(lessons, problems));
    }
}
