package offprint.e2e.benchmark;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import offprint.e2e.Server;

/** Times whole htmx reruns against the built jar: every preset when warm, and the largest inputs from a cold start. */
public final class Reruns {
    private static final int WARM_ROUNDS = 30;
    private static final int TIMED_ROUNDS = 15;
    private static final int LIMIT_ROUNDS = 5;

    private Reruns() {}

    public static void main(String[] arguments) throws IOException {
        try (var server = Server.shared()) {
            System.out.println(server.origin());
            var presets = Rerun.presets();
            System.out.println("At the limits: first ms, median ms");
            report(limits(), 0, LIMIT_ROUNDS);
            System.out.println("Presets, warm: first timed ms, median ms");
            report(presets, WARM_ROUNDS, TIMED_ROUNDS);
        }
    }

    /** Every job is run in every round, so that the compiler sees the mixture that a real site would. */
    private static void report(List<Rerun> jobs, int warm, int timed) {
        double[][] times = new double[jobs.size()][timed];
        for (int round = 0; round < warm + timed; round++) {
            for (int i = 0; i < jobs.size(); i++) {
                times[i][Math.max(0, round - warm)] = millis(jobs.get(i));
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

    private static double millis(Rerun job) {
        long start = System.nanoTime();
        var answer = job.send();
        double millis = (System.nanoTime() - start) / 1e6;
        assertThat(answer).as(job.name()).isEqualTo(Rerun.Answer.RUN);
        return millis;
    }

    private static List<Rerun> limits() {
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

    private static Rerun limit(String name, String slug, String field, int lines, IntFunction<String> line) {
        return new Rerun(
                name,
                slug,
                field,
                Map.of(field, IntStream.range(0, lines).mapToObj(line).collect(Collectors.joining("\n"))));
    }
}
