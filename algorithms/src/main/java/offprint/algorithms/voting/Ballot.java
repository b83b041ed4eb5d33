package offprint.algorithms.voting;

import java.util.List;

/**
 * One ranking, cast by {@code weight} voters.
 *
 * @param ranks one per candidate; lower is better, equal ranks are a tie, and gaps mean nothing
 */
public record Ballot(long weight, List<Integer> ranks) {
    /** The rank of a candidate whom the voter left out: equal last. Hill punched it as 99. */
    public static final int UNRANKED = Integer.MAX_VALUE;

    public Ballot {
        if (weight < 1) {
            throw new IllegalArgumentException("a ballot needs at least one voter");
        }
        ranks = List.copyOf(ranks);
    }
}
