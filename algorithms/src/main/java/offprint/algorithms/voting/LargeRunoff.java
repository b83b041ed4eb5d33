package offprint.algorithms.voting;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import offprint.algorithms.Cancellation;
import org.hipparchus.fraction.BigFraction;

/**
 * The first choices and the instant runoff of an election with more
 * candidates than a {@link Teller} can file. The rules are the same, but
 * every round reads the ballots again. A set of candidates is a bit mask.
 */
public record LargeRunoff(List<BigFraction> firstVotes, Rules.Runoff runoff) {
    /** Counts an election of up to 63 candidates. */
    public static LargeRunoff of(Election election) {
        int size = election.candidates().size();
        if (size >= Long.SIZE) {
            throw new IllegalArgumentException("at most 63 candidates");
        }
        long[][] tiers = election.ballots().stream().map(LargeRunoff::tiersOf).toArray(long[][]::new);
        long everyone = (1L << size) - 1;
        Deque<List<Integer>> order = new ArrayDeque<>();
        boolean tied = false;
        long inPlay = everyone;
        while (inPlay != 0) {
            List<Integer> lowest = lowest(tally(election, tiers, inPlay), inPlay);
            int dropped = lowest.get(lowest.size() - 1);
            tied |= lowest.size() > 1;
            order.addFirst(List.of(dropped));
            inPlay &= ~(1L << dropped);
        }
        return new LargeRunoff(tally(election, tiers, everyone), new Rules.Runoff(List.copyOf(order), tied));
    }

    /** Returns the votes of each candidate when only these are in play. */
    private static List<BigFraction> tally(Election election, long[][] tiers, long inPlay) {
        Cancellation.check();
        int size = election.candidates().size();
        // The voters who split their vote in so many ways,
        // and give one share to this candidate.
        long[][] shares = new long[size][size + 1];
        for (int ballot = 0; ballot < tiers.length; ballot++) {
            long best = 0;
            for (int tier = 0; best == 0; tier++) {
                best = tiers[ballot][tier] & inPlay;
            }
            if (best != inPlay) {
                long voters = election.ballots().get(ballot).weight();
                for (long rest = best; rest != 0; rest &= rest - 1) {
                    shares[Long.numberOfTrailingZeros(rest)][Long.bitCount(best)] += voters;
                }
            }
        }
        return Arrays.stream(shares).map(LargeRunoff::total).toList();
    }

    private static BigFraction total(long[] shares) {
        BigFraction total = BigFraction.ZERO;
        for (int ways = 1; ways < shares.length; ways++) {
            if (shares[ways] > 0) {
                total = total.add(new BigFraction(shares[ways], ways));
            }
        }
        return total;
    }

    /** Returns all in play who share the fewest votes. */
    private static List<Integer> lowest(List<BigFraction> votes, long inPlay) {
        TreeMap<BigFraction, List<Integer>> byVotes = new TreeMap<>();
        for (long rest = inPlay; rest != 0; rest &= rest - 1) {
            int candidate = Long.numberOfTrailingZeros(rest);
            byVotes.computeIfAbsent(votes.get(candidate), v -> new ArrayList<>())
                    .add(candidate);
        }
        return byVotes.firstEntry().getValue();
    }

    /** Returns the sets that a ballot ranks equal, best first. */
    private static long[] tiersOf(Ballot ballot) {
        Cancellation.check();
        Map<Integer, Long> byRank = new TreeMap<>();
        for (int candidate = 0; candidate < ballot.ranks().size(); candidate++) {
            byRank.merge(ballot.ranks().get(candidate), 1L << candidate, Long::sum);
        }
        return byRank.values().stream().mapToLong(Long::longValue).toArray();
    }
}
