package offprint.e2e.benchmark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.net.HttpURLConnection;
import java.net.URI;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import offprint.e2e.Server;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.annotations.Warmup;

/** A whole API request to the built jar over loopback: the spectrum goes as text each time, and no reply is cached. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(1)
@Warmup(iterations = 10, time = 4)
@Measurement(iterations = 5, time = 2)
public class FitRequestBenchmark {
    private static final ObjectMapper JSON = new ObjectMapper();

    @Param({"4x200", "20x2000"})
    public String size;

    private String spectrum;
    private String bands;
    private double baseline;
    private long count;

    @Setup
    public void start() throws IOException {
        var problem = FitProblem.named(size);
        double[] values = problem.spectrum().transmittances();
        spectrum = IntStream.range(0, values.length)
                .mapToObj(i -> problem.spectrum().wavenumber(i) + "," + values[i])
                .collect(Collectors.joining("\n", "Wavenumber,Transmittance\n", ""));
        bands = problem.start().bands().stream()
                .map(band -> String.format(
                        Locale.ROOT, "%.5f %.3f %.5f %.5f", band.height(), band.centre(), band.x3(), band.fourth()))
                .collect(Collectors.joining("\n"));
        baseline = problem.start().baseline();
        assertThat(JSON.readTree(sliderMoved()).at("/result/fsm").asDouble())
                .isCloseTo(HipparchusFit.sumOfSquares(problem), withinPercentage(1));
    }

    @TearDown
    public void stop() {
        Server.shared().close();
    }

    /** The same spectrum with a new starting baseline. */
    @Benchmark
    public byte[] sliderMoved() throws IOException {
        return post(spectrum, baseline + 1e-9 * ++count);
    }

    /** A spectrum that the server has not seen, which it must also write to its disk for the permalink. */
    @Benchmark
    public byte[] newSpectrum() throws IOException {
        return post("# sample " + ++count + "\n" + spectrum, baseline);
    }

    private byte[] post(String text, double startingBaseline) throws IOException {
        var request = (HttpURLConnection) URI.create(Server.shared().origin() + "/api/v1/lessons/band-fit/run")
                .toURL()
                .openConnection();
        request.setRequestProperty("Content-Type", "application/json");
        request.setDoOutput(true);
        JSON.writeValue(
                request.getOutputStream(),
                Map.of("spectrum", text, "bands", bands, "baseline", String.valueOf(startingBaseline)));
        try (var reply = request.getInputStream()) {
            return reply.readAllBytes();
        }
    }
}
