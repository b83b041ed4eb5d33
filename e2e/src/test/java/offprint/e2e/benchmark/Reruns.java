package offprint.e2e.benchmark;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.function.BooleanSupplier;
import java.util.stream.DoubleStream;
import offprint.e2e.Rerun;
import offprint.e2e.Server;
import offprint.e2e.Solution;

/** Times a whole htmx rerun of every preset, and the marking of every question, against the built jar, warm and uncached. */
public final class Reruns {
    private static final int WARM_ROUNDS = 30;
    private static final int TIMED_ROUNDS = 15;

    private Reruns() {}

    /** Everything is sent in every round, so that the compiler sees the mixture that a real site would. */
    public static void main(String[] arguments) throws IOException {
        try (var server = Server.shared()) {
            var presets = Rerun.presets();
            var reruns = new LinkedHashMap<String, double[]>();
            var markings = new LinkedHashMap<String, double[]>();
            for (int round = 0; round < WARM_ROUNDS + TIMED_ROUNDS; round++) {
                int timed = Math.max(0, round - WARM_ROUNDS);
                for (var rerun : presets) {
                    reruns.computeIfAbsent(rerun.name(), name -> new double[TIMED_ROUNDS])[timed] =
                            millis(rerun.name(), () -> rerun.send() == Rerun.Answer.RUN);
                }
                for (var solution : Solution.all(round)) {
                    markings.computeIfAbsent(solution.name(), name -> new double[TIMED_ROUNDS])[timed] =
                            millis(solution.name(), solution::send);
                }
            }
            print("Reruns at " + server.origin(), reruns);
            print("Markings", markings);
        }
    }

    private static void print(String title, Map<String, double[]> times) {
        System.out.println(title + ", median ms");
        times.forEach((name, own) -> System.out.printf(Locale.ROOT, "%-60s %8.1f%n", name, median(Arrays.stream(own))));
        double overall = median(times.values().stream().mapToDouble(own -> median(Arrays.stream(own))));
        System.out.printf(Locale.ROOT, "%-60s %8.1f%n", "median of " + times.size(), overall);
    }

    static double median(DoubleStream values) {
        double[] sorted = values.sorted().toArray();
        return sorted[sorted.length / 2];
    }

    private static double millis(String name, BooleanSupplier request) {
        long start = System.nanoTime();
        boolean succeeded = request.getAsBoolean();
        double millis = (System.nanoTime() - start) / 1e6;
        assertThat(succeeded).as(name).isTrue();
        return millis;
    }
}
