package offprint.e2e.benchmark;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.Arrays;
import java.util.Locale;
import java.util.stream.DoubleStream;
import offprint.e2e.Rerun;
import offprint.e2e.Server;

/** Times a whole htmx rerun of every preset against the built jar, warm and uncached. */
public final class Reruns {
    private static final int WARM_ROUNDS = 30;
    private static final int TIMED_ROUNDS = 15;

    private Reruns() {}

    /** Every preset is run in every round, so that the compiler sees the mixture that a real site would. */
    public static void main(String[] arguments) throws IOException {
        try (var server = Server.shared()) {
            var presets = Rerun.presets();
            double[][] times = new double[presets.size()][TIMED_ROUNDS];
            for (int round = 0; round < WARM_ROUNDS + TIMED_ROUNDS; round++) {
                for (int i = 0; i < presets.size(); i++) {
                    times[i][Math.max(0, round - WARM_ROUNDS)] = millis(presets.get(i));
                }
            }
            double[] medians = Arrays.stream(times)
                    .mapToDouble(own -> median(Arrays.stream(own)))
                    .toArray();
            System.out.println("Median ms at " + server.origin());
            for (int i = 0; i < presets.size(); i++) {
                System.out.printf(Locale.ROOT, "%-50s %8.1f%n", presets.get(i).name(), medians[i]);
            }
            System.out.printf(
                    Locale.ROOT, "%-50s %8.1f%n", "median of " + presets.size(), median(Arrays.stream(medians)));
        }
    }

    static double median(DoubleStream values) {
        double[] sorted = values.sorted().toArray();
        return sorted[sorted.length / 2];
    }

    private static double millis(Rerun rerun) {
        long start = System.nanoTime();
        var answer = rerun.send();
        double millis = (System.nanoTime() - start) / 1e6;
        assertThat(answer).as(rerun.name()).isEqualTo(Rerun.Answer.RUN);
        return millis;
    }
}
