package offprint.app.web.practice;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Map;
import offprint.app.questions.Marking;
import offprint.app.questions.Variant;
import offprint.app.run.Failure;
import offprint.app.web.http.AnswerForm;
import offprint.app.wording.Words;

/**
 * What a request says about a question.
 *
 * @param offered whether the answers are to be marked, even if there are none
 */
record Attempt(long seed, List<String> answers, boolean offered, boolean givesUp) {
    private static final String SEED = "seed";
    private static final List<String> KEYS = List.of(SEED, "answers", "giveUp");

    static Attempt ofForm(Map<String, String> values) {
        List<String> answers = AnswerForm.answersIn(values);
        return new Attempt(
                seed(values.getOrDefault(SEED, "1")),
                answers,
                values.containsKey("check") || !answers.isEmpty(),
                values.containsKey("give-up"));
    }

    /** The seed may be in the query, so that a program can post to the address that it got. */
    static Attempt ofJson(JsonNode body, String seedInQuery) {
        body.fieldNames().forEachRemaining(name -> {
            if (!KEYS.contains(name)) {
                throw Failure.invalid(
                        Words.shorten(name, 100), "There is no such key. Use " + Words.alternatives(KEYS) + ".");
            }
        });
        JsonNode answers = body.path("answers");
        if (body.has("answers")
                && !(answers.isArray()
                        && answers.valueStream().allMatch(each -> each.isTextual() || each.isNumber()))) {
            throw Failure.invalid(Variant.ANSWERS, "Send a list of strings, each just as it would be typed.");
        }
        if (body.has("giveUp") && !body.get("giveUp").isBoolean()) {
            throw Failure.invalid("giveUp", "Send true or false.");
        }
        return new Attempt(
                seed(body.has(SEED) ? body.get(SEED).asText() : seedInQuery),
                answers.valueStream().map(JsonNode::asText).toList(),
                true,
                body.path("giveUp").asBoolean());
    }

    static long seed(String text) {
        try {
            return Long.parseLong(text);
        } catch (NumberFormatException unreadable) {
            throw Failure.invalid(SEED, "The seed must be a whole number of up to 18 digits, such as 7.");
        }
    }

    Marking markedBy(Variant variant) {
        return givesUp ? variant.giveUp() : variant.mark(answers);
    }
}
