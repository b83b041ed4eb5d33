package offprint.app.web.worksheets;

import io.javalin.http.Context;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import offprint.app.classroom.worksheets.Homework;
import offprint.app.classroom.worksheets.Hosted;
import offprint.app.classroom.worksheets.Item;
import offprint.app.classroom.worksheets.Markbook;
import offprint.app.classroom.worksheets.Questions;
import offprint.app.classroom.worksheets.Register;
import offprint.app.classroom.worksheets.Sheet;
import offprint.app.classroom.worksheets.Times;
import offprint.app.content.UsersMarkdown;
import offprint.app.run.Failure;
import offprint.app.store.Attempts;
import offprint.app.store.Student;
import offprint.app.web.http.SubmissionReader;
import offprint.app.web.http.Views;
import offprint.app.wording.Numbers;
import org.jspecify.annotations.Nullable;
import org.unbescape.html.HtmlEscape;

/** Everyone's marks, and one student's work, for the host alone. */
public final class ResultsPages {
    private final Door door;
    private final Register register;
    private final Homework homework;
    private final Questions questions;
    private final Attempts attempts;
    private final Views views;

    record Results(Hosted hosted, Markbook book, List<Summary> summaries) {
        /** The inside of the table's body. A template's expressions are too slow for so many cells. */
        public String rows() {
            StringBuilder html = new StringBuilder();
            for (Student student : book.students()) {
                // Each address is relative to the page's own, which keeps a large table short.
                String link = "<a href=\"results/" + student.id();
                html.append("<tr><th scope=\"row\">")
                        .append(link)
                        .append("\">")
                        .append(HtmlEscape.escapeHtml4Xml(student.name()))
                        .append("</a>");
                html.append(student.listed() ? "" : " <small>typed</small>").append("</th>");
                for (Item item : book.questions()) {
                    html.append(book.mark(student, item)
                            .map(mark -> "<td class=\""
                                    + (mark.score() == 1 ? "right" : mark.score() > 0 ? "partly" : "wrong") + "\">"
                                    + link + "/" + item.id() + "\">" + Markbook.written(mark.score()) + "</a></td>")
                            .orElse("<td></td>"));
                }
                OptionalDouble total = book.total(student);
                html.append("<td>")
                        .append(total.isPresent() ? Markbook.written(total.getAsDouble()) : "")
                        .append("</td></tr>\n");
            }
            return html.toString();
        }
    }

    /** How the class did on one question. The mistake is HTML, and empty if nobody made one that has a name. */
    record Summary(int number, String title, int answered, long right, String mistake, long making) {
        public String share() {
            return answered == 0 ? Numbers.NONE : Math.round(100.0 * right / answered) + "%";
        }
    }

    /**
     * One student, with one of their questions or none.
     *
     * @param opened whether a question was asked for
     * @param closes the extension, as typed
     */
    record Pupil(
            Hosted hosted,
            Student student,
            boolean opened,
            @Nullable Worked worked,
            String closes,
            Map<String, String> errors) {}

    public ResultsPages(
            Door door, Register register, Homework homework, Questions questions, Attempts attempts, Views views) {
        this.door = door;
        this.register = register;
        this.homework = homework;
        this.questions = questions;
        this.attempts = attempts;
        this.views = views;
    }

    public void results(Context context) {
        Hosted hosted = door.host(context);
        Sheet sheet = hosted.sheet();
        Markbook book = new Markbook(sheet.worksheet(), register.students(hosted), attempts.marks(sheet.id()));
        views.render(
                context,
                "worksheets/results",
                new Results(hosted, book, summaries(sheet, book, attempts.mistakes(sheet.id()))));
    }

    private List<Summary> summaries(Sheet sheet, Markbook book, List<Attempts.Mistake> mistakes) {
        return book.questions().stream()
                .map(item -> {
                    List<Attempts.Mark> marks = book.marksOn(item);
                    Attempts.Mistake commonest = mistakes.stream()
                            .filter(mistake -> mistake.item().equals(item.id()))
                            .max(Comparator.comparingLong(Attempts.Mistake::students))
                            .orElse(new Attempts.Mistake(item.id(), "", 0));
                    return new Summary(
                            sheet.worksheet().numberOf(item.id()),
                            questions.titleOf(item),
                            marks.size(),
                            marks.stream().filter(mark -> mark.score() == 1).count(),
                            UsersMarkdown.RENDERER.inline(commonest.told()),
                            commonest.students());
                })
                .toList();
    }

    public void student(Context context) {
        Hosted hosted = door.host(context);
        Student student = register.student(hosted, context.pathParam("student"));
        show(
                context,
                hosted,
                student,
                Times.typed(student.extension(), hosted.sheet().terms().zone()),
                Map.of());
    }

    public void change(Context context) {
        Map<String, String> form = SubmissionReader.read(context).values();
        Hosted hosted = door.host(context, form);
        Student student = register.student(hosted, context.pathParam("student"));
        String action = form.getOrDefault("action", "");
        String closes = form.getOrDefault("closes", "");
        Map<String, String> errors = Door.attempt(context, () -> {
            switch (action) {
                case "extend" -> register.extend(hosted, student, closes);
                case "reset" -> homework.reset(student, hosted.sheet().item(form.getOrDefault("item", "")));
                case "delete" -> register.delete(student);
                default -> throw new Failure(Failure.Kind.MALFORMED, "Use extend, reset or delete.");
            }
        });
        if (errors.isEmpty()) {
            Door.go(context, hosted.sheet().path() + "/results" + (action.equals("delete") ? "" : "/" + student.id()));
        } else {
            show(context, hosted, student, closes, errors);
        }
    }

    private void show(Context context, Hosted hosted, Student student, String closes, Map<String, String> errors) {
        Sheet sheet = hosted.sheet();
        Worked worked = Optional.ofNullable(context.pathParamMap().get("item"))
                .flatMap(item -> homework.find(student, sheet.item(item).id()))
                .map(begun -> {
                    Worked.Shown shown = new Worked.Shown(questions.titleOf(begun.item()), true, List.of(), Map.of());
                    return questions.with(
                            begun.item(), begun.seed(), question -> Worked.of(question, begun, sheet, shown));
                })
                .orElse(null);
        views.render(
                context,
                "worksheets/pupil",
                new Pupil(hosted, student, context.pathParamMap().containsKey("item"), worked, closes, errors));
    }
}
