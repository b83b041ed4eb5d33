package offprint.app.store;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.time.Clock;
import java.time.Duration;
import java.util.HexFormat;
import java.util.Optional;
import offprint.app.wording.Words;
import org.jdbi.v3.core.Handle;

/**
 * Texts filed under a hash of themselves, so that saving one twice gives the same id. A text is a draft until it is
 * kept. A kept text is never dropped; drafts over 30 days old are, oldest first, and only to make room.
 */
public final class SavedTexts {
    private static final int ID_BYTES = 10;
    private static final Duration DRAFT_LIFE = Duration.ofDays(30);

    private final Database database;
    private final long capacity;
    private final Clock clock;

    /** A slider sends the same text many times a second. One saved in the last hour is too young to have been dropped. */
    private final Cache<String, Boolean> justSaved = Caffeine.newBuilder()
            .maximumSize(10_000)
            .expireAfterWrite(Duration.ofHours(1))
            .build();

    /** Kinds have separate ids, so that a field's text can never be followed as a link. */
    public enum Kind {
        FIELD,
        LINK
    }

    /** The capacity is in bytes of text. */
    public SavedTexts(Database database, long capacity, Clock clock) {
        this.database = database;
        this.capacity = capacity;
        this.clock = clock;
    }

    /** Returns the text's id once it is on the disk. */
    public String save(Kind kind, String text) {
        byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
        String id = idOf(bytes);
        if (justSaved.getIfPresent(kind + id) == null) {
            database.with(handle -> write(handle, kind, id, text, bytes.length));
            justSaved.put(kind + id, true);
        }
        return id;
    }

    public Optional<String> find(Kind kind, String id) {
        return database.with(
                handle -> handle.select("SELECT body FROM saved_text WHERE kind = ? AND id = ?", Words.key(kind), id)
                        .mapTo(String.class)
                        .findOne());
    }

    /** Keeps a text for good. */
    public void keep(Kind kind, String id) {
        database.with(handle -> handle.execute(
                "UPDATE saved_text SET kept = TRUE WHERE kind = ? AND id = ? AND NOT kept", Words.key(kind), id));
    }

    /** Writes a new text, or renews the date of one that is still in use. */
    private int write(Handle handle, Kind kind, String id, String text, int size) {
        long now = clock.instant().getEpochSecond();
        int renewed = handle.execute(
                "UPDATE saved_text SET saved_at = ? WHERE kind = ? AND id = ?", now, Words.key(kind), id);
        if (renewed > 0) {
            return renewed;
        }
        makeRoom(handle, size, now);
        return handle.execute("""
                INSERT INTO saved_text (kind, id, size, saved_at, kept, body) VALUES (?, ?, ?, ?, FALSE, ?)
                ON CONFLICT (kind, id) DO NOTHING""", Words.key(kind), id, size, now, text);
    }

    private void makeRoom(Handle handle, int size, long now) {
        while (handle.select("SELECT COALESCE(SUM(size), 0) FROM saved_text")
                                .mapTo(Long.class)
                                .one()
                        + size
                > capacity) {
            int dropped = handle.execute("""
                    DELETE FROM saved_text WHERE NOT kept AND (kind, id) IN
                      (SELECT kind, id FROM saved_text WHERE NOT kept AND saved_at < ? ORDER BY saved_at LIMIT 1)""", now - DRAFT_LIFE.toSeconds());
            if (dropped == 0) {
                throw new StoreException("the store is full", null);
            }
        }
    }

    private static String idOf(byte[] text) {
        try {
            return HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(text), 0, ID_BYTES);
        } catch (NoSuchAlgorithmException impossible) {
            throw new IllegalStateException("every Java has SHA-256", impossible);
        }
    }
}
