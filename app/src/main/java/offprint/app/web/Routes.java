package offprint.app.web;

import io.javalin.config.JavalinConfig;
import io.javalin.config.RoutesConfig;
import offprint.app.classroom.Classroom;
import offprint.app.content.Catalogue;
import offprint.app.content.Guide;
import offprint.app.questions.Variants;
import offprint.app.run.Permalinks;
import offprint.app.run.PrintedSheets;
import offprint.app.run.Resolver;
import offprint.app.run.Runner;
import offprint.app.store.Polls;
import offprint.app.store.SavedTexts;
import offprint.app.web.api.Api;
import offprint.app.web.http.Admission;
import offprint.app.web.http.LessonRequests;
import offprint.app.web.http.Origin;
import offprint.app.web.http.Problems;
import offprint.app.web.http.QrCodes;
import offprint.app.web.http.Views;
import offprint.app.web.pages.HomePage;
import offprint.app.web.pages.ReferencePages;
import offprint.app.web.polls.HostPages;
import offprint.app.web.polls.VoterPages;
import offprint.app.web.practice.Marker;
import offprint.app.web.practice.QuestionApi;
import offprint.app.web.practice.QuestionPages;
import offprint.app.web.workbench.DisplayMode;
import offprint.app.web.workbench.Downloads;
import offprint.app.web.workbench.Handoffs;
import offprint.app.web.workbench.LessonPages;
import offprint.app.web.workbench.SweepPages;
import offprint.app.web.workbench.WorkbenchController;

/** The list of the site's pages and its API. */
final class Routes {
    private final Catalogue catalogue;
    private final Runner runner;
    private final Polls polls;
    private final Origin origin;
    private final Views views;
    private final Admission admission;
    private final Permalinks permalinks;
    private final LessonRequests requests;
    private final PrintedSheets printed;
    private final Marker marker;

    Routes(Catalogue catalogue, SavedTexts saved, Polls polls, Runner runner, Origin origin, Views views) {
        this.catalogue = catalogue;
        this.runner = runner;
        this.polls = polls;
        this.origin = origin;
        this.views = views;
        Resolver resolver = new Resolver(saved);
        admission = new Admission(saved);
        permalinks = new Permalinks(catalogue, saved, resolver);
        requests = new LessonRequests(catalogue, resolver, admission);
        printed = new PrintedSheets(runner);
        marker = new Marker(requests, new Variants(catalogue), runner);
    }

    void install(JavalinConfig config) {
        admission.install(config);
        pages(config.routes);
        lessons(config.routes);
        polls(config.routes);
        api(config.routes);
        new Problems(views).install(config);
    }

    private void pages(RoutesConfig routes) {
        Guide guide = Guide.load();
        HomePage home = new HomePage(catalogue, guide.welcome(), runner, views);
        ReferencePages reference = new ReferencePages(catalogue, guide, printed, views);
        routes.get("/", home::home);
        routes.get("/publications", reference::publications);
        routes.get("/printed", reference::printed);
        routes.get("/errata", reference::errata);
        routes.get("/instructors", reference::instructors);
        routes.get("/limits", reference::limits);
    }

    private void lessons(RoutesConfig routes) {
        WorkbenchController workbench = new WorkbenchController(
                requests, admission, runner, permalinks, new LessonPages(catalogue, printed, views));
        Downloads downloads = new Downloads(requests, runner, permalinks, views);
        SweepPages sweeps = new SweepPages(requests, runner, permalinks, views);
        for (DisplayMode mode : DisplayMode.values()) {
            routes.get(mode.path("/lessons/{slug}"), context -> workbench.show(context, mode));
            routes.post(mode.path("/lessons/{slug}"), context -> workbench.rerun(context, mode));
        }
        QuestionPages questions = new QuestionPages(marker, views, workbench::showWith);
        routes.get("/lessons/{slug}/questions/{id}", questions::show);
        routes.post("/lessons/{slug}/questions/{id}", questions::show);
        routes.get("/lessons/{slug}/data/{figure}", downloads::table);
        routes.get("/lessons/{slug}/ground/{figure}", downloads::ground);
        routes.get("/lessons/{slug}/download/{file}", downloads::file);
        routes.post("/lessons/{slug}/into/{target}", new Handoffs(catalogue, requests, runner, permalinks)::carry);
        routes.get("/lessons/{slug}/sweep", sweeps::page);
        routes.get("/lessons/{slug}/sweep.csv", sweeps::csv);
        routes.post("/lessons/{slug}/sweep", sweeps::stream);
        routes.get("/r/{id}", context -> context.redirect(permalinks.expand(context.pathParam("id"))));
        routes.get("/r/{id}/qr.svg", context -> {
            permalinks.expand(context.pathParam("id")); // refuses one that we do not have
            QrCodes.send(context, origin.of(context) + "/r/" + context.pathParam("id"));
        });
    }

    private void polls(RoutesConfig routes) {
        Classroom classroom = new Classroom(catalogue, polls, permalinks);
        HostPages host = new HostPages(classroom, origin, views);
        VoterPages voter = new VoterPages(classroom, views);
        routes.get("/polls", host::form);
        routes.post("/polls", host::start);
        routes.get("/polls/{id}", voter::paper);
        routes.post("/polls/{id}", voter::vote);
        routes.get(
                "/polls/{id}/qr.svg",
                context -> QrCodes.send(
                        context,
                        origin.of(context)
                                + classroom.find(context.pathParam("id")).path()));
        routes.get("/polls/{id}/ballots.blt", host::blt);
        routes.get("/polls/{id}/host", host::screen);
        routes.post("/polls/{id}/host", host::change);
        routes.get("/polls/{id}/host/{key}", host::enter);
    }

    private void api(RoutesConfig routes) {
        Api api = new Api(catalogue, requests, runner, permalinks, views);
        routes.get("/api", api::reference);
        routes.get("/api/v1/lessons", api::lessons);
        routes.get("/api/v1/lessons/{slug}/run", api::run);
        routes.post("/api/v1/lessons/{slug}/run", api::run);
        QuestionApi questions = new QuestionApi(marker);
        routes.get("/api/v1/lessons/{slug}/questions", questions::list);
        routes.get("/api/v1/lessons/{slug}/questions/{id}", questions::show);
        routes.post("/api/v1/lessons/{slug}/questions/{id}", questions::mark);
        routes.post("/api/v1/links", api::shorten);
        routes.get("/api/v1/openapi.json", context -> api.openApi(context, QuestionApi.REPLIES));
    }
}
