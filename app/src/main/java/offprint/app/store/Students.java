package offprint.app.store;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import org.apache.commons.codec.digest.DigestUtils;

/** The students of each worksheet. Only the hash of a student's code is stored. */
public final class Students {
    private final Database database;
    private final Coursework.Quota quota;

    /** A student who is to be added, and the code that will prove who they are. */
    public record Newcomer(String id, String name, String code, boolean listed) {}

    Students(Database database, Coursework.Quota quota) {
        this.database = database;
        this.quota = quota;
    }

    public int most() {
        return quota.students();
    }

    /** Adds those whose names are not taken, and returns how many. Empty, with nobody added, if there is no room for them all. */
    public OptionalInt add(String worksheet, List<Newcomer> newcomers) {
        return database.write(handle -> {
            if (!Sql.lockWorksheet(handle, worksheet)) {
                return OptionalInt.empty();
            }
            Set<String> taken =
                    new HashSet<>(handle.select("SELECT folded_name FROM student WHERE worksheet_id = ?", worksheet)
                            .mapTo(String.class)
                            .list());
            List<Newcomer> fresh = new ArrayList<>();
            for (Newcomer newcomer : newcomers) {
                if (taken.add(folded(newcomer.name()))) {
                    fresh.add(newcomer);
                }
            }
            if (taken.size() > quota.students()) {
                return OptionalInt.empty();
            }
            fresh.forEach(each -> handle.execute(
                    "INSERT INTO student (id, worksheet_id, name, folded_name, code_hash, listed, closes_at) VALUES (?, ?, ?, ?, ?, ?, 0)",
                    each.id(),
                    worksheet,
                    each.name(),
                    folded(each.name()),
                    DigestUtils.sha256Hex(each.code()),
                    each.listed()));
            return OptionalInt.of(fresh.size());
        });
    }

    /** In order of name. */
    public List<Student> of(String worksheet) {
        return where("worksheet_id = ?", worksheet).stream()
                .sorted(Comparator.comparing(student -> folded(student.name())))
                .toList();
    }

    public Optional<Student> find(String worksheet, String id) {
        return where("worksheet_id = ? AND id = ?", worksheet, id).stream().findAny();
    }

    public Optional<Student> withCode(String worksheet, String code) {
        return where("worksheet_id = ? AND code_hash = ?", worksheet, DigestUtils.sha256Hex(code)).stream()
                .findAny();
    }

    public void extend(Student student, long closesAt) {
        database.write(
                handle -> handle.execute("UPDATE student SET closes_at = ? WHERE id = ?", closesAt, student.id()));
    }

    /** With all their answers. */
    public void delete(Student student) {
        database.write(handle -> {
            Sql.lockWorksheet(handle, student.worksheet());
            for (String table : List.of("answer", "attempt")) {
                handle.execute(
                        "DELETE FROM " + table + " WHERE worksheet_id = ? AND student_id = ?",
                        student.worksheet(),
                        student.id());
            }
            return handle.execute("DELETE FROM student WHERE id = ?", student.id());
        });
    }

    private List<Student> where(String condition, Object... arguments) {
        return database.read(handle -> handle.select("SELECT * FROM student WHERE " + condition, arguments)
                .map((row, context) -> new Student(
                        row.getString("worksheet_id"),
                        row.getString("id"),
                        row.getString("name"),
                        row.getBoolean("listed"),
                        row.getLong("closes_at")))
                .list());
    }

    private static String folded(String name) {
        return name.toLowerCase(Locale.ROOT);
    }
}
