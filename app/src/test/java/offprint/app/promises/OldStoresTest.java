package offprint.app.promises;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import offprint.app.content.Query;
import offprint.app.web.TestSite;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Databases that released versions made. These files are never made again: every later version must open them whole. */
class OldStoresTest {
    @TempDir
    Path folder;

    @Test
    void theLinksAndPollsOfTheFirstFormatAreAllThere() throws IOException {
        try (var site = open("format-3.db")) {
            var shared = site.get("/r/a5ce54ab9bf319fc31ad").header("Location");
            var draft = "/lessons/election?ballots.ref=35866a6a0e29c6bb81e6";

            assertThat(shared).isEqualTo("/lessons/election?ballots.ref=a7dff158b89e37f51591#step=1");
            assertThat(site.runAddress(shared).json().path("result").toString())
                    .contains("[\"Zoë\",\"张伟\"]", "[[0,300],[1,0]]");
            assertThat(site.runAddress(draft).json().at("/result/voters").asInt())
                    .isEqualTo(200);
            assertPoll(site, "/polls/9a2azqkn", "7ep367gqj8q8s9dsxbdcugmt9j");
            assertPoll(site, "/polls/kvmshpsj", "dqdwkx4xbe86ry7nkqcuhy49wq");
        }
    }

    @Test
    void theFirstFormatGainsWorksheetsThatCanUseItsOldTexts() throws IOException {
        try (var site = open("format-3.db")) {
            var made = site.postJson(
                    "/api/v1/worksheets",
                    Map.of("title", "Old", "items", List.of(Map.of("run", "/r/a5ce54ab9bf319fc31ad"))));

            assertThat(site.get(made.json().path("page").asText())
                            .html()
                            .select("iframe")
                            .attr("src"))
                    .contains("ballots.ref=a7dff158b89e37f51591");
        }
    }

    /** The store gives the routes a short link and a poll to find. */
    @Test
    void everyPromisedRouteStillAnswers() throws IOException {
        try (var site = open("format-3.db")) {
            assertThat(new Ledger("routes.txt").promises()).isNotEmpty().allSatisfy(route -> {
                var request = route.owner().split(" ", 3);
                var reply = request[0].equals("GET")
                        ? site.get(request[1])
                        : site.postForm(request[1], Query.read(request.length > 2 ? request[2] : ""));
                assertThat(String.valueOf(reply.status())).as(route.owner()).isEqualTo(route.name());
            });
        }
    }

    /** The first was closed by its host, and the second left open. */
    private static void assertPoll(TestSite site, String path, String key) {
        assertThat(site.get(path, "Cookie", "voter=" + "2".repeat(26))
                        .html()
                        .select("#counted")
                        .text())
                .contains("Pear > Apple = Pêche");
        assertThat(site.get(path + "/host/" + key).status()).isEqualTo(303);
        site.postForm(path + "/host", Map.of("key", key, "action", "close"));
        assertThat(site.get(path + "/ballots.blt", "Cookie", "host=" + key).body())
                .isEqualTo("3 2\n1 3 0\n1 2 1=3 0\n0\n\"Apple\"\n\"Pear\"\n\"Pêche\"\n\"Which fruit?\"\n");
    }

    private TestSite open(String name) throws IOException {
        try (var fixture = OldStoresTest.class.getResourceAsStream("/stores/" + name)) {
            Files.copy(fixture, folder.resolve("offprint.db"));
        }
        return new TestSite(TestSite.CATALOGUE, Long.MAX_VALUE, Duration.ofMinutes(1), folder);
    }
}
