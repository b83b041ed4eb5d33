package offprint.app.questions;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import offprint.app.content.Question;
import offprint.app.questions.script.Undefined;
import offprint.app.run.Failure;
import offprint.app.run.Setup;
import offprint.app.wording.Words;

/** The student writes some of a run's inputs, and the real program's result is put to each check in turn. */
final class Build extends Variant {
    Build(RunScope scope) {
        super(scope);
    }

    @Override
    public Asking asking() {
        return new Asking(prompt(), Asking.Type.INPUTS, question().edit(), "", "");
    }

    @Override
    public Marking mark(List<String> answers) {
        RunScope built = scope.edited(edits(answers));
        if (built.trial().outcome().isEmpty()) {
            throw Failure.invalid(built.trial().inputs().errors());
        }
        return firstFailed(built)
                .map(check -> Marking.wrong(reply(built, check)).blaming(check.test()))
                .orElseGet(() -> Marking.finished(true, "", ending()));
    }

    @Override
    public Setup setupAfter(List<String> answers) {
        return setup().with(edits(answers));
    }

    @Override
    List<String> solution() {
        return answers(question().model());
    }

    /** A check that names nothing to catch must catch the starting input. */
    @Override
    List<Slip> slips() {
        return question().checks().stream()
                .map(check -> {
                    List<String> answers = answers(check.catches());
                    return new Slip(answers, scope.edited(edits(answers)).quoted(check.otherwise()));
                })
                .toList();
    }

    @Override
    boolean isFair() {
        // Nothing is forgiven in the model answer's checks, so that a faulty expression is reported.
        RunScope model = scope.edited(edits(solution()));
        return firstFailed(scope).isPresent()
                && model.trial().outcome().isPresent()
                && question().checks().stream().allMatch(check -> model.holds(check.test()));
    }

    private Optional<Question.Check> firstFailed(RunScope built) {
        return question().checks().stream()
                .filter(check -> !passes(built, check))
                .findFirst();
    }

    /** A student's run may lack what a check looks at, as when a fit has failed. */
    private static boolean passes(RunScope built, Question.Check check) {
        try {
            return built.holds(check.test());
        } catch (Undefined lacking) {
            return false;
        }
    }

    private static String reply(RunScope built, Question.Check check) {
        try {
            return built.quoted(check.otherwise());
        } catch (Undefined lacking) {
            return "This run does not get as far as the result that the question is about. Its figure shows why.";
        }
    }

    /** A text for each field that may be edited. Those that are left out are as they started. */
    private List<String> answers(Map<String, String> templates) {
        Map<String, String> texts = setup().with(scope.filled(templates)).texts();
        return question().edit().stream().map(texts::get).toList();
    }

    private Map<String, String> edits(List<String> answers) {
        List<String> fields = question().edit();
        if (answers.size() != fields.size()) {
            throw unreadable("Give " + Words.count(fields.size(), "answer") + ": the text of "
                    + Words.list(fields.stream().map(Words::quote).toList()) + ".");
        }
        Map<String, String> edits = new HashMap<>();
        for (int i = 0; i < fields.size(); i++) {
            if (answers.get(i).length() > Variants.LONGEST_ANSWER) {
                throw Failure.invalid(
                        fields.get(i),
                        "An answer can have at most " + Words.count(Variants.LONGEST_ANSWER, "character")
                                + ". A much shorter one will do.");
            }
            edits.put(fields.get(i), answers.get(i));
        }
        return edits;
    }
}
