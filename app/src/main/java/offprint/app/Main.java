package offprint.app;

import io.javalin.util.JavalinBindException;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import offprint.app.content.Catalogue;
import offprint.app.run.Runner;
import offprint.app.run.Workers;
import offprint.app.store.Database;
import offprint.app.store.SavedTexts;
import offprint.app.store.StoreException;
import offprint.app.web.Site;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** The command line, and the wiring of the parts. */
@Command(
        name = "offprint",
        description = "Serves Offprint. Each flag is also a variable, such as OFFPRINT_PORT.",
        sortOptions = false)
public final class Main implements Callable<Integer> {
    private static final Duration DEADLINE = Duration.ofSeconds(5);
    private static final int QUEUE = 128;
    private static final long STORE_BYTES = 2_000_000_000;

    @Option(
            names = "--host",
            defaultValue = "${env:OFFPRINT_HOST:-127.0.0.1}",
            description = "The address to listen on (${DEFAULT-VALUE}).")
    private String host = "";

    @Option(
            names = "--port",
            defaultValue = "${env:OFFPRINT_PORT:-7070}",
            description = "The port, or 0 for any free one (${DEFAULT-VALUE}).")
    private int port;

    @Option(
            names = "--data-dir",
            paramLabel = "DIR",
            defaultValue = "${env:OFFPRINT_DATA_DIR:-${sys:user.home}/.offprint}",
            description = "Where saved links are kept (${DEFAULT-VALUE}).")
    private Path dataDir = Path.of("");

    @Option(
            names = "--base-url",
            paramLabel = "URL",
            defaultValue = "${env:OFFPRINT_BASE_URL:-}",
            description = "The public address, for shared links.")
    private String baseUrl = "";

    /** Maven does not pass a SIGTERM on to the server that it started, so the run profile asks for this. */
    @Option(names = "--exit-with-parent", hidden = true)
    private boolean exitWithParent;

    @SuppressWarnings("UnusedVariable") // picocli reads it
    @Option(names = "--help", usageHelp = true, description = "Show this help.")
    private boolean help;

    private Main() {}

    public static void main(String[] arguments) {
        int status = new CommandLine(new Main()).execute(arguments);
        if (status != 0) {
            System.exit(status);
        }
    }

    @Override
    public Integer call() {
        if (!baseUrl.isEmpty() && !baseUrl.matches("https?://[^/?#\\s]+/?")) {
            return refuse("--base-url takes a scheme and a host with no path, such as https://offprint.example.edu");
        }
        try {
            start();
            return 0;
        } catch (StoreException unusable) {
            return refuse(unusable.getMessage() + ". Choose another folder with --data-dir.");
        } catch (JavalinBindException taken) {
            return refuse("Cannot listen on " + host + ":" + port
                    + ". If the port is in use, choose another with --port or OFFPRINT_PORT.");
        }
    }

    private void start() {
        Database database = Database.open(dataDir);
        Workers workers = new Workers(Math.max(2, Runtime.getRuntime().availableProcessors()), QUEUE, DEADLINE);
        Site site = new Site(
                Catalogue.load(),
                new SavedTexts(database, STORE_BYTES, Clock.systemUTC()),
                new Runner(workers),
                baseUrl.replaceFirst("/$", ""));
        int listening = site.start(host, port);
        Runtime.getRuntime().addShutdownHook(new Thread(() -> {
            site.close();
            workers.close();
            database.close();
        }));
        if (exitWithParent) {
            ProcessHandle.current().parent().ifPresent(Main::exitAfter);
        }
        System.out.println("Offprint is running at http://" + (host.contains(":") ? "[" + host + "]" : host) + ":"
                + listening + "/");
    }

    private static void exitAfter(ProcessHandle parent) {
        CompletableFuture<Void> unused = parent.onExit().thenRun(() -> System.exit(0));
    }

    private static int refuse(String reason) {
        System.err.println(reason);
        return 1;
    }
}
