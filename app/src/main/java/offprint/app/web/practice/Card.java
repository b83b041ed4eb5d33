package offprint.app.web.practice;

import java.util.List;
import java.util.Map;
import offprint.app.content.Entry;
import offprint.app.content.Question;
import offprint.app.questions.Marking;
import offprint.app.questions.Variant;
import offprint.app.run.Failure;
import offprint.app.web.http.AnswerForm;
import offprint.app.web.http.Problems;
import org.jspecify.annotations.Nullable;

/**
 * A question and what has been made of it so far, as the templates need them.
 *
 * @param marking null if no answer has been marked
 * @param run the address of its run, or empty while that would give the key away
 */
record Card(
        Entry entry,
        Question question,
        Attempt attempt,
        @Nullable Marking marking,
        AnswerForm form,
        String run) {
    static Card of(Marker.Named named, Variant variant, Attempt attempt) {
        Marking marking = null;
        Map<String, String> errors = Map.of();
        try {
            marking = attempt.offered() || attempt.givesUp() ? attempt.markedBy(variant) : null;
        } catch (Failure unreadable) {
            errors = Problems.byField(unreadable);
        }
        boolean finished = marking != null && marking.isFinished();
        boolean build = named.question().kind() == Question.Kind.BUILD;
        List<String> answers = attempt.givesUp() ? variant.ending().solution() : attempt.answers();
        return new Card(
                named.entry(),
                named.question(),
                attempt,
                marking,
                AnswerForm.of(named.question().id(), variant, answers, marking, errors),
                finished || build ? variant.address(marking == null ? List.of() : answers) : "");
    }

    public String path() {
        return entry.pathOf(question);
    }

    public boolean is(String kind) {
        return question.kind().key().equals(kind);
    }

    public boolean isFinished() {
        return marking != null && marking.isFinished();
    }

    public boolean varies() {
        return !question.draw().isEmpty();
    }

    /** Whether an option is a button that answers at once. */
    public boolean answersAtOnce() {
        return is("bet") || is("drill");
    }

    public boolean hasReply() {
        return marking != null && (attempt.givesUp() || !attempt.answers().isEmpty());
    }

    public String verdict() {
        boolean right = marking != null && marking.isLatestRight();
        if (attempt.givesUp()) {
            return is("build") ? "One way to do it" : "The answer";
        }
        if (is("drill")) {
            return "Move " + form.marks().size() + (right ? ": right" : ": not quite");
        }
        return right ? "Right" : is("build") ? "Not yet" : "Not quite";
    }
}
