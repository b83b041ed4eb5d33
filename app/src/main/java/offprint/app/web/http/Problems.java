package offprint.app.web.http;

import io.javalin.config.JavalinConfig;
import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import io.javalin.http.HandlerType;
import io.javalin.http.HttpResponseException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import offprint.app.lesson.FieldError;
import offprint.app.run.Failure;
import offprint.app.run.Submission;
import offprint.app.store.StoreException;
import offprint.app.wording.Words;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Turns every failure into an RFC 9457 problem document for the API, a line for htmx, or a page. */
public final class Problems {
    private static final Logger LOG = LoggerFactory.getLogger(Problems.class);
    private static final String RETRY_SECONDS = "3";

    private final Views views;

    /** The document of RFC 9457, with every field that was refused. */
    public record Problem(String type, String title, int status, String detail, List<FieldError> errors) {}

    public Problems(Views views) {
        this.views = views;
    }

    public static void setStatus(Context context, Failure.Kind kind) {
        context.status(kind.status());
        if (kind == Failure.Kind.BUSY) {
            context.header("Retry-After", RETRY_SECONDS);
        }
    }

    /** For a form that is not a lesson's: what to say beside each field. */
    public static Map<String, String> byField(Failure failure) {
        return failure.errors().stream()
                .collect(Collectors.toMap(
                        FieldError::field,
                        error -> (error.line() == null ? "" : "Line " + error.line() + ": ") + error.message(),
                        (first, later) -> first));
    }

    /** A problem type is the address of its description. */
    static String typeOf(Failure.Kind kind) {
        return "/api#" + Words.key(kind);
    }

    public void install(JavalinConfig config) {
        config.router.javaLangErrorHandler((reply, error) -> {
            LOG.error("Failed to answer a request", error);
            reply.setStatus(
                    error instanceof OutOfMemoryError ? Failure.Kind.BUSY.status() : Failure.Kind.FAULT.status());
            reply.setHeader("Retry-After", RETRY_SECONDS);
        });
        RoutesConfig routes = config.routes;
        routes.exception(Failure.class, this::answer);
        routes.exception(HttpResponseException.class, (refusal, context) -> answer(translate(refusal), context));
        routes.exception(StoreException.class, (down, context) -> {
            answer(new Failure(Failure.Kind.BUSY, "The server’s store is full or down. Try again later."), context);
        });
        routes.exception(Exception.class, (bug, context) -> {
            // A private link ends in its key.
            LOG.error(
                    "Failed to answer {} {}",
                    context.method(),
                    context.path().replaceFirst("/(host|student)/.*", "/$1/…"),
                    bug);
            answer(
                    new Failure(
                            Failure.Kind.FAULT,
                            "This is a fault in the site and not in your inputs. It has been logged."),
                    context);
        });
    }

    private static Failure translate(HttpResponseException refusal) {
        return switch (refusal.getStatus()) {
            case 404 ->
                new Failure(Failure.Kind.NOT_FOUND, "Check the address, or start again from the list of lessons.");
            case 405 ->
                new Failure(Failure.Kind.METHOD_NOT_ALLOWED, "The API reference lists what each address takes.");
            case 413 -> Submission.tooLarge();
            default -> new Failure(Failure.Kind.MALFORMED, "Check the address and the headers.");
        };
    }

    private void answer(Failure failure, Context context) {
        Failure.Kind kind = failure.kind();
        Problem problem = new Problem(typeOf(kind), kind.title(), kind.status(), failure.detail(), failure.errors());
        setStatus(context, kind);
        SubmissionReader.finish(context);
        if (context.path().startsWith("/api/")) {
            Views.json(context, "application/problem+json", problem);
        } else if (Views.wantsFragment(context)) {
            context.contentType("text/plain; charset=utf-8")
                    .result(failure.detail().getBytes(StandardCharsets.UTF_8));
        } else {
            if (kind == Failure.Kind.BUSY && context.method().equals(HandlerType.GET)) {
                context.header("Refresh", RETRY_SECONDS);
            }
            views.render(context, "pages/error", problem);
        }
    }
}
