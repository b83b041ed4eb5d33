package offprint.app.input;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Text that cannot be used. The message is for the person who typed it: what is wrong, then how to mend it. */
public final class InputException extends RuntimeException {
    private final @Nullable Integer line;
    private final List<Mend> mends;
    private final @Nullable Preview preview;
    private final boolean aboutColumns;

    public InputException(String message) {
        this(null, message, List.of(), null, false);
    }

    public InputException(int line, String message) {
        this(line, message, List.of(), null, false);
    }

    private InputException(
            @Nullable Integer line, String message, List<Mend> mends, @Nullable Preview preview, boolean aboutColumns) {
        super(message, null, false, false);
        this.line = line;
        this.mends = mends;
        this.preview = preview;
        this.aboutColumns = aboutColumns;
    }

    /** The fault is in the choice of a table's columns, and belongs beside that field and not the table's. */
    public static InputException inColumns(String message) {
        return new InputException(null, message, List.of(), null, true);
    }

    /** The same, with buttons that put it right. */
    public InputException offering(Mend... buttons) {
        return new InputException(line, advice(), List.of(buttons), preview, aboutColumns);
    }

    /** The same, with one button more. */
    public InputException alsoOffering(Mend button) {
        return offering(Stream.concat(mends.stream(), Stream.of(button)).toArray(Mend[]::new));
    }

    /** The same, with the table as it was understood. */
    public InputException showing(Preview table) {
        return new InputException(line, advice(), mends, table, aboutColumns);
    }

    /** Counting from 1, if one line is at fault. */
    public @Nullable Integer line() {
        return line;
    }

    public String advice() {
        return Objects.requireNonNull(getMessage());
    }

    public List<Mend> mends() {
        return mends;
    }

    public @Nullable Preview preview() {
        return preview;
    }

    public boolean isAboutColumns() {
        return aboutColumns;
    }
}
