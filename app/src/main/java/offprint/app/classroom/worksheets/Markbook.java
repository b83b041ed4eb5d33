package offprint.app.classroom.worksheets;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import offprint.app.lesson.figure.Table;
import offprint.app.store.Attempts;
import offprint.app.store.Student;

/** The marks of some students on the questions that a worksheet has now. Each question is worth 1. */
public final class Markbook {
    private final List<Item> questions;
    private final List<Student> students;
    private final Map<String, Map<String, Attempts.Mark>> byStudent = new HashMap<>();

    public Markbook(Worksheet worksheet, List<Student> students, List<Attempts.Mark> marks) {
        questions = worksheet.questions();
        this.students = students;
        marks.forEach(mark ->
                byStudent.computeIfAbsent(mark.student(), id -> new HashMap<>()).put(mark.item(), mark));
    }

    public List<Item> questions() {
        return questions;
    }

    public List<Student> students() {
        return students;
    }

    /** Empty until the student has answered it. */
    public Optional<Attempts.Mark> mark(Student student, Item item) {
        return Optional.ofNullable(
                byStudent.getOrDefault(student.id(), Map.of()).get(item.id()));
    }

    /** Empty if the student has answered nothing, which is not the same as scoring 0. */
    public OptionalDouble total(Student student) {
        return questions.stream()
                .flatMap(item -> mark(student, item).stream())
                .mapToDouble(Attempts.Mark::score)
                .reduce(Double::sum);
    }

    /** The marks of those who have answered it. */
    public List<Attempts.Mark> marksOn(Item item) {
        return students.stream()
                .flatMap(student -> mark(student, item).stream())
                .toList();
    }

    /** To two decimals, with no zeros at the end. */
    public static String written(double score) {
        return BigDecimal.valueOf(score)
                .setScale(2, RoundingMode.HALF_UP)
                .stripTrailingZeros()
                .toPlainString();
    }

    /** For Moodle, where a new grade item is out of 100. A blank is no grade. */
    public Table forMoodle(String title) {
        return Table.of(students)
                .text("ID number", Student::name)
                .exact(title, student -> scaled(student, 100.0 / questions.size()))
                .build();
    }

    /** For Canvas, with each listed student's identifier in the column of this name. */
    public Table forCanvas(String title, String column) {
        List<Optional<Student>> rows = Stream.concat(
                        Stream.of(Optional.<Student>empty()), students.stream().map(Optional::of))
                .toList();
        Table.Builder<Optional<Student>> table =
                Table.of(rows).text("Student", row -> row.map(Student::name).orElse("Points Possible"));
        for (String heading : List.of("ID", "SIS User ID", "SIS Login ID", "Section")) {
            table.text(
                    heading,
                    row -> row.filter(student -> student.listed() && heading.equals(column))
                            .map(Student::name)
                            .orElse(""));
        }
        return table.exact(
                        title, row -> row.map(student -> scaled(student, 1)).orElse(String.valueOf(questions.size())))
                .build();
    }

    private String scaled(Student student, double factor) {
        OptionalDouble total = total(student);
        return total.isPresent() ? written(factor * total.getAsDouble()) : "";
    }
}
