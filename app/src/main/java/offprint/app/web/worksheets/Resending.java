package offprint.app.web.worksheets;

import io.javalin.http.Context;
import io.javalin.http.Handler;
import java.util.Map;
import java.util.function.BiConsumer;
import offprint.app.run.Failure;
import offprint.app.store.StoreException;
import offprint.app.web.http.Problems;
import offprint.app.web.http.SubmissionReader;
import offprint.app.web.http.Views;

/** When the store is down, a page cannot even be drawn again with what was typed in it. This hands it all back, to be sent again. */
public final class Resending {
    private final Views views;

    record Unsent(String reason, Map<String, String> form) {}

    public Resending(Views views) {
        this.views = views;
    }

    /** A handler that reads a form and gives it to this one. */
    public Handler of(BiConsumer<Context, Map<String, String>> handler) {
        return context -> {
            Map<String, String> form = SubmissionReader.read(context).values();
            try {
                handler.accept(context, form);
            } catch (StoreException down) {
                handBack(context, "The server’s store is down.", form);
            } catch (Failure refused) {
                if (refused.kind() != Failure.Kind.BUSY) {
                    throw refused;
                }
                handBack(context, refused.detail(), form);
            }
        };
    }

    private void handBack(Context context, String reason, Map<String, String> form) {
        Problems.setStatus(context, Failure.Kind.BUSY);
        views.render(Door.unstored(context), "worksheets/unsent", new Unsent(reason, form));
    }
}
