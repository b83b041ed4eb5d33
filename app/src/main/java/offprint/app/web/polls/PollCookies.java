package offprint.app.web.polls;

import io.javalin.http.Context;
import io.javalin.http.Cookie;
import io.javalin.http.SameSite;
import java.time.Duration;
import java.util.Optional;
import offprint.app.classroom.Tokens;
import offprint.app.store.Poll;
import offprint.app.wording.Words;

/** The site's only cookies. Each is a random secret that is sent to one poll alone, so it cannot follow anyone about. */
enum PollCookies {
    VOTER,
    HOST;

    private static final int LIFE_SECONDS = (int) Duration.ofDays(365).toSeconds();

    Optional<String> read(Context context) {
        return Optional.ofNullable(context.cookie(Words.key(this))).filter(Tokens::isSecret);
    }

    void write(Context context, Poll poll, String secret) {
        Cookie cookie = new Cookie(Words.key(this), secret);
        cookie.setPath(poll.path());
        cookie.setMaxAge(LIFE_SECONDS);
        cookie.setHttpOnly(true);
        cookie.setSameSite(SameSite.LAX);
        context.cookie(cookie);
    }
}
