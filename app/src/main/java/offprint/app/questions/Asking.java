package offprint.app.questions;

import java.util.List;
import offprint.app.wording.Words;

/**
 * What a student is asked. Nothing in it gives the key.
 *
 * @param prompt in Markdown
 * @param options the names to choose from; for a build, the names of the fields to edit
 * @param rule how the answer is marked, in words, or empty
 * @param unit of a number, or empty
 */
public record Asking(String prompt, Type type, List<String> options, String rule, String unit) {
    /** The shape of an answer. */
    public enum Type {
        NUMBER,
        /** One of the options. */
        CHOICE,
        /** Some of them. */
        SET,
        /** All of them, in order. */
        ORDER,
        /** A text for each of some fields. */
        INPUTS;

        public String key() {
            return Words.key(this);
        }
    }

    public static Asking choice(String prompt, List<String> options) {
        return new Asking(prompt, Type.CHOICE, options, "", "");
    }
}
