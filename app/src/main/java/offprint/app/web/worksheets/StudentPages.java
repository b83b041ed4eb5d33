package offprint.app.web.worksheets;

import io.javalin.http.Context;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import offprint.app.classroom.worksheets.Homework;
import offprint.app.classroom.worksheets.Item;
import offprint.app.classroom.worksheets.Markbook;
import offprint.app.classroom.worksheets.Questions;
import offprint.app.classroom.worksheets.Register;
import offprint.app.classroom.worksheets.Sheet;
import offprint.app.classroom.worksheets.Times;
import offprint.app.run.Failure;
import offprint.app.store.Attempts;
import offprint.app.store.Student;
import offprint.app.web.http.AnswerForm;
import offprint.app.web.http.Cookies;
import offprint.app.web.http.SubmissionReader;
import offprint.app.web.http.Views;
import org.jspecify.annotations.Nullable;

/** Homework as a student sees it: joining, the list of items, and each question. */
public final class StudentPages {
    private final Door door;
    private final Register register;
    private final Homework homework;
    private final Questions questions;
    private final Attempts attempts;
    private final Views views;

    record Joining(Sheet sheet, String name, String code, Map<String, String> errors) {}

    /** Who is working, and until when. */
    record Sitting(Sheet sheet, Student student, boolean open) {
        public String closes() {
            return Times.spoken(
                    sheet.terms().closesFor(student.extension()), sheet.terms().zone());
        }
    }

    record Contents(Sitting sitting, String code, List<Line> lines, String total) {}

    /** The standing is a class for the style sheet. */
    record Line(Item item, String title, String standing, String said) {}

    /** One item. It has no work if it asks nothing. */
    record Leaf(Sitting sitting, Part part, @Nullable Worked worked, int number) {
        public @Nullable Item next() {
            List<Item> items = sitting.sheet().worksheet().items();
            return number < items.size() ? items.get(number) : null;
        }
    }

    public StudentPages(
            Door door, Register register, Homework homework, Questions questions, Attempts attempts, Views views) {
        this.door = door;
        this.register = register;
        this.homework = homework;
        this.questions = questions;
        this.attempts = attempts;
        this.views = views;
    }

    public void contents(Context context) {
        Sheet sheet = set(context);
        Student student = door.student(context, sheet).orElse(null);
        if (student == null) {
            views.render(context, "worksheets/joining", new Joining(sheet, "", "", Map.of()));
            return;
        }
        Markbook book = new Markbook(sheet.worksheet(), List.of(student), attempts.marks(student));
        List<Line> lines = sheet.worksheet().items().stream()
                .map(item -> line(item, book.mark(student, item)))
                .toList();
        String code = Cookies.STUDENT.read(context).orElse("").replaceAll("(.{4})(?=.)", "$1-");
        String total = Markbook.written(book.total(student).orElse(0)) + " of "
                + book.questions().size();
        views.render(context, "worksheets/contents", new Contents(sitting(sheet, student), code, lines, total));
    }

    private Line line(Item item, Optional<Attempts.Mark> mark) {
        String title = questions.titleOf(item);
        if (mark.isEmpty()) {
            return new Line(item, title, "", item.asks() ? "Not answered" : "To read");
        }
        double score = mark.get().score();
        String said = Markbook.written(score) + " of 1" + (mark.get().finished() ? "" : " so far");
        return new Line(
                item, title, score == 1 ? "right" : score > 0 || !mark.get().finished() ? "partly" : "wrong", said);
    }

    public void join(Context context) {
        Map<String, String> form = SubmissionReader.read(context).values();
        Sheet sheet = set(context);
        String name = form.getOrDefault("name", "");
        String code = form.getOrDefault("code", "");
        Map<String, String> errors = Door.attempt(context, () -> {
            if (form.containsKey("leave")) {
                Cookies.STUDENT.forget(context, sheet.path());
            } else {
                Cookies.STUDENT.write(
                        context,
                        sheet.path(),
                        form.containsKey("code") ? known(sheet, Register.bare(code)) : register.join(sheet, name));
            }
        });
        if (errors.isEmpty()) {
            Door.go(context, sheet.path() + "/work");
        } else {
            views.render(Door.unstored(context), "worksheets/joining", new Joining(sheet, name, code, errors));
        }
    }

    private String known(Sheet sheet, String code) {
        if (register.withCode(sheet, code).isEmpty()) {
            throw Failure.invalid("code", "No student here has this code. It has sixteen letters and digits.");
        }
        return code;
    }

    public void item(Context context) {
        Sitting sitting = sitting(context);
        show(context, sitting, sitting.sheet().item(context.pathParam("item")), List.of(), Map.of());
    }

    public void answer(Context context, Map<String, String> form) {
        Sitting sitting = sitting(context);
        Item item = sitting.sheet().item(context.pathParam("item"));
        if (!item.asks()) {
            throw new Failure(Failure.Kind.NOT_FOUND, "This item no longer asks anything.");
        }
        List<String> typed = AnswerForm.answersIn(form);
        Map<String, String> errors = Door.attempt(
                context,
                () -> homework.answer(
                        sitting.sheet(),
                        sitting.student(),
                        homework.begin(sitting.student(), item),
                        form.getOrDefault("turn", ""),
                        typed));
        if (errors.isEmpty()) {
            Door.go(context, sitting.sheet().path() + "/work/" + item.id() + "#reply");
        } else {
            show(context, sitting, item, typed, errors);
        }
    }

    private void show(Context context, Sitting sitting, Item item, List<String> typed, Map<String, String> errors) {
        int number = sitting.sheet().worksheet().numberOf(item.id());
        Leaf leaf = new Leaf(sitting, new Part(item, questions.titleOf(item), null, null), null, number);
        if (item.asks()) {
            Homework.Begun begun = homework.begin(sitting.student(), item);
            Worked.Shown shown = new Worked.Shown(questions.titleOf(begun.item()), !sitting.open(), typed, errors);
            Worked worked = questions.with(
                    begun.item(), begun.seed(), question -> Worked.of(question, begun, sitting.sheet(), shown));
            leaf = new Leaf(sitting, worked.part(), worked, number);
        }
        views.render(context, "worksheets/leaf", leaf);
    }

    private Sitting sitting(Context context) {
        Sheet sheet = set(context);
        return sitting(
                sheet,
                door.student(context, sheet)
                        .orElseThrow(
                                () -> new Failure(
                                        Failure.Kind.FORBIDDEN,
                                        "Open your private link, or the link that your instructor gave the class, in a browser that allows cookies.")));
    }

    private Sitting sitting(Sheet sheet, Student student) {
        return new Sitting(sheet, student, register.isOpenTo(sheet, student));
    }

    private Sheet set(Context context) {
        Sheet sheet = door.sheet(context);
        if (!sheet.terms().isSet()) {
            throw new Failure(Failure.Kind.NOT_FOUND, "This worksheet has not been set as homework yet.");
        }
        return sheet;
    }
}
