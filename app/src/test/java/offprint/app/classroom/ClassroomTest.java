package offprint.app.classroom;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.time.Clock;
import java.util.List;
import java.util.stream.IntStream;
import offprint.app.run.Permalinks;
import offprint.app.run.Resolver;
import offprint.app.store.Database;
import offprint.app.store.Polls;
import offprint.app.store.SavedTexts;
import offprint.app.web.TestSite;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ClassroomTest {
    @Test
    void aClosedPollIsCountedOnceForAllThePhonesThatAskTogether(@TempDir Path folder) {
        try (var database = Database.open(folder)) {
            var saved = new SavedTexts(database, SavedTexts.USUAL_CAPACITY, Clock.systemUTC());
            var classroom = new Classroom(
                    TestSite.CATALOGUE,
                    new Polls(database, Polls.Quota.USUAL, Clock.systemUTC()),
                    new Permalinks(TestSite.CATALOGUE, saved, new Resolver(saved)));
            var hosting = classroom.start(new PollForm("Who?", "Ann\nBob", "1", true));
            classroom.cast(hosting.poll(), Tokens.secret(), new Ranking(List.of(2, 1)));
            classroom.close(hosting);

            var results = IntStream.range(0, 500)
                    .parallel()
                    .mapToObj(phone -> classroom.result(
                            classroom.glance(hosting.poll().id()).orElseThrow()))
                    .toList();

            assertThat(results.get(0).verdict().sentence()).isEqualTo("Bob is elected.");
            assertThat(results).allSatisfy(result -> assertThat(result).isSameAs(results.get(0)));
        }
    }
}
