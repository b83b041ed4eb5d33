package offprint.app.web.practice;

import io.javalin.http.Context;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import offprint.app.content.Question;
import offprint.app.questions.Asking;
import offprint.app.questions.Marking;
import offprint.app.web.http.SubmissionReader;
import offprint.app.web.http.Views;
import org.jspecify.annotations.Nullable;

/** Questions for programs. Their words are Markdown. */
public final class QuestionApi {
    /** By their names in the OpenAPI document. */
    public static final Map<String, Class<? extends Record>> REPLIES =
            Map.of("Question", Listed.class, "Variant", Asked.class, "Mark", Marked.class);

    private static final String JSON = "application/json";

    private final Marker marker;

    record Listed(String id, String kind, String title) {}

    record Answer(String type, List<String> options) {
        static Answer of(Asking asking) {
            return new Answer(asking.type().key(), asking.options());
        }
    }

    record Asked(String id, String kind, long seed, String prompt, Map<String, String> inputs, Answer answer) {}

    record Next(String prompt, Answer answer) {}

    record Marked(
            double score,
            boolean finished,
            String feedback,
            @Nullable Next next,
            @Nullable List<String> solution) {}

    public QuestionApi(Marker marker) {
        this.marker = marker;
    }

    public void list(Context context) {
        List<Listed> questions = marker.entry(context).questions().stream()
                .map(question -> new Listed(question.id(), question.kind().key(), question.title()))
                .toList();
        Views.json(context, JSON, questions);
    }

    public void show(Context context) {
        Marker.Named named = marker.find(context);
        long seed = Attempt.seed(seedInQuery(context));
        Question question = named.question();
        Views.json(context, JSON, marker.with(named, seed, variant -> {
            Asking asking = variant.asking();
            Map<String, String> inputs = new LinkedHashMap<>(variant.setup().texts());
            inputs.entrySet()
                    .removeIf(field -> named.entry().defaults().entrySet().contains(field)
                            && !question.inputs().containsKey(field.getKey())
                            && !question.edit().contains(field.getKey()));
            return new Asked(
                    question.id(), question.kind().key(), seed, words(named, asking), inputs, Answer.of(asking));
        }));
    }

    public void mark(Context context) {
        Marker.Named named = marker.find(context);
        Attempt attempt = Attempt.ofJson(SubmissionReader.document(context), seedInQuery(context));
        Marking marking = marker.with(named, attempt.seed(), attempt::markedBy);
        Asking next = marking.next();
        Marking.Ending ending = marking.ending();
        String verdict = attempt.givesUp() || attempt.answers().isEmpty()
                ? ""
                : (marking.isLatestRight() ? "Right. " : "Not quite. ");
        Views.json(
                context,
                JSON,
                new Marked(
                        marking.score(),
                        ending != null,
                        paragraphs(named, verdict + marking.feedback(), ending == null ? "" : ending.explanation()),
                        next == null ? null : new Next(words(named, next), Answer.of(next)),
                        ending == null ? null : ending.solution()));
    }

    private static String seedInQuery(Context context) {
        return Objects.requireNonNullElse(context.queryParam("seed"), "1");
    }

    private static String words(Marker.Named named, Asking asking) {
        return paragraphs(named, asking.prompt(), asking.rule());
    }

    private static String paragraphs(Marker.Named named, String first, String second) {
        return named.entry().markdown().withAddresses((first.strip() + "\n\n" + second).strip());
    }
}
