package offprint.app.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

/** How the readers' tests state a refusal. */
public final class Refusals {
    private Refusals() {}

    /** A line of 0 means that none is named. */
    public static void assertRefused(Runnable reading, int line, String words) {
        var refusal = catchThrowableOfType(InputException.class, reading::run);
        assertThat(refusal).as("a refusal").hasMessageContaining(words);
        assertThat(refusal.line()).isEqualTo(line == 0 ? null : line);
    }

    /** Tests write a line break as " / ". */
    public static String lines(String text) {
        return text.replace(" / ", "\n");
    }
}
