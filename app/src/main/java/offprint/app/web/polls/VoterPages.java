package offprint.app.web.polls;

import io.javalin.http.Context;
import io.javalin.http.HttpStatus;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import offprint.app.classroom.Classroom;
import offprint.app.classroom.Ranking;
import offprint.app.classroom.Tokens;
import offprint.app.run.Failure;
import offprint.app.store.Poll;
import offprint.app.store.StoreException;
import offprint.app.web.http.Cookies;
import offprint.app.web.http.Live;
import offprint.app.web.http.Problems;
import offprint.app.web.http.SubmissionReader;
import offprint.app.web.http.Views;
import org.jspecify.annotations.Nullable;

/** The ballot paper of a live election. */
public final class VoterPages {
    private final Classroom classroom;
    private final Views views;

    /**
     * A ballot paper.
     *
     * @param ranking as it stands on the paper
     * @param counted the ballot that the poll holds for this browser, or empty
     * @param result null until the poll has closed
     */
    record Paper(Poll poll, Ranking ranking, String counted, String error, Classroom.@Nullable Result result) {}

    public VoterPages(Classroom classroom, Views views) {
        this.classroom = classroom;
        this.views = views;
    }

    public void paper(Context context) {
        if (Views.wantsFragment(context)) {
            watch(context);
            return;
        }
        Poll poll = classroom.find(context.pathParam("id"));
        if (!context.path().equals(poll.path())) {
            context.redirect(poll.path()); // the cookie is sent to this path only
            return;
        }
        showAsCast(context, poll);
    }

    public void vote(Context context) {
        Poll poll = classroom.recall(context.pathParam("id"));
        Map<String, String> form = SubmissionReader.read(context).values();
        Ranking ranking =
                Ranking.read(IntStream.range(0, poll.terms().candidates().size())
                        .mapToObj(i -> form.getOrDefault("rank-" + i, "").strip())
                        .toList());
        try {
            String token = Cookies.VOTER
                    .read(context)
                    .orElseThrow(() -> Failure.invalid(
                            "rank", "This ballot was not counted. Allow cookies for this site, then send it again."));
            classroom.cast(poll, token, ranking);
            context.redirect(poll.path(), HttpStatus.SEE_OTHER);
        } catch (Failure refused) {
            Problems.setStatus(context, refused.kind());
            show(
                    context,
                    classroom.find(poll.id()),
                    ranking,
                    ballot(context, poll),
                    refused.errors().get(0).message());
        } catch (StoreException down) {
            Problems.setStatus(context, Failure.Kind.BUSY);
            show(
                    context,
                    new Poll(poll.id(), poll.terms(), true, poll.revision()),
                    ranking,
                    Optional.empty(),
                    "The server could not store this ballot. Send it again in a few seconds.");
        }
    }

    /**
     * A phone watches only whether the poll is open, so other people's ballots never disturb a half-made ranking. If the
     * poll has been deleted, the phone loads the page that says so.
     */
    private void watch(Context context) {
        Optional<Poll> poll = classroom.glance(context.pathParam("id"));
        if (poll.isEmpty()) {
            context.header("HX-Refresh", "true").status(HttpStatus.NO_CONTENT);
        } else if (!Live.isUnchanged(context, poll.get().open() ? "open" : "closed")) {
            showAsCast(context, poll.get());
        }
    }

    private void showAsCast(Context context, Poll poll) {
        Optional<Ranking> cast = ballot(context, poll);
        show(context, poll, cast.orElse(Ranking.blank(poll.terms().candidates().size())), cast, "");
    }

    private Optional<Ranking> ballot(Context context, Poll poll) {
        return Cookies.VOTER.read(context).flatMap(token -> classroom.ballotOf(poll, token));
    }

    private void show(Context context, Poll poll, Ranking ranking, Optional<Ranking> cast, String error) {
        if (poll.open() && Cookies.VOTER.read(context).isEmpty()) {
            Cookies.VOTER.write(context, poll.path(), Tokens.secret());
        }
        String counted =
                cast.map(ballot -> ballot.typed(poll.terms().candidates())).orElse("");
        views.render(
                context.header("Cache-Control", "no-store"),
                Views.wantsFragment(context) ? "polls/paper" : "pages/ballot",
                new Paper(poll, ranking, counted, error, poll.open() ? null : classroom.result(poll)));
    }
}
