package offprint.app.web;

import io.javalin.Javalin;
import io.javalin.compression.CompressionStrategy;
import io.javalin.compression.Gzip;
import io.javalin.config.JavalinConfig;
import io.javalin.config.RoutesConfig;
import io.javalin.config.SizeUnit;
import io.javalin.http.Context;
import java.util.regex.Pattern;
import offprint.app.content.Catalogue;
import offprint.app.run.Permalinks;
import offprint.app.run.Resolver;
import offprint.app.run.Runner;
import offprint.app.run.Submission;
import offprint.app.store.SavedTexts;

/** The web server, and the list of everything that it answers. */
public final class Site implements AutoCloseable {
    private static final int LONGEST_HEADERS = 32_768;
    private static final String POLICY =
            "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self' data:; font-src 'self';"
                    + " connect-src 'self'; form-action 'self'; base-uri 'none'";
    private static final Pattern EMBED = Pattern.compile(Showing.EMBED.path("/lessons/[^/]+") + "/?");

    private final Javalin server;

    /** The base URL is what shared links start with; if it is empty, they use the address that the reader came by. */
    public Site(Catalogue catalogue, SavedTexts saved, Runner runner, String baseUrl) {
        Assets assets = Assets.load();
        Views views = new Views(assets, baseUrl);
        Resolver resolver = new Resolver(saved);
        Permalinks permalinks = new Permalinks(catalogue, saved, resolver);
        Requests requests = new Requests(catalogue, resolver);
        CataloguePages cataloguePages = new CataloguePages(catalogue, runner, views);
        LessonPages lessonPages = new LessonPages(catalogue, requests, runner, permalinks, views);
        Downloads downloads = new Downloads(requests, runner, permalinks, views);
        Api api = new Api(catalogue, requests, runner, permalinks, views);

        server = Javalin.create(config -> {
            limit(config);
            assets.serve(config);
            RoutesConfig routes = config.routes;
            routes.before(Site::secure);
            routes.before(Submissions::refuseIfTooLarge);
            routes.get("/", cataloguePages::home);
            routes.get("/publications", cataloguePages::publications);
            for (Showing showing : Showing.values()) {
                routes.get(showing.path("/lessons/{slug}"), context -> lessonPages.show(context, showing));
                routes.post(showing.path("/lessons/{slug}"), context -> lessonPages.rerun(context, showing));
            }
            routes.get("/lessons/{slug}/data/{figure}", downloads::table);
            routes.get("/lessons/{slug}/download/{file}", downloads::file);
            routes.post("/lessons/{slug}/into/{target}", new Handoffs(catalogue, requests, runner, permalinks)::carry);
            routes.get("/r/{id}", context -> context.redirect(permalinks.expand(context.pathParam("id"))));
            routes.get("/r/{id}/qr.svg", new QrCodes(permalinks, baseUrl)::ofShortLink);
            routes.get("/api", api::reference);
            routes.get("/api/v1/lessons", api::lessons);
            routes.get("/api/v1/lessons/{slug}/run", api::run);
            routes.post("/api/v1/lessons/{slug}/run", api::run);
            routes.post("/api/v1/links", api::shorten);
            routes.get("/api/v1/openapi.json", api::openApi);
            routes.get("/healthz", context -> context.result("ok"));
            new Problems(views).handle(routes);
        });
    }

    /** Returns the port, which is a free one if 0 was asked for. */
    public int start(String host, int port) {
        return server.start(host, port).port();
    }

    @Override
    public void close() {
        server.stop();
    }

    /** Jetty has a separate limit for each way of sending a body, and small ones for headers. */
    private static void limit(JavalinConfig config) {
        config.startup.showJavalinBanner = false;
        // A map is mostly digits, on which the default level takes twice as long and saves little.
        config.http.compressionStrategy = new CompressionStrategy(null, new Gzip(4));
        config.http.prefer405over404 = true;
        config.http.maxRequestSize = Submission.MOST_BYTES;
        config.jetty.multipartConfig.maxFileSize(Submission.MOST_BYTES, SizeUnit.BYTES);
        config.jetty.multipartConfig.maxTotalRequestSize(Submission.MOST_BYTES, SizeUnit.BYTES);
        config.jetty.multipartConfig.maxInMemoryFileSize(Submission.MOST_BYTES, SizeUnit.BYTES);
        config.jetty.modifyServletContextHandler(handler -> handler.setMaxFormContentSize(Submission.MOST_BYTES));
        config.jetty.modifyHttpConfiguration(http -> {
            http.setRequestHeaderSize(LONGEST_HEADERS);
            http.setMaxResponseHeaderSize(2 * LONGEST_HEADERS);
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
