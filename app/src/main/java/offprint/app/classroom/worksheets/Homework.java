package offprint.app.classroom.worksheets;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import offprint.app.classroom.Tokens;
import offprint.app.questions.Askable;
import offprint.app.questions.Marking;
import offprint.app.questions.Variant;
import offprint.app.questions.Variants;
import offprint.app.run.Failure;
import offprint.app.run.Json;
import offprint.app.store.Attempts;
import offprint.app.store.SavedTexts;
import offprint.app.store.Student;
import offprint.app.store.Terms;
import offprint.app.wording.Words;

/** A student's own variant of each question, and their tries at it. */
public final class Homework {
    private static final int LONGEST_TOLD = 400;

    private final Attempts attempts;
    private final Questions questions;

    /**
     * A question that a student has begun. Its seed never leaves the server.
     *
     * @param item as it was when they began it
     * @param given what they answered at each try
     * @param finished whether it takes no more answers, even while the homework is open
     */
    public record Begun(Item item, long seed, List<List<String>> given, double score, boolean finished) {
        public List<String> latest() {
            return given.isEmpty() ? List.of() : given.get(given.size() - 1);
        }

        /** The tries may have been lowered since the last answer. A drill has one run through. */
        public boolean isOver(Askable question, Terms terms) {
            return finished || (question.moves() == 0 && given.size() >= terms.tries());
        }
    }

    public Homework(Attempts attempts, Questions questions) {
        this.attempts = attempts;
        this.questions = questions;
    }

    public Optional<Begun> find(Student student, String itemId) {
        return attempts.find(student, itemId)
                .map(attempt -> new Begun(
                        WorksheetFile.item(Json.read(attempt.item()), ""),
                        attempt.seed(),
                        attempt.answers().stream().map(Homework::given).toList(),
                        attempt.score(),
                        attempt.finished()));
    }

    /** The variant is drawn when the student first opens it. */
    public Begun begin(Student student, Item item) {
        return find(student, item.id())
                .or(() -> {
                    attempts.begin(student, item.id(), Json.write(WorksheetFile.json(item)), Tokens.seed());
                    return find(student, item.id());
                })
                .orElseThrow(Shelf::missing);
    }

    /**
     * Marks and stores an answer. One that is refused uses no try.
     *
     * @param turn as {@link #turnOf} gave it for the page that the answer was typed on
     */
    public void answer(Sheet sheet, Student student, Begun begun, String turn, List<String> typed) {
        if (!turn.equals(turnOf(begun))) {
            throw overtaken();
        }
        Marked marked = questions.with(begun.item(), begun.seed(), question -> {
            if (begun.isOver(question, sheet.terms())) {
                throw overtaken();
            }
            return mark(question, begun, typed);
        });
        Attempts.Receipt receipt =
                attempts.record(student, begun.item().id(), begun.seed(), marked.answer(), marked.effect());
        if (receipt != Attempts.Receipt.RECORDED) {
            throw receipt == Attempts.Receipt.CLOSED
                    ? Failure.invalid(Variant.ANSWERS, "This answer was not counted, because the homework has closed.")
                    : overtaken();
        }
    }

    /** Names the next try at this variant, so that a stale page cannot spend one. The seed cannot be had from it. */
    public static String turnOf(Begun begun) {
        return Tokens.codeFrom(begun.seed() + " " + begun.given().size()).substring(0, 4);
    }

    private record Marked(Attempts.Answer answer, Attempts.Effect effect) {}

    /** A drill's earlier moves are the stored ones, whatever the form says. */
    private static Marked mark(Askable question, Begun begun, List<String> typed) {
        boolean drill = question.moves() > 0;
        if (typed.stream().mapToInt(String::length).sum() > 4 * Variants.LONGEST_ANSWER
                || (drill && typed.size() != begun.given().size() + 1)) {
            throw Failure.invalid(Variant.ANSWERS, drill ? "Choose your next move." : "This answer is too long.");
        }
        List<String> answers = drill
                ? Stream.concat(begun.latest().stream(), Stream.of(typed.get(typed.size() - 1)))
                        .toList()
                : typed;
        Marking marking = question.mark(answers);
        // A wrong move or choice is its own name, and any other mistake is best told by its reply.
        String told = drill || question.hasRichOptions() ? marking.mistake() : marking.feedback();
        Attempts.Answer answer = new Attempts.Answer(
                begun.given().size() + 1,
                Json.write(answers),
                marking.score(),
                marking.mistake().isEmpty() ? "" : SavedTexts.idOf(marking.mistake()),
                marking.mistake().isEmpty() ? "" : Words.shorten(Typed.line(told), LONGEST_TOLD));
        return new Marked(
                answer,
                marking.isFinished()
                        ? Attempts.Effect.FINISHES
                        : drill ? Attempts.Effect.MAKES_A_MOVE : Attempts.Effect.USES_A_TRY);
    }

    private static Failure overtaken() {
        return Failure.invalid(
                Variant.ANSWERS,
                "This answer was not counted, because the question had moved on, perhaps in another tab. This is how it stands now.");
    }

    public void reset(Student student, Item item) {
        attempts.reset(student, item.id());
    }

    public static List<String> given(Attempts.Answer answer) {
        return Json.read(answer.given()).valueStream().map(JsonNode::asText).toList();
    }
}
