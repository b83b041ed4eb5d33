package offprint.app.web;

import java.io.IOException;
import java.io.InputStream;
import java.net.HttpURLConnection;
import java.net.Proxy;
import java.net.URI;
import java.util.stream.Stream;
import offprint.app.content.Catalogue;
import offprint.app.content.Entry;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Visits the site as a browser would, from its own process, so that templates are parsed, classes loaded and the
 * presets run before anybody waits for them.
 */
public final class WarmUp {
    private static final Logger LOG = LoggerFactory.getLogger(WarmUp.class);
    private static final int PATIENCE_MILLIS = 60_000;

    private final Catalogue catalogue;
    private final String origin;

    /** The origin is one at which this process reaches itself. */
    public WarmUp(Catalogue catalogue, String origin) {
        this.catalogue = catalogue;
        this.origin = origin;
    }

    /** Returns when the home page and a lesson are quick. The other lessons follow in the background. */
    public void start() {
        Stream<String> first = catalogue.entries().stream().limit(1).map(Entry::path);
        if (Stream.concat(Stream.of("/"), first).allMatch(path -> visit(path, false))) {
            Thread rest = new Thread(this::visitEveryPreset, "offprint-warm-up");
            rest.setDaemon(true);
            rest.start();
        }
    }

    private void visitEveryPreset() {
        for (Entry entry : catalogue.entries()) {
            if (!visit(entry.path(), false)
                    || !entry.presets().stream()
                            .allMatch(preset -> visit(entry.path() + "?preset=" + preset.id(), true))) {
                return;
            }
        }
    }

    /** False if the site is stopping or already busy, when warming it would not help. */
    private boolean visit(String path, boolean rerun) {
        try {
            HttpURLConnection request =
                    (HttpURLConnection) URI.create(origin + path).toURL().openConnection(Proxy.NO_PROXY);
            request.setConnectTimeout(PATIENCE_MILLIS);
            request.setReadTimeout(PATIENCE_MILLIS);
            request.setRequestProperty("Accept-Encoding", "gzip");
            if (rerun) {
                request.setRequestProperty("HX-Request", "true");
                request.setRequestMethod("POST");
            }
            try (InputStream reply = request.getInputStream()) {
                return reply.readAllBytes().length > 0;
            }
        } catch (IOException failure) {
            LOG.debug("Warming up stopped at {}", path, failure);
            return false;
        }
    }
}
