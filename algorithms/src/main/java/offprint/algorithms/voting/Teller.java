package offprint.algorithms.voting;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import offprint.algorithms.Cancellation;

/**
 * Counts first preferences among any set of candidates, as the teller at
 * an election does. Each ballot goes to its best candidate in play, and
 * is split among equals. One that ranks all those in play equally is set
 * aside.
 *
 * <p>A count may ask for thousands of sets, so the ballots are read only
 * once. Each is cut into tiers of candidates ranked equal: A &gt; B = C
 * &gt; D has the tiers A, BC and D. A tier is filed under the set of
 * candidates ranked above it, and gets the vote exactly when none of
 * those is in play.
 *
 * <p>A set of candidates is a bit mask: a whole number with bit i set if
 * it holds candidate i.
 */
public final class Teller {
    /**
     * The most candidates that can be counted, since each further one
     * doubles the number of sets.
     */
    public static final int MOST_CANDIDATES = 12;

    private final int size;

    /**
     * For each set of candidates, the tiers that come straight after that
     * set on some ballot.
     */
    private final List<List<Tier>> tiersBelow = new ArrayList<>();

    /** Returns the votes of each candidate when only these are in play. */
    public Tally tally(InPlay inPlay) {
        Cancellation.check();
        long[] parts = new long[size];
        for (int above = 0; above < tiersBelow.size(); above++) {
            boolean noneInPlay = (above & inPlay.bits()) == 0;
            if (noneInPlay) {
                for (Tier tier : tiersBelow.get(above)) {
                    share(tier, inPlay, parts);
                }
            }
        }
        return new Tally(inPlay, Arrays.stream(parts).boxed().toList());
    }

    /**
     * Splits a tier's votes equally among those of its candidates who are
     * in play.
     */
    private static void share(Tier tier, InPlay inPlay, long[] parts) {
        int best = tier.candidates & inPlay.bits();
        if (best == 0 || best == inPlay.bits()) {
            return; // the vote goes lower down, or is set aside
        }
        long each = tier.parts / Integer.bitCount(best);
        // rest & (rest − 1) is rest without its lowest bit.
        for (int rest = best; rest != 0; rest &= rest - 1) {
            int candidate = Integer.numberOfTrailingZeros(rest);
            parts[candidate] += each;
        }
    }

    /** Reads the ballots, and files their tiers. */
    public Teller(Election election) {
        size = election.candidates().size();
        if (size > MOST_CANDIDATES) {
            throw new IllegalArgumentException("at most " + MOST_CANDIDATES + " candidates");
        }
        // For each set above, the number of voters who put
        // each tier next.
        List<Map<Integer, Long>> voters = new ArrayList<>();
        for (int above = 0; above < 1 << size; above++) {
            voters.add(new HashMap<>());
        }
        for (Ballot ballot : election.ballots()) {
            Cancellation.check();
            int above = 0;
            for (int tier : tiersOf(ballot)) {
                voters.get(above).merge(tier, ballot.weight(), Math::addExact);
                above |= tier;
            }
        }
        for (Map<Integer, Long> next : voters) {
            List<Tier> tiers = new ArrayList<>();
            for (Map.Entry<Integer, Long> tier : next.entrySet()) {
                long parts = Math.multiplyExact(tier.getValue(), Tally.PARTS_OF_A_VOTE);
                tiers.add(new Tier(tier.getKey(), parts));
            }
            tiersBelow.add(List.copyOf(tiers));
        }
    }

    /**
     * Returns the sets of candidates that a ballot ranks equal, best
     * first.
     */
    private Collection<Integer> tiersOf(Ballot ballot) {
        Map<Integer, Integer> byRank = new TreeMap<>();
        for (int candidate = 0; candidate < size; candidate++) {
            int rank = ballot.ranks().get(candidate);
            byRank.merge(rank, 1 << candidate, Integer::sum);
        }
        return byRank.values();
    }

    /** Returns the set of all the candidates. */
    public InPlay everyone() {
        return InPlay.all(size);
    }

    /**
     * A set of candidates ranked equal, and the parts of a vote on the
     * ballots that rank them so.
     */
    private record Tier(int candidates, long parts) {}
}
