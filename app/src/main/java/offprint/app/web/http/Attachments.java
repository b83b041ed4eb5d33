package offprint.app.web.http;

import io.javalin.http.Context;
import java.nio.charset.StandardCharsets;

/** Replies that a browser saves as a file. */
public final class Attachments {
    private Attachments() {}

    /** The name is always one of ours, so nothing that a reader typed reaches the header. */
    public static void send(Context context, String name, String type, String body) {
        context.header("Content-Disposition", "attachment; filename=\"" + name + "\"");
        context.contentType(type + "; charset=utf-8").result(body.getBytes(StandardCharsets.UTF_8));
    }
}
