package offprint.algorithms.voting;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.fraction.BigFraction;
import org.junit.jupiter.api.Test;

class CountingRulesTest {
    private static final String TWENTY =
            "ABCDEFG ADCEBFG ADEGFCB BCDFEAG BEDCAFG CBDAEGF CDBAEGF CEBAFDG DABCFGE DAGBCFE"
                    + " EDCBFAG EGCADBF EGFCABD FABGCDE FBACDGE FCDEBAG FDCAGBE GDEFCAB GDFECAB GFEBCAD";

    @Test
    void theTwentyBallotsMeetTheFactsOfTheNote() {
        var count = new SequentialCount(new Teller(election(TWENTY)));

        assertThat(count.placeChances().get(5))
                .map(BigFraction::doubleValue)
                .containsExactly(0.5, 0.0, 0.0, 0.0, 0.0, 0.5, 0.0);
        assertThat(count.paths(4))
                .hasSize(20)
                .contains(
                        new SequentialCount.Path(List.of(5, 4, 3, 2), new BigFraction(37, 1536)),
                        new SequentialCount.Path(List.of(0, 3, 2, 4), new BigFraction(1, 12)));
    }

    @Test
    void schulzeSetsAsideTheWeakestWinOfACircle() {
        var election = election(("ABC ".repeat(5) + "BCA ".repeat(4) + "CAB ".repeat(3)).strip());
        var fights = StraightFights.of(election);

        assertThat(Rules.schulze(3, fights)).containsExactly(List.of(0), List.of(1), List.of(2));
        assertThat(Rules.bordaPoints(election, fights)).containsExactly(13.0, 13.0, 10.0);
    }

    @Test
    void aRunoffDropsTheLaterOfEqualLowest() {
        assertThat(Rules.runoff(new Teller(election("ABC BCA CAB"))))
                .isEqualTo(new Rules.Runoff(List.of(List.of(0), List.of(1), List.of(2)), true));
    }

    @Test
    void twelveEqualCandidatesCanFinishInEveryOrder() {
        var names = IntStream.range(0, 12).mapToObj(String::valueOf).toList();
        var count = new SequentialCount(new Teller(
                new Election(names, List.of(new Ballot(1, Collections.nCopies(12, 0))))));

        assertThat(count.pathCount(12)).isEqualTo(479_001_600);
        assertThat(count.placeChances().get(7)).containsOnly(new BigFraction(1, 12));
    }

    @Test
    void theChancesAgreeWithTossingEveryCoinOverTheBallotsThemselves() {
        randomElections().forEach(election -> {
            int size = election.candidates().size();
            var everyone = InPlay.all(size).members();
            var expected = new HashMap<List<Integer>, BigFraction>();
            toss(election, List.of(), everyone, BigFraction.ONE, expected);
            var count = new SequentialCount(new Teller(election));
            var chances = count.placeChances();

            assertThat(count.paths(size).stream()
                            .collect(Collectors.toMap(SequentialCount.Path::placed, SequentialCount.Path::chance)))
                    .isEqualTo(expected);
            assertThat(count.pathCount(size)).isEqualTo(expected.size());
            everyone.forEach(candidate ->
                    everyone.forEach(place -> assertThat(chances.get(candidate).get(place))
                            .isEqualTo(expected.entrySet().stream()
                                    .filter(order -> order.getKey().get(place).equals(candidate))
                                    .map(Map.Entry::getValue)
                                    .reduce(BigFraction.ZERO, BigFraction::add))));
        });
    }

    @Test
    void bordaAgreesWithScoringEachBallot() {
        randomElections()
                .forEach(election -> assertThat(Rules.bordaPoints(election, StraightFights.of(election)))
                        .isEqualTo(IntStream.range(0, election.candidates().size())
                                .mapToObj(candidate -> election.ballots().stream()
                                        .mapToDouble(ballot -> ballot.weight()
                                                * points(
                                                        ballot.ranks(),
                                                        ballot.ranks().get(candidate)))
                                        .sum())
                                .toList()));
    }

    @Test
    void schulzesWinnersAgreeWithTryingEveryPath() {
        randomElections().forEach(election -> {
            var fights = StraightFights.of(election);
            var all = InPlay.all(election.candidates().size());

            assertThat(Rules.schulze(all.size(), fights).get(0))
                    .isEqualTo(all.members().stream()
                            .filter(i -> all.members().stream()
                                    .allMatch(j -> strongest(fights, i, j, all) >= strongest(fights, j, i, all)))
                            .toList());
        });
    }

    private static double points(List<Integer> ranks, int own) {
        return ranks.stream().filter(rank -> rank > own).count() + (Collections.frequency(ranks, own) - 1) / 2.0;
    }

    private static long strongest(StraightFights fights, int from, int to, InPlay unvisited) {
        return from == to
                ? Long.MAX_VALUE
                : unvisited.members().stream()
                        .filter(next -> fights.beats(from, next))
                        .mapToLong(next -> Math.min(
                                fights.votes(from, next), strongest(fights, next, to, unvisited.without(from))))
                        .max()
                        .orElse(0);
    }

    private static void toss(
            Election election,
            List<Integer> placed,
            List<Integer> inPlay,
            BigFraction chance,
            Map<List<Integer>, BigFraction> orders) {
        if (inPlay.isEmpty()) {
            orders.merge(placed, chance, BigFraction::add);
            return;
        }
        var votes = tally(election, inPlay);
        var half = votes.values().stream()
                .reduce(BigFraction.ZERO, BigFraction::add)
                .divide(2);
        for (int candidate : inPlay) {
            if (inPlay.size() == 1 || votes.get(candidate).compareTo(half) > 0) {
                var longer =
                        Stream.concat(placed.stream(), Stream.of(candidate)).toList();
                toss(
                        election,
                        longer,
                        without(InPlay.all(election.candidates().size()).members(), longer),
                        chance,
                        orders);
                return;
            }
        }
        var lowest = inPlay.stream()
                .filter(candidate -> votes.get(candidate).equals(Collections.min(votes.values())))
                .toList();
        lowest.forEach(
                low -> toss(election, placed, without(inPlay, List.of(low)), chance.divide(lowest.size()), orders));
    }

    private static Map<Integer, BigFraction> tally(Election election, List<Integer> inPlay) {
        var votes = new HashMap<Integer, BigFraction>();
        inPlay.forEach(candidate -> votes.put(candidate, BigFraction.ZERO));
        for (Ballot ballot : election.ballots()) {
            int top = inPlay.stream().mapToInt(ballot.ranks()::get).min().orElseThrow();
            var best = inPlay.stream()
                    .filter(candidate -> ballot.ranks().get(candidate) == top)
                    .toList();
            if (best.size() < inPlay.size()) {
                best.forEach(candidate ->
                        votes.merge(candidate, new BigFraction(ballot.weight(), best.size()), BigFraction::add));
            }
        }
        return votes;
    }

    private static List<Integer> without(List<Integer> all, List<Integer> gone) {
        return all.stream().filter(candidate -> !gone.contains(candidate)).toList();
    }

    /** Few voters and few ranks, so that ties are everywhere. */
    private static Stream<Election> randomElections() {
        var random = new Random(78);
        return IntStream.range(0, 300).mapToObj(trial -> {
            int size = 2 + random.nextInt(4);
            return new Election(
                    IntStream.range(0, size).mapToObj(String::valueOf).toList(),
                    Stream.generate(() -> new Ballot(
                                    1 + random.nextInt(2),
                                    random.ints(size, 0, 5).boxed().toList()))
                            .limit(2 + random.nextInt(7))
                            .toList());
        });
    }

    private static Election election(String ballots) {
        var orders = List.of(ballots.split(" ", -1));
        var names = orders.get(0).chars().sorted().mapToObj(Character::toString).toList();
        return new Election(
                names,
                orders.stream()
                        .map(order ->
                                new Ballot(1, names.stream().map(order::indexOf).toList()))
                        .toList());
    }
}
