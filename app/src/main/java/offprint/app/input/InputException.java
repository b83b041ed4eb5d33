package offprint.app.input;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Text that cannot be used. The message is for the person who typed it: what is wrong, then how to mend it. */
public final class InputException extends RuntimeException {
    private final @Nullable Integer line;

    public InputException(String message) {
        super(message, null, false, false);
        this.line = null;
    }

    public InputException(int line, String message) {
        super(message, null, false, false);
        this.line = line;
    }

    /** Counting from 1, if one line is at fault. */
    public @Nullable Integer line() {
        return line;
    }

    public String advice() {
        return Objects.requireNonNull(getMessage());
    }
}
