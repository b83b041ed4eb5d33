package offprint.app.web;

import io.javalin.Javalin;
import io.javalin.compression.CompressionStrategy;
import io.javalin.compression.Gzip;
import io.javalin.config.JavalinConfig;
import io.javalin.http.Context;
import java.util.concurrent.atomic.AtomicLong;
import java.util.regex.Pattern;
import offprint.app.content.Catalogue;
import offprint.app.run.Runner;
import offprint.app.run.Workers;
import offprint.app.store.Coursework;
import offprint.app.store.Polls;
import offprint.app.store.SavedTexts;
import offprint.app.web.http.Assets;
import offprint.app.web.http.Origin;
import offprint.app.web.http.SubmissionReader;
import offprint.app.web.http.Views;
import offprint.app.web.workbench.DisplayMode;
import org.eclipse.jetty.server.ServerConnector;
import org.eclipse.jetty.util.component.LifeCycle;

/** The web server: its limits, its headers, and how it starts and stops. */
public final class Site implements AutoCloseable {
    private static final String HEALTH = "/healthz";
    private static final int LEAST_COMPRESSED_BYTES = 300;

    /** A class connects all at once, and Java's usual queue of 50 would overflow and lose some of them. */
    private static final int WAITING_CONNECTIONS = 1024;

    private static final String POLICY =
            "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self' data:; font-src 'self';"
                    + " connect-src 'self'; frame-src 'self'; form-action 'self'; base-uri 'none'";
    private static final Pattern EMBED = Pattern.compile(DisplayMode.EMBED.path("/(lessons|worksheets)/[^/]+") + "/?");

    private final Javalin server;
    private final AtomicLong requests = new AtomicLong();
    private volatile boolean ready;

    /** The base URL is what shared links start with; if it is empty, they use the address that the reader came by. */
    public Site(
            Catalogue catalogue, SavedTexts saved, Polls polls, Coursework coursework, Runner runner, String baseUrl) {
        Assets assets = Assets.load();
        Routes routes = new Routes(
                catalogue, saved, polls, coursework, runner, new Origin(baseUrl), new Views(assets, baseUrl));
        server = Javalin.create(config -> {
            tune(config);
            assets.serve(config);
            config.routes.before(Site::secure);
            config.routes.before(context -> requests.addAndGet(context.path().equals(HEALTH) ? 0 : 1));
            config.routes.get(
                    HEALTH, context -> context.status(ready ? 200 : 503).result(ready ? "ok" : "starting"));
            routes.install(config);
        });
    }

    /** Returns the port, which is a free one if 0 was asked for. */
    public int start(String host, int port) {
        return server.start(host, port).port();
    }

    /** Until this is called, the health check keeps load balancers away. */
    public void declareReady() {
        ready = true;
    }

    /** How many have come, apart from health checks. */
    long requests() {
        return requests.get();
    }

    @Override
    public void close() {
        server.stop();
    }

    /** Bodies are limited by {@link SubmissionReader}, which alone reads them. */
    private static void tune(JavalinConfig config) {
        config.startup.showJavalinBanner = false;
        // A map is mostly digits, on which the default level takes twice as long and saves little.
        config.http.compressionStrategy = new CompressionStrategy(null, new Gzip(4));
        // Many of a page's scripts are smaller than the usual threshold, and halve all the same.
        config.http.compressionStrategy.setDefaultMinSizeForCompression(LEAST_COMPRESSED_BYTES);
        config.http.prefer405over404 = true;
        // On SIGTERM, requests under way are answered first. None runs for longer than this.
        config.jetty.modifyServer(
                jetty -> jetty.setStopTimeout(Workers.DEADLINE.multipliedBy(2).toMillis()));
        config.jetty.modifyServer(jetty -> jetty.addEventListener(new LifeCycle.Listener() {
            @Override
            public void lifeCycleStarting(LifeCycle starting) {
                jetty.getBeans(ServerConnector.class).forEach(door -> door.setAcceptQueueSize(WAITING_CONNECTIONS));
            }
        }));
        config.jetty.modifyHttpConfiguration(http -> {
            http.setRequestHeaderSize(SubmissionReader.LONGEST_HEADERS);
            http.setMaxResponseHeaderSize(2 * SubmissionReader.LONGEST_HEADERS);
        });
    }

    private static void secure(Context context) {
        context.header(
                "Content-Security-Policy",
                EMBED.matcher(context.path()).matches() ? POLICY : POLICY + "; frame-ancestors 'none'");
        context.header("X-Content-Type-Options", "nosniff");
        context.header("Referrer-Policy", "same-origin"); // an address can hold a reader's data
    }
}
