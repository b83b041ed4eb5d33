package offprint.app.web;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpHeaders;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import offprint.app.content.Catalogue;
import offprint.app.content.Query;
import offprint.app.run.Json;
import offprint.app.run.Runner;
import offprint.app.run.Workers;
import offprint.app.store.Coursework;
import offprint.app.store.Database;
import offprint.app.store.Polls;
import offprint.app.store.SavedTexts;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;

/** The site on a free loopback port, spoken to over real HTTP. */
public final class TestSite implements AutoCloseable {
    public static final Catalogue CATALOGUE = Catalogue.load();

    private static final HttpClient CLIENT =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
    private static TestSite shared;

    private final Database database;
    private final Workers workers;
    private final Site site;
    private final String origin;

    /** What the site answered. */
    public record Reply(int status, HttpHeaders headers, String body) {
        public JsonNode json() {
            return Json.read(body);
        }

        public Document html() {
            return Jsoup.parse(body);
        }

        public String header(String name) {
            return headers.firstValue(name).orElse(null);
        }
    }

    public TestSite(Catalogue catalogue, long capacity, Duration deadline) {
        this(catalogue, capacity, deadline, newFolder());
    }

    public TestSite(Catalogue catalogue, long capacity, Duration deadline, Path folder) {
        database = Database.open(folder);
        workers = new Workers(2, 8, deadline);
        site = new Site(
                catalogue,
                new SavedTexts(database, capacity, Clock.systemUTC()),
                new Polls(database, Polls.Quota.USUAL, Clock.systemUTC()),
                Coursework.in(database, Coursework.Quota.USUAL, Clock.systemUTC()),
                new Runner(workers),
                "");
        origin = "http://127.0.0.1:" + site.start("127.0.0.1", 0);
        site.declareReady();
    }

    /** One for all the tests that need nothing special. Its deadline is generous, so that no test is a timed one. */
    public static synchronized TestSite shared() {
        if (shared == null) {
            shared = new TestSite(CATALOGUE, Long.MAX_VALUE, Duration.ofMinutes(1));
        }
        return shared;
    }

    public Reply get(String path, String... headers) {
        return send(path, HttpRequest.newBuilder(), headers);
    }

    public Reply post(String path, String type, HttpRequest.BodyPublisher body, String... headers) {
        return send(path, HttpRequest.newBuilder().POST(body).header("Content-Type", type), headers);
    }

    public Reply postJson(String path, Object body) {
        return post(path, "application/json", HttpRequest.BodyPublishers.ofString(Json.write(body)));
    }

    public Reply postForm(String path, Map<String, String> fields, String... headers) {
        return post(
                path,
                "application/x-www-form-urlencoded",
                HttpRequest.BodyPublishers.ofString(Query.write(fields)),
                headers);
    }

    public Reply upload(String path, Map<String, String> fields, String field, byte[] file, String... headers) {
        return post(
                path,
                "multipart/form-data; boundary=cut",
                HttpRequest.BodyPublishers.ofByteArray(multipart(fields, field, file)),
                headers);
    }

    public Reply run(String slug, Map<String, String> inputs) {
        return postJson("/api/v1/lessons/" + slug + "/run", inputs);
    }

    /** The API's reply for the inputs of a page's address. */
    public Reply runAddress(String address) {
        return get("/api/v1" + address.replaceFirst("#.*", "").replaceFirst("\\?", "/run?"));
    }

    /** The coordinates of a layer along one axis, however they were sent, without the places where the pen lifts. */
    public static List<Double> coordinates(JsonNode series) {
        var values = new ArrayList<Double>();
        long sum = 0;
        for (var each : series.isArray() ? series : series.path("changes")) {
            sum += each.asLong();
            if (!each.isNull()) {
                values.add(
                        series.isArray()
                                ? each.asDouble()
                                : sum / series.path("scale").asDouble());
            }
        }
        return values;
    }

    public static byte[] multipart(Map<String, String> fields, String field, byte[] file) {
        var head = new StringBuilder();
        fields.forEach((name, text) ->
                head.append("--cut\r\nContent-Disposition: form-data; name=\"" + name + "\"\r\n\r\n" + text + "\r\n"));
        head.append("--cut\r\nContent-Disposition: form-data; name=\"" + field + "\"; filename=\"upload\"\r\n\r\n");
        var body = new ByteArrayOutputStream();
        body.writeBytes(head.toString().getBytes(StandardCharsets.UTF_8));
        body.writeBytes(file);
        body.writeBytes("\r\n--cut--\r\n".getBytes(StandardCharsets.UTF_8));
        return body.toByteArray();
    }

    @Override
    public void close() {
        site.close();
        workers.close();
        database.close();
    }

    public void loseTheDatabase() {
        database.close();
    }

    private static Path newFolder() {
        try {
            return Files.createTempDirectory(Path.of("target"), "data");
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    private Reply send(String path, HttpRequest.Builder request, String... headers) {
        if (headers.length > 0) {
            request.headers(headers);
        }
        var response = CLIENT.sendAsync(
                        request.uri(URI.create(origin + path)).build(), HttpResponse.BodyHandlers.ofString())
                .join();
        return new Reply(response.statusCode(), response.headers(), response.body());
    }
}
