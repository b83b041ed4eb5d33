package offprint.algorithms.voting;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import offprint.algorithms.Cancellation;
import org.hipparchus.fraction.BigFraction;

/**
 * Fills one place at a time by instant runoff: the lowest candidate is
 * dropped until someone has a majority, and a coin is tossed when the
 * lowest are tied. No coin is really tossed: every branch is followed, in
 * exact fractions. This is our reconstruction of Algorithm 78, from I. D.
 * Hill's Note on Algorithms 78 and 88, The Computer Journal 18 (1975).
 */
public final class SequentialCount {
    private final Teller teller;
    private final Map<InPlay, Map<Integer, BigFraction>> memo = new HashMap<>();

    public SequentialCount(Teller teller) {
        this.teller = teller;
    }

    /**
     * Returns each possible winner of a count among these candidates, in
     * candidate order, with their chance. It does not matter how the
     * others left, so each answer is remembered, which is called
     * memoisation. Then n candidates need at most 2ⁿ tallies, however
     * many ways the coins can fall.
     */
    public Map<Integer, BigFraction> winners(InPlay inPlay) {
        Map<Integer, BigFraction> chances = memo.get(inPlay);
        if (chances == null) {
            chances = Collections.unmodifiableMap(round(inPlay));
            memo.put(inPlay, chances);
        }
        return chances;
    }

    /**
     * Plays one round, and returns each candidate's chance of winning
     * from there.
     */
    private Map<Integer, BigFraction> round(InPlay inPlay) {
        // @start region=majority-wins
        Tally tally = teller.tally(inPlay);
        Optional<Integer> winner = tally.winner();
        if (winner.isPresent()) {
            return Map.of(winner.get(), BigFraction.ONE);
        }
        // @end
        // @start region=drop-lowest
        // Each of the lowest is equally likely to be
        // dropped.
        List<Integer> lowest = tally.lowest();
        Map<Integer, BigFraction> chances = new TreeMap<>();
        for (int dropped : lowest) {
            Map<Integer, BigFraction> after = winners(inPlay.without(dropped));
            after.forEach((who, p) -> chances.merge(who, p, BigFraction::add));
        }
        chances.replaceAll((who, sum) -> sum.divide(lowest.size()));
        // @end
        return chances;
    }

    /**
     * Returns the chance that each candidate takes each place, with a row
     * for each candidate. Every row and every column adds up to 1.
     */
    public List<List<BigFraction>> placeChances() {
        int size = teller.everyone().size();
        BigFraction[][] table = new BigFraction[size][size];
        for (BigFraction[] row : table) {
            Arrays.fill(row, BigFraction.ZERO);
        }
        // Invariant: this holds each set of candidates that
        // may still be without a place, and the chance of
        // that.
        Map<InPlay, BigFraction> unplaced = Map.of(teller.everyone(), BigFraction.ONE);
        // @start region=add-chances
        for (int place = 0; place < size; place++) {
            Map<InPlay, BigFraction> next = new HashMap<>();
            for (Map.Entry<InPlay, BigFraction> entry : unplaced.entrySet()) {
                Cancellation.check();
                InPlay set = entry.getKey();
                for (Map.Entry<Integer, BigFraction> win : winners(set).entrySet()) {
                    int who = win.getKey();
                    BigFraction p = entry.getValue().multiply(win.getValue());
                    table[who][place] = table[who][place].add(p);
                    next.merge(set.without(who), p, BigFraction::add);
                }
            }
            unplaced = next;
        }
        // @end
        return Arrays.stream(table).map(List::of).toList();
    }

    /**
     * Returns how many ordered ways there are to fill the seats, without
     * listing them.
     */
    public long pathCount(int seats) {
        Map<InPlay, Long> ways = Map.of(teller.everyone(), 1L);
        for (int seat = 0; seat < seats; seat++) {
            Map<InPlay, Long> next = new HashMap<>();
            for (Map.Entry<InPlay, Long> entry : ways.entrySet()) {
                InPlay set = entry.getKey();
                for (int who : winners(set).keySet()) {
                    next.merge(set.without(who), entry.getValue(), Long::sum);
                }
            }
            ways = next;
        }
        return ways.values().stream().mapToLong(Long::longValue).sum();
    }

    /**
     * Returns every way to fill the seats: likeliest first, and otherwise
     * in candidate order, place by place.
     */
    public List<Path> paths(int seats) {
        List<Path> found = new ArrayList<>();
        Path empty = new Path(List.of(), BigFraction.ONE);
        extend(empty, teller.everyone(), seats, found);
        found.sort(Comparator.comparing(Path::chance).reversed());
        return List.copyOf(found);
    }

    /**
     * Adds to {@code found} every way to fill the seats that starts with
     * this path, by depth-first search.
     */
    private void extend(Path path, InPlay unplaced, int seats, List<Path> found) {
        if (path.placed().size() == seats) {
            found.add(path);
            return;
        }
        for (Map.Entry<Integer, BigFraction> win : winners(unplaced).entrySet()) {
            List<Integer> placed = new ArrayList<>(path.placed());
            placed.add(win.getKey());
            BigFraction chance = path.chance().multiply(win.getValue());
            Path longer = new Path(List.copyOf(placed), chance);
            extend(longer, unplaced.without(win.getKey()), seats, found);
        }
    }

    /**
     * The candidates who fill the first places, in order, and the chance
     * of that.
     */
    public record Path(List<Integer> placed, BigFraction chance) {}
}
