package offprint.app.store;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PollsTest {
    private static final Poll.Terms TERMS = new Poll.Terms("'); DROP TABLE poll", List.of("Ann", "Bob"), 1, false);
    private static final Polls.Quota QUOTA = new Polls.Quota(2, 3, 2, Duration.ofDays(7));

    @TempDir
    Path folder;

    private Database database;

    @BeforeEach
    void open() {
        database = Database.open(folder);
    }

    @AfterEach
    void close() {
        database.close();
    }

    @Test
    void aFullPollTakesChangesButNoNewVoter() {
        var poll = start("a", 0);
        onDay(0).cast(poll, "one", List.of(1, 2));
        onDay(0).cast(poll, "two", List.of(1, 2));

        assertThat(onDay(0).cast(poll, "three", List.of(1, 2))).isEqualTo(Polls.Receipt.FULL);
        assertThat(onDay(0).cast(poll, "two", List.of(0, 1))).isEqualTo(Polls.Receipt.COUNTED);
        assertThat(onDay(0).ballots(poll)).isEqualTo(Map.of(List.of(1, 2), 1L, List.of(0, 1), 1L));
    }

    @Test
    void aForgottenPollClosesByItselfAndGivesUpItsPlace() {
        var forgotten = start("a", 0);
        start("b", 5);

        assertThat(onDay(6).create("c", "key", TERMS)).isFalse();
        assertThat(onDay(7).cast(forgotten, "one", List.of(1, 2))).isEqualTo(Polls.Receipt.CLOSED);
        assertThat(onDay(7).find("a").orElseThrow().open()).isFalse();
        assertThat(onDay(7).create("c", "key", TERMS)).isTrue();
    }

    @Test
    void onlyAPollThatClosedEmptyIsDroppedForRoom() {
        onDay(0).cast(start("voted", 0), "one", List.of(1, 2));
        start("empty", 0);
        start("open", 10);

        onDay(10).cast(start("new", 10), "one", List.of(1, 2));

        assertThat(Stream.of("voted", "empty", "open", "new")
                        .filter(id -> onDay(10).find(id).isPresent()))
                .containsExactly("voted", "open", "new");
        assertThat(onDay(10).find("voted").orElseThrow().terms()).isEqualTo(TERMS);
    }

    @Test
    void neitherAKeyNorATokenReachesTheDisk() throws IOException {
        onDay(0).create("a", "the-hosts-key", TERMS);
        onDay(0).cast(onDay(0).find("a").orElseThrow(), "the-voters-token", List.of(1, 2));
        close();

        assertThat(Files.readString(folder.resolve("offprint.db"), StandardCharsets.ISO_8859_1))
                .contains("Ann")
                .doesNotContain("the-hosts-key", "the-voters-token");
    }

    private Poll start(String id, int day) {
        onDay(day).create(id, "key", TERMS);
        return onDay(day).find(id).orElseThrow();
    }

    private Polls onDay(int day) {
        return new Polls(database, QUOTA, Clock.fixed(Instant.EPOCH.plus(Duration.ofDays(day)), ZoneOffset.UTC));
    }
}
