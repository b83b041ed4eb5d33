package offprint.app.questions;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import offprint.app.content.Catalogue;
import offprint.app.content.Entry;
import offprint.app.content.Question;
import offprint.app.lesson.Inputs;
import offprint.app.lesson.Outcome;
import offprint.app.questions.script.Scope;
import offprint.app.questions.script.Undefined;
import offprint.app.questions.script.Values;
import offprint.app.run.Json;
import offprint.app.run.Setup;
import org.jspecify.annotations.Nullable;

/** The scope of a question's expressions, which can see its run and make others. It is public for them to call. */
public final class RunScope extends Scope {
    private final Catalogue catalogue;
    private final Entry entry;
    private final Question question;
    private @Nullable Setup setup;
    private @Nullable Trial trial;

    /** One real run. */
    record Trial(Inputs inputs, Optional<Outcome> outcome) {
        static Trial of(Setup setup) {
            Inputs inputs = Inputs.read(setup.entry().fields(), setup.texts());
            return new Trial(inputs, inputs.run(setup.entry().lesson()));
        }

        /** As the API would give it, in maps and lists. */
        Object result() {
            return plain(outcome.orElseThrow(() -> new Undefined("the run was refused: " + inputs.errors()))
                    .result());
        }
    }

    private RunScope(Catalogue catalogue, Entry entry, Question question, Random random) {
        super(random);
        this.catalogue = catalogue;
        this.entry = entry;
        this.question = question;
        question.let().forEach((name, rule) -> define(name, () -> evaluate(rule).orElse(null)));
        define("result", () -> trial().result());
        define("text", () -> setup().texts());
    }

    /** Draws the question's variables. */
    static RunScope drawn(Catalogue catalogue, Entry entry, Question question, Random random) {
        RunScope scope = new RunScope(catalogue, entry, question, random);
        question.draw().forEach((name, rule) -> scope.set(name, scope.value(rule)));
        scope.define("start", () -> scope.get("result"));
        return scope;
    }

    /** The same variant after a student has changed some fields. */
    RunScope edited(Map<String, String> changes) {
        RunScope scope = new RunScope(catalogue, entry, question, new Random(0));
        question.draw().keySet().forEach(name -> scope.set(name, get(name)));
        scope.setup = setup().with(changes);
        scope.define("start", () -> get("result"));
        return scope;
    }

    Question question() {
        return question;
    }

    Setup setup() {
        if (setup == null) {
            setup = Setup.named(entry, question.from()).with(filled(question.inputs()));
        }
        return setup;
    }

    Trial trial() {
        if (trial == null) {
            trial = Trial.of(setup());
        }
        return trial;
    }

    Map<String, String> filled(Map<String, String> templates) {
        Map<String, String> texts = new HashMap<>();
        templates.forEach((name, template) -> texts.put(name, typed(template)));
        return texts;
    }

    /** The result of the same inputs with some changed. */
    public Object run(Map<String, Object> changes) {
        return Trial.of(setup().with(texts(changes))).result();
    }

    /** The result of any lesson's preset or example with some inputs changed, as for making a spectrum to fit. */
    public Object run(String slug, String from, Map<String, Object> changes) {
        return Trial.of(Setup.named(catalogue.find(slug).orElseThrow(), from).with(texts(changes)))
                .result();
    }

    /** A field's value as the lesson read it. */
    public Object read(String name) {
        return plain(trial().inputs().get(entry.field(name)));
    }

    private static Map<String, String> texts(Map<String, Object> values) {
        Map<String, String> texts = new HashMap<>();
        values.forEach((name, value) -> texts.put(name, Values.typed(value)));
        return texts;
    }

    private static Object plain(Object value) {
        return Json.MAPPER.convertValue(value, Object.class);
    }
}
