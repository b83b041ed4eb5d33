package offprint.app.web.worksheets;

import io.javalin.http.Context;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.ToIntFunction;
import offprint.app.classroom.worksheets.Homework;
import offprint.app.classroom.worksheets.Hosted;
import offprint.app.classroom.worksheets.Markbook;
import offprint.app.classroom.worksheets.Questions;
import offprint.app.classroom.worksheets.Register;
import offprint.app.classroom.worksheets.Sheet;
import offprint.app.lesson.figure.Table;
import offprint.app.run.Failure;
import offprint.app.store.Attempts;
import offprint.app.store.Student;
import offprint.app.web.http.Attachments;
import offprint.app.web.http.Csv;

/** A worksheet's marks as files, for the host alone. */
public final class Gradebooks {
    private static final Map<String, String> CANVAS_COLUMNS =
            Map.of("user", "SIS User ID", "login", "SIS Login ID", "id", "ID");

    private final Door door;
    private final Register register;
    private final Questions questions;
    private final Attempts attempts;

    public Gradebooks(Door door, Register register, Questions questions, Attempts attempts) {
        this.door = door;
        this.register = register;
        this.questions = questions;
        this.attempts = attempts;
    }

    public void moodle(Context context) {
        Hosted hosted = door.host(context);
        send(context, "moodle", hosted, book(hosted).forMoodle(hosted.sheet().title()));
    }

    public void canvas(Context context) {
        Hosted hosted = door.host(context);
        String column = Optional.ofNullable(
                        CANVAS_COLUMNS.get(Objects.requireNonNullElse(context.queryParam("by"), "user")))
                .orElseThrow(() -> Failure.invalid("by", "Use user, login or id."));
        send(context, "canvas", hosted, book(hosted).forCanvas(hosted.sheet().title(), column));
    }

    /** Every answer of a large class would not fit in memory, so this is sent a student at a time. */
    public void answers(Context context) throws IOException {
        Hosted hosted = door.host(context);
        List<Student> students = register.students(hosted);
        Attachments.send(context, "answers-" + hosted.sheet().id() + ".csv", "text/csv", "");
        OutputStream out = context.outputStream();
        out.write(Csv.opening(answers(hosted.sheet(), "", List.of())).getBytes(StandardCharsets.UTF_8));
        for (Student student : students) {
            out.write(Csv.rows(answers(hosted.sheet(), student.name(), attempts.answers(student)))
                    .getBytes(StandardCharsets.UTF_8));
        }
    }

    /** The answers to an item that has been removed come last, with no number. */
    private Table answers(Sheet sheet, String name, List<Attempts.Given> all) {
        ToIntFunction<Attempts.Given> number = given -> sheet.worksheet().numberOf(given.item());
        return Table.of(all.stream()
                        .sorted(Comparator.comparingInt(
                                given -> Math.floorMod(number.applyAsInt(given) - 1, Integer.MAX_VALUE)))
                        .toList())
                .text("Student", given -> name)
                .exact("Item", given -> number.applyAsInt(given) == 0 ? "" : String.valueOf(number.applyAsInt(given)))
                .text(
                        "Title",
                        given -> sheet.worksheet()
                                .item(given.item())
                                .map(questions::titleOf)
                                .orElse("(removed)"))
                .exact("Try or move", given -> String.valueOf(given.answer().number()))
                .text("Answer", given -> String.join("; ", Homework.given(given.answer())))
                .exact("Score", given -> Markbook.written(given.answer().score()))
                .build();
    }

    private Markbook book(Hosted hosted) {
        return new Markbook(
                hosted.sheet().worksheet(),
                register.students(hosted),
                attempts.marks(hosted.sheet().id()));
    }

    private static void send(Context context, String name, Hosted hosted, Table table) {
        Attachments.send(context, name + "-" + hosted.sheet().id() + ".csv", "text/csv", Csv.of(table));
    }
}
