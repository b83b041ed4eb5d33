package offprint.app.input;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A value, and an account of how the text was understood, so that a misreading cannot be silent.
 *
 * @param summary such as "200 points, transmittance"; empty if the text speaks for itself
 * @param notes anything that was skipped, mended or assumed
 * @param preview the text's first rows, if it was read as a table
 */
public record Reading<T>(
        T value,
        String summary,
        List<String> notes,
        @Nullable Preview preview) {
    public Reading {
        notes = List.copyOf(notes);
    }

    public Reading(T value, String summary, List<String> notes) {
        this(value, summary, notes, null);
    }

    public static <T> Reading<T> of(T value) {
        return of(value, "");
    }

    public static <T> Reading<T> of(T value, String summary) {
        return new Reading<>(value, summary, List.of());
    }

    /** The same, with more notes. */
    public Reading<T> noting(List<String> more) {
        return new Reading<>(
                value, summary, Stream.concat(notes.stream(), more.stream()).toList(), preview);
    }

    /** The same, with another summary. */
    public Reading<T> saying(String otherSummary) {
        return new Reading<>(value, otherSummary, notes, preview);
    }

    public <U> Reading<U> map(Function<T, U> change) {
        return new Reading<>(change.apply(value), summary, notes, preview);
    }
}
