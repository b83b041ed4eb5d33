package offprint.app;

import io.javalin.util.JavalinBindException;
import java.nio.file.Path;
import java.time.Clock;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import offprint.app.content.Catalogue;
import offprint.app.run.Runner;
import offprint.app.run.Workers;
import offprint.app.store.Coursework;
import offprint.app.store.Database;
import offprint.app.store.NewerFormatException;
import offprint.app.store.Polls;
import offprint.app.store.SavedTexts;
import offprint.app.store.StoreException;
import offprint.app.web.Site;
import offprint.app.web.WarmUp;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** The command line, and the wiring of the parts. */
@Command(
        name = "offprint",
        description = "Serves Offprint. Each flag is also a variable, such as OFFPRINT_PORT.",
        sortOptions = false)
public final class Main implements Callable<Integer> {
    private static final long MEGABYTE = 1_000_000;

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
            description = "Where saved links, polls and worksheets are kept (${DEFAULT-VALUE}).")
    private Path dataDir = Path.of("");

    @Option(
            names = "--database",
            paramLabel = "JDBC-URL",
            defaultValue = "${env:OFFPRINT_DATABASE:-}",
            description = "A PostgreSQL database to keep them in instead.")
    private String databaseUrl = "";

    @Option(
            names = "--store-mb",
            paramLabel = "MB",
            defaultValue = "${env:OFFPRINT_STORE_MB:-" + SavedTexts.USUAL_CAPACITY / MEGABYTE + "}",
            description = "The most saved text to keep (${DEFAULT-VALUE}).")
    private int storeMegabytes;

    @Option(
            names = "--base-url",
            paramLabel = "URL",
            defaultValue = "${env:OFFPRINT_BASE_URL:-}",
            description = "The public address, for shared links.")
    private String baseUrl = "";

    /** Maven does not pass a SIGTERM on to the server that it started, so the run profile asks for this. */
    @Option(names = "--exit-with-parent", hidden = true)
    private boolean exitWithParent;

    /** For tests, which start many servers and need none to be quick. */
    @Option(names = "--cold", hidden = true)
    private boolean cold;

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
        if (!databaseUrl.isEmpty() && !databaseUrl.startsWith("jdbc:postgresql:")) {
            return refuse(
                    "--database takes a PostgreSQL URL, such as jdbc:postgresql://localhost/offprint?user=offprint");
        }
        if (port < 0 || port > 65_535 || storeMegabytes < 0) {
            return refuse("--port takes 0 to 65535, and --store-mb takes 0 or more.");
        }
        try {
            start();
            return 0;
        } catch (NewerFormatException newer) {
            return refuse(String.valueOf(newer.getMessage()));
        } catch (StoreException unusable) {
            return refuse(unusable.getMessage()
                    + (databaseUrl.isEmpty() ? ". Choose another folder with --data-dir." : ". Check --database."));
        } catch (JavalinBindException taken) {
            return refuse("Cannot listen on " + host + ":" + port
                    + ". If the port is in use, choose another with --port or OFFPRINT_PORT.");
        }
    }

    private void start() {
        Database database = databaseUrl.isEmpty() ? Database.open(dataDir) : Database.connect(databaseUrl);
        Catalogue catalogue = Catalogue.load();
        Workers workers = new Workers(
                Math.max(2, Runtime.getRuntime().availableProcessors()), Workers.LIGHT_QUEUE, Workers.DEADLINE);
        Runner runner = new Runner(workers);
        Site site = new Site(
                catalogue,
                new SavedTexts(database, storeMegabytes * MEGABYTE, Clock.systemUTC()),
                new Polls(database, Polls.Quota.USUAL, Clock.systemUTC()),
                Coursework.in(database, Coursework.Quota.USUAL, Clock.systemUTC()),
                runner,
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
        if (!cold) {
            new WarmUp(
                            catalogue,
                            site,
                            runner,
                            origin(host.matches("0\\.0\\.0\\.0|::") ? "localhost" : host, listening))
                    .start();
        }
        site.declareReady();
        System.out.println("Offprint is running at " + origin(host, listening) + "/");
    }

    private static String origin(String host, int port) {
        return "http://" + (host.contains(":") ? "[" + host + "]" : host) + ":" + port;
    }

    private static void exitAfter(ProcessHandle parent) {
        CompletableFuture<Void> unused = parent.onExit().thenRun(() -> System.exit(0));
    }

    private static int refuse(String reason) {
        System.err.println(reason);
        return 1;
    }
}
