package offprint.app.questions;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import offprint.app.content.Query;
import offprint.app.content.Question;
import offprint.app.content.Renderer;
import offprint.app.run.Failure;
import offprint.app.run.Setup;

/** A question with its inputs drawn. It belongs to the thread that drew it. */
public abstract sealed class Variant implements Askable permits Outcomes, Problem, Build, Drill {
    /** What an error is beside, when it is not one field of a build. */
    public static final String ANSWERS = "answers";

    final RunScope scope;

    /** Answers that a student might wrongly give, and the reply that they get. */
    record Slip(List<String> answers, String reply) {}

    Variant(RunScope scope) {
        this.scope = scope;
    }

    abstract List<String> solution();

    /** The mistakes that the question names. */
    abstract List<Slip> slips();

    /** Whether it makes a fair question, with one answer that no named mistake also gives. */
    abstract boolean isFair();

    @Override
    public Renderer renderer() {
        return setup().entry().markdown();
    }

    @Override
    public boolean hasRichOptions() {
        return !question().choices().isEmpty();
    }

    public Marking giveUp() {
        return Marking.finished(false, "", ending());
    }

    /** The inputs of its run. */
    public Setup setup() {
        return scope.setup();
    }

    /** The same after these answers, which only a build's can change. */
    public Setup setupAfter(List<String> answers) {
        return setup();
    }

    @Override
    public Optional<Scene> scene(int answered) {
        Map<String, String> view = Query.read(scope.typed(question().stage()));
        return Scene.of(scope, view.getOrDefault("figure", ""), view.getOrDefault("step", "last"), List.of());
    }

    /** The address of its run after these answers. It is spelt out in full, since a variant is stored nowhere. */
    public String address(List<String> answers) {
        Setup setup = answers.isEmpty() ? setup() : setupAfter(answers);
        Map<String, String> query = new LinkedHashMap<>(Map.of("preset", setup.preset()));
        query.putAll(setup.texts());
        query.entrySet().removeAll(setup.entry().textsOf(setup.preset()).entrySet());
        return setup.entry().path() + "?" + Query.write(query) + (view().isEmpty() ? "" : "#" + view());
    }

    /** The step and figure that its run opens at, as an address writes them after its #. */
    public String view() {
        return scope.typed(question().plays());
    }

    public Question question() {
        return scope.question();
    }

    /** In Markdown. A drill's has none of its moves. */
    public String prompt() {
        return scope.shown(question().prompt());
    }

    @Override
    public Marking.Ending ending() {
        return new Marking.Ending(solution(), scope.shown(question().explanation()));
    }

    static Failure unreadable(String advice) {
        return Failure.invalid(ANSWERS, advice);
    }

    static String only(List<String> answers) {
        if (answers.size() > 1) {
            throw unreadable("Give one answer, and not " + answers.size() + ".");
        }
        return answers.isEmpty() ? "" : answers.get(0);
    }
}
