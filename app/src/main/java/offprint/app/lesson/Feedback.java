package offprint.app.lesson;

import java.util.List;
import offprint.app.input.Mend;
import offprint.app.input.Preview;
import org.jspecify.annotations.Nullable;

/**
 * What the form says of one field, apart from an error.
 *
 * @param summary how its text was read, or empty
 * @param preview for a columns field, its table
 * @param mends buttons that would put right its error
 */
public record Feedback(String summary, @Nullable Preview preview, List<Mend> mends) {
    public static final Feedback NONE = new Feedback("", null, List.of());
}
