package offprint.app.content;

import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.Nulls;
import java.util.List;
import java.util.Map;
import offprint.app.wording.Words;
import org.jspecify.annotations.Nullable;

/**
 * A question as its author wrote it, in a lesson's {@code questions.yaml}. {@code docs/questions.md} explains each part.
 * Words are Markdown, in which an expression stands between double braces. Once released, an id and a seed always give the
 * same variant.
 *
 * @param from the preset or example whose inputs it starts from
 * @param draw variables that may be random, each an expression, worked out in order
 * @param let variables that are worked out when they are first used
 * @param inputs the fields that differ from those of {@code from}
 * @param require what a variant must satisfy, or be drawn again
 * @param stage the figure and step to show while it is open, or empty
 * @param caption of that figure, if its usual one would give something away
 * @param plays the step and figure that the run opens at afterwards
 * @param hint the reply to a wrong answer that is none of the mistakes
 * @param edit the fields that a build lets the student change
 * @param model texts for those fields that pass every check
 */
public record Question(
        String id,
        Kind kind,
        String title,
        String from,
        Map<String, String> draw,
        Map<String, String> let,
        Map<String, String> inputs,
        List<String> require,
        String prompt,
        String stage,
        String caption,
        String plays,
        List<Choice> choices,
        @JsonSetter(nulls = Nulls.SET) @Nullable Answer answer,
        List<Mistake> mistakes,
        String hint,
        List<String> edit,
        List<Check> checks,
        Map<String, String> model,
        String explanation) {

    /** The name says which file is at fault, if it cannot be read. */
    public static List<Question> allIn(String name, String yaml) {
        return List.of(Resources.yaml(name, yaml, Question[].class));
    }

    /** What the student does. */
    public enum Kind {
        /** Picks an outcome, in the prose, before the run plays. */
        @JsonProperty("bet")
        BET,
        /** Works something out for inputs that are drawn from a seed. */
        @JsonProperty("problem")
        PROBLEM,
        /** Edits an input until the run has some property. */
        @JsonProperty("build")
        BUILD,
        /** Makes the algorithm's moves, one at a time. */
        @JsonProperty("drill")
        DRILL;

        public String key() {
            return Words.key(this);
        }

        public String label() {
            return this == DRILL ? "Be the algorithm" : Words.capitalise(key());
        }
    }

    /** One of several outcomes. It is the right one {@code when} that expression is true of the run. */
    public record Choice(String text, String when, String reply) {}

    /**
     * A problem's answer. One of the first four is the expression that gives it.
     *
     * @param options an expression for the names to choose from
     * @param within how far out a number may be; with neither this nor {@code percent}, it is a whole number
     */
    public record Answer(
            String number,
            String name,
            String set,
            String order,
            String options,
            String within,
            double percent,
            String unit) {}

    /** A likely mistake: an expression for the answer that it {@code gives}, which is null where it does not apply. */
    public record Mistake(String gives, String reply) {}

    /**
     * Something that a build must satisfy.
     *
     * @param catches an answer that passes the earlier checks and fails this one, for the tests
     */
    public record Check(String test, String otherwise, Map<String, String> catches) {}
}
