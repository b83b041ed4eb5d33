package offprint.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import io.zonky.test.db.postgres.embedded.EmbeddedPostgres;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.net.HttpURLConnection;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Phaser;
import java.util.stream.IntStream;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Servers that start, stop, are killed, and share a database. */
class HostingIT {
    private static final int CLASS_SIZE = 300;
    private static final String BALLOTS = "Ann > Bob\n".repeat(400);

    @TempDir
    Path folder;

    @Test
    void aWholeClassVotesAtOnceAndEveryBallotSurvivesAKill() {
        String hostLink;
        try (var server = new Server(folder, 0)) {
            hostLink = startPoll(server);
            voteAtOnce(hostLink, List.of(server));
        }
        try (var server = new Server(folder, 0)) {
            assertTally(server, hostLink);
        }
    }

    @Test
    void whatOneServerStoredInPostgresqlIsFoundByAnotherAfterAKill() throws IOException {
        var postgres = EmbeddedPostgres.start();
        try (var survivor = onDatabase(postgres)) {
            String permalink;
            String shortLink;
            String hostLink;
            try (var doomed = onDatabase(postgres)) {
                permalink = Student.location(
                        new Student().post(doomed.origin() + "/lessons/election", Map.of("ballots", BALLOTS)));
                shortLink = new ObjectMapper()
                        .readTree(new Student()
                                .post(doomed.origin() + "/api/v1/links", Map.of("permalink", permalink))
                                .body())
                        .path("short")
                        .asText();
                hostLink = startPoll(doomed);
                voteAtOnce(hostLink, List.of(doomed, survivor));
            }

            assertThat(Student.location(new Student().get(survivor.origin() + shortLink)))
                    .isEqualTo(permalink)
                    .contains("ballots.ref=");
            assertThat(new Student().get(survivor.origin() + permalink).body()).contains("Read as 400 voters");
            assertTally(survivor, hostLink);
            assertThat(folder.resolve("data")).doesNotExist();
            var tooMuch = new Student()
                    .post(
                            survivor.origin() + "/lessons/election",
                            Map.of("ballots", BALLOTS + "# a comment that takes up room\n".repeat(40_000)));
            assertThat(tooMuch.body()).as("past --store-mb").contains("Ann is elected", "could not be saved");

            postgres.close();
            var unsaved =
                    new Student().post(survivor.origin() + "/lessons/election", Map.of("ballots", BALLOTS + "Bob"));
            assertThat(unsaved.body()).as("with the database down").contains("Ann is elected", "could not be saved");
        } finally {
            postgres.close();
        }
    }

    @Test
    void onSigtermARequestUnderWayIsAnsweredAndTheDatabaseIsClosed() throws IOException {
        try (var server = Server.warming(folder)) {
            var request = (HttpURLConnection)
                    URI.create(server.origin() + "/lessons/letagrop/sweep?preset=beryllium&_count=50")
                            .toURL()
                            .openConnection();
            request.setRequestMethod("POST");
            var progress = new BufferedReader(new InputStreamReader(request.getInputStream(), StandardCharsets.UTF_8));
            assertThat(progress.readLine()).contains("\"done\":1,");

            var stopped = CompletableFuture.runAsync(server::stop);

            assertThat(progress.lines())
                    .last()
                    .asString()
                    .contains("50 values of")
                    .doesNotContain("too busy");
            stopped.join();
            assertThat(folder.resolve("data").toFile().list())
                    .as("no write-ahead log is left")
                    .containsExactly("offprint.db");
        }
    }

    @Test
    void aBusyPortIsExplainedInOneLine() throws IOException {
        assertThat(refusal(Server.shared().port())).contains("Cannot listen on", "--port");
    }

    @Test
    void anUnwritableFolderIsExplainedInOneLine() throws IOException {
        Files.writeString(folder.resolve("data"), "a file where the folder should be, which stops root too");

        assertThat(refusal(0)).contains("Cannot keep data in data", "--data-dir");
    }

    @Test
    void anUnusableDatabaseIsExplainedInOneLineWithoutItsPassword() throws IOException {
        var notPostgresql = "jdbc:postgresql://127.0.0.1:" + Server.shared().port() + "/offprint?password=swordfish";

        assertThat(refusal(0, "--database", notPostgresql))
                .contains("Cannot use the database", "--database")
                .doesNotContain("swordfish");
    }

    @Test
    void aDatabaseFromANewerReleaseIsExplainedInOneLineAndLeftAsItWas() throws IOException, SQLException {
        new Server(folder, 0).stop();
        var file = folder.resolve("data/offprint.db");
        addAFutureMigration("jdbc:sqlite:" + file);
        var before = Files.readAllBytes(file);

        assertThat(refusal(0)).contains("newer release", "format 999");
        assertThat(file).hasBinaryContent(before);
    }

    @Test
    void soIsOneInPostgresql() throws IOException, SQLException {
        try (var postgres = EmbeddedPostgres.start()) {
            var url = postgres.getJdbcUrl("postgres", "postgres");
            onDatabase(postgres).stop();
            addAFutureMigration(url);

            assertThat(refusal(0, "--database", url)).contains("newer release", "format 999");
        }
    }

    private static void addAFutureMigration(String url) throws SQLException {
        try (var connection = DriverManager.getConnection(url);
                var statement = connection.createStatement()) {
            statement.execute("""
                INSERT INTO flyway_schema_history
                    (installed_rank, version, description, type, script, checksum, installed_by, execution_time, success)
                VALUES (999, '999', 'later', 'SQL', 'V999__later.sql', 1, 'test', 1, TRUE)
                """);
        }
    }

    private String refusal(int port, String... flags) throws IOException {
        var process =
                Server.launch(folder, port, flags).redirectErrorStream(true).start();
        var lines = process.inputReader(StandardCharsets.UTF_8).lines().toList();
        assertThat(process.onExit().join().exitValue()).isEqualTo(1);
        assertThat(lines).hasSize(1);
        return lines.get(0);
    }

    private Server onDatabase(EmbeddedPostgres postgres) {
        return new Server(folder, 0, "--database", postgres.getJdbcUrl("postgres", "postgres"), "--store-mb", "1");
    }

    private static String startPoll(Server server) {
        return Student.location(new Student()
                .post(server.origin() + "/polls", Map.of("question", "Who?", "candidates", "Ann\nBob\nCy")));
    }

    /** Each fetches the paper, and all send it in the same instant. Half choose Ann, a third Bob and the rest Cy. */
    private static void voteAtOnce(String hostLink, List<Server> servers) {
        var together = new Phaser(CLASS_SIZE);
        var votes = IntStream.range(0, CLASS_SIZE)
                .mapToObj(i -> {
                    var paper = servers.get(i % servers.size()).origin() + hostLink.replaceFirst("/host/.*", "");
                    var student = new Student();
                    student.get(paper);
                    return CompletableFuture.supplyAsync(
                            () -> {
                                together.arriveAndAwaitAdvance();
                                return student.post(paper, Map.of("rank-" + "000112".charAt(i % 6), "1"))
                                        .statusCode();
                            },
                            task -> new Thread(task).start());
                })
                .toList();
        assertThat(votes).map(CompletableFuture::join).containsOnly(303);
    }

    private static void assertTally(Server server, String hostLink) {
        var host = new Student();
        var screen = host.get(server.origin() + Student.location(host.get(server.origin() + hostLink)));
        assertThat(Jsoup.parse(screen.body()).select("#tally tbody tr").eachText())
                .containsExactly("Ann 150 2", "Bob 100 1", "Cy 50 0");
    }
}
