package offprint.e2e;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.BrowserType;
import com.microsoft.playwright.Playwright;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.TimeUnit;

/** Finds a browser, installing one if it must, and starts it once for all the tests. They never run without one. */
public final class Chromium {
    private static final List<String> NAMES =
            List.of("chromium", "chromium-browser", "google-chrome", "google-chrome-stable", "chrome", "chrome.exe");
    private static final List<String> QUIET = List.of(
            "--disable-gpu",
            "--disable-quic",
            "--no-first-run",
            "--disable-background-networking",
            "--disable-component-update",
            "--disable-sync");

    private static Browser browser;

    private Chromium() {}

    public static synchronized Browser browser() {
        if (browser == null) {
            // Left to itself, Playwright would first download all its browsers.
            var playwright = Playwright.create(
                    new Playwright.CreateOptions().setEnv(Map.of("PLAYWRIGHT_SKIP_BROWSER_DOWNLOAD", "1")));
            Runtime.getRuntime().addShutdownHook(new Thread(playwright::close));
            var executable = findOrInstall(Path.of(playwright.chromium().executablePath()));
            System.out.println("Browser tests use " + executable);
            browser = playwright
                    .chromium()
                    .launch(new BrowserType.LaunchOptions()
                            .setExecutablePath(executable)
                            .setArgs(QUIET));
        }
        return browser;
    }

    /** The tests run in two processes, and the lock keeps one from using a browser that the other is still installing. */
    private static Path findOrInstall(Path own) {
        try (var lock = FileChannel.open(
                Files.createDirectories(Path.of("target")).resolve("browser.lock"),
                StandardOpenOption.CREATE,
                StandardOpenOption.WRITE)) {
            lock.lock();
            return named().or(Chromium::onPath)
                    .or(() -> Optional.of(own).filter(Files::isExecutable))
                    .orElseGet(() -> install(own));
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    private static Optional<Path> named() {
        return Optional.ofNullable(System.getProperty("offprint.chromium", System.getenv("OFFPRINT_CHROMIUM")))
                .filter(name -> !name.isBlank())
                .map(Path::of);
    }

    private static Optional<Path> onPath() {
        return NAMES.stream()
                .flatMap(name -> Arrays.stream(
                                System.getenv().getOrDefault("PATH", "").split(File.pathSeparator))
                        .map(folder -> Path.of(folder, name)))
                .filter(Files::isExecutable)
                .findFirst();
    }

    private static Path install(Path own) {
        System.out.println("No Chromium or Chrome was found. Installing Playwright's own.");
        if (run(
                        Server.java(),
                        "-cp",
                        System.getProperty("java.class.path"),
                        "com.microsoft.playwright.CLI",
                        "install",
                        "--no-shell",
                        "chromium")
                && Files.isExecutable(own)) {
            return own;
        }
        if ("root".equals(System.getProperty("user.name"))) {
            System.out.println("That download failed. Installing Debian's chromium package.");
            run("apt-get", "-qq", "update");
            run("apt-get", "-qq", "install", "-y", "chromium", "fonts-liberation");
        }
        return onPath().orElseThrow(() -> new IllegalStateException(
                "No browser could be installed. Install Chromium or Chrome, or name one in OFFPRINT_CHROMIUM."));
    }

    private static boolean run(String... command) {
        try {
            var log = Files.createDirectories(Path.of("target")).resolve("browser-install.log");
            var builder = new ProcessBuilder(command)
                    .redirectErrorStream(true)
                    .redirectOutput(ProcessBuilder.Redirect.appendTo(log.toFile()));
            builder.environment().put("DEBIAN_FRONTEND", "noninteractive");
            var process = builder.start();
            process.onExit().completeOnTimeout(process, 10, TimeUnit.MINUTES).join();
            return process.destroyForcibly().onExit().join().exitValue() == 0;
        } catch (IOException failure) {
            System.out.println(failure.getMessage());
            return false;
        }
    }
}
