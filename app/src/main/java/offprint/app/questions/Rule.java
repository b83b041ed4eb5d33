package offprint.app.questions;

import java.util.List;

/** How one kind of answer is asked for, read and compared. A value is what an expression gave. */
sealed interface Rule permits NumberRule, NameRule {
    Asking asking(String prompt);

    /** Whether the answers mean this value. Throws if they cannot be read. */
    boolean matches(List<String> answers, Object value);

    /** Throws if wrong answers are the key with too few digits. */
    default void requireFineEnough(List<String> answers, Object key) {}

    /** Whether a student could give this value. */
    boolean admits(Object value);

    /** Whether no answer matches both. */
    boolean separates(Object one, Object other);

    /** An answer that matches it. */
    String write(Object value);
}
