package offprint.app.web.practice;

import io.javalin.http.Context;
import java.util.function.BiConsumer;
import offprint.app.run.Failure;
import offprint.app.web.http.Problems;
import offprint.app.web.http.SubmissionReader;
import offprint.app.web.http.Views;

/** A question's card: alone for a script, or in its lesson's page. */
public final class QuestionPages {
    private final Marker marker;
    private final Views views;
    private final BiConsumer<Context, Record> lessonPage;

    /** The last writes the lesson's page around a card. */
    public QuestionPages(Marker marker, Views views, BiConsumer<Context, Record> lessonPage) {
        this.marker = marker;
        this.views = views;
        this.lessonPage = lessonPage;
    }

    public void show(Context context) {
        Marker.Named named = marker.find(context);
        Attempt attempt = Attempt.ofForm(SubmissionReader.read(context).values());
        Card card = marker.with(named, attempt.seed(), variant -> Card.of(named, variant, attempt));
        if (!card.form().errors().isEmpty()) {
            Problems.setStatus(context, Failure.Kind.INVALID_INPUT);
        }
        if (Views.wantsFragment(context)) {
            views.render(context, "practice/card", card);
        } else {
            lessonPage.accept(context, card);
        }
    }
}
