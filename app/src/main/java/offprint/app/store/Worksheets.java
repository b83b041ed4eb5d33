package offprint.app.store;

import java.time.Clock;
import java.time.ZoneId;
import java.util.List;
import java.util.Optional;
import org.apache.commons.codec.digest.DigestUtils;
import org.jdbi.v3.core.Handle;

/** Worksheets, each as one JSON text. Only the hash of a host's key is stored. */
public final class Worksheets {
    private final Database database;
    private final Coursework.Quota quota;
    private final Clock clock;

    /** All of a worksheet but its body, which is long and changes only with the revision. */
    public record Head(String id, long revision, Terms terms) {}

    Worksheets(Database database, Coursework.Quota quota, Clock clock) {
        this.database = database;
        this.quota = quota;
        this.clock = clock;
    }

    /** False if the quota has no room for it. */
    public boolean create(String id, String hostKey, String body) {
        return database.write(handle -> {
            Sql.lockStore(handle);
            if (Sql.count(handle, "worksheet") >= quota.worksheets()) {
                return false;
            }
            handle.execute(
                    """
                    INSERT INTO worksheet (id, host_hash, body, revision, made_at, tries, takes_names, closes_at, zone)
                    VALUES (?, ?, ?, 0, ?, 0, TRUE, 0, 'UTC')""",
                    id,
                    DigestUtils.sha256Hex(hostKey),
                    body,
                    clock.instant().getEpochSecond());
            handle.execute(
                    "INSERT INTO room (worksheet_id, item_id, round, is_open, shows_split, revision) VALUES (?, '', 1, FALSE, FALSE, 0)",
                    id);
            return true;
        });
    }

    public Optional<Head> find(String id) {
        return database.read(handle -> head(handle, id));
    }

    static Optional<Head> head(Handle handle, String id) {
        return handle.select("SELECT revision, tries, takes_names, closes_at, zone FROM worksheet WHERE id = ?", id)
                .map((row, context) -> new Head(
                        id,
                        row.getLong("revision"),
                        new Terms(
                                row.getInt("tries"),
                                row.getBoolean("takes_names"),
                                row.getLong("closes_at"),
                                ZoneId.of(row.getString("zone")))))
                .findOne();
    }

    /** Empty if it has been changed or deleted since its head was read. */
    public Optional<String> bodyOf(Head head) {
        return database.read(handle -> handle.select(
                        "SELECT body FROM worksheet WHERE id = ? AND revision = ?", head.id(), head.revision())
                .mapTo(String.class)
                .findOne());
    }

    public boolean isHost(String id, String hostKey) {
        return database.read(handle ->
                Sql.count(handle, "worksheet WHERE id = ? AND host_hash = ?", id, DigestUtils.sha256Hex(hostKey)) > 0);
    }

    /** False, with nothing changed, unless it is still at this revision. */
    public boolean replace(String id, long revision, String body) {
        return database.write(handle -> handle.execute(
                        "UPDATE worksheet SET body = ?, revision = revision + 1 WHERE id = ? AND revision = ?",
                        body,
                        id,
                        revision)
                > 0);
    }

    public void set(String id, Terms terms) {
        database.write(handle -> handle.execute(
                "UPDATE worksheet SET tries = ?, takes_names = ?, closes_at = ?, zone = ? WHERE id = ?",
                terms.tries(),
                terms.takesNames(),
                terms.closesAt(),
                terms.zone().getId(),
                id));
    }

    /** With its votes, its students and their answers. */
    public void delete(String id) {
        database.write(handle -> {
            Sql.lockWorksheet(handle, id);
            for (String table : List.of("room", "room_vote", "answer", "attempt", "item_version", "student")) {
                handle.execute("DELETE FROM " + table + " WHERE worksheet_id = ?", id);
            }
            return handle.execute("DELETE FROM worksheet WHERE id = ?", id);
        });
    }
}
