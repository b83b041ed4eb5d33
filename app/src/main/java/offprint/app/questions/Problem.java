package offprint.app.questions;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import offprint.app.content.Question;

/** A problem whose answer is a number, a name, a set or an order, with the answers that its likely mistakes would give. */
final class Problem extends Variant {
    private final Rule rule;
    private final Object key;
    private final List<Mistaken> mistakes = new ArrayList<>();

    private record Mistaken(Object value, String reply) {}

    Problem(RunScope scope) {
        super(scope);
        Question.Answer answer = Objects.requireNonNull(question().answer(), "a problem needs choices or an answer");
        rule = rule(scope, answer);
        key = scope.value(answer.number() + answer.name() + answer.set() + answer.order());
        for (Question.Mistake mistake : question().mistakes()) {
            scope.evaluate(mistake.gives()).ifPresent(value -> mistakes.add(new Mistaken(value, mistake.reply())));
        }
    }

    private static Rule rule(RunScope scope, Question.Answer answer) {
        if (!answer.number().isEmpty()) {
            double within = answer.within().isEmpty() ? 0 : ((Number) scope.value(answer.within())).doubleValue();
            return new NumberRule(within, answer.percent(), answer.unit());
        }
        Asking.Type several = answer.set().isEmpty() ? Asking.Type.ORDER : Asking.Type.SET;
        return new NameRule(
                answer.name().isEmpty() ? several : Asking.Type.CHOICE, NameRule.names(scope.value(answer.options())));
    }

    @Override
    public Asking asking() {
        return rule.asking(prompt());
    }

    @Override
    public Marking mark(List<String> answers) {
        if (rule.matches(answers, key)) {
            return Marking.finished(true, "", ending());
        }
        for (Mistaken mistake : mistakes) {
            if (rule.matches(answers, mistake.value())) {
                return Marking.wrong(scope.shown(mistake.reply())).blaming(mistake.reply());
            }
        }
        rule.requireFineEnough(answers, key);
        return Marking.wrong(scope.shown(question().hint()));
    }

    @Override
    List<String> solution() {
        return List.of(rule.write(key));
    }

    @Override
    List<Slip> slips() {
        return mistakes.stream()
                .map(mistake -> new Slip(List.of(rule.write(mistake.value())), scope.shown(mistake.reply())))
                .toList();
    }

    /** Two mistakes must not give the same answer either, or the reply could be to one that was not made. */
    @Override
    boolean isFair() {
        List<Object> values = new ArrayList<>(List.of(key));
        for (Mistaken mistake : mistakes) {
            if (!values.stream().allMatch(other -> rule.separates(mistake.value(), other))) {
                return false;
            }
            values.add(mistake.value());
        }
        return !mistakes.isEmpty() && values.stream().allMatch(rule::admits);
    }
}
