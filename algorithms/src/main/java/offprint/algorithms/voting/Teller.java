package offprint.algorithms.voting;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import offprint.algorithms.Cancellation;

/**
 * Tallies any set of candidates. Each ballot goes to its best candidate in play, and is split among equals. One that
 * ranks all those in play equally is set aside.
 */
public final class Teller {
    public static final int MOST_CANDIDATES = 12;

    private final int size;

    // A count may ask for thousands of sets, so the ballots are read once and cut into rungs, filed under the set of
    // candidates ranked above. A rung receives the vote exactly when none of those is in play.
    private final List<List<Rung>> rungsBelow = new ArrayList<>();

    /** Candidates ranked equal, as bits, and the votes of the ballots that rank them so. */
    private record Rung(int tied, long parts) {}

    public Teller(Election election) {
        size = election.candidates().size();
        if (size > MOST_CANDIDATES) {
            throw new IllegalArgumentException("at most " + MOST_CANDIDATES + " candidates");
        }
        List<Map<Integer, Long>> weights = Stream.<Map<Integer, Long>>generate(HashMap::new)
                .limit(1L << size)
                .toList();
        for (Ballot ballot : election.ballots()) {
            Cancellation.check();
            int above = 0;
            for (int tied : rungsOf(ballot)) {
                weights.get(above).merge(tied, ballot.weight(), Math::addExact);
                above |= tied;
            }
        }
        weights.forEach(below -> rungsBelow.add(below.entrySet().stream()
                .map(rung -> new Rung(rung.getKey(), Math.multiplyExact(rung.getValue(), Tally.PARTS_OF_A_VOTE)))
                .toList()));
    }

    public InPlay everyone() {
        return InPlay.all(size);
    }

    public Tally tally(InPlay inPlay) {
        Cancellation.check();
        long[] parts = new long[size];
        for (int above = 0; above < rungsBelow.size(); above++) {
            if ((above & inPlay.bits()) == 0) {
                rungsBelow.get(above).forEach(rung -> share(rung, inPlay, parts));
            }
        }
        return new Tally(inPlay, Arrays.stream(parts).boxed().toList());
    }

    private static void share(Rung rung, InPlay inPlay, long[] parts) {
        int best = rung.tied & inPlay.bits();
        if (best != 0 && best != inPlay.bits()) {
            long each = rung.parts / Integer.bitCount(best);
            for (int rest = best; rest != 0; rest &= rest - 1) {
                parts[Integer.numberOfTrailingZeros(rest)] += each;
            }
        }
    }

    private Collection<Integer> rungsOf(Ballot ballot) {
        Map<Integer, Integer> byRank = new TreeMap<>();
        for (int candidate = 0; candidate < size; candidate++) {
            byRank.merge(ballot.ranks().get(candidate), 1 << candidate, Integer::sum);
        }
        return byRank.values();
    }
}
