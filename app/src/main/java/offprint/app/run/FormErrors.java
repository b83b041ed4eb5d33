package offprint.app.run;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import offprint.app.input.InputException;
import offprint.app.lesson.FieldError;

/** Reads the parts of a form that is not a lesson's, and collects all their errors together. */
public final class FormErrors {
    private final List<FieldError> errors = new ArrayList<>();

    /** Empty if the reader throws {@link InputException}. */
    public <T> Optional<T> read(String field, Supplier<T> reader) {
        try {
            return Optional.of(reader.get());
        } catch (InputException refused) {
            errors.add(new FieldError(field, refused.line(), refused.advice()));
            return Optional.empty();
        }
    }

    void refuse(String field, String advice) {
        errors.add(new FieldError(field, null, advice));
    }

    public void requireNoErrors() {
        if (!errors.isEmpty()) {
            throw Failure.invalid(errors);
        }
    }
}
