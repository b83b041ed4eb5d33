package offprint.app.web.worksheets;

import java.util.List;
import java.util.Map;
import offprint.app.classroom.worksheets.Homework;
import offprint.app.classroom.worksheets.Sheet;
import offprint.app.content.Question;
import offprint.app.questions.Askable;
import offprint.app.questions.Marking;
import offprint.app.questions.Variant;
import offprint.app.web.http.AnswerForm;
import offprint.app.wording.Words;
import org.jspecify.annotations.Nullable;

/**
 * A student's variant with their answers, for them or for the host.
 *
 * @param marking of the latest answer, or null if there is none
 * @param over whether it takes no more answers, so that its solution shows
 * @param earlier each try, oldest first
 * @param run the address of a build's run as the student last had it, or empty
 */
record Worked(
        Part part,
        @Nullable Marking marking,
        boolean over,
        boolean atOnce,
        int triesLeft,
        String turn,
        List<List<String>> earlier,
        String run) {
    /** What was typed and refused, if anything was, stays in the boxes. */
    static Worked of(Askable question, Homework.Begun begun, Sheet sheet, Shown shown) {
        Marking marking = begun.given().isEmpty() ? null : question.mark(begun.latest());
        boolean over = shown.closed() || begun.isOver(question, sheet.terms());
        boolean drill = question.moves() > 0;
        boolean bet = question instanceof Variant variant && variant.question().kind() == Question.Kind.BET;
        List<String> answers = shown.typed().isEmpty() || drill || begun.isOver(question, sheet.terms())
                ? begun.latest()
                : shown.typed();
        AnswerForm form = AnswerForm.of(begun.item().id(), question, answers, marking, shown.errors());
        return new Worked(
                new Part(begun.item(), shown.title(), form, over ? Part.Key.of(question) : null),
                marking,
                over,
                drill || bet,
                sheet.terms().tries() - begun.given().size(),
                Homework.turnOf(begun),
                drill ? List.of() : begun.given(),
                question instanceof Variant variant && !form.boxes().isEmpty() ? variant.address(begun.latest()) : "");
    }

    /** What the page adds to what is stored. */
    record Shown(String title, boolean closed, List<String> typed, Map<String, String> errors) {}

    public String verdict() {
        if (marking == null) {
            return "";
        }
        String right = marking.isLatestRight() ? "right" : "not quite";
        return marking.moves().isEmpty()
                ? Words.capitalise(right)
                : "Move " + marking.moves().size() + ": " + right;
    }

    public String allowance() {
        return atOnce
                ? "You have one go at this."
                : "You have " + triesLeft + (triesLeft == 1 ? " try" : " tries") + " left.";
    }
}
