package offprint.app.classroom.worksheets;

import java.util.Optional;
import java.util.function.Function;
import offprint.app.content.Catalogue;
import offprint.app.content.Entry;
import offprint.app.content.Question;
import offprint.app.questions.Askable;
import offprint.app.questions.Variants;
import offprint.app.run.Runner;

/** Finds what an item asks. */
public final class Questions {
    private final Catalogue catalogue;
    private final Variants variants;
    private final Runner runner;

    /** One of the site's questions, and its lesson. */
    record Named(Entry entry, Question question) {}

    public Questions(Catalogue catalogue, Runner runner) {
        this.catalogue = catalogue;
        this.runner = runner;
        variants = new Variants(catalogue);
    }

    Optional<Named> named(String name) {
        String[] halves = name.split("/", 2);
        return catalogue
                .find(halves[0])
                .flatMap(entry ->
                        entry.question(halves.length > 1 ? halves[1] : "").map(question -> new Named(entry, question)));
    }

    /** Works on the variant that a seed gives, in the same queue as a run. An instructor's own question has only one. */
    public <T> T with(Item item, long seed, Function<Askable, T> work) {
        if (item.isOwnQuestion()) {
            return work.apply(item.ownQuestion());
        }
        Named named = named(item.question()).orElseThrow();
        return runner.perform(named.entry(), () -> work.apply(variants.of(named.entry(), named.question(), seed)));
    }

    /** Whether it can be put to a room, where everyone has the same short question. */
    public boolean suitsARoom(Item item) {
        return item.isOwnQuestion()
                || named(item.question())
                        .filter(named -> named.question().kind() == Question.Kind.BET)
                        .isPresent();
    }

    /** The instructor's, or else that of its question or lesson. */
    public String titleOf(Item item) {
        if (!item.title().isEmpty()) {
            return item.title();
        }
        return named(item.question())
                .map(named -> named.question().title())
                .or(() -> lessonOf(item).map(entry -> entry.about().title()))
                .orElse(item.asks() ? "Question" : "Note");
    }

    public Optional<Entry> lessonOf(Item item) {
        return catalogue.find(
                item.kind() == Item.Kind.SITE
                        ? item.question().replaceFirst("/.*", "")
                        : item.run().replaceFirst("^/lessons/([a-z0-9-]++).*", "$1"));
    }
}
