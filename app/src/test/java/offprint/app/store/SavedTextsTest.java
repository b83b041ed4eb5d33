package offprint.app.store;

import static offprint.app.store.SavedTexts.Kind.FIELD;
import static offprint.app.store.SavedTexts.Kind.LINK;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SavedTextsTest {
    @TempDir
    Path folder;

    private Database database;

    @BeforeEach
    void open() {
        database = Database.open(folder.resolve("a folder? with #marks"));
    }

    @AfterEach
    void close() {
        database.close();
    }

    @Test
    void anIdIsTheStartOfTheSha256AndOutlivesTheProcess() {
        assertThat(onDay(0).save(FIELD, "abc"))
                .isEqualTo("ba7816bf8f01cfea4141")
                .isEqualTo(onDay(1).save(FIELD, "abc"));
        close();
        open();

        assertThat(onDay(2).find(FIELD, "ba7816bf8f01cfea4141")).contains("abc");
        assertThat(onDay(2).find(LINK, "ba7816bf8f01cfea4141")).isEmpty();
    }

    @Test
    void sqlInATextStaysText() {
        var text = "'); DROP TABLE x";

        assertThat(onDay(0).find(FIELD, onDay(0).save(FIELD, text))).contains(text);
    }

    @Test
    void aFullStoreDropsTheOldestOldDraftAndNothingElse() {
        var kept = onDay(0).save(FIELD, "kept.");
        onDay(0).keep(FIELD, kept);
        var renewed = onDay(0).save(FIELD, "again");
        var oldest = onDay(1).save(FIELD, "first");
        var old = onDay(2).save(FIELD, "later");
        onDay(20).save(FIELD, "again");

        onDay(40).save(FIELD, "fresh");

        assertThat(onDay(40).find(FIELD, oldest)).isEmpty();
        assertThat(List.of(kept, renewed, old))
                .allMatch(id -> onDay(40).find(FIELD, id).isPresent());
    }

    @Test
    void youngDraftsAreNotDroppedEvenWhenItIsFull() {
        var draft = onDay(0).save(FIELD, "x".repeat(20));

        assertThatThrownBy(() -> onDay(29).save(FIELD, "y")).isInstanceOf(StoreException.class);
        assertThat(onDay(29).find(FIELD, draft)).isPresent();
    }

    private SavedTexts onDay(int day) {
        return new SavedTexts(database, 20, Clock.fixed(Instant.EPOCH.plus(Duration.ofDays(day)), ZoneOffset.UTC));
    }
}
