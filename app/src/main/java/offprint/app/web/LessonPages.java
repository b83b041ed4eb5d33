package offprint.app.web;

import io.javalin.http.Context;
import io.javalin.http.HttpStatus;
import java.util.List;
import java.util.stream.Stream;
import offprint.app.content.Catalogue;
import offprint.app.content.Entry;
import offprint.app.content.Preset;
import offprint.app.content.Publication;
import offprint.app.run.Comparison;
import offprint.app.run.Failure;
import offprint.app.run.Permalink;
import offprint.app.run.Permalinks;
import offprint.app.run.Run;
import offprint.app.run.Runner;
import offprint.app.run.Setup;

/** A lesson's page, and the reruns of its workbench. */
final class LessonPages {
    /** Marks a reply that holds parts of the workbench, so that the page swaps it in whatever its status. */
    private static final String WORKBENCH_HEADER = "Offprint-Workbench";

    private final Catalogue catalogue;
    private final Requests requests;
    private final Runner runner;
    private final Permalinks permalinks;
    private final Views views;

    record LessonPage(Entry entry, Publication publication, Workbench bench, List<Comparison.Sheet> printed) {}

    LessonPages(Catalogue catalogue, Requests requests, Runner runner, Permalinks permalinks, Views views) {
        this.catalogue = catalogue;
        this.requests = requests;
        this.runner = runner;
        this.permalinks = permalinks;
        this.views = views;
    }

    /** The whole page; for htmx, the whole workbench. */
    void show(Context context, Showing showing) {
        Workbench bench = bench(context, showing);
        if (Views.wantsFragment(context)) {
            views.render(context.header(WORKBENCH_HEADER, "whole"), "workbench/whole", bench);
        } else {
            page(context, bench);
        }
    }

    /** For htmx, the result and the new address; for a plain form, a redirect to that address. */
    void rerun(Context context, Showing showing) {
        Workbench bench = bench(context, showing);
        Permalink link = bench.link();
        if (Views.wantsFragment(context)) {
            if (bench.result() == null) {
                context.header("HX-Reswap", "none"); // the last good result stays
            } else if (link != null) {
                context.header("HX-Push-Url", showing.address(link));
            }
            views.render(context.header(WORKBENCH_HEADER, "rerun"), "workbench/rerun", bench);
        } else if (link != null) {
            context.redirect(showing.address(link), HttpStatus.SEE_OTHER);
        } else {
            page(context, bench);
        }
    }

    private Workbench bench(Context context, Showing showing) {
        Requests.ForPage request = requests.forPage(context);
        try {
            Run run = runner.report(request.setup());
            if (run.errors().isEmpty() && request.unreadable().isEmpty()) {
                return Workbench.finished(showing, request, run, permalinks.of(request.setup()));
            }
            Problems.setStatus(context, Failure.Kind.INVALID_INPUT);
            return Workbench.refused(showing, request, run);
        } catch (Failure stopped) {
            Problems.setStatus(context, stopped.kind());
            return Workbench.stopped(showing, request, stopped.detail());
        }
    }

    private void page(Context context, Workbench bench) {
        if (bench.showing() != Showing.PAGE) {
            views.render(context, "pages/alone", bench);
            return;
        }
        Entry entry = bench.entry();
        List<Comparison.Sheet> printed = entry.presets().stream()
                .filter(preset -> !preset.printed().isEmpty())
                .flatMap(preset -> sheets(Setup.of(entry, preset), preset))
                .toList();
        views.render(context, "pages/lesson", new LessonPage(entry, catalogue.publicationOf(entry), bench, printed));
    }

    /** A busy site leaves these out, so that the form, and what was typed in it, still comes back. */
    private Stream<Comparison.Sheet> sheets(Setup setup, Preset preset) {
        try {
            return Comparison.Sheet.of(preset, runner.report(setup)).stream();
        } catch (Failure busy) {
            return Stream.empty();
        }
    }
}
