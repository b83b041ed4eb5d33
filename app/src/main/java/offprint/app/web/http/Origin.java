package offprint.app.web.http;

import io.javalin.http.Context;
import java.util.regex.Pattern;
import offprint.app.run.Failure;

/**
 * What shared links start with.
 *
 * @param baseUrl if empty, they use the address that the reader came by
 */
public record Origin(String baseUrl) {
    private static final int LONGEST = 300;
    private static final Pattern LOOPBACK =
            Pattern.compile("https?://((.*\\.)?localhost|127(\\.\\d+){3}|0\\.0\\.0\\.0|\\[::1])(:\\d+)?");

    public String of(Context context) {
        String origin = baseUrl.isEmpty() ? context.scheme() + "://" + context.host() : baseUrl;
        if (origin.length() > LONGEST) {
            throw new Failure(Failure.Kind.MALFORMED, "The host’s name is too long for a link.");
        }
        return origin;
    }

    /** Whether such a link works only on the server's own computer. */
    public boolean isLocal(Context context) {
        return LOOPBACK.matcher(of(context)).matches();
    }
}
