package offprint.app.web.workbench;

import io.javalin.http.Context;
import io.javalin.http.HttpStatus;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import offprint.app.content.Catalogue;
import offprint.app.content.Entry;
import offprint.app.lesson.Handoff;
import offprint.app.lesson.Report;
import offprint.app.run.Failure;
import offprint.app.run.Permalink;
import offprint.app.run.Permalinks;
import offprint.app.run.Run;
import offprint.app.run.Runner;
import offprint.app.run.Setup;
import offprint.app.web.http.LessonRequests;

/** Carries the output of one run, or the data that it refused, into another. */
public final class Handoffs {
    private final Catalogue catalogue;
    private final LessonRequests requests;
    private final Runner runner;
    private final Permalinks permalinks;

    public Handoffs(Catalogue catalogue, LessonRequests requests, Runner runner, Permalinks permalinks) {
        this.catalogue = catalogue;
        this.requests = requests;
        this.runner = runner;
        this.permalinks = permalinks;
    }

    public void carry(Context context) {
        LessonRequests.ForPage request = requests.forPage(context).orRefuse();
        Setup from = request.setup();
        Run run = runner.report(from);
        Handoff handoff = run.report().map(Report::handoffs).orElseGet(() -> ofRefusals(from, run)).stream()
                .filter(offered -> offered.slug().equals(context.pathParam("target")))
                .findFirst()
                .orElseThrow(
                        () -> new Failure(Failure.Kind.NOT_FOUND, "This run has nothing to carry into that lesson."));
        Entry target = catalogue.find(handoff.slug()).orElseThrow();
        Setup base = target.slug().equals(from.entry().slug()) ? from : new Setup(target, "", target.defaults());
        Permalink link = permalinks
                .of(base.with(handoff.inputs().get()))
                .orElseThrow(() -> new Failure(Failure.Kind.BUSY, Permalinks.NOT_SAVED));
        String title = Showing.of(request.options(), DisplayMode.PAGE).titleQuery();
        context.redirect(link.address() + title, HttpStatus.SEE_OTHER);
    }

    /** A refused field may offer its text to a lesson that can read it. A run that offers none is refused. */
    private static List<Handoff> ofRefusals(Setup from, Run run) {
        List<Handoff> offers = new ArrayList<>();
        run.feedback()
                .forEach((name, feedback) -> feedback.mends().stream()
                        .filter(mend -> !mend.lesson().isEmpty())
                        .forEach(mend -> offers.add(new Handoff(
                                mend.lesson(),
                                mend.label(),
                                () -> Map.of(mend.field(), from.texts().getOrDefault(name, ""))))));
        if (offers.isEmpty()) {
            throw Failure.invalid(run.errors());
        }
        return offers;
    }
}
