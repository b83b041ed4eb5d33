package offprint.e2e.benchmark;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.net.HttpURLConnection;
import java.net.URI;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import offprint.e2e.Server;
import org.jsoup.Jsoup;

/** Times whole htmx reruns against the built jar: every preset when warm, and the largest inputs from a cold start. */
public final class Reruns {
    private static final int WARM_ROUNDS = 30;
    private static final int TIMED_ROUNDS = 15;
    private static final int LIMIT_ROUNDS = 5;
    private static final List<String> PADDABLE = List.of("number", "text", "formula", "data");
    private static final ObjectMapper JSON = new ObjectMapper();

    private record Job(String name, String slug, String padded, Map<String, String> inputs) {}

    private final Set<String> addresses = new HashSet<>();

    private Reruns() {}

    public static void main(String[] arguments) throws IOException {
        try (var server = Server.shared()) {
            var reruns = new Reruns();
            var presets = presets(server);
            System.out.println("At the limits: first ms, median ms");
            reruns.report(limits(), 0, LIMIT_ROUNDS);
            System.out.println("Presets, warm: first timed ms, median ms");
            reruns.report(presets, WARM_ROUNDS, TIMED_ROUNDS);
        }
    }

    /** Every job is run in every round, so that the compiler sees the mixture that a real site would. */
    private void report(List<Job> jobs, int warm, int timed) throws IOException {
        double[][] times = new double[jobs.size()][timed];
        for (int round = 0; round < warm + timed; round++) {
            for (int i = 0; i < jobs.size(); i++) {
                times[i][Math.max(0, round - warm)] = millis(jobs.get(i), round);
            }
        }
        for (int i = 0; i < jobs.size(); i++) {
            System.out.printf(
                    Locale.ROOT,
                    "%-50s %8.1f %8.1f%n",
                    jobs.get(i).name(),
                    times[i][0],
                    median(Arrays.stream(times[i])));
        }
        System.out.printf(
                Locale.ROOT,
                "%-50s %17.1f%n",
                "median of " + jobs.size(),
                median(Arrays.stream(times).mapToDouble(own -> median(Arrays.stream(own)))));
    }

    private static double median(DoubleStream values) {
        double[] sorted = values.sorted().toArray();
        return sorted[sorted.length / 2];
    }

    /** Non-breaking spaces after one field change nothing in the run, but keep it out of the cache. */
    private double millis(Job job, int round) throws IOException {
        var inputs = new HashMap<>(job.inputs());
        inputs.merge(job.padded(), "\u00A0".repeat(round + 1), String::concat);
        byte[] body = inputs.entrySet().stream()
                .map(input -> input.getKey() + "=" + URLEncoder.encode(input.getValue(), StandardCharsets.UTF_8))
                .collect(Collectors.joining("&"))
                .getBytes(StandardCharsets.UTF_8);
        long start = System.nanoTime();
        var request = (HttpURLConnection) URI.create(Server.shared().origin() + "/lessons/" + job.slug())
                .toURL()
                .openConnection();
        request.setRequestProperty("HX-Request", "true");
        request.setRequestProperty("Accept-Encoding", "gzip");
        request.setDoOutput(true);
        request.getOutputStream().write(body);
        try (var reply = request.getInputStream()) {
            reply.readAllBytes();
        }
        double millis = (System.nanoTime() - start) / 1e6;
        assertThat(addresses.add(request.getHeaderField("HX-Push-Url")))
                .as("%s is a new run", job.name())
                .isTrue();
        return millis;
    }

    private static List<Job> presets(Server server) throws IOException {
        var jobs = new ArrayList<Job>();
        for (var lesson : JSON.readTree(
                URI.create(server.origin() + "/api/v1/lessons").toURL().openStream())) {
            var slug = lesson.path("slug").asText();
            for (var id : lesson.path("presets").findValuesAsText("id")) {
                var page = Jsoup.connect(server.origin() + "/lessons/" + slug + "?preset=" + id)
                        .maxBodySize(0)
                        .get();
                var field = PADDABLE.stream()
                        .flatMap(kind -> page.select(".is-" + kind + " [aria-invalid]").stream())
                        .filter(box -> !box.val().isBlank())
                        .findFirst()
                        .orElseThrow();
                jobs.add(new Job(
                        slug + " " + id,
                        slug,
                        field.attr("name"),
                        Map.of("preset", id, field.attr("name"), field.val())));
            }
        }
        return jobs;
    }

    private static List<Job> limits() {
        var random = new Random(1);
        var candidates = new ArrayList<>(List.of("A", "B", "C", "D", "E", "F", "G", "H", "I", "J", "K", "L"));
        return List.of(
                limit("20,000 ballots", "counting-rules", "ballots", 20_000, line -> {
                    Collections.shuffle(candidates, random);
                    return String.join(" > ", candidates);
                }),
                limit(
                        "200 objects",
                        "clustering",
                        "data",
                        200,
                        line -> "P" + line
                                + random.ints(line, 1, 10_000)
                                        .mapToObj(distance -> " " + distance)
                                        .collect(Collectors.joining())),
                limit("2,000 keys", "merge-sort", "keys", 2000, line -> String.valueOf(random.nextInt(100_000))),
                limit(
                        "20 nodes, 200 edges",
                        "spanning-trees",
                        "edges",
                        200,
                        line -> "N" + line % 20 + " N" + (line % 20 + 1 + line / 20) % 20));
    }

    private static Job limit(String name, String slug, String field, int lines, IntFunction<String> line) {
        return new Job(
                slug + " " + name,
                slug,
                field,
                Map.of(field, IntStream.range(0, lines).mapToObj(line).collect(Collectors.joining("\n"))));
    }
}
