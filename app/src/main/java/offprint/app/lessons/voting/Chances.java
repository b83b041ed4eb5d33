package offprint.app.lessons.voting;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import offprint.algorithms.voting.Election;
import offprint.algorithms.voting.InPlay;
import offprint.algorithms.voting.SequentialCount;
import offprint.algorithms.voting.Tally;
import offprint.algorithms.voting.Teller;
import org.hipparchus.fraction.BigFraction;

/**
 * A sequential count, with what is needed to tell its story.
 *
 * @param byPlace by candidate and then by place
 */
record Chances(List<String> names, int seats, Teller teller, SequentialCount count, List<List<BigFraction>> byPlace) {
    /**
     * One tally on the way to an outcome.
     *
     * @param placed those who hold the earlier places
     * @param leaver who wins the place, if the tally has a winner, or else who is dropped
     */
    record Round(List<Integer> placed, Tally tally, int leaver) {
        boolean wins() {
            return tally.winner().isPresent();
        }
    }

    static Chances of(Election election, int seats) {
        Teller teller = new Teller(election);
        SequentialCount count = new SequentialCount(teller);
        return new Chances(election.candidates(), seats, teller, count, count.placeChances());
    }

    /** The position of the player that shows a round, counting rounds from 0. The ballots alone come before them all. */
    static int positionOf(int round) {
        return round + 2;
    }

    List<String> namesOf(List<Integer> candidates) {
        return candidates.stream().map(names::get).toList();
    }

    BigFraction ofASeat(int candidate) {
        return byPlace.get(candidate).stream().limit(seats).reduce(BigFraction.ZERO, BigFraction::add);
    }

    /** One way that the coins could fall: each seat goes to its likeliest winner, by the likeliest route. */
    List<Round> oneCount() {
        List<Round> rounds = new ArrayList<>();
        List<Integer> placed = new ArrayList<>();
        InPlay unplaced = teller.everyone();
        while (placed.size() < seats) {
            int winner = Collections.max(count.winners(unplaced).entrySet(), Map.Entry.comparingByValue())
                    .getKey();
            Tally tally = teller.tally(unplaced);
            while (tally.winner().isEmpty()) {
                InPlay inPlay = tally.inPlay();
                int dropped = Collections.max(
                        tally.lowest(),
                        Comparator.comparing(
                                low -> count.winners(inPlay.without(low)).getOrDefault(winner, BigFraction.ZERO)));
                rounds.add(new Round(List.copyOf(placed), tally, dropped));
                tally = teller.tally(inPlay.without(dropped));
            }
            rounds.add(new Round(List.copyOf(placed), tally, winner));
            placed.add(winner);
            unplaced = unplaced.without(winner);
        }
        return List.copyOf(rounds);
    }
}
