package offprint.e2e;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** The built jar, copied to an empty folder and started there on loopback. */
public final class Server implements AutoCloseable {
    private static final Pattern RUNNING = Pattern.compile("Offprint is running at (http://127\\.0\\.0\\.1:(\\d+))/");
    private static Server shared;

    private final Process process;
    private final MatchResult address;

    /** Port 0 takes any free one. */
    Server(Path folder, int port, String... flags) {
        this(folder, port, false, flags);
    }

    private Server(Path folder, int port, boolean warm, String... flags) {
        try {
            var launch = launch(folder, port, flags);
            if (!warm) {
                launch.command().add("--cold");
            }
            if (Boolean.getBoolean("offprint.shortLived")) {
                launch.command().add(1, "-XX:TieredStopAtLevel=1");
            }
            process = launch.redirectError(ProcessBuilder.Redirect.INHERIT).start();
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
        Runtime.getRuntime().addShutdownHook(new Thread(process::destroyForcibly));
        address = CompletableFuture.supplyAsync(() -> process.inputReader(StandardCharsets.UTF_8)
                        .lines()
                        .flatMap(line -> RUNNING.matcher(line).results())
                        .findFirst()
                        .orElseThrow(() -> new IllegalStateException("the server did not start")))
                .orTimeout(2, TimeUnit.MINUTES)
                .join();
    }

    static ProcessBuilder launch(Path folder, int port, String... flags) throws IOException {
        var jar = folder.resolve("offprint.jar");
        if (!Files.exists(jar)) {
            Files.copy(Path.of(System.getProperty("offprint.jar")), jar);
        }
        var command = new ArrayList<>(List.of(
                java(),
                "-Xmx256m",
                "-jar",
                "offprint.jar",
                "--host",
                "127.0.0.1",
                "--port",
                String.valueOf(port),
                "--data-dir",
                "data"));
        command.addAll(List.of(flags));
        return new ProcessBuilder(command).directory(folder.toFile());
    }

    static String java() {
        return Path.of(System.getProperty("java.home"), "bin", "java").toString();
    }

    /** One for all the tests that do not stop it. */
    public static synchronized Server shared() {
        return shared == null ? share(false) : shared;
    }

    /** Makes the shared one a server that warms itself up, as a real one does. */
    public static synchronized Server sharedAndWarming() {
        return share(true);
    }

    static Server warming(Path folder) {
        return new Server(folder, 0, true);
    }

    private static Server share(boolean warm) {
        try {
            shared = new Server(Files.createTempDirectory(Files.createDirectories(Path.of("target")), "site"), 0, warm);
            return shared;
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    public String origin() {
        return address.group(1);
    }

    public long pid() {
        return process.pid();
    }

    int port() {
        return Integer.parseInt(address.group(2));
    }

    public JsonNode json(String path) {
        try (var reply = URI.create(origin() + path).toURL().openStream()) {
            return new ObjectMapper().readTree(reply);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    /** As SIGTERM would. Returns once the process has ended. */
    void stop() {
        process.toHandle().destroy();
        process.onExit().orTimeout(1, TimeUnit.MINUTES).join();
    }

    /** As kill -9 would: no shutdown hook runs. */
    @Override
    public void close() {
        process.destroyForcibly().onExit().join();
    }
}
