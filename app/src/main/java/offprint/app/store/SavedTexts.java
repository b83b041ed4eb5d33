package offprint.app.store;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.nio.charset.StandardCharsets;
import java.time.Clock;
import java.time.Duration;
import java.util.Optional;
import java.util.regex.Pattern;
import offprint.app.wording.Words;
import org.apache.commons.codec.digest.DigestUtils;
import org.jdbi.v3.core.Handle;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Texts filed under a hash of themselves, so that saving one twice gives the same id. A text is a draft until it is
 * kept. A kept text is never dropped; old drafts are, oldest first, and only to make room.
 */
public final class SavedTexts {
    public static final long USUAL_CAPACITY = 2_000_000_000;
    public static final Duration DRAFT_LIFE = Duration.ofDays(30);

    private static final Logger LOG = LoggerFactory.getLogger(SavedTexts.class);
    private static final int ID_DIGITS = 20;
    private static final Pattern ID = Pattern.compile("[0-9a-f]{" + ID_DIGITS + "}");
    private static final long CACHED_CHARACTERS = 6_000_000;

    private final Database database;
    private final long capacity;
    private final Clock clock;

    /** A slider sends the same text many times a second. One saved in the last hour is too young to have been dropped. */
    private final Cache<Key, Boolean> justSaved = Caffeine.newBuilder()
            .maximumSize(10_000)
            .expireAfterWrite(Duration.ofHours(1))
            .build();

    /** A whole class opens one link at once. That is one read and one write, and it outlasts a break in the database. */
    private final Cache<Key, String> justUsed = Caffeine.newBuilder()
            .maximumWeight(CACHED_CHARACTERS)
            .weigher((Key key, String text) -> 100 + text.length())
            .expireAfterWrite(Duration.ofHours(1))
            .build();

    private final Cache<Key, Boolean> kept =
            Caffeine.newBuilder().maximumSize(10_000).build();

    /** Kinds have separate ids, so that a field's text can never be followed as a link. */
    public enum Kind {
        FIELD,
        LINK
    }

    private record Key(String kind, String id) {
        static Key of(Kind kind, String id) {
            return new Key(Words.key(kind), id);
        }
    }

    /** The capacity is in bytes of text. */
    public SavedTexts(Database database, long capacity, Clock clock) {
        this.database = database;
        this.capacity = capacity;
        this.clock = clock;
    }

    public static String idOf(String text) {
        return DigestUtils.sha256Hex(text).substring(0, ID_DIGITS);
    }

    /** Returns the text's id once it is on the disk. */
    public String save(Kind kind, String text) {
        Key key = Key.of(kind, idOf(text));
        if (justSaved.getIfPresent(key) == null) {
            database.write(handle -> write(handle, key, text));
            justSaved.put(key, true);
            justUsed.put(key, text);
        }
        return key.id();
    }

    public Optional<String> find(Kind kind, String id) {
        Key key = Key.of(kind, id);
        return Optional.ofNullable(justUsed.getIfPresent(key)).or(() -> {
            Optional<String> found = column("body", String.class, key);
            found.ifPresent(text -> justUsed.put(key, text));
            return found;
        });
    }

    /** Roughly the bytes of a text, without fetching it; 0 if there is none. */
    public long size(Kind kind, String id) {
        Key key = Key.of(kind, id);
        String text = justUsed.getIfPresent(key);
        return text != null ? text.length() : column("size", Long.class, key).orElse(0L);
    }

    /** Keeps a text for good. False if that could not be done, which need not stop someone who only wants to read it. */
    public boolean keep(Kind kind, String id) {
        Key key = Key.of(kind, id);
        try {
            if (kept.getIfPresent(key) == null
                    && database.write(handle -> handle.execute(
                                    "UPDATE saved_text SET kept = TRUE WHERE kind = ? AND id = ?", key.kind(), id))
                            == 0) {
                return false;
            }
        } catch (StoreException down) {
            return false;
        }
        kept.put(key, true);
        return true;
    }

    private <T> Optional<T> column(String name, Class<T> type, Key key) {
        if (!ID.matcher(key.id()).matches()) {
            return Optional.empty();
        }
        return database.read(handle -> handle.select(
                        "SELECT " + name + " FROM saved_text WHERE kind = ? AND id = ?", key.kind(), key.id())
                .mapTo(type)
                .findOne());
    }

    /** Writes a new text, or renews the date of one that is still in use. Returns whether it was new. */
    private boolean write(Handle handle, Key key, String text) {
        long now = clock.instant().getEpochSecond();
        int size = text.getBytes(StandardCharsets.UTF_8).length;
        boolean isNew = handle.execute(
                                "UPDATE saved_text SET saved_at = ? WHERE kind = ? AND id = ?",
                                now,
                                key.kind(),
                                key.id())
                        == 0
                && handle.execute("""
                        INSERT INTO saved_text (kind, id, size, saved_at, kept, body) VALUES (?, ?, ?, ?, FALSE, ?)
                        ON CONFLICT (kind, id) DO NOTHING""", key.kind(), key.id(), size, now, text) > 0;
        if (isNew) {
            long used = use(handle, size);
            while (used > capacity) {
                used = use(handle, -dropOldestDraft(handle, now - DRAFT_LIFE.toSeconds()));
            }
        }
        return isNew;
    }

    private static long use(Handle handle, long bytes) {
        return handle.select("UPDATE store_usage SET bytes = bytes + ? RETURNING bytes", bytes)
                .mapTo(Long.class)
                .one();
    }

    /** Returns its size. The test is made twice, since another server may keep or renew the draft in between. */
    private static long dropOldestDraft(Handle handle, long before) {
        return handle.select("""
                        DELETE FROM saved_text WHERE NOT kept AND saved_at < ? AND (kind, id) IN
                            (SELECT kind, id FROM saved_text WHERE kept = FALSE AND saved_at < ? ORDER BY saved_at LIMIT 1)
                        RETURNING size""", before, before).mapTo(Long.class).findOne().orElseThrow(() -> {
            LOG.warn("The store is full, so a link was not saved");
            return new StoreException("the store is full", null);
        });
    }
}
