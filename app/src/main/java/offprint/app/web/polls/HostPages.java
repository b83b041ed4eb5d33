package offprint.app.web.polls;

import io.javalin.http.Context;
import io.javalin.http.HttpStatus;
import java.util.List;
import java.util.Map;
import offprint.app.classroom.Classroom;
import offprint.app.classroom.PollForm;
import offprint.app.classroom.PollTally;
import offprint.app.run.Failure;
import offprint.app.store.Poll;
import offprint.app.store.Polls;
import offprint.app.store.StoreException;
import offprint.app.web.http.Attachments;
import offprint.app.web.http.Cookies;
import offprint.app.web.http.Live;
import offprint.app.web.http.Origin;
import offprint.app.web.http.Problems;
import offprint.app.web.http.SubmissionReader;
import offprint.app.web.http.Views;
import offprint.app.wording.Words;
import org.jspecify.annotations.Nullable;

/**
 * Starting a live election, and its host's screen. That screen is on a projector, so its address holds no secret: the
 * private link leaves the key in a cookie. Every change must also post the key, so no other site can make one.
 */
public final class HostPages {
    private final Classroom classroom;
    private final Origin origin;
    private final Views views;

    record NewPoll(PollForm form, Map<String, String> errors, String trouble, Polls.Quota quota, int mostCandidates) {
        /** A browser drops the first line break of a text area, so one is added for it to drop. */
        public String areaText() {
            return "\n" + form.candidates();
        }
    }

    /**
     * The host's screen.
     *
     * @param result null until the poll has closed
     */
    record Screen(
            Classroom.Hosting hosting,
            String origin,
            boolean local,
            long voters,
            List<PollTally.Standing> standings,
            Classroom.@Nullable Result result) {
        public Poll poll() {
            return hosting.poll();
        }

        public boolean showsTally() {
            return !poll().open() || !poll().terms().hidesTally();
        }

        public String turnout() {
            return Words.count(voters, "ballot");
        }
    }

    public HostPages(Classroom classroom, Origin origin, Views views) {
        this.classroom = classroom;
        this.origin = origin;
        this.views = views;
    }

    public void form(Context context) {
        show(context, PollForm.BLANK, Map.of(), "");
    }

    public void start(Context context) {
        Map<String, String> sent = SubmissionReader.read(context).values();
        PollForm form = new PollForm(
                sent.getOrDefault("question", ""),
                sent.getOrDefault("candidates", ""),
                sent.getOrDefault("seats", "1"),
                sent.containsKey("hide"));
        try {
            context.redirect(classroom.start(form).link(), HttpStatus.SEE_OTHER);
        } catch (Failure refused) {
            Problems.setStatus(context, refused.kind());
            show(context, form, Problems.byField(refused), refused.errors().isEmpty() ? refused.detail() : "");
        } catch (StoreException down) {
            Problems.setStatus(context, Failure.Kind.BUSY);
            show(context, form, Map.of(), "The server could not store the poll. Try again in a few seconds.");
        }
    }

    public void enter(Context context) {
        Classroom.Hosting hosting = classroom.host(context.pathParam("id"), context.pathParam("key"));
        Cookies.HOST.write(context, hosting.poll().path(), hosting.key());
        toScreen(context, hosting);
    }

    /** The whole screen. For htmx it is the part that changes, and no content if that is still as it was seen. */
    public void screen(Context context) {
        Classroom.Hosting hosting = byCookie(context);
        Poll poll = hosting.poll();
        boolean part = Views.wantsFragment(context.header("Cache-Control", "no-store"));
        if (part && !poll.open()) {
            context.header("HX-Refresh", "true").status(HttpStatus.NO_CONTENT);
        } else if (!Live.isUnchanged(context, poll.revision())) {
            views.render(context, part ? "polls/tally" : "pages/host", screenOf(context, hosting));
        }
    }

    public void change(Context context) {
        Map<String, String> sent = SubmissionReader.read(context).values();
        Classroom.Hosting hosting = classroom.host(context.pathParam("id"), sent.getOrDefault("key", ""));
        String action = sent.getOrDefault("action", "");
        switch (action) {
            case "hide", "show" -> classroom.hideTally(hosting, action.equals("hide"));
            case "close" -> classroom.close(hosting);
            case "delete" -> {
                classroom.delete(hosting);
                context.redirect("/polls?deleted", HttpStatus.SEE_OTHER);
                return;
            }
            default -> throw Failure.invalid("action", "Use hide, show, close or delete.");
        }
        toScreen(context, hosting);
    }

    public void blt(Context context) {
        Poll poll = byCookie(context).poll();
        if (poll.open()) {
            throw new Failure(Failure.Kind.NOT_FOUND, "The ballots can be downloaded once the poll has closed.");
        }
        Attachments.send(
                context.header("Cache-Control", "no-store"),
                "poll-" + poll.id() + ".blt",
                "text/plain",
                classroom.tally(poll).blt());
    }

    private Screen screenOf(Context context, Classroom.Hosting hosting) {
        String site = origin.of(context);
        boolean local = origin.isLocal(context);
        if (hosting.poll().open()) {
            PollTally tally = classroom.tally(hosting.poll());
            return new Screen(hosting, site, local, tally.voters(), tally.standings(), null);
        }
        Classroom.Result result = classroom.result(hosting.poll());
        return new Screen(hosting, site, local, result.voters(), result.standings(), result);
    }

    private Classroom.Hosting byCookie(Context context) {
        return classroom.host(
                context.pathParam("id"), Cookies.HOST.read(context).orElse(""));
    }

    private static void toScreen(Context context, Classroom.Hosting hosting) {
        context.header("Cache-Control", "no-store").redirect(hosting.poll().path() + "/host", HttpStatus.SEE_OTHER);
    }

    private void show(Context context, PollForm form, Map<String, String> errors, String trouble) {
        String notice = context.queryParam("deleted") == null ? trouble : "The poll and its ballots have been deleted.";
        views.render(
                context,
                "pages/new-poll",
                new NewPoll(form, errors, notice, classroom.quota(), PollForm.MOST_CANDIDATES));
    }
}
