package offprint.app.web.worksheets;

import com.fasterxml.jackson.databind.JsonNode;
import io.javalin.http.Context;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import offprint.app.classroom.worksheets.Hosted;
import offprint.app.classroom.worksheets.Item;
import offprint.app.classroom.worksheets.Questions;
import offprint.app.classroom.worksheets.Shelf;
import offprint.app.classroom.worksheets.Worksheet;
import offprint.app.classroom.worksheets.WorksheetFile;
import offprint.app.content.Guide;
import offprint.app.input.InputException;
import offprint.app.input.files.TextDecoder;
import offprint.app.run.Failure;
import offprint.app.run.Submission;
import offprint.app.web.http.SubmissionReader;
import offprint.app.web.http.Views;

/** The ways to start a worksheet: empty, from a run, a question or a course path, from a file, or by the API. */
public final class StartPages {
    private final Shelf shelf;
    private final Questions questions;
    private final Guide guide;
    private final Views views;

    /** The run or the question is what is being added, if anything is. */
    record Start(
            String title,
            String run,
            String question,
            String adding,
            Map<String, String> errors,
            boolean deleted,
            List<Guide.Course> courses) {
        public List<String> faults() {
            return errors.entrySet().stream()
                    .filter(error -> !error.getKey().equals("title"))
                    .sorted(Map.Entry.comparingByKey())
                    .map(error -> (error.getKey().matches("|file") ? "" : error.getKey() + ": ") + error.getValue())
                    .toList();
        }
    }

    /** The public page of a new worksheet, and its private host link. */
    public record Made(String page, String host) {}

    public StartPages(Shelf shelf, Questions questions, Guide guide, Views views) {
        this.shelf = shelf;
        this.questions = questions;
        this.guide = guide;
        this.views = views;
    }

    public void form(Context context) {
        Map<String, String> sent = new HashMap<>(SubmissionReader.read(context).values());
        first(sent)
                .flatMap(questions::lessonOf)
                .ifPresent(entry -> sent.put("title", entry.about().title()));
        show(context, sent, Map.of());
    }

    public void start(Context context) {
        Submission sent = SubmissionReader.read(context);
        Map<String, String> errors =
                Door.attempt(context, () -> Door.admit(context, shelf.create(draft(sent)), "/edit"));
        if (!errors.isEmpty()) {
            show(context, sent.values(), sent.values().containsKey("load") ? inFile(errors) : errors);
        }
    }

    public void create(Context context) {
        Hosted hosted = shelf.create(WorksheetFile.read(SubmissionReader.document(context)));
        Views.json(
                Door.unstored(context),
                "application/json",
                new Made(hosted.sheet().path(), hosted.link()));
    }

    /** The run or question that a request names. */
    static Optional<Item> first(Map<String, String> sent) {
        String run = sent.getOrDefault("run", "");
        String question = sent.getOrDefault("question", "");
        return (run + question).isBlank()
                ? Optional.empty()
                : Optional.of(question.isBlank() ? Item.at(run, "", "") : Item.ofSite(question));
    }

    private WorksheetFile draft(Submission sent) {
        Map<String, String> values = sent.values();
        if (values.containsKey("load")) {
            return WorksheetFile.read(json(sent.uploads().getOrDefault("file", new byte[0])));
        }
        Worksheet worksheet = guide.courses().stream()
                .filter(course -> course.id().equals(values.get("course")))
                .findAny()
                .map(Worksheet::of)
                .orElseGet(() -> new Worksheet(
                        values.getOrDefault("title", ""), first(values).stream().toList()));
        return new WorksheetFile(worksheet, Map.of());
    }

    private static JsonNode json(byte[] file) {
        if (file.length == 0) {
            throw Failure.invalid("file", "Choose a worksheet’s saved file first.");
        }
        try {
            return SubmissionReader.document(TextDecoder.decode(file).value().getBytes(StandardCharsets.UTF_8));
        } catch (Failure | InputException unreadable) {
            throw Failure.invalid(
                    "file",
                    "This is not a whole worksheet in JSON, so nothing was loaded. Choose a file that the editor saved.");
        }
    }

    /** A fault in a file's title does not belong beside the form's own box for one. */
    private static Map<String, String> inFile(Map<String, String> errors) {
        Map<String, String> renamed = new HashMap<>(errors);
        Optional.ofNullable(renamed.remove("title")).ifPresent(fault -> renamed.put("The file’s title", fault));
        return renamed;
    }

    private void show(Context context, Map<String, String> sent, Map<String, String> errors) {
        views.render(
                context,
                "worksheets/start",
                new Start(
                        sent.getOrDefault("title", ""),
                        sent.getOrDefault("run", ""),
                        sent.getOrDefault("question", ""),
                        first(sent).map(questions::titleOf).orElse(""),
                        errors,
                        sent.containsKey("deleted"),
                        guide.courses()));
    }
}
