package offprint.app.web.workbench;

import io.javalin.http.Context;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import offprint.app.content.Entry;
import offprint.app.lesson.FieldError;
import offprint.app.lesson.Report;
import offprint.app.run.Failure;
import offprint.app.run.Permalink;
import offprint.app.run.Permalinks;
import offprint.app.run.Pin;
import offprint.app.run.Run;
import offprint.app.run.Runner;
import offprint.app.run.Setup;
import offprint.app.web.http.Admission;
import offprint.app.web.http.LessonRequests;
import offprint.app.web.http.Problems;
import offprint.app.wording.Words;

/** Runs what a request asks for, and sets out the workbench whatever comes of it, so that nothing typed is lost. */
public final class WorkbenchController {
    private final LessonRequests requests;
    private final Admission admission;
    private final Runner runner;
    private final Permalinks permalinks;
    private final LessonPages pages;

    public WorkbenchController(
            LessonRequests requests, Admission admission, Runner runner, Permalinks permalinks, LessonPages pages) {
        this.requests = requests;
        this.admission = admission;
        this.runner = runner;
        this.permalinks = permalinks;
        this.pages = pages;
    }

    public void show(Context context, DisplayMode mode) {
        LessonRequests.ForPage request = requests.forPage(context);
        boolean opening = mode == DisplayMode.PAGE && request.bare();
        pages.show(context, workbench(context, opening ? request.atOpening() : request, mode), opening);
    }

    /** The lesson as it opens, with a question in its Practise pane. */
    public void showWith(Context context, Record card) {
        Entry entry = requests.entry(context);
        LessonRequests.ForPage bare = new LessonRequests.ForPage(
                Setup.first(entry), Optional.empty(), Map.of(), List.of(), List.of(), Set.of(), List.of(), true);
        pages.page(context, workbench(context, bare.atOpening(), DisplayMode.PAGE), true, card);
    }

    public void rerun(Context context, DisplayMode mode) {
        LessonRequests.ForPage request = requests.forPage(context);
        pages.rerun(context, workbench(context, Moves.isMove(request) ? moved(request) : request, mode));
    }

    /** A move that gives bad input is refused whole, so that the form and the figure stay as they were. */
    private LessonRequests.ForPage moved(LessonRequests.ForPage request) {
        Report before =
                runner.report(request.orRefuse().setup()).orRefuse().report().orElseThrow();
        LessonRequests.ForPage moved = runner.perform(request.setup().entry(), () -> Moves.apply(request, before));
        List<FieldError> errors = runner.report(moved.setup()).errors();
        if (!errors.isEmpty()) {
            throw Moves.refusal(errors.get(0).message());
        }
        return moved;
    }

    /** Also sets the status, if there is no result. */
    private WorkbenchView workbench(Context context, LessonRequests.ForPage request, DisplayMode mode) {
        Showing showing = Showing.of(request.options(), mode);
        Setup setup = request.setup();
        Optional<Permalink> pin = request.pinned().flatMap(permalinks::of);
        List<String> ignored = new ArrayList<>(request.ignored());
        List<FieldView> fields;
        WorkbenchView.Finished finished = null;
        String trouble = "";
        try {
            Run run = run(context, setup);
            List<FieldError> errors = Stream.concat(request.unreadable().stream(), run.errors().stream())
                    .toList();
            Optional<Permalink> link = errors.isEmpty() ? permalinks.of(setup) : Optional.empty();
            fields = FieldView.all(
                    request, run.feedback(), errors, link.map(Permalink::refs).orElse(Map.of()));
            if (errors.isEmpty()) {
                finished = showing.hidden() ? hidden(request, run, link) : finished(context, request, run, link, pin);
            } else {
                Problems.setStatus(context, Failure.Kind.INVALID_INPUT);
                trouble = whatToMend(fields)
                        + request.notes().stream().map(note -> " " + note).collect(Collectors.joining());
            }
        } catch (Failure stopped) {
            Problems.setStatus(context, stopped.kind());
            fields = FieldView.all(request, Map.of(), List.of(), Map.of());
            trouble = stopped.detail();
        }
        if (finished != null
                && !showing.hidden()
                && finished.pair() == null
                && request.pinned().isPresent()) {
            ignored.add("Ignored the pinned run, because its inputs cannot be used or saved.");
            pin = Optional.empty();
        }
        return new WorkbenchView(
                mode,
                setup.entry(),
                setup.preset(),
                pin.map(Pin::query).orElse(""),
                showing,
                request.options().getOrDefault("_only", ""),
                fields,
                finished,
                trouble,
                context.statusCode() == Failure.Kind.BUSY.status(),
                ignored);
    }

    private WorkbenchView.Finished finished(
            Context context,
            LessonRequests.ForPage request,
            Run run,
            Optional<Permalink> link,
            Optional<Permalink> pin) {
        Setup setup = request.setup();
        ResultView result = ResultView.of(setup, run, run.allNotes(request.notes(), link), "");
        Optional<ComparisonView> pair = pin.flatMap(pinLink -> {
            Setup pinned = request.pinned().orElseThrow();
            return Optional.of(run(context, pinned))
                    .filter(pinnedRun -> pinnedRun.errors().isEmpty())
                    .map(pinnedRun -> ComparisonView.of(pinned, pinnedRun, pinLink, setup, result.report()));
        });
        return WorkbenchView.Finished.of(setup, result, link, pair);
    }

    private static WorkbenchView.Finished hidden(LessonRequests.ForPage request, Run run, Optional<Permalink> link) {
        ResultView result = ResultView.hidden(run, run.allNotes(request.notes(), link));
        return WorkbenchView.Finished.of(request.setup(), result, link, Optional.empty());
    }

    private Run run(Context context, Setup setup) {
        Run run = runner.report(setup);
        admission.makeRoomToShow(context, run);
        return run;
    }

    private static String whatToMend(List<FieldView> fields) {
        List<String> labels = fields.stream()
                .filter(field -> field.error() != null)
                .map(field -> Words.quote(field.declared().label()))
                .toList();
        return "Mend " + Words.list(labels) + " to run again.";
    }
}
