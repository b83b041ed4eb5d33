package offprint.app.web.http;

import io.javalin.http.Context;
import io.javalin.http.HttpStatus;

/** A page that follows a poll or a room. It asks again every few seconds, and says which revision it has seen. */
public final class Live {
    private Live() {}

    /** Answers with no content, and returns true, if the page that asks has seen this revision. */
    public static boolean isUnchanged(Context context, Object revision) {
        boolean unchanged =
                Views.wantsFragment(context) && String.valueOf(revision).equals(context.queryParam("seen"));
        if (unchanged) {
            context.status(HttpStatus.NO_CONTENT);
        }
        return unchanged;
    }
}
