package offprint.algorithms.voting;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import offprint.algorithms.Cancellation;

/**
 * Fills several seats by the single transferable vote, under the rules of
 * the Scottish local elections of 2007. They are also called the weighted
 * inclusive Gregory method. Votes are held as whole numbers of
 * hundred-thousandths, so the only rounding is the one in the rules.
 */
public final class TransferableVote {
    /** The hundred-thousandths in a whole vote. */
    public static final long ONE_VOTE = 100_000;

    private final int seats;
    private final long valid;
    private final long quota;
    private final long[] votes;
    private final List<Paper> papers = new ArrayList<>();
    private final Set<Integer> continuing = new TreeSet<>();
    private final List<Integer> elected = new ArrayList<>();
    private final List<Stage> stages = new ArrayList<>();

    /**
     * Counts an election. No lot is ever drawn here: the count stops at a
     * tie that only a lot can settle, unless the next of {@code lots} is
     * one of the tied candidates.
     */
    public static Count of(Election election, int seats, List<Integer> lots) {
        return new TransferableVote(election, seats).count(lots.iterator());
    }

    private Count count(Iterator<Integer> lots) {
        endStage(Action.FIRST_PREFERENCES, Paper.NOBODY, List.of());
        while (elected.size() < seats) {
            Cancellation.check();
            List<Integer> over = elected.stream().filter(c -> votes[c] > quota).toList();
            List<Integer> tied = over.isEmpty() ? extreme(continuing, -1) : extreme(over, +1);
            int from = tied.get(0);
            // @start region=need-a-lot
            if (tied.size() > 1) {
                from = lots.hasNext() ? lots.next() : Paper.NOBODY;
                if (!tied.contains(from)) {
                    return result(tied, !over.isEmpty());
                }
            }
            // @end
            if (over.isEmpty()) {
                exclude(from);
            } else {
                transferSurplus(from);
            }
            Action action = over.isEmpty() ? Action.EXCLUSION : Action.SURPLUS;
            endStage(action, from, tied.size() > 1 ? tied : List.of());
        }
        return result(List.of(), false);
    }

    /** Passes on all of a winner's papers, at a part of their value. */
    private void transferSurplus(int from) {
        // @start region=transfer-surplus
        long surplus = votes[from] - quota;
        for (Paper paper : papers) {
            if (paper.holder() == from) {
                paper.scale(surplus, votes[from]);
                deliver(paper);
            }
        }
        votes[from] = quota;
        // @end
    }

    /** Passes on a loser's papers, at their present values. */
    private void exclude(int from) {
        // @start region=exclude-lowest
        continuing.remove(from);
        for (Paper paper : papers) {
            if (paper.holder() == from) {
                deliver(paper);
            }
        }
        votes[from] = 0;
        // @end
    }

    private void deliver(Paper paper) {
        paper.passOn(continuing);
        if (paper.holder() != Paper.NOBODY) {
            votes[paper.holder()] += paper.votes();
        }
    }

    /**
     * Elects whoever has reached the quota, or all who are left if they
     * just fill the seats, and records the stage.
     */
    private void endStage(Action action, int from, List<Integer> lot) {
        boolean justFill = elected.size() + continuing.size() == seats;
        List<Integer> winners = continuing.stream()
                .filter(c -> justFill || votes[c] >= quota)
                .sorted(Comparator.comparingLong(c -> -votes[c]))
                .toList();
        elected.addAll(winners);
        winners.forEach(continuing::remove);
        stages.add(new Stage(action, from, lot, Arrays.stream(votes).boxed().toList(), winners));
    }

    /**
     * Returns those with the most votes if the sign is +1, or the fewest
     * if it is −1. A tie goes by the latest stage at which they differed,
     * so several are returned only if they never did.
     */
    private List<Integer> extreme(Collection<Integer> among, int sign) {
        List<Integer> tied = new ArrayList<>(among);
        for (int stage = stages.size() - 1; stage >= 0; stage--) {
            List<Long> then = stages.get(stage).votes();
            long best = tied.stream().mapToLong(c -> sign * then.get(c)).max().orElseThrow();
            tied.removeIf(c -> sign * then.get(c) < best);
        }
        return List.copyOf(tied);
    }

    private TransferableVote(Election election, int seats) {
        this.seats = seats;
        votes = new long[election.candidates().size()];
        if (seats < 1 || seats > votes.length) {
            throw new IllegalArgumentException("from one seat to one for each candidate");
        }
        for (int candidate = 0; candidate < votes.length; candidate++) {
            continuing.add(candidate);
        }
        // @start region=set-quota
        for (Ballot ballot : election.ballots()) {
            Cancellation.check();
            Paper paper = new Paper(ballot);
            papers.add(paper);
            deliver(paper);
        }
        // A paper with no single first choice is not valid.
        valid = Arrays.stream(votes).sum() / ONE_VOTE;
        quota = (valid / (seats + 1) + 1) * ONE_VOTE;
        // @end
    }

    private Count result(List<Integer> lot, boolean forSurplus) {
        long cutShort = papers.stream()
                .filter(Paper::isCutShort)
                .mapToLong(Paper::copies)
                .sum();
        return new Count(valid, cutShort, quota / ONE_VOTE, List.copyOf(elected), List.copyOf(stages), lot, forSurplus);
    }

    /** What a stage does. */
    public enum Action {
        FIRST_PREFERENCES,
        SURPLUS,
        EXCLUSION
    }

    /**
     * One stage of the count.
     *
     * @param from whose papers moved, or −1 at the first stage
     * @param lot those from whom a lot picked that candidate, if one did
     * @param votes of each candidate afterwards, in hundred-thousandths
     * @param elected those elected at this stage, most votes first
     */
    public record Stage(Action action, int from, List<Integer> lot, List<Long> votes, List<Integer> elected) {}

    /**
     * A count, as far as it could go.
     *
     * @param valid the papers with a single first choice
     * @param cutShort the papers that ended at an equal ranking
     * @param quota in whole votes
     * @param lot the tied candidates, if the count stopped for a lot
     * @param lotIsForSurplus whether that lot picks a surplus to move,
     *     and not a candidate to exclude
     */
    public record Count(
            long valid,
            long cutShort,
            long quota,
            List<Integer> elected,
            List<Stage> stages,
            List<Integer> lot,
            boolean lotIsForSurplus) {}
}
