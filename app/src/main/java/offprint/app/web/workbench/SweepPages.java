package offprint.app.web.workbench;

import io.javalin.http.Context;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import offprint.app.content.Entry;
import offprint.app.content.Query;
import offprint.app.run.Failure;
import offprint.app.run.Json;
import offprint.app.run.Permalink;
import offprint.app.run.Permalinks;
import offprint.app.run.Runner;
import offprint.app.run.Setup;
import offprint.app.run.Sweep;
import offprint.app.run.SweepForm;
import offprint.app.run.Swept;
import offprint.app.web.http.Attachments;
import offprint.app.web.http.Csv;
import offprint.app.web.http.LessonRequests;
import offprint.app.web.http.Problems;
import offprint.app.web.http.Views;
import org.jspecify.annotations.Nullable;

/** A sweep: as a page, as a file, and as a stream that shows its progress. All take the same query. */
public final class SweepPages {
    private final LessonRequests requests;
    private final Runner runner;
    private final Permalinks permalinks;
    private final Views views;

    /**
     * The form, and what came of it.
     *
     * @param run the run that the sweep varies
     * @param choices a suggested sweep of each numeric field
     * @param errors by parameter
     */
    record SweepPage(
            Entry entry,
            Permalink run,
            SweepForm form,
            List<SweepForm> choices,
            Map<String, String> errors,
            @Nullable SweepView result,
            List<String> ignored) {
        public String address() {
            return run.below("sweep") + "&" + form.query();
        }

        public String trouble() {
            return result == null ? "Mend the marked inputs to sweep again." : result.trouble();
        }

        public String csv() {
            return run.below("sweep.csv") + "&" + form.query();
        }

        public Map<String, String> runParameters() {
            return Query.read(run.query());
        }
    }

    /** One line of the stream. The last has the HTML of the result. */
    record Progress(int done, int total, @Nullable String html) {}

    public SweepPages(LessonRequests requests, Runner runner, Permalinks permalinks, Views views) {
        this.requests = requests;
        this.runner = runner;
        this.permalinks = permalinks;
        this.views = views;
    }

    public void page(Context context) {
        LessonRequests.ForPage request = requests.forPage(context).orRefuse();
        SweepPage page = sweep(request, link(request), (done, total) -> {}, kind -> Problems.setStatus(context, kind));
        views.render(context, "pages/sweep", page);
    }

    /** Lines of JSON, written past the compression, which would hold them back. */
    public void stream(Context context) throws IOException {
        LessonRequests.ForPage request = requests.forPage(context).orRefuse();
        Permalink run = link(request);
        context.contentType("application/x-ndjson")
                .header("Cache-Control", "no-store")
                .header("X-Accel-Buffering", "no");
        OutputStream out = context.res().getOutputStream();
        try {
            SweepPage page =
                    sweep(request, run, (done, total) -> send(out, new Progress(done, total, null)), kind -> {});
            send(out, new Progress(1, 1, views.html("sweep/reply", page)));
        } catch (UncheckedIOException gone) {
            // The reader has left or asked for another sweep, so this one stops here.
        }
    }

    public void csv(Context context) {
        LessonRequests.ForPage request = requests.forPage(context).orRefuse();
        Sweep sweep = SweepForm.of(request.setup(), request.options()).read(request.setup());
        Swept swept = Swept.of(sweep, runner, done -> {});
        Attachments.send(
                context,
                request.setup().entry().slug() + "-sweep-" + sweep.field().name() + ".csv",
                "text/csv",
                Csv.of(SweepView.table(swept)));
    }

    private Permalink link(LessonRequests.ForPage request) {
        return permalinks.of(request.setup()).orElseThrow(() -> new Failure(Failure.Kind.BUSY, Permalinks.NOT_SAVED));
    }

    private SweepPage sweep(
            LessonRequests.ForPage request,
            Permalink run,
            BiConsumer<Integer, Integer> progress,
            Consumer<Failure.Kind> failed) {
        Setup setup = request.setup();
        SweepForm form = SweepForm.of(setup, request.options());
        List<SweepForm> choices = SweepForm.fieldsOf(setup).stream()
                .map(field -> SweepForm.suggested(setup, field))
                .toList();
        Sweep sweep;
        try {
            sweep = form.read(setup);
        } catch (Failure refused) {
            failed.accept(refused.kind());
            return new SweepPage(setup.entry(), run, form, choices, Problems.byField(refused), null, request.ignored());
        }
        int total = sweep.values().size();
        Swept swept = Swept.of(sweep, runner, done -> progress.accept(done, total));
        swept.stopped().ifPresent(failed);
        return new SweepPage(
                setup.entry(), run, form, choices, Map.of(), SweepView.of(swept, permalinks), request.ignored());
    }

    private static void send(OutputStream out, Progress progress) {
        try {
            out.write((Json.write(progress) + "\n").getBytes(StandardCharsets.UTF_8));
            out.flush();
        } catch (IOException gone) {
            throw new UncheckedIOException(gone);
        }
    }
}
