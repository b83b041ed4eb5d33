package offprint.app.web;

import io.javalin.config.JavalinConfig;
import io.javalin.config.RoutesConfig;
import offprint.app.classroom.Classroom;
import offprint.app.classroom.worksheets.Homework;
import offprint.app.classroom.worksheets.Lecture;
import offprint.app.classroom.worksheets.Questions;
import offprint.app.classroom.worksheets.Register;
import offprint.app.classroom.worksheets.Shelf;
import offprint.app.content.Catalogue;
import offprint.app.content.Guide;
import offprint.app.questions.Variants;
import offprint.app.run.Permalinks;
import offprint.app.run.PrintedSheets;
import offprint.app.run.Resolver;
import offprint.app.run.Runner;
import offprint.app.store.Coursework;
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
import offprint.app.web.worksheets.Door;
import offprint.app.web.worksheets.EditorPages;
import offprint.app.web.worksheets.Gradebooks;
import offprint.app.web.worksheets.Parts;
import offprint.app.web.worksheets.PhonePages;
import offprint.app.web.worksheets.ProjectorPages;
import offprint.app.web.worksheets.ReadingPages;
import offprint.app.web.worksheets.Resending;
import offprint.app.web.worksheets.ResultsPages;
import offprint.app.web.worksheets.SettingPages;
import offprint.app.web.worksheets.StartPages;
import offprint.app.web.worksheets.StudentPages;

/** The list of the site's pages and its API. */
final class Routes {
    private final Catalogue catalogue;
    private final Runner runner;
    private final Polls polls;
    private final Coursework coursework;
    private final Guide guide = Guide.load();
    private final Origin origin;
    private final Views views;
    private final Admission admission;
    private final Permalinks permalinks;
    private final LessonRequests requests;
    private final PrintedSheets printed;
    private final Marker marker;
    private final Resending resending;

    Routes(
            Catalogue catalogue,
            SavedTexts saved,
            Polls polls,
            Coursework coursework,
            Runner runner,
            Origin origin,
            Views views) {
        this.catalogue = catalogue;
        this.runner = runner;
        this.polls = polls;
        this.coursework = coursework;
        this.origin = origin;
        this.views = views;
        Resolver resolver = new Resolver(saved);
        admission = new Admission(saved);
        permalinks = new Permalinks(catalogue, saved, resolver);
        requests = new LessonRequests(catalogue, resolver, admission);
        resending = new Resending(views);
        printed = new PrintedSheets(runner);
        marker = new Marker(requests, new Variants(catalogue), runner);
    }

    void install(JavalinConfig config) {
        admission.install(config);
        pages(config.routes);
        lessons(config.routes);
        polls(config.routes);
        worksheets(config.routes);
        api(config.routes);
        new Problems(views).install(config);
    }

    private void pages(RoutesConfig routes) {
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

    private void worksheets(RoutesConfig routes) {
        Questions questions = new Questions(catalogue, runner);
        Shelf shelf = new Shelf(coursework.worksheets(), questions, permalinks);
        Register register = new Register(coursework);
        Door door = new Door(shelf, register);
        StartPages start = new StartPages(shelf, questions, guide, views);
        routes.get("/worksheets", start::form);
        routes.post("/worksheets", start::start);
        routes.get("/worksheets/add", start::form);
        routes.post("/api/v1/worksheets", start::create);

        EditorPages editor = new EditorPages(door, shelf, questions, catalogue, origin, views);
        routes.post("/worksheets/preview", editor::preview);
        routes.get("/worksheets/{id}/host/{key}", door::enterAsHost);
        routes.get("/worksheets/{id}/edit", editor::editor);
        routes.post("/worksheets/{id}/edit", resending.of(editor::save));
        routes.get("/worksheets/{id}/file", editor::file);
        routes.post("/worksheets/{id}/copy", editor::copy);
        routes.post("/worksheets/{id}/delete", editor::delete);

        Parts parts = new Parts(questions);
        ReadingPages reading = new ReadingPages(door, parts, origin, views);
        routes.get("/worksheets/{id}", reading::page);
        routes.get("/worksheets/{id}/embed", reading::embed);
        routes.get("/worksheets/{id}/answers", reading::answers);

        Lecture lecture = new Lecture(coursework.rooms());
        ProjectorPages projector = new ProjectorPages(door, parts, lecture, origin, views);
        PhonePages phones = new PhonePages(door, parts, lecture, origin, views);
        routes.get("/worksheets/{id}/present", projector::slides);
        routes.get("/worksheets/{id}/present/{item}", projector::panel);
        routes.post("/worksheets/{id}/present/{item}", projector::direct);
        routes.get("/worksheets/{id}/room", phones::phone);
        routes.post("/worksheets/{id}/room", phones::vote);
        routes.get("/worksheets/{id}/room/qr.svg", phones::code);
        homework(routes, door, register, questions);
    }

    private void homework(RoutesConfig routes, Door door, Register register, Questions questions) {
        SettingPages setting = new SettingPages(door, register, origin, views);
        routes.get("/worksheets/{id}/set", setting::form);
        routes.post("/worksheets/{id}/set", resending.of(setting::set));
        routes.get("/worksheets/{id}/links.csv", setting::links);

        Homework homework = new Homework(coursework.attempts(), questions);
        StudentPages students = new StudentPages(door, register, homework, questions, coursework.attempts(), views);
        routes.get("/worksheets/{id}/student/{key}", door::enterAsStudent);
        routes.get("/worksheets/{id}/work", students::contents);
        routes.post("/worksheets/{id}/work", students::join);
        routes.get("/worksheets/{id}/work/{item}", students::item);
        routes.post("/worksheets/{id}/work/{item}", resending.of(students::answer));

        ResultsPages results = new ResultsPages(door, register, homework, questions, coursework.attempts(), views);
        routes.get("/worksheets/{id}/results", results::results);
        routes.get("/worksheets/{id}/results/{student}", results::student);
        routes.post("/worksheets/{id}/results/{student}", results::change);
        routes.get("/worksheets/{id}/results/{student}/{item}", results::student);

        Gradebooks files = new Gradebooks(door, register, questions, coursework.attempts());
        routes.get("/worksheets/{id}/answers.csv", files::answers);
        routes.get("/worksheets/{id}/moodle.csv", files::moodle);
        routes.get("/worksheets/{id}/canvas.csv", files::canvas);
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
