package offprint.algorithms.voting;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class LaterRulesTest {
    private final Random random = new Random(2007);

    @Test
    void everyStageOfATransferableVoteAgreesWithAClerk() {
        int stopped = 0;
        for (int trial = 0; trial < 1500; trial++) {
            int size = 2 + random.nextInt(7);
            int seats = 1 + random.nextInt(size);
            var election = RandomBallots.of(random, size, 1 + random.nextInt(30), trial % 2 == 0 ? 2 : 30);
            var clerk = new Clerk(election, seats);

            var count = TransferableVote.of(election, seats, List.of());

            assertThat(count.quota()).isEqualTo(clerk.quota.longValueExact());
            assertThat(count.elected()).containsExactlyInAnyOrderElementsOf(clerk.elected);
            assertThat(count.stages())
                    .map(stage -> stage.votes().stream()
                            .map(votes -> BigDecimal.valueOf(votes, 5))
                            .toList())
                    .isEqualTo(clerk.sheets);
            assertThat(count.lot().isEmpty()).isEqualTo(clerk.elected.size() == seats);
            stopped += count.lot().isEmpty() ? 0 : 1;
        }
        assertThat(stopped).isBetween(50, 750);
    }

    @Test
    void theLargestElectorateDoesNotOverflow() {
        var ballots = Collections.nCopies(20_000, new Ballot(1_000_000_000, List.of(0, 1, 2)));

        var count = TransferableVote.of(new Election(List.of("A", "B", "C"), ballots), 2, List.of());

        assertThat(count.stages().get(1).votes().get(1)).isEqualTo(20_000_000_000_000L * 66_666);
    }

    @Test
    void whatRankedPairsSettlesHoldsInAnyOrderOfEqualMargins() {
        int open = 0;
        for (int trial = 0; trial < 800; trial++) {
            int size = 3 + random.nextInt(5);
            var fights = StraightFights.of(RandomBallots.of(random, size, 9, trial % 2 == 0 ? 1 : 1000));
            var ranking = RankedPairs.of(size, fights);
            var outcomes = Stream.generate(() -> lockedOneByOne(size, fights))
                    .limit(20)
                    .toList();

            for (var decision : ranking.decisions()) {
                var pair = List.of(decision.win().winner(), decision.win().loser());
                if (decision.fate() != RankedPairs.Fate.OPEN) {
                    assertThat(outcomes)
                            .allMatch(locked -> locked.contains(pair) == (decision.fate() == RankedPairs.Fate.LOCKED));
                }
            }
            if (ranking.decisions().stream().anyMatch(decision -> decision.fate() == RankedPairs.Fate.OPEN)) {
                open++;
                assertThat(new HashSet<>(outcomes)).hasSizeGreaterThan(1);
            } else {
                var order = ranking.order().stream().flatMap(List::stream).toList();
                assertThat(outcomes.get(0)).allMatch(pair -> order.indexOf(pair.get(0)) < order.indexOf(pair.get(1)));
            }
        }
        assertThat(open).isBetween(20, 400);
    }

    @Test
    void aLargeRunoffAgreesWithTheTellerWhereBothCanCount() {
        for (int trial = 0; trial < 300; trial++) {
            var election = RandomBallots.of(random, 2 + random.nextInt(8), 12, 4);
            var teller = new Teller(election);
            var first = teller.tally(teller.everyone());

            var large = LargeRunoff.of(election);

            assertThat(large.runoff()).isEqualTo(Rules.runoff(teller));
            assertThat(large.firstVotes())
                    .isEqualTo(
                            first.inPlay().members().stream().map(first::votes).toList());
        }
    }

    /** The textbook rule, with equal margins in a random order. */
    private Set<List<Integer>> lockedOneByOne(int size, StraightFights fights) {
        var wins = new ArrayList<>(IntStream.range(0, size * size)
                .mapToObj(i -> List.of(i / size, i % size))
                .filter(pair -> fights.beats(pair.get(0), pair.get(1)))
                .toList());
        Collections.shuffle(wins, random);
        wins.sort(Comparator.comparingLong(
                pair -> fights.votes(pair.get(1), pair.get(0)) - fights.votes(pair.get(0), pair.get(1))));
        var locked = new HashSet<List<Integer>>();
        for (var win : wins) {
            if (!leads(locked, win.get(1), win.get(0))) {
                locked.add(win);
            }
        }
        return locked;
    }

    private static boolean leads(Set<List<Integer>> locked, int from, int to) {
        return from == to || locked.stream().anyMatch(pair -> pair.get(0) == from && leads(locked, pair.get(1), to));
    }
}
