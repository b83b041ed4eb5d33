package offprint.algorithms.voting;

import java.util.List;
import java.util.Optional;
import org.hipparchus.fraction.BigFraction;

/**
 * The votes of the candidates in play.
 *
 * @param parts for every candidate, in parts of a vote so small that any split among equals is exact
 */
public record Tally(InPlay inPlay, List<Long> parts) {
    /** The least number that all of 1 to 12 divide. */
    static final long PARTS_OF_A_VOTE = 27_720;

    public BigFraction votes(int candidate) {
        return new BigFraction(parts.get(candidate), PARTS_OF_A_VOTE);
    }

    /** The votes of all the ballots that were not set aside. */
    public BigFraction total() {
        return new BigFraction(totalParts(), PARTS_OF_A_VOTE);
    }

    /** Whoever is alone in play, or holds more than half of the tally. */
    public Optional<Integer> winner() {
        long total = totalParts();
        return inPlay.members().stream()
                .filter(candidate -> inPlay.size() == 1 || parts.get(candidate) > total - parts.get(candidate))
                .findFirst();
    }

    /** All who share the fewest votes, in candidate order. */
    public List<Integer> lowest() {
        List<Integer> members = inPlay.members();
        long least = members.stream().mapToLong(parts::get).min().orElseThrow();
        return members.stream()
                .filter(candidate -> parts.get(candidate) == least)
                .toList();
    }

    private long totalParts() {
        return parts.stream().reduce(0L, Math::addExact);
    }
}
