package offprint.app.web;

import java.io.IOException;
import java.io.InputStream;
import java.net.HttpURLConnection;
import java.net.Proxy;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.Map;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import offprint.app.content.Catalogue;
import offprint.app.run.Runner;
import offprint.app.run.Setup;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Uses the site as a browser would, from its own process. Cold, it is several times slower than a lecture hall needs,
 * and only use will make the compiler work on it.
 */
public final class WarmUp {
    private static final Logger LOG = LoggerFactory.getLogger(WarmUp.class);
    private static final int PATIENCE_MILLIS = 60_000;
    private static final int ROUNDS = 30;
    private static final Duration QUIET = Duration.ofSeconds(1);
    private static final String BOUNDARY = "offprint-warm-up";

    private final Catalogue catalogue;
    private final Site site;
    private final Runner runner;
    private final String origin;
    private long requestsSeen;

    /** The origin is one at which this process reaches itself. */
    public WarmUp(Catalogue catalogue, Site site, Runner runner, String origin) {
        this.catalogue = catalogue;
        this.site = site;
        this.runner = runner;
        this.origin = origin;
    }

    /** Returns when the home page and a lesson are quick. The rest goes on in the background. */
    public void start() {
        if (visit("/", "") && visit(catalogue.entries().get(0).path(), "")) {
            Thread rest = new Thread(this::rehearse, "offprint-warm-up");
            rest.setDaemon(true);
            rest.start();
        }
    }

    private void rehearse() {
        boolean going = catalogue.entries().stream()
                .allMatch(entry -> visitWhenQuiet(entry.path(), "")
                        && entry.questions().stream()
                                .allMatch(question -> visitWhenQuiet("/api/v1" + entry.pathOf(question), "")));
        for (int round = 0; going && round < ROUNDS; round++) {
            runner.forget();
            going = catalogue.entries().stream()
                    .allMatch(entry -> entry.presets().stream()
                            .allMatch(preset -> visitWhenQuiet(entry.path(), form(Setup.of(entry, preset)))));
        }
    }

    /** Gives way for as long as anyone else is using the site. */
    private boolean visitWhenQuiet(String path, String form) {
        while (site.requests() > requestsSeen) {
            requestsSeen = site.requests();
            LockSupport.parkNanos(QUIET.toNanos());
        }
        return visit(path, form);
    }

    /** A page, or with a form a rerun. False if the site is stopping, or is so busy that it is warming itself. */
    private boolean visit(String path, String form) {
        requestsSeen++;
        try {
            HttpURLConnection request =
                    (HttpURLConnection) URI.create(origin + path).toURL().openConnection(Proxy.NO_PROXY);
            request.setConnectTimeout(PATIENCE_MILLIS);
            request.setReadTimeout(PATIENCE_MILLIS);
            request.setRequestProperty("Accept-Encoding", "gzip");
            if (!form.isEmpty()) {
                request.setRequestProperty("HX-Request", "true");
                request.setRequestProperty("Content-Type", "multipart/form-data; boundary=" + BOUNDARY);
                request.setDoOutput(true);
                request.getOutputStream().write(form.getBytes(StandardCharsets.UTF_8));
            }
            try (InputStream reply = request.getInputStream()) {
                return reply.readAllBytes().length > 0;
            }
        } catch (IOException failure) {
            LOG.debug("Warming up stopped at {}", path, failure);
            return false;
        }
    }

    private static String form(Setup setup) {
        return Stream.concat(Stream.of(Map.entry("preset", setup.preset())), setup.texts().entrySet().stream())
                .map(field -> "--" + BOUNDARY + "\r\nContent-Disposition: form-data; name=\"" + field.getKey()
                        + "\"\r\n\r\n" + field.getValue() + "\r\n")
                .collect(Collectors.joining("", "", "--" + BOUNDARY + "--\r\n"));
    }
}
