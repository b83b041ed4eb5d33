package offprint.app.web.workbench;

import io.javalin.http.Context;
import io.javalin.http.HttpStatus;
import java.util.List;
import offprint.app.content.Catalogue;
import offprint.app.content.Entry;
import offprint.app.content.Publication;
import offprint.app.run.Agreement;
import offprint.app.run.PrintedSheets;
import offprint.app.web.http.Views;
import org.jspecify.annotations.Nullable;

/** Writes a workbench as the reply: in its lesson's page, alone, or as the parts that htmx swaps. */
public final class LessonPages {
    /** Marks a reply that holds parts of the workbench, so that the page swaps it in whatever its status. */
    private static final String WORKBENCH_HEADER = "Offprint-Workbench";

    private final Catalogue catalogue;
    private final PrintedSheets printedSheets;
    private final Views views;

    /**
     * A lesson with all its panes.
     *
     * @param opening whether the address is bare, so that the page chooses the step and the figure
     * @param card the question that is open in the Practise pane, as its template needs it
     */
    record LessonPage(
            Entry entry,
            Publication publication,
            WorkbenchView bench,
            List<Agreement.Sheet> printed,
            boolean polls,
            boolean opening,
            @Nullable Record card) {
        public String pane() {
            return card == null ? bench.pane() : "practise";
        }
    }

    public LessonPages(Catalogue catalogue, PrintedSheets printedSheets, Views views) {
        this.catalogue = catalogue;
        this.printedSheets = printedSheets;
        this.views = views;
    }

    /** The whole page; for htmx, the whole workbench. */
    void show(Context context, WorkbenchView bench, boolean opening) {
        if (Views.wantsFragment(context)) {
            views.render(context.header(WORKBENCH_HEADER, "whole"), "workbench/whole", bench);
        } else {
            page(context, bench, opening, null);
        }
    }

    /** For htmx, the result and the new address; for a plain form, a redirect to that address. */
    void rerun(Context context, WorkbenchView bench) {
        if (Views.wantsFragment(context)) {
            if (bench.result() == null) {
                context.header("HX-Reswap", "none"); // the last good result stays
            } else if (bench.link() != null) {
                context.header("HX-Push-Url", bench.address());
            }
            views.render(context.header(WORKBENCH_HEADER, "rerun"), "workbench/rerun", bench);
        } else if (bench.link() != null) {
            context.redirect(bench.address(), HttpStatus.SEE_OTHER);
        } else {
            page(context, bench, false, null);
        }
    }

    void page(Context context, WorkbenchView bench, boolean opening, @Nullable Record card) {
        Entry entry = bench.entry();
        if (bench.mode() == DisplayMode.PAGE) {
            boolean polls = catalogue.polling().lessons().contains(entry.slug());
            views.render(
                    context,
                    "pages/lesson",
                    new LessonPage(
                            entry,
                            catalogue.publicationOf(entry),
                            bench,
                            printedSheets.of(entry),
                            polls,
                            opening,
                            card));
        } else {
            views.render(context, "pages/alone", bench);
        }
    }
}
