package offprint.app.lessons;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.ToLongFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import offprint.app.wording.Words;
import org.junit.jupiter.api.Test;

/** The sentences of the discrete lessons, for seeded random inputs, against brute force. */
class DiscreteClaimsTest {
    private static final String LETTERS = "ABCDEFGH";

    private final Random random = new Random(1975);

    @Test
    void aPerfectCircleHasARunoffWinnerOnlyByTheOrderOfTheNames() {
        assertThat(Said.by("counting-rules", "ballots", "A > B > C\nB > C > A\nC > A > B")
                        .sentence())
                .contains("order of the names");
    }

    @Test
    void theSentenceOwnsUpWheneverAnotherTieBreakHadAnotherWinner() {
        var answers = new HashSet<Boolean>();
        for (int round = 0; round < 60; round++) {
            var ballots = ballots();
            boolean open = runoffWinners(ballots, Set.copyOf(ballots.get(0))).size() > 1;
            answers.add(open);

            assertThat(Said.by("counting-rules", "ballots", typed(ballots))
                            .sentence()
                            .contains("order of the names"))
                    .as("%s", ballots)
                    .isEqualTo(open);
        }
        assertThat(answers).hasSize(2);
    }

    @Test
    void aCandidateBeatsEveryRivalOnlyIfTheBallotsSaySo() {
        for (int round = 0; round < 60; round++) {
            var ballots = ballots();
            var names = ballots.get(0);
            var champion = names.stream()
                    .filter(one -> names.stream()
                            .allMatch(other -> one.equals(other)
                                    || 2
                                                    * ballots.stream()
                                                            .filter(ballot ->
                                                                    ballot.indexOf(one) < ballot.indexOf(other))
                                                            .count()
                                            > ballots.size()))
                    .findAny();
            var sentence =
                    Said.by("election", "ballots", typed(ballots), "seats", 1).sentence();

            assertThat(Optional.of(sentence)
                            .filter(text -> text.contains("beats every rival"))
                            .map(text -> text.substring(0, 1)))
                    .as(sentence)
                    .isEqualTo(champion);
        }
    }

    @Test
    void theMostClearCutClusterIsFurthestFromTheDiagonal() {
        int several = 0;
        for (int round = 0; round < 80; round++) {
            var said = Said.by("clustering", "data", onALine(places()), "kind", "points");
            var margins = said.result()
                    .path("candidates")
                    .valueStream()
                    .filter(set -> set.path("accepted").asBoolean())
                    .collect(Collectors.groupingBy(
                            set -> set.path("isolation").asDouble()
                                    - set.path("diameter").asDouble(),
                            TreeMap::new,
                            Collectors.toList()));
            assertThat(said.sentence()).endsWith("Trying every subset agrees.");
            if (said.result().path("clusters").size() > 1) {
                var best = margins.lastEntry().getValue();
                var members = Words.list(best.get(0)
                        .path("members")
                        .valueStream()
                        .map(JsonNode::asText)
                        .toList());
                assertThat(said.sentence())
                        .contains((best.size() == 1 ? "most clear-cut holds " : "the one that holds ") + members + ".");
                several++;
            }
        }
        assertThat(several).isGreaterThan(20);
    }

    @Test
    void twoObjectsAreTheMostAlikeOnlyIfNoOtherPairIsAsClose() {
        for (int round = 0; round < 40; round++) {
            int[] places = places();
            int[] gaps = IntStream.range(1, places.length)
                    .map(i -> places[i] - places[i - 1])
                    .sorted()
                    .toArray();
            var sentence = Said.by(
                            "dendrogram", "data", onALine(places), "kind", "points", "linkage", "single", "cut", "")
                    .sentence();

            assertThat(sentence.contains("the most alike")).as(sentence).isEqualTo(gaps[0] < gaps[1]);
            assertThat(Said.numbersIn(sentence))
                    .map(BigDecimal::intValueExact)
                    .containsExactly(gaps[0], places.length, gaps[gaps.length - 1]);
        }
    }

    @Test
    void theTreesAreTheSetsOfEdgesThatJoinEveryNode() {
        for (int round = 0; round < 30; round++) {
            var edges = Stream.generate(
                            () -> shuffled(5).subList(0, 2).stream().sorted().toList())
                    .limit(random.nextInt(2, 12))
                    .distinct()
                    .toList();
            long nodes = edges.stream().flatMap(List::stream).distinct().count();
            long trees = IntStream.range(0, 1 << edges.size())
                    .mapToObj(set -> IntStream.range(0, edges.size())
                            .filter(i -> (set >> i & 1) == 1)
                            .mapToObj(edges::get)
                            .toList())
                    .filter(some -> some.size() == nodes - 1
                            && reach(Set.of(edges.get(0).get(0)), some, true).size() == nodes)
                    .count();
            var sentence = Said.by(
                            "spanning-trees",
                            "edges",
                            Said.joined(edges.stream().map(edge -> String.join(" ", edge)), "\n"))
                    .sentence();

            assertThat(Said.numbersIn(sentence))
                    .as(sentence)
                    .map(BigDecimal::longValueExact)
                    .containsOnly(trees);
        }
    }

    @Test
    void aListHasLeakedIfItIsOutOfReachButACircleHoldsIt() {
        for (int round = 0; round < 40; round++) {
            var names = shuffled(5);
            var links = Stream.generate(() -> shuffled(5).subList(0, 2))
                    .limit(random.nextInt(8))
                    .distinct()
                    .toList();
            int kept = random.nextInt(3);
            var script = Stream.of(
                            names.stream().map(name -> "new " + name),
                            links.stream().map(link -> "link " + String.join(" ", link)),
                            names.stream().skip(kept).map(name -> "drop " + name))
                    .flatMap(lines -> lines);
            var circles = links.stream()
                    .filter(link -> reach(Set.of(link.get(1)), links, false).contains(link.get(0)))
                    .map(link -> link.get(0));
            var leaked = reach(circles.collect(Collectors.toSet()), links, false);
            leaked.removeAll(reach(Set.copyOf(names.subList(0, kept)), links, false));
            var said = Said.by("list-recovery", "script", Said.joined(script, "\n"));

            assertThat(said.result().path("leaked").valueStream().map(JsonNode::asText))
                    .containsExactlyInAnyOrderElementsOf(leaked);
            assertThat(said.sentence().contains("leaked")).isEqualTo(!leaked.isEmpty());
        }
    }

    @Test
    void equalKeysAreSaidToChangeOrderOnlyIfTheyDo() {
        for (int round = 0; round < 30; round++) {
            var keys = random.ints(random.nextInt(2, 12), 0, 8).boxed().toList();
            var stable = IntStream.range(0, keys.size())
                    .boxed()
                    .sorted(Comparator.comparing(keys::get))
                    .map(i -> i + 1.0)
                    .toList();
            var said = Said.by("merge-sort", "keys", Said.joined(keys.stream(), " "));

            assertThat(said.numbers("/sorted"))
                    .isEqualTo(keys.stream().sorted().map(Double::valueOf).toList());
            assertThat(said.sentence().contains("changed order")).isEqualTo(!stable.equals(said.numbers("/order")));
        }
    }

    @Test
    void theLinesAreTheFurthestApartThatHoldEveryPair() {
        for (int modulus : List.of(101, 257, 1009, 4099, 8191)) {
            int multiplier = random.nextInt(2, modulus);
            double shortest = IntStream.range(1, modulus)
                    .mapToDouble(up -> StrictMath.hypot(up, Math.IEEEremainder((double) up * multiplier, modulus)))
                    .min()
                    .orElseThrow();
            var said = Said.by("random-numbers", "modulus", modulus, "multiplier", multiplier, "start", 1);

            Said.assertDigitsHold(Said.numbersIn(said.sentence()).get(0), 1 / shortest, said.sentence());
        }
    }

    private List<String> shuffled(int count) {
        var names = IntStream.range(0, count)
                .mapToObj(i -> LETTERS.substring(i, i + 1))
                .collect(Collectors.toCollection(ArrayList::new));
        Collections.shuffle(names, random);
        return names;
    }

    private List<List<String>> ballots() {
        int candidates = random.nextInt(3, 6);
        return Stream.generate(() -> shuffled(candidates))
                .limit(random.nextInt(2, 12))
                .toList();
    }

    private static String typed(List<List<String>> ballots) {
        return Said.joined(ballots.stream().map(ballot -> String.join(" > ", ballot)), "\n");
    }

    private static Set<String> runoffWinners(List<List<String>> ballots, Set<String> left) {
        ToLongFunction<String> votes = name -> ballots.stream()
                .filter(ballot -> ballot.stream()
                        .filter(left::contains)
                        .findFirst()
                        .orElseThrow()
                        .equals(name))
                .count();
        long least = left.stream().mapToLong(votes).min().orElseThrow();
        return left.size() == 1
                ? left
                : left.stream()
                        .filter(name -> votes.applyAsLong(name) == least)
                        .flatMap(dropped -> runoffWinners(
                                ballots,
                                left.stream()
                                        .filter(name -> !name.equals(dropped))
                                        .collect(Collectors.toSet()))
                                .stream())
                        .collect(Collectors.toSet());
    }

    /** Rising, and some much closer together than others. */
    private int[] places() {
        int[] places = random.ints(random.nextInt(5, 9), 1, 6)
                .map(gap -> gap * gap + 1)
                .toArray();
        Arrays.parallelPrefix(places, Integer::sum);
        return places;
    }

    private static String onALine(int[] places) {
        return Said.joined(IntStream.range(0, places.length).mapToObj(i -> LETTERS.charAt(i) + " " + places[i]), "\n");
    }

    private static Set<String> reach(Set<String> from, List<List<String>> links, boolean bothWays) {
        var reached = new HashSet<>(from);
        for (int pass = 0; pass < links.size(); pass++) {
            links.stream()
                    .filter(link -> reached.contains(link.get(0)) || (bothWays && reached.contains(link.get(1))))
                    .forEach(reached::addAll);
        }
        return reached;
    }
}
