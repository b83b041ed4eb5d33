package offprint.app.run;

import java.util.List;
import java.util.Objects;
import offprint.app.lesson.FieldError;
import offprint.app.wording.Words;

/** A request that gets no result. The message is for the person who made it. */
public final class Failure extends RuntimeException {
    private final Kind kind;
    private final List<FieldError> errors;

    /** Each kind is a problem type of the API. */
    public enum Kind {
        MALFORMED(400, "The request could not be read"),
        FORBIDDEN(403, "This needs a private link"),
        NOT_FOUND(404, "Nothing is at this address"),
        METHOD_NOT_ALLOWED(405, "This address does not take that method"),
        TOO_LARGE(413, "The request is too large"),
        INVALID_INPUT(422, "Some inputs cannot be used"),
        DEADLINE(422, "The run took too long"),
        FAULT(500, "Something went wrong on our side"),
        BUSY(503, "The site is busy");

        private final int status;
        private final String title;

        Kind(int status, String title) {
            this.status = status;
            this.title = title;
        }

        public int status() {
            return status;
        }

        public String title() {
            return title;
        }
    }

    public Failure(Kind kind, String message) {
        this(kind, message, List.of());
    }

    private Failure(Kind kind, String message, List<FieldError> errors) {
        super(message, null, false, false);
        this.kind = kind;
        this.errors = errors;
    }

    public static Failure invalid(List<FieldError> errors) {
        return invalid(errors, List.of());
    }

    /** The notes say how the inputs were read, which may explain the errors. */
    public static Failure invalid(List<FieldError> errors, List<String> notes) {
        List<String> fields = errors.stream()
                .map(error -> Words.quote(error.field()))
                .distinct()
                .toList();
        return new Failure(
                Kind.INVALID_INPUT,
                ("Mend " + Words.list(fields) + ". " + String.join(" ", notes)).strip(),
                List.copyOf(errors));
    }

    public static Failure invalid(String field, String message) {
        return invalid(List.of(new FieldError(field, null, message)));
    }

    static Failure busy() {
        return new Failure(Kind.BUSY, "Many people are running lessons just now, so this run must wait a few seconds.");
    }

    public Kind kind() {
        return kind;
    }

    public List<FieldError> errors() {
        return errors;
    }

    public String detail() {
        return Objects.requireNonNull(getMessage());
    }
}
