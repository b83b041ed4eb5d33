package offprint.app.questions;

import java.util.List;
import offprint.app.content.Renderer;
import offprint.app.content.UsersMarkdown;
import offprint.app.input.InputException;
import offprint.app.input.notation.Decimals;
import offprint.app.lesson.Fields;
import offprint.app.wording.Numbers;

/** An instructor's own choice or number question. Its words are never taken for expressions or for HTML. */
public final class OwnQuestion implements Askable {
    private final String prompt;
    private final List<String> choices;
    private final Marking.Ending ending;
    private final NumberRule rule;

    /**
     * Throws an {@link InputException} if a number or its tolerance cannot be read.
     *
     * @param choices none for a number
     * @param within how far out a number may be: a size, a share such as "2%", or blank if it is whole
     */
    public OwnQuestion(String prompt, List<String> choices, String answer, String within, String explanation) {
        this.prompt = prompt;
        this.choices = choices;
        ending = new Marking.Ending(List.of(answer), explanation);
        rule = choices.isEmpty() ? rule(Decimals.one(answer), within) : new NumberRule(0, 0, "");
    }

    private static NumberRule rule(double key, String within) {
        boolean share = within.endsWith("%");
        double size = within.isEmpty()
                ? 0
                : Fields.aboveZero(Decimals.one(share ? within.substring(0, within.length() - 1) : within));
        NumberRule rule = new NumberRule(share ? 0 : size, share ? size : 0, "");
        if (!rule.admits(key)) {
            throw new InputException(
                    share
                            ? "A share of 0 leaves no room. Give a size, such as 0.01."
                            : "The answer is not whole, so say how close is right, such as 0.01 or 2%.");
        }
        return rule;
    }

    @Override
    public Asking asking() {
        return choices.isEmpty() ? rule.asking(prompt) : Asking.choice(prompt, choices);
    }

    @Override
    public Marking mark(List<String> answers) {
        String key = ending.solution().get(0);
        if (!choices.isEmpty()) {
            String chosen = Options.find(choices, Variant.only(answers));
            return chosen.equals(key)
                    ? Marking.finished(true, "", ending)
                    : Marking.wrong("").blaming(chosen);
        }
        if (rule.matches(answers, Decimals.one(key))) {
            return Marking.finished(true, "", ending);
        }
        rule.requireFineEnough(answers, Decimals.one(key));
        return Marking.wrong("").blaming(Numbers.typed(rule.read(answers)));
    }

    @Override
    public Marking.Ending ending() {
        return ending;
    }

    @Override
    public Renderer renderer() {
        return UsersMarkdown.RENDERER;
    }

    @Override
    public boolean hasRichOptions() {
        return true;
    }
}
