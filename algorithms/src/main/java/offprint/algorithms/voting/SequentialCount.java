package offprint.algorithms.voting;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import offprint.algorithms.Cancellation;
import org.hipparchus.fraction.BigFraction;

/**
 * Fills one place at a time by dropping the lowest candidate until someone has a majority, and tossing a coin when the
 * lowest are tied. No coin is really tossed: every branch is followed, in exact fractions. This is our reconstruction of
 * Algorithm 78, from I. D. Hill's Note on Algorithms 78 and 88, The Computer Journal 18 (1975).
 */
public final class SequentialCount {
    private final Teller teller;
    private final Map<InPlay, Map<Integer, BigFraction>> known = new HashMap<>();

    /** The candidates who fill the first places, in order, and the chance of that. */
    public record Path(List<Integer> placed, BigFraction chance) {}

    public SequentialCount(Teller teller) {
        this.teller = teller;
    }

    /**
     * Each possible winner of a count among these candidates, in candidate order, with their chance. It does not matter
     * how the others left, so n candidates need at most 2ⁿ tallies, however many ways the coins can fall.
     */
    public Map<Integer, BigFraction> winners(InPlay inPlay) {
        Map<Integer, BigFraction> chances = known.get(inPlay);
        if (chances == null) {
            chances = Collections.unmodifiableMap(count(teller.tally(inPlay)));
            known.put(inPlay, chances);
        }
        return chances;
    }

    private Map<Integer, BigFraction> count(Tally tally) {
        Optional<Integer> winner = tally.winner();
        if (winner.isPresent()) {
            return Map.of(winner.get(), BigFraction.ONE);
        }
        List<Integer> lowest = tally.lowest();
        Map<Integer, BigFraction> chances = new TreeMap<>();
        for (int dropped : lowest) {
            winners(tally.inPlay().without(dropped))
                    .forEach((candidate, chance) -> chances.merge(candidate, chance, BigFraction::add));
        }
        chances.replaceAll((candidate, sum) -> sum.divide(lowest.size()));
        return chances;
    }

    /** By candidate and then by place. Every row and every column adds up to 1. */
    public List<List<BigFraction>> placeChances() {
        int size = teller.everyone().size();
        BigFraction[][] chances = new BigFraction[size][size];
        Arrays.stream(chances).forEach(row -> Arrays.fill(row, BigFraction.ZERO));
        Map<InPlay, BigFraction> unplaced = Map.of(teller.everyone(), BigFraction.ONE);
        for (int place = 0; place < size; place++) {
            Map<InPlay, BigFraction> next = new HashMap<>();
            for (Map.Entry<InPlay, BigFraction> set : unplaced.entrySet()) {
                Cancellation.check();
                for (Map.Entry<Integer, BigFraction> winner :
                        winners(set.getKey()).entrySet()) {
                    BigFraction chance = set.getValue().multiply(winner.getValue());
                    chances[winner.getKey()][place] = chances[winner.getKey()][place].add(chance);
                    next.merge(set.getKey().without(winner.getKey()), chance, BigFraction::add);
                }
            }
            unplaced = next;
        }
        return Arrays.stream(chances).map(List::of).toList();
    }

    /** How many ordered ways there are to fill the seats, found without listing them. */
    public long pathCount(int seats) {
        Map<InPlay, Long> ways = Map.of(teller.everyone(), 1L);
        for (int seat = 0; seat < seats; seat++) {
            Map<InPlay, Long> next = new HashMap<>();
            ways.forEach((set, count) ->
                    winners(set).keySet().forEach(winner -> next.merge(set.without(winner), count, Long::sum)));
            ways = next;
        }
        return ways.values().stream().mapToLong(Long::longValue).sum();
    }

    /** Every way to fill the seats: likeliest first, and otherwise in candidate order, place by place. */
    public List<Path> paths(int seats) {
        return extend(new Path(List.of(), BigFraction.ONE), teller.everyone(), seats)
                .sorted(Comparator.comparing(Path::chance).reversed())
                .toList();
    }

    private Stream<Path> extend(Path path, InPlay unplaced, int seats) {
        if (path.placed().size() == seats) {
            return Stream.of(path);
        }
        return winners(unplaced).entrySet().stream().flatMap(winner -> {
            List<Integer> placed = Stream.concat(path.placed().stream(), Stream.of(winner.getKey()))
                    .toList();
            Path longer = new Path(placed, path.chance().multiply(winner.getValue()));
            return extend(longer, unplaced.without(winner.getKey()), seats);
        });
    }
}
