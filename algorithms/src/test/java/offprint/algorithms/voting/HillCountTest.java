package offprint.algorithms.voting;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class HillCountTest {
    /** Our reconstruction: it meets every fact in Hill's Note on Algorithms 78 and 88. */
    private static final String TWENTY = """
            ABCDEFG ADCEBFG ADEGFCB BCDFEAG BEDCAFG CBDAEGF CDBAEGF CEBAFDG DABCFGE DAGBCFE
            EDCBFAG EGCADBF EGFCABD FABGCDE FBACDGE FCDEBAG FDCAGBE GDEFCAB GDFECAB GFEBCAD""";

    @Test
    void givesTheFightsAndOrderOfHillsNote() {
        var count = HillCount.of(election("ABCDEFG", TWENTY), 4);

        assertThat(List.of(count.fights().votes(0, 1), count.fights().votes(1, 0)))
                .containsExactly(11L, 9L);
        assertThat(List.of(count.fights().votes(0, 4), count.fights().votes(1, 4)))
                .containsExactly(10L, 10L);
        assertThat(count.order()).extracting(HillCount.Group::place).containsExactly(1, 2, 3, 6, 7);
        assertThat(count.elected()).containsExactly("C", "D");
        assertThat(count.undecided()).containsExactly("A", "B", "E");
    }

    @Test
    void unrankedCandidatesAreEqualLastAsOnHillsDataLine() {
        int none = Ballot.UNRANKED;
        var line = new Ballot(1, List.of(2, 1, none, 2, none, none));

        var count = HillCount.of(new Election(List.of("1", "2", "3", "4", "5", "6"), List.of(line)), 1);

        assertThat(count.order())
                .extracting(HillCount.Group::names)
                .containsExactly(List.of("2"), List.of("1", "4"), List.of("3", "5", "6"));
    }

    @Test
    void hillsThreeClaimsHaveCounterexamples() {
        assertThat(winners(election("ABCD", "ABCD ABCD BACD CDAB"))).containsExactly("A");
        assertThat(winners(election("ABCD", "ABCD ABCD BCDA CDAB"))).containsExactly("B");

        var runnerUp = election("ABCD", "ABCD BCAD CDAB DBCA");
        assertThat(HillCount.of(runnerUp, 2).elected()).containsExactly("C", "B");
        assertThat(HillCount.of(runnerUp.without(Set.of("C")), 1).undecided()).containsExactly("A", "B", "D");

        assertThat(winners(election("ABCD", "ABCD BDAC ACBD DCAB"))).containsExactly("A");
        assertThat(winners(election("ABCDEF", "ABCDEF BDEFAC ACBDEF DEFCAB"))).containsExactly("B");
    }

    @Test
    void everyFightIsThePluralityElectionOfItsTwoCandidates() {
        var random = new Random(88);
        for (int round = 0; round < 300; round++) {
            var election = randomElection(random);
            int size = election.candidates().size();
            int seats = 1 + random.nextInt(size);
            int[] wins = new int[size];
            var count = HillCount.of(election, seats);
            for (int i = 0; i < size; i++) {
                for (int j = 0; j < size; j++) {
                    long margin = margin(election, i, j);
                    assertThat(count.fights().votes(i, j) - count.fights().votes(j, i))
                            .isEqualTo(margin);
                    wins[i] += margin > 0 ? 1 : 0;
                }
            }
            for (int i = 0; i < size; i++) {
                int own = wins[i];
                long asGood = Arrays.stream(wins).filter(other -> other >= own).count();
                long better = Arrays.stream(wins).filter(other -> other > own).count();
                String name = election.candidates().get(i);
                assertThat(count.elected().contains(name)).isEqualTo(asGood <= seats);
                assertThat(count.undecided().contains(name)).isEqualTo(better < seats && asGood > seats);
            }
        }
    }

    private static long margin(Election election, int one, int other) {
        return election.ballots().stream()
                .mapToLong(ballot -> ballot.weight()
                        * Integer.compare(
                                ballot.ranks().get(other), ballot.ranks().get(one)))
                .sum();
    }

    private static Election randomElection(Random random) {
        int size = 2 + random.nextInt(6);
        var ballots = Stream.generate(() -> new Ballot(
                        1 + random.nextInt(3),
                        random.ints(size, 0, 5)
                                .mapToObj(rank -> rank == 0 ? Ballot.UNRANKED : rank)
                                .toList()))
                .limit(1 + random.nextInt(9))
                .toList();
        return new Election(IntStream.range(0, size).mapToObj(i -> "c" + i).toList(), ballots);
    }

    private static List<String> winners(Election election) {
        return HillCount.of(election, 1).elected();
    }

    private static Election election(String letters, String orders) {
        var names = letters.chars().mapToObj(Character::toString).toList();
        var ballots = Arrays.stream(orders.split("\\s+"))
                .map(order -> new Ballot(1, names.stream().map(order::indexOf).toList()))
                .toList();
        return new Election(names, ballots);
    }
}
