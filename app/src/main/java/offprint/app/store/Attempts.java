package offprint.app.store;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Clock;
import java.util.List;
import java.util.Optional;
import org.apache.commons.codec.digest.DigestUtils;

/** Students' variants and answers. Tries and deadlines are enforced here, under a lock, so they hold across tabs and servers. */
public final class Attempts {
    private static final String ONE = " WHERE worksheet_id = ? AND student_id = ? AND item_id = ?";

    private final Database database;
    private final Clock clock;

    /**
     * One student's variant of one question.
     *
     * @param item as it was when they began it, in JSON
     */
    public record Attempt(String item, long seed, List<Answer> answers, double score, boolean finished) {}

    /**
     * One try, or one move of a drill.
     *
     * @param number from 1
     * @param given a JSON list
     * @param mistake the same for one mistake in any variant, or empty
     * @param told that mistake in words
     */
    public record Answer(int number, String given, double score, String mistake, String told) {}

    /** How a student stands on a question that they have answered. */
    public record Mark(String student, String item, double score, boolean finished) {}

    /** How many students made one mistake. */
    public record Mistake(String item, String told, long students) {}

    /** An answer, and whose it is. */
    public record Given(String student, String item, Answer answer) {}

    /** What an answer does to its attempt. */
    public enum Effect {
        USES_A_TRY,
        /** A drill has one run through, however many moves that takes. */
        MAKES_A_MOVE,
        FINISHES
    }

    /** What became of an answer. */
    public enum Receipt {
        RECORDED,
        CLOSED,
        /** The attempt has moved on since it was read, or is over. */
        OVERTAKEN
    }

    Attempts(Database database, Clock clock) {
        this.database = database;
        this.clock = clock;
    }

    /** Does nothing if the student has begun it already. */
    public void begin(Student student, String itemId, String item, long seed) {
        String hash = DigestUtils.sha256Hex(item);
        database.write(handle -> {
            if (!Sql.lockWorksheet(handle, student.worksheet())
                    || Sql.count(handle, "student WHERE id = ?", student.id()) == 0) {
                return 0;
            }
            handle.execute(
                    "INSERT INTO item_version (worksheet_id, hash, body) VALUES (?, ?, ?) ON CONFLICT DO NOTHING",
                    student.worksheet(),
                    hash,
                    item);
            return handle.execute("""
                    INSERT INTO attempt (worksheet_id, student_id, item_id, item_hash, seed, used, score, finished)
                    VALUES (?, ?, ?, ?, ?, 0, 0, FALSE) ON CONFLICT DO NOTHING""", student.worksheet(), student.id(), itemId, hash, seed);
        });
    }

    public Optional<Attempt> find(Student student, String itemId) {
        return database.read(handle -> {
            List<Answer> answers = handle.select(
                            "SELECT * FROM answer" + ONE + " ORDER BY number",
                            student.worksheet(),
                            student.id(),
                            itemId)
                    .map((row, context) -> answer(row))
                    .list();
            return handle.select("""
                            SELECT body, seed, score, finished FROM attempt
                            JOIN item_version ON item_version.worksheet_id = attempt.worksheet_id AND hash = item_hash
                            WHERE attempt.worksheet_id = ? AND student_id = ? AND item_id = ?""", student.worksheet(), student.id(), itemId)
                    .map((row, context) -> new Attempt(
                            row.getString("body"),
                            row.getLong("seed"),
                            answers,
                            row.getDouble("score"),
                            row.getBoolean("finished")))
                    .findOne();
        });
    }

    /** The answer is on the disk when this returns. It must be the next one to the variant with this seed. */
    public Receipt record(Student student, String itemId, long seed, Answer answer, Effect effect) {
        return database.write(handle -> {
            Sql.lockWorksheet(handle, student.worksheet());
            long extension = handle.select("SELECT closes_at FROM student WHERE id = ?", student.id())
                    .mapTo(Long.class)
                    .findOne()
                    .orElse(0L);
            Optional<Terms> terms = Worksheets.head(handle, student.worksheet())
                    .map(Worksheets.Head::terms)
                    .filter(set -> set.isOpen(extension, clock));
            if (terms.isEmpty()) {
                return Receipt.CLOSED;
            }
            boolean last = effect == Effect.FINISHES
                    || (effect == Effect.USES_A_TRY
                            && answer.number() >= terms.get().tries());
            int changed = handle.execute(
                    "UPDATE attempt SET used = used + 1, score = ?, finished = ?" + ONE
                            + " AND seed = ? AND used = ? AND NOT finished",
                    answer.score(),
                    last,
                    student.worksheet(),
                    student.id(),
                    itemId,
                    seed,
                    answer.number() - 1);
            if (changed == 0) {
                return Receipt.OVERTAKEN;
            }
            handle.execute(
                    "INSERT INTO answer (worksheet_id, student_id, item_id, number, given, score, mistake, told) VALUES (?, ?, ?, ?, ?, ?, ?, ?)",
                    student.worksheet(),
                    student.id(),
                    itemId,
                    answer.number(),
                    answer.given(),
                    answer.score(),
                    answer.mistake(),
                    answer.told());
            return Receipt.RECORDED;
        });
    }

    /** Forgets the variant and its answers, so that the student begins again with a new one. */
    public void reset(Student student, String itemId) {
        database.write(handle -> {
            Sql.lockWorksheet(handle, student.worksheet());
            handle.execute("DELETE FROM answer" + ONE, student.worksheet(), student.id(), itemId);
            return handle.execute("DELETE FROM attempt" + ONE, student.worksheet(), student.id(), itemId);
        });
    }

    public List<Mark> marks(String worksheet) {
        return marksWhere("worksheet_id = ?", worksheet);
    }

    public List<Mark> marks(Student student) {
        return marksWhere("worksheet_id = ? AND student_id = ?", student.worksheet(), student.id());
    }

    public List<Mistake> mistakes(String worksheet) {
        return database.read(handle -> handle.select("""
                        SELECT item_id, MIN(told) AS told, COUNT(DISTINCT student_id) AS students FROM answer
                        WHERE worksheet_id = ? AND mistake <> '' GROUP BY item_id, mistake ORDER BY mistake""", worksheet)
                .map((row, context) ->
                        new Mistake(row.getString("item_id"), row.getString("told"), row.getLong("students")))
                .list());
    }

    /** Every answer of one student, in order within each item. */
    public List<Given> answers(Student student) {
        return database.read(handle -> handle.select(
                        "SELECT * FROM answer WHERE worksheet_id = ? AND student_id = ? ORDER BY item_id, number",
                        student.worksheet(),
                        student.id())
                .map((row, context) -> new Given(student.id(), row.getString("item_id"), answer(row)))
                .list());
    }

    private List<Mark> marksWhere(String condition, Object... arguments) {
        return database.read(handle -> handle.select(
                        "SELECT student_id, item_id, score, finished FROM attempt WHERE used > 0 AND " + condition,
                        arguments)
                .map((row, context) ->
                        new Mark(row.getString(1), row.getString(2), row.getDouble(3), row.getBoolean(4)))
                .list());
    }

    private static Answer answer(ResultSet row) throws SQLException {
        return new Answer(
                row.getInt("number"),
                row.getString("given"),
                row.getDouble("score"),
                row.getString("mistake"),
                row.getString("told"));
    }
}
