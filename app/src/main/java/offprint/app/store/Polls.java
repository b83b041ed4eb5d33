package offprint.app.store;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Clock;
import java.time.Duration;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.apache.commons.codec.digest.DigestUtils;
import org.jdbi.v3.core.Handle;

/**
 * Polls and their ballots, under a quota of their own. Only hashes of hosts' keys and voters' tokens are stored. A
 * ballot is a rank for each candidate: 1 for first, and 0 for left out.
 */
public final class Polls {
    private static final String OPEN = "NOT closed AND closes_at > ?";

    private final Database database;
    private final Quota quota;
    private final Clock clock;

    /**
     * How much room polls may take.
     *
     * @param life how long a poll stays open if its host never closes it
     */
    public record Quota(int openPolls, int polls, int ballots, Duration life) {
        public static final Quota USUAL = new Quota(200, 5000, 2000, Duration.ofDays(7));
    }

    /** What became of a ballot. */
    public enum Receipt {
        COUNTED,
        CLOSED,
        FULL
    }

    public Polls(Database database, Quota quota, Clock clock) {
        this.database = database;
        this.quota = quota;
        this.clock = clock;
    }

    public Quota quota() {
        return quota;
    }

    /** False if the quota has no room for it. */
    public boolean create(String id, String hostKey, Poll.Terms terms) {
        return database.write(handle -> {
            Sql.lockStore(handle);
            if (Sql.count(handle, "poll WHERE " + OPEN, now()) >= quota.openPolls() || !makeRoom(handle)) {
                return false;
            }
            handle.execute(
                    """
                    INSERT INTO poll (id, host_hash, question, candidates, seats, hides_tally, closed, closes_at, revision)
                    VALUES (?, ?, ?, ?, ?, ?, FALSE, ?, 0)""",
                    id,
                    DigestUtils.sha256Hex(hostKey),
                    terms.question(),
                    String.join("\n", terms.candidates()),
                    terms.seats(),
                    terms.hidesTally(),
                    now() + quota.life().toSeconds());
            return true;
        });
    }

    public Optional<Poll> find(String id) {
        return database.read(handle -> handle.select("SELECT * FROM poll WHERE id = ?", id)
                .map((row, context) -> poll(row))
                .findOne());
    }

    public boolean isHost(Poll poll, String hostKey) {
        return database.read(handle ->
                Sql.count(handle, "poll WHERE id = ? AND host_hash = ?", poll.id(), DigestUtils.sha256Hex(hostKey))
                        > 0);
    }

    /** Casts or replaces a voter's ballot. The poll's row is locked first, so no ballot slips in after it closes. */
    public Receipt cast(Poll poll, String voterToken, List<Integer> ranks) {
        String voter = DigestUtils.sha256Hex(voterToken);
        String written = ranks.stream().map(String::valueOf).collect(Collectors.joining(" "));
        return database.write(handle -> {
            if (handle.execute("UPDATE poll SET revision = revision + 1 WHERE id = ? AND " + OPEN, poll.id(), now())
                    == 0) {
                return Receipt.CLOSED;
            }
            if (Sql.count(handle, "ballot WHERE poll_id = ? AND voter_hash <> ?", poll.id(), voter)
                    >= quota.ballots()) {
                return Receipt.FULL;
            }
            handle.execute("""
                    INSERT INTO ballot (poll_id, voter_hash, ranks) VALUES (?, ?, ?)
                    ON CONFLICT (poll_id, voter_hash) DO UPDATE SET ranks = excluded.ranks""", poll.id(), voter, written);
            return Receipt.COUNTED;
        });
    }

    public Optional<List<Integer>> ballotOf(Poll poll, String voterToken) {
        return database.read(handle -> handle.select(
                        "SELECT ranks FROM ballot WHERE poll_id = ? AND voter_hash = ?",
                        poll.id(),
                        DigestUtils.sha256Hex(voterToken))
                .mapTo(String.class)
                .findOne()
                .map(Polls::ranks));
    }

    /** Equal ballots once, with their number, commonest first. The order says nothing of who voted when. */
    public Map<List<Integer>, Long> ballots(Poll poll) {
        Map<List<Integer>, Long> ballots = new LinkedHashMap<>();
        database
                .read(handle -> handle.select(
                                "SELECT ranks, COUNT(*) AS voters FROM ballot WHERE poll_id = ? GROUP BY ranks",
                                poll.id())
                        .map((row, context) -> Map.entry(row.getString("ranks"), row.getLong("voters")))
                        .list())
                .stream()
                .sorted(Map.Entry.<String, Long>comparingByValue().reversed().thenComparing(Map.Entry.comparingByKey()))
                .forEach(group -> ballots.put(ranks(group.getKey()), group.getValue()));
        return ballots;
    }

    public void hideTally(Poll poll, boolean hidden) {
        database.write(handle -> handle.execute(
                "UPDATE poll SET hides_tally = ?, revision = revision + 1 WHERE id = ?", hidden, poll.id()));
    }

    public void close(Poll poll) {
        database.write(handle -> close(handle, poll));
    }

    public void delete(Poll poll) {
        database.write(handle -> {
            close(handle, poll); // so that no ballot arrives between the two deletions
            handle.execute("DELETE FROM ballot WHERE poll_id = ?", poll.id());
            return handle.execute("DELETE FROM poll WHERE id = ?", poll.id());
        });
    }

    private static int close(Handle handle, Poll poll) {
        return handle.execute("UPDATE poll SET closed = TRUE, revision = revision + 1 WHERE id = ?", poll.id());
    }

    /** A poll that closed without a ballot is dropped for room. One with ballots never is. */
    private boolean makeRoom(Handle handle) {
        if (Sql.count(handle, "poll") >= quota.polls()) {
            handle.execute(
                    "DELETE FROM poll WHERE NOT (" + OPEN
                            + ") AND NOT EXISTS (SELECT 1 FROM ballot WHERE poll_id = poll.id)",
                    now());
        }
        return Sql.count(handle, "poll") < quota.polls();
    }

    private Poll poll(ResultSet row) throws SQLException {
        Poll.Terms terms = new Poll.Terms(
                row.getString("question"),
                row.getString("candidates").lines().toList(),
                row.getInt("seats"),
                row.getBoolean("hides_tally"));
        return new Poll(
                row.getString("id"),
                terms,
                !row.getBoolean("closed") && row.getLong("closes_at") > now(),
                row.getLong("revision"));
    }

    private static List<Integer> ranks(String written) {
        return Arrays.stream(written.split(" ", -1)).map(Integer::valueOf).toList();
    }

    private long now() {
        return clock.instant().getEpochSecond();
    }
}
