package offprint.app.questions;

import java.util.List;
import offprint.app.content.Question;

/** A bet, or a problem that asks which of several things will happen. The run decides which, and each has its own reply. */
final class Outcomes extends Variant {
    private final List<String> texts;
    private final List<Question.Choice> right;

    Outcomes(RunScope scope) {
        super(scope);
        texts = question().choices().stream()
                .map(choice -> scope.shown(choice.text()))
                .toList();
        right = question().choices().stream()
                .filter(choice -> scope.holds(choice.when()))
                .toList();
    }

    @Override
    public Asking asking() {
        return Asking.choice(prompt(), texts);
    }

    /** A bet is settled by its first answer. A problem can be tried again. */
    @Override
    public Marking mark(List<String> answers) {
        Question.Choice chosen = question().choices().get(texts.indexOf(Options.find(texts, only(answers))));
        String reply = scope.shown(chosen.reply());
        Marking marking = right.contains(chosen) || question().kind() == Question.Kind.BET
                ? Marking.finished(right.contains(chosen), reply, ending())
                : Marking.wrong(reply);
        return right.contains(chosen) ? marking : marking.blaming(chosen.text());
    }

    @Override
    List<String> solution() {
        return List.of(scope.shown(right.get(0).text()));
    }

    @Override
    List<Slip> slips() {
        return question().choices().stream()
                .filter(choice -> !right.contains(choice))
                .map(choice -> new Slip(List.of(scope.shown(choice.text())), scope.shown(choice.reply())))
                .toList();
    }

    @Override
    boolean isFair() {
        return right.size() == 1 && Options.areDistinct(texts);
    }
}
