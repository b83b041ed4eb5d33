package offprint.app.web.http;

import io.javalin.http.Context;
import io.javalin.http.Cookie;
import io.javalin.http.SameSite;
import java.time.Duration;
import java.util.Optional;
import offprint.app.classroom.Tokens;
import offprint.app.wording.Words;

/** The site's only cookies. Each is a random secret that is sent to one poll or worksheet alone, so it cannot follow anyone about. */
public enum Cookies {
    VOTER,
    HOST,
    STUDENT;

    private static final int LIFE_SECONDS = (int) Duration.ofDays(365).toSeconds();

    /** A student's code is checked against the store, and is shorter than the others. */
    public Optional<String> read(Context context) {
        return Optional.ofNullable(context.cookie(Words.key(this)))
                .filter(value -> this == STUDENT || Tokens.isSecret(value));
    }

    public void write(Context context, String path, String secret) {
        Cookie cookie = new Cookie(Words.key(this), secret);
        cookie.setPath(path);
        cookie.setMaxAge(LIFE_SECONDS);
        cookie.setHttpOnly(true);
        cookie.setSameSite(SameSite.LAX);
        context.cookie(cookie);
    }

    public void forget(Context context, String path) {
        context.removeCookie(Words.key(this), path);
    }
}
