package offprint.app.store;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.time.Clock;
import java.time.Instant;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CourseworkTest {
    private static final Student ANN = new Student("sheet", "ann", "Ann", true, 0);

    @TempDir
    Path folder;

    private Database database;

    @BeforeEach
    void open() {
        database = Database.open(folder);
        at(0).worksheets().create("sheet", "key", "{}");
        at(0).students().add("sheet", List.of(named("Ann")));
    }

    @AfterEach
    void close() {
        database.close();
    }

    private Coursework at(long second) {
        return Coursework.in(
                database, new Coursework.Quota(2, 2), Clock.fixed(Instant.ofEpochSecond(second), ZoneOffset.UTC));
    }

    private static Students.Newcomer named(String name) {
        return new Students.Newcomer(name.toLowerCase(Locale.ROOT), name, "code of " + name, true);
    }

    private Attempts.Receipt answer(long second, long seed, int number) {
        return at(second)
                .attempts()
                .record(ANN, "item", seed, new Attempts.Answer(number, "[]", 0, "", ""), Attempts.Effect.USES_A_TRY);
    }

    @Test
    void pastAQuotaNothingIsAddedAndNothingDropped() {
        assertThat(at(0).students().add("sheet", List.of(named("Bob"), named("Cy"))))
                .isEmpty();
        assertThat(at(0).students().add("sheet", List.of(named("ANN"), named("Bob"))))
                .hasValue(1);
        assertThat(List.of("second", "third"))
                .map(id -> at(0).worksheets().create(id, "key", "{}"))
                .containsExactly(true, false);
        at(0).rooms().ask("sheet", "item", 1, false);
        assertThat(List.of("one", "two", "three", "two"))
                .map(voter -> at(0).rooms().cast("sheet", "item", 1, voter, "A"))
                .containsExactly(
                        Polls.Receipt.COUNTED, Polls.Receipt.COUNTED, Polls.Receipt.FULL, Polls.Receipt.COUNTED);
    }

    @Test
    void theStoreItselfHoldsToTheSecondTheTriesAndTheVariant() {
        at(0).worksheets().set("sheet", new Terms(2, false, 100, ZoneId.of("UTC")));
        at(0).attempts().begin(ANN, "item", "{}", 7);

        assertThat(answer(100, 7, 1)).isEqualTo(Attempts.Receipt.CLOSED);
        assertThat(answer(99, 8, 1)).isEqualTo(Attempts.Receipt.OVERTAKEN);
        assertThat(List.of(1, 1, 2, 3))
                .map(number -> answer(99, 7, number))
                .containsExactly(
                        Attempts.Receipt.RECORDED,
                        Attempts.Receipt.OVERTAKEN,
                        Attempts.Receipt.RECORDED,
                        Attempts.Receipt.OVERTAKEN);
    }

    @Test
    void deletingAWorksheetLeavesNoRowOfIt() {
        at(0).worksheets().set("sheet", new Terms(2, false, 0, ZoneId.of("UTC")));
        at(0).attempts().begin(ANN, "item", "{}", 7);
        answer(0, 7, 1);
        at(0).rooms().ask("sheet", "item", 1, false);
        at(0).rooms().cast("sheet", "item", 1, "voter", "A");
        var tables = List.of("worksheet", "room", "room_vote", "student", "item_version", "attempt", "answer");
        assertThat(tables).allMatch(table -> database.read(handle -> Sql.count(handle, table)) == 1);

        at(0).worksheets().delete("sheet");

        assertThat(tables).allMatch(table -> database.read(handle -> Sql.count(handle, table)) == 0);
    }
}
