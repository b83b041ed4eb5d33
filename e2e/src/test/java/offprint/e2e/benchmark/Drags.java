package offprint.e2e.benchmark;

import com.microsoft.playwright.Browser;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import offprint.e2e.Chromium;
import offprint.e2e.Rerun;
import offprint.e2e.Server;

/** Times in a browser, for every lesson's opening run, a step of the player and a move of a slider and of a handle. */
public final class Drags {
    private static final int WARM_ROUNDS = 15;
    private static final int MOVES = 15;
    private static final List<String> KINDS = List.of("steps", "sliders", "handles");

    private Drags() {}

    public static void main(String[] arguments) throws IOException {
        String script;
        try (var source = Drags.class.getResourceAsStream("/drags.js")) {
            script = new String(source.readAllBytes(), StandardCharsets.UTF_8).replaceFirst("//.*", "");
        }
        try (var server = Server.shared()) {
            var presets = Rerun.presets();
            for (int round = 0; round < WARM_ROUNDS; round++) {
                presets.forEach(Rerun::send);
            }
            var page = Chromium.browser()
                    .newContext(new Browser.NewContextOptions().setViewportSize(1366, 768))
                    .newPage();
            var medians = new ArrayList<double[]>();
            System.out.printf(Locale.ROOT, "%-26s %8s %8s %8s%n", "Median ms", "step", "slider", "handle");
            for (var lesson : server.json("/api/v1/lessons")) {
                var slug = lesson.path("slug").asText();
                page.navigate(server.origin() + "/lessons/" + slug);
                var times = (Map<?, ?>) page.evaluate(script, MOVES);
                medians.add(KINDS.stream()
                        .mapToDouble(kind -> median(((List<?>) times.get(kind))
                                .stream().mapToDouble(time -> ((Number) time).doubleValue())))
                        .toArray());
                print(slug, medians.get(medians.size() - 1));
            }
            double[] all = IntStream.range(0, KINDS.size())
                    .mapToDouble(kind -> median(medians.stream().mapToDouble(row -> row[kind])))
                    .toArray();
            print("median of the lessons", all);
            print("in steps", Arrays.stream(all).map(time -> time / all[0]).toArray());
        }
        System.exit(0); // Playwright's threads would keep the process alive
    }

    /** NaN where a lesson has nothing of the kind. */
    private static double median(DoubleStream times) {
        double[] measured = times.filter(Double::isFinite).toArray();
        return measured.length == 0 ? Double.NaN : Reruns.median(Arrays.stream(measured));
    }

    private static void print(String name, double[] row) {
        System.out.println(String.format(Locale.ROOT, "%-26s %8.1f %8.1f %8.1f", name, row[0], row[1], row[2])
                .replace("NaN", "  -"));
    }
}
