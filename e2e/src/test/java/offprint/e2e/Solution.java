package offprint.e2e;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;

/** The right answer to one question, posted as its form would post it. */
public record Solution(String name, String path, int seed, List<String> answers) {
    private static final HttpClient CLIENT =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

    /** For every question, with this seed. */
    public static List<Solution> all(int seed) {
        var solutions = new ArrayList<Solution>();
        for (var lesson : Server.shared().json("/api/v1/lessons")) {
            var slug = lesson.path("slug").asText();
            var questions = "/lessons/" + slug + "/questions";
            for (var id : Server.shared().json("/api/v1" + questions).findValuesAsText("id")) {
                var path = questions + "/" + id;
                var givenUp = post("/api/v1" + path, "application/json", "{\"giveUp\": true, \"seed\": " + seed + "}");
                solutions.add(new Solution(slug + " " + id, path, seed, movesIn(givenUp)));
            }
        }
        return solutions;
    }

    /** Whether the card that comes back gives it full marks. */
    public boolean send() {
        var form = new StringBuilder("seed=" + seed);
        for (int i = 0; i < answers.size(); i++) {
            form.append("&answer-" + (i + 1) + "=" + URLEncoder.encode(answers.get(i), StandardCharsets.UTF_8));
        }
        return post(path, "application/x-www-form-urlencoded", form.toString()).contains("data-score=\"1.0\"");
    }

    private static List<String> movesIn(String reply) {
        try {
            return new ObjectMapper()
                    .readTree(reply)
                    .path("solution")
                    .valueStream()
                    .map(JsonNode::asText)
                    .toList();
        } catch (IOException unreadable) {
            throw new UncheckedIOException(unreadable);
        }
    }

    private static String post(String path, String type, String body) {
        var request = HttpRequest.newBuilder(URI.create(Server.shared().origin() + path))
                .headers("Content-Type", type, "HX-Request", "true")
                .POST(HttpRequest.BodyPublishers.ofString(body))
                .build();
        return CLIENT.sendAsync(request, HttpResponse.BodyHandlers.ofString())
                .join()
                .body();
    }
}
