package offprint.algorithms.voting;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.hipparchus.fraction.BigFraction;

/**
 * The votes of the candidates in play, in one round of a count.
 *
 * @param parts the votes of every candidate, in parts of a vote so small
 *     that any split among equals is exact
 */
public record Tally(InPlay inPlay, List<Long> parts) {
    /**
     * The parts in one vote: the least number that all of 1 to 12 divide.
     */
    static final long PARTS_OF_A_VOTE = 27_720;

    /**
     * Returns the candidate who holds more than half of the tally, or is
     * alone in play, if there is one.
     */
    public Optional<Integer> winner() {
        long total = totalParts();
        for (int candidate : inPlay.members()) {
            long own = parts.get(candidate);
            if (inPlay.size() == 1 || own > total - own) {
                return Optional.of(candidate);
            }
        }
        return Optional.empty();
    }

    /** Returns all who share the fewest votes, in candidate order. */
    public List<Integer> lowest() {
        List<Integer> lowest = new ArrayList<>();
        long least = Long.MAX_VALUE;
        for (int candidate : inPlay.members()) {
            if (parts.get(candidate) < least) {
                least = parts.get(candidate);
                lowest.clear();
            }
            if (parts.get(candidate) == least) {
                lowest.add(candidate);
            }
        }
        return List.copyOf(lowest);
    }

    /**
     * Returns a candidate's votes, which may include fractions of split
     * ballots.
     */
    public BigFraction votes(int candidate) {
        return new BigFraction(parts.get(candidate), PARTS_OF_A_VOTE);
    }

    /** Returns the votes of all the ballots that were not set aside. */
    public BigFraction total() {
        return new BigFraction(totalParts(), PARTS_OF_A_VOTE);
    }

    private long totalParts() {
        long total = 0;
        for (long own : parts) {
            total = Math.addExact(total, own);
        }
        return total;
    }
}
