package offprint.e2e.benchmark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.net.HttpURLConnection;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import offprint.algorithms.spectra.PeakModel.Peak;
import offprint.e2e.Server;

/** Times whole API requests beside SciPy's fit alone, on the same data from the same guesses, in one run. */
public final class AgainstScipy {
    private static final ObjectMapper JSON = new ObjectMapper();
    private static final int TIMED = 21;
    private static final long WARM_NANOS = 12_000_000_000L;

    private final List<String> python;
    private int sent;

    private record Timed(double millis, double sumOfSquares) {}

    private AgainstScipy(List<String> python) {
        this.python = python;
    }

    /** The arguments are a Python that has SciPy, and the script. */
    public static void main(String[] command) throws IOException {
        try (var server = Server.shared()) {
            System.out.println(
                    "Median ms at " + server.origin() + ": ours, SciPy's, and how many times as fast ours is");
            var benchmark = new AgainstScipy(List.of(command));
            benchmark.voigt();
            benchmark.product("4x200");
            benchmark.product("20x2000");
        }
    }

    /** Six Voigt bands on 1,000 points and a slope, with noise. Each guess is 10% off. */
    private void voigt() throws IOException {
        var random = new Random(1);
        var truth = IntStream.range(0, 6)
                .mapToObj(i -> new Peak(
                        random.nextDouble(0.3, 1),
                        1200 + 120 * i + random.nextInt(-35, 35),
                        random.nextDouble(25, 55),
                        random.nextDouble(0.2, 0.8),
                        Set.of()))
                .toList();
        double[] x = IntStream.range(1000, 2000).asDoubleStream().toArray();
        double[] y = Arrays.stream(x)
                .map(at -> at / 5000
                        + 0.004 * random.nextGaussian()
                        + truth.stream()
                                .mapToDouble(peak -> peak.curve().applyAsDouble(at))
                                .sum())
                .toArray();
        var bands = truth.stream()
                .map(peak -> List.of(0.9 * peak.height(), peak.centre() + peak.width() / 10, 1.1 * peak.width()))
                .toList();
        var scipy = scipy(Map.of("x", x, "y", y, "bands", bands));
        var spectrum = table("Absorbance", x, y);
        print(
                "peak-fit, from guesses",
                ours("peak-fit", "sumOfSquares", Map.of("spectrum", spectrum, "bands", lines(bands))),
                scipy);
        print("peak-fit, with none", ours("peak-fit", "sumOfSquares", Map.of("spectrum", spectrum)), scipy);
    }

    private void product(String size) throws IOException {
        var problem = FitProblem.named(size);
        double[] y = problem.spectrum().transmittances();
        double[] x = IntStream.range(0, y.length)
                .mapToDouble(problem.spectrum()::wavenumber)
                .toArray();
        var bands = problem.start().bands().stream()
                .map(band -> List.of(band.height(), band.centre(), band.x3(), band.fourth()))
                .toList();
        double baseline = problem.start().baseline();
        var inputs = Map.of("spectrum", table("Transmittance", x, y), "bands", lines(bands), "baseline", "" + baseline);
        print(
                "band-fit, " + size,
                ours("band-fit", "fsm", inputs),
                scipy(Map.of("x", x, "y", y, "bands", bands, "baseline", baseline)));
    }

    /** A window that keeps every point, and is never the same twice, keeps the request out of the cache. */
    private Timed ours(String slug, String key, Map<String, String> inputs) throws IOException {
        var times = new ArrayList<Double>();
        double sumOfSquares = 0;
        for (long warm = System.nanoTime() + WARM_NANOS; times.size() < TIMED; ) {
            var fields = new HashMap<>(inputs);
            fields.put("window", "1 " + (10_000 + ++sent));
            long start = System.nanoTime();
            var request = (HttpURLConnection) URI.create(Server.shared().origin() + "/api/v1/lessons/" + slug + "/run")
                    .toURL()
                    .openConnection();
            request.setRequestProperty("Content-Type", "application/json");
            request.setDoOutput(true);
            JSON.writeValue(request.getOutputStream(), fields);
            sumOfSquares = JSON.readTree(request.getInputStream())
                    .path("result")
                    .path(key)
                    .asDouble();
            if (start > warm) {
                times.add((System.nanoTime() - start) / 1e6);
            }
        }
        return new Timed(Reruns.median(times.stream().mapToDouble(time -> time)), sumOfSquares);
    }

    private Timed scipy(Map<String, Object> problem) throws IOException {
        var process = new ProcessBuilder(python)
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        JSON.writeValue(process.getOutputStream(), problem);
        var words = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8)
                .strip()
                .split(" ", -1);
        return new Timed(Double.parseDouble(words[0]), Double.parseDouble(words[1]));
    }

    private static void print(String name, Timed ours, Timed scipy) {
        assertThat(ours.sumOfSquares).as(name).isCloseTo(scipy.sumOfSquares, withinPercentage(1));
        System.out.printf(
                Locale.ROOT, "%-26s %8.1f %8.1f %8.1f%n", name, ours.millis, scipy.millis, scipy.millis / ours.millis);
    }

    private static String table(String heading, double[] x, double[] y) {
        return IntStream.range(0, x.length)
                .mapToObj(i -> x[i] + "," + y[i])
                .collect(Collectors.joining("\n", "Wavenumber," + heading + "\n", ""));
    }

    private static String lines(List<List<Double>> bands) {
        return bands.stream()
                .map(band -> band.stream().map(String::valueOf).collect(Collectors.joining(" ")))
                .collect(Collectors.joining("\n"));
    }
}
