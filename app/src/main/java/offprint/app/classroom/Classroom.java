package offprint.app.classroom;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import offprint.app.content.Catalogue;
import offprint.app.content.Polling;
import offprint.app.content.Query;
import offprint.app.run.Failure;
import offprint.app.run.Permalinks;
import offprint.app.run.Setup;
import offprint.app.store.Poll;
import offprint.app.store.Polls;
import offprint.app.wording.Words;

/** What hosts and voters can do with a poll. The database decides everything, so servers can share one. */
public final class Classroom {
    private final Catalogue catalogue;
    private final Polls polls;
    private final Permalinks permalinks;
    private final Cache<String, Poll> lastSeen =
            Caffeine.newBuilder().maximumSize(1000).build();
    private final Cache<String, Optional<Poll>> glances = Caffeine.newBuilder()
            .maximumSize(1000)
            .expireAfterWrite(Duration.ofSeconds(1))
            .build();

    /** Kept while every phone asks, and no longer, so that links which could not be saved are tried again. */
    private final Cache<Poll, Result> results = Caffeine.newBuilder()
            .maximumSize(200)
            .expireAfterWrite(Duration.ofSeconds(15))
            .build();

    /** A poll, and the key that proves its holder to be the host. */
    public record Hosting(Poll poll, String key) {
        public String link() {
            return poll.path() + "/host/" + key;
        }
    }

    /** A lesson, with the class's ballots in it. */
    public record Count(String title, String address) {}

    /**
     * What a closed poll came to.
     *
     * @param counts empty if nobody voted, or if the links could not be saved
     */
    public record Result(Verdict verdict, long voters, List<PollTally.Standing> standings, List<Count> counts) {}

    public Classroom(Catalogue catalogue, Polls polls, Permalinks permalinks) {
        this.catalogue = catalogue;
        this.polls = polls;
        this.permalinks = permalinks;
    }

    public Polls.Quota quota() {
        return polls.quota();
    }

    public Hosting start(PollForm form) {
        String id = Tokens.id();
        String key = Tokens.secret();
        if (!polls.create(id, key, form.read())) {
            throw new Failure(
                    Failure.Kind.BUSY,
                    "This server has no room for another poll. Close or delete one of yours, or try again later.");
        }
        return new Hosting(find(id), key);
    }

    /** The id may have been typed from a screen, so its letter case does not matter. */
    public Poll find(String id) {
        Poll poll = Optional.of(id.toLowerCase(Locale.ROOT))
                .filter(Tokens::isId)
                .flatMap(polls::find)
                .orElseThrow(() ->
                        new Failure(Failure.Kind.NOT_FOUND, "There is no such poll. Its host may have deleted it."));
        lastSeen.put(poll.id(), poll);
        return poll;
    }

    /**
     * For the phones that keep asking, which share one read of the store a second. A change made on another server may
     * be that late. Empty if there is no such poll.
     */
    public Optional<Poll> glance(String id) {
        return Tokens.isId(id) ? glances.get(id, polls::find) : Optional.empty();
    }

    /** As this server last saw it, if it has. That is enough to read a ballot, and to hand it back if the store is down. */
    public Poll recall(String id) {
        return Optional.ofNullable(lastSeen.getIfPresent(id)).orElseGet(() -> find(id));
    }

    public Hosting host(String id, String key) {
        Poll poll = find(id);
        if (!polls.isHost(poll, key)) {
            throw new Failure(
                    Failure.Kind.FORBIDDEN,
                    "Open the private host link that came with this poll, in a browser that allows cookies.");
        }
        return new Hosting(poll, key);
    }

    /** When this returns, the ballot is on the disk. */
    public void cast(Poll poll, String voterToken, Ranking ranking) {
        if (ranking.isBlank()) {
            throw Failure.invalid("rank", "Rank at least one candidate.");
        }
        Polls.Receipt receipt = polls.cast(poll, voterToken, ranking.ranks());
        if (receipt != Polls.Receipt.COUNTED) {
            throw Failure.invalid(
                    "rank",
                    "This ballot was not counted, because the poll "
                            + (receipt == Polls.Receipt.CLOSED
                                    ? "has closed."
                                    : "is full at " + Words.count(quota().ballots(), "ballot") + "."));
        }
    }

    public Optional<Ranking> ballotOf(Poll poll, String voterToken) {
        return polls.ballotOf(poll, voterToken).map(Ranking::new);
    }

    public PollTally tally(Poll poll) {
        return new PollTally(
                poll.terms(),
                polls.ballots(poll).entrySet().stream()
                        .map(bundle -> new PollTally.Bundle(new Ranking(bundle.getKey()), bundle.getValue()))
                        .toList());
    }

    /** Of a poll that has closed. It is counted once, however many ask at the same moment. */
    public Result result(Poll poll) {
        return results.get(poll, closed -> {
            PollTally tally = tally(closed);
            return new Result(Verdict.of(tally), tally.voters(), tally.standings(), counts(tally));
        });
    }

    private List<Count> counts(PollTally tally) {
        String title = "&" + Query.write(Map.of("_title", tally.terms().question()));
        Polling polling = catalogue.polling();
        Map<String, String> inputs = Map.of(
                polling.ballotsField(),
                tally.text(),
                polling.seatsField(),
                String.valueOf(tally.terms().seats()));
        return polling.lessons().stream()
                .filter(slug -> tally.voters() > 0)
                .flatMap(slug -> catalogue.find(slug).stream())
                .flatMap(entry -> permalinks
                        .of(new Setup(entry, "", entry.defaults()).with(inputs))
                        .map(link -> new Count(entry.about().title(), link.address() + title))
                        .stream())
                .toList();
    }

    public void hideTally(Hosting hosting, boolean hidden) {
        polls.hideTally(hosting.poll(), hidden);
    }

    public void close(Hosting hosting) {
        polls.close(hosting.poll());
        glances.invalidate(hosting.poll().id());
    }

    public void delete(Hosting hosting) {
        polls.delete(hosting.poll());
        glances.invalidate(hosting.poll().id());
    }
}
