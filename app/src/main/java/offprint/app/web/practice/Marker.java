package offprint.app.web.practice;

import io.javalin.http.Context;
import java.util.function.Function;
import offprint.app.content.Entry;
import offprint.app.content.Question;
import offprint.app.questions.Variant;
import offprint.app.questions.Variants;
import offprint.app.run.Failure;
import offprint.app.run.Runner;
import offprint.app.web.http.LessonRequests;
import offprint.app.wording.Words;

/** Finds the question that a request names, and works on its variant in the same queue as a run. */
public final class Marker {
    private final LessonRequests requests;
    private final Variants variants;
    private final Runner runner;

    /** A question and the lesson that it belongs to. */
    record Named(Entry entry, Question question) {}

    public Marker(LessonRequests requests, Variants variants, Runner runner) {
        this.requests = requests;
        this.variants = variants;
        this.runner = runner;
    }

    Entry entry(Context context) {
        return requests.entry(context);
    }

    Named find(Context context) {
        Entry entry = entry(context);
        String id = context.pathParam("id");
        return new Named(
                entry,
                entry.question(id)
                        .orElseThrow(() -> new Failure(
                                Failure.Kind.NOT_FOUND,
                                "This lesson has no question called " + Words.quote(id) + ".")));
    }

    <T> T with(Named named, long seed, Function<Variant, T> work) {
        return runner.perform(named.entry(), () -> work.apply(variants.of(named.entry(), named.question(), seed)));
    }
}
