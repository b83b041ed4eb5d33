package offprint.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import io.zonky.test.db.postgres.embedded.EmbeddedPostgres;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Homework on servers that are killed, and that share a database. */
class HomeworkIT {
    private static final int STUDENTS = 20;
    private static final int QUESTIONS = 15;

    @TempDir
    Path folder;

    private static <T> CompletableFuture<T> meanwhile(Supplier<T> work) {
        return CompletableFuture.supplyAsync(work, task -> new Thread(task).start());
    }

    @Test
    void noAnswerThatWasAcknowledgedIsLostToAKill() throws InterruptedException {
        Instructor instructor;
        List<CompletableFuture<List<String>>> working;
        try (var server = new Server(folder, 0)) {
            var host = new Instructor(server, QUESTIONS);
            instructor = host;
            var students = host.set(server, 3, STUDENTS);
            var underWay = new CountDownLatch(3 * STUDENTS);
            working = IntStream.range(0, STUDENTS)
                    .mapToObj(i -> meanwhile(
                            () -> answerUntilCutOff(server, host, students.get(i), "s" + (10_000 + i), underWay)))
                    .toList();
            assertThat(underWay.await(2, TimeUnit.MINUTES)).isTrue();
        }
        var acknowledged =
                working.stream().flatMap(student -> student.join().stream()).toList();

        try (var server = new Server(folder, 0)) {
            assertThat(acknowledged)
                    .as("the kill came in the middle")
                    .hasSizeBetween(3 * STUDENTS, STUDENTS * QUESTIONS - 1);
            assertThat(instructor.get(server, "/answers.csv").body().lines()).containsAll(acknowledged);
        }
    }

    /** Returns the line of the CSV for each answer that the server acknowledged. */
    private static List<String> answerUntilCutOff(
            Server server, Instructor host, Student student, String name, CountDownLatch underWay) {
        List<String> lines = new ArrayList<>();
        try {
            for (var item : host.items()) {
                assertThat(student.post(host.address(server, "/work/" + item), host.form(server, student, item, "42"))
                                .statusCode())
                        .isEqualTo(303);
                lines.add(name + "," + (lines.size() + 1) + ",Question,1,42,1");
                underWay.countDown();
            }
        } catch (CompletionException cutOff) {
            assertThat(cutOff).hasCauseInstanceOf(IOException.class);
        }
        return lines;
    }

    @Test
    void twoServersOnPostgresqlHoldTriesDeadlinesAndVotesTogether() throws IOException {
        try (var postgres = EmbeddedPostgres.start();
                var one = new Server(folder, 0, "--database", postgres.getJdbcUrl("postgres", "postgres"));
                var other = new Server(folder, 0, "--database", postgres.getJdbcUrl("postgres", "postgres"))) {
            var host = new Instructor(one, 2);
            var student = host.set(other, 2, 1).get(0);
            var first = host.items().get(0);
            for (int round = 1; round <= 3; round++) {
                var form = host.form(one, student, first, "7");
                var tabs = IntStream.range(0, 10)
                        .mapToObj(tab -> meanwhile(() -> student.post(
                                        host.address(tab % 2 == 0 ? one : other, "/work/" + first), form)
                                .statusCode()))
                        .toList();
                assertThat(tabs)
                        .map(CompletableFuture::join)
                        .filteredOn(status -> status != 422)
                        .isEqualTo(round <= 2 ? List.of(303) : List.of());
            }

            var second = host.items().get(1);
            var form = host.form(other, student, second, "42");
            host.post(one, "/set", Map.of("tries", "2", "closes", "2020-01-01T09:00"));
            assertThat(student.post(host.address(other, "/work/" + second), form)
                            .body())
                    .contains("has closed");
            assertThat(Jsoup.parse(host.get(other, "/results").body()).text()).contains("7 (made by 1)", "s10000 0 0");
            assertThat(host.get(one, "/answers.csv").body().lines()).hasSize(3);

            assertVotesAreShared(host, one, other);
            host.post(one, "/delete", Map.of());
            assertThat(student.get(host.address(other, "")).statusCode()).isEqualTo(404);
        }
    }

    private static void assertVotesAreShared(Instructor host, Server one, Server other) {
        var item = host.items().get(0);
        host.post(one, "/present/" + item, Map.of("action", "ask"));
        var phone = new Student();
        phone.get(host.address(other, "/room"));
        phone.post(host.address(other, "/room"), Map.of("item", item, "round", "1", "answer", "5"));
        assertThat(host.get(one, "/present/" + item).body()).contains("1 vote");
    }
}
