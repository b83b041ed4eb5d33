package offprint.app.store;

import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.apache.commons.codec.digest.DigestUtils;

/** What each worksheet's room is being asked, and its votes. A vote is filed under the hash of a browser's token. */
public final class Rooms {
    private static final String VOTES = "room_vote WHERE worksheet_id = ? AND item_id = ? AND round = ?";

    private final Database database;
    private final Coursework.Quota quota;

    /**
     * A room as it stands.
     *
     * @param item the id of what is being asked, or empty
     * @param round 1, or 2 for the vote after discussion
     * @param revision rises with every change that a phone should see
     */
    public record Room(String worksheet, String item, int round, boolean open, boolean showsSplit, long revision) {}

    Rooms(Database database, Coursework.Quota quota) {
        this.database = database;
        this.quota = quota;
    }

    public Optional<Room> find(String worksheet) {
        return database.read(handle -> handle.select("SELECT * FROM room WHERE worksheet_id = ?", worksheet)
                .map((row, context) -> new Room(
                        worksheet,
                        row.getString("item_id"),
                        row.getInt("round"),
                        row.getBoolean("is_open"),
                        row.getBoolean("shows_split"),
                        row.getLong("revision")))
                .findOne());
    }

    /** Opens a vote, with its split hidden. The votes of that round and any later one are cleared if it starts afresh. */
    public void ask(String worksheet, String item, int round, boolean afresh) {
        database.write(handle -> {
            handle.execute("""
                    UPDATE room SET item_id = ?, round = ?, is_open = TRUE, shows_split = FALSE, revision = revision + 1
                    WHERE worksheet_id = ?""", item, round, worksheet);
            return afresh
                    ? handle.execute(
                            "DELETE FROM room_vote WHERE worksheet_id = ? AND item_id = ? AND round >= ?",
                            worksheet,
                            item,
                            round)
                    : 0;
        });
    }

    public void close(String worksheet) {
        database.write(handle -> handle.execute(
                "UPDATE room SET is_open = FALSE, revision = revision + 1 WHERE worksheet_id = ?", worksheet));
    }

    public void showSplit(String worksheet, boolean shown) {
        database.write(
                handle -> handle.execute("UPDATE room SET shows_split = ? WHERE worksheet_id = ?", shown, worksheet));
    }

    /** Casts or replaces a vote. The room's row is locked first, so no vote slips in after it closes or moves on. */
    public Polls.Receipt cast(String worksheet, String item, int round, String voterToken, String answer) {
        String voter = DigestUtils.sha256Hex(voterToken);
        return database.write(handle -> {
            if (handle.execute(
                            "UPDATE room SET round = round WHERE worksheet_id = ? AND item_id = ? AND round = ? AND is_open",
                            worksheet,
                            item,
                            round)
                    == 0) {
                return Polls.Receipt.CLOSED;
            }
            if (Sql.count(handle, VOTES + " AND voter_hash <> ?", worksheet, item, round, voter) >= quota.students()) {
                return Polls.Receipt.FULL;
            }
            handle.execute("""
                    INSERT INTO room_vote (worksheet_id, item_id, round, voter_hash, answer) VALUES (?, ?, ?, ?, ?)
                    ON CONFLICT (worksheet_id, item_id, round, voter_hash) DO UPDATE SET answer = excluded.answer""", worksheet, item, round, voter, answer);
            return Polls.Receipt.COUNTED;
        });
    }

    public Optional<String> voteOf(Room room, String voterToken) {
        return database.read(handle -> handle.select(
                        "SELECT answer FROM " + VOTES + " AND voter_hash = ?",
                        room.worksheet(),
                        room.item(),
                        room.round(),
                        DigestUtils.sha256Hex(voterToken))
                .mapTo(String.class)
                .findOne());
    }

    /** How many gave each answer. */
    public Map<String, Long> votes(String worksheet, String item, int round) {
        return database.read(handle -> handle.select(
                        "SELECT answer, COUNT(*) AS voters FROM " + VOTES + " GROUP BY answer", worksheet, item, round)
                .map((row, context) -> Map.entry(row.getString("answer"), row.getLong("voters")))
                .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue)));
    }
}
