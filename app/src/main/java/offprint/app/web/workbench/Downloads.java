package offprint.app.web.workbench;

import io.javalin.http.Context;
import java.util.List;
import java.util.function.Predicate;
import offprint.app.content.Entry;
import offprint.app.lesson.figure.Axis;
import offprint.app.lesson.figure.Figure;
import offprint.app.lesson.figure.Layer;
import offprint.app.lesson.figure.Plot;
import offprint.app.lesson.figure.Printout;
import offprint.app.run.Failure;
import offprint.app.run.Json;
import offprint.app.run.Permalink;
import offprint.app.run.Permalinks;
import offprint.app.run.Runner;
import offprint.app.run.Setup;
import offprint.app.web.http.Attachments;
import offprint.app.web.http.Csv;
import offprint.app.web.http.LessonRequests;
import offprint.app.web.http.PlotJson;
import offprint.app.web.http.Views;

/** The data behind a run's figures: as a table to read, and as files to save. They take the query of its permalink. */
public final class Downloads {
    private static final String RESULT_FILE = "result.json";

    private final LessonRequests requests;
    private final Runner runner;
    private final Permalinks permalinks;
    private final Views views;

    record DataPage(Entry entry, Figure figure, String back) {}

    public Downloads(LessonRequests requests, Runner runner, Permalinks permalinks, Views views) {
        this.requests = requests;
        this.runner = runner;
        this.permalinks = permalinks;
        this.views = views;
    }

    static String fileOf(Figure figure) {
        return figure.id() + "." + (figure.picture() instanceof Printout printout ? printout.extension() : "csv");
    }

    public void table(Context context) {
        Setup setup = requests.forPage(context).orRefuse().setup();
        Figure figure = figure(setup, candidate -> candidate.id().equals(context.pathParam("figure")));
        String back = permalinks
                .of(setup)
                .map(Permalink::address)
                .orElse(setup.entry().path());
        views.render(
                context,
                Views.wantsFragment(context) ? "workbench/data" : "pages/data",
                new DataPage(setup.entry(), figure, back));
    }

    /** The ground of a map in the part of the plane that {@code _view=left,right,bottom,top} names. */
    public void ground(Context context) {
        LessonRequests.ForPage request = requests.forPage(context).orRefuse();
        Figure figure = figure(request.setup(), candidate -> candidate.id().equals(context.pathParam("figure")));
        if (!(figure.picture() instanceof Plot plot) || plot.ground() == null) {
            throw new Failure(Failure.Kind.NOT_FOUND, "This figure is not a map.");
        }
        Plot.Ground ground = plot.ground();
        double[] view = Coordinates.read(request.options().getOrDefault("_view", ""), 4);
        List<Layer> layers = runner.perform(
                request.setup().entry(),
                () -> ground.within().apply(new Axis.Range(view[0], view[1]), new Axis.Range(view[2], view[3])));
        Views.json(context, "application/json", PlotJson.layers(layers, plot));
    }

    public void file(Context context) {
        Setup setup = requests.forPage(context).orRefuse().setup();
        String name = context.pathParam("file");
        String prefix = setup.entry().slug() + "-";
        if (name.equals(RESULT_FILE)) {
            Attachments.send(
                    context,
                    prefix + RESULT_FILE,
                    "application/json",
                    Json.read(runner.report(setup).orRefuse().result()).toPrettyString() + "\n");
            return;
        }
        Figure figure = figure(setup, candidate -> fileOf(candidate).equals(name));
        if (figure.picture() instanceof Printout printout) {
            Attachments.send(context, prefix + fileOf(figure), "text/plain", printout.text() + "\n");
        } else {
            Attachments.send(context, prefix + fileOf(figure), "text/csv", Csv.of(figure.data()));
        }
    }

    private Figure figure(Setup setup, Predicate<Figure> wanted) {
        return runner.report(setup).orRefuse().report().orElseThrow().figures().stream()
                .filter(wanted)
                .findFirst()
                .orElseThrow(() -> new Failure(Failure.Kind.NOT_FOUND, "This run has no such figure."));
    }
}
