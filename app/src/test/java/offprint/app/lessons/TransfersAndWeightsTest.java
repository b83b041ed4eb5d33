package offprint.app.lessons;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What the pages say of the transferable vote, ranked pairs and the lightest tree. All the data are synthetic. */
class TransfersAndWeightsTest {
    private static final String CIRCLE = "A > B > C\nB > C > A\nC > A > B";
    private static final String WARD = "3 2\n6 1 2 0\n1 2 0\n2 3 0\n0\nAnn\nBob\nCy\nA ward";

    @Test
    void aLotIsAskedForAndTheReaderDrawsIt() {
        var stopped = Moved.from("counting-rules", "ballots", CIRCLE, "follow", "transferable");
        var drawn = stopped.pressing("flow", "Lot: B");

        assertThat(stopped.result("/stv/elected")).isEqualTo("[]");
        assertThat(stopped.said().outcome().notes()).anyMatch(note -> note.contains("a lot is needed"));
        assertThat(drawn.result("/stv/elected")).isEqualTo("[C]");
        assertThat(drawn.said().outcome().notes()).anyMatch(note -> note.contains("fell on B"));
    }

    @Test
    void equalMarginsInACircleAreATieWithANote() {
        var said = Said.by("counting-rules", "ballots", CIRCLE);

        assertThat(said.result().at("/orders/rankedPairs/0")).hasSize(3);
        assertThat(said.outcome().notes()).anyMatch(note -> note.contains("equal margins"));
    }

    @Test
    void aBallotEndsAtItsFirstEqualRanking() {
        var said = Said.by("counting-rules", "ballots", "4: A > B = C\n6: B = C > A\n3: B\n2: C");

        assertThat(said.number("/stv/quota")).isEqualTo(5);
        assertThat(said.outcome().notes())
                .anyMatch(note -> note.contains("cut short 10 ballots"))
                .anyMatch(note -> note.contains("leaves out 6 ballots"));
    }

    @Test
    void theSeatsOfAFileAreUsedOrANoteSaysThatTheyWereNot() {
        assertThat(Said.by("counting-rules", "ballots", WARD).result().at("/stv/elected"))
                .hasSize(2);
        assertThat(Said.by("counting-rules", "ballots", WARD, "seats", 1)
                        .outcome()
                        .notes())
                .anyMatch(note -> note.contains("asks for 2 seats"));
    }

    @ParameterizedTest
    @ValueSource(ints = {12, 13, 50})
    void pastTwelveCandidatesOnlyTheChancesAreLeftOut(int size) {
        var names = Said.joined(IntStream.rangeClosed(1, size).mapToObj(i -> "C" + i), ", ");
        var ballots = Said.joined(IntStream.rangeClosed(1, size).mapToObj(i -> i + ": C" + i), "\n");
        var said = Said.by("counting-rules", "ballots", "candidates: " + names + "\n" + ballots);

        assertThat(said.result().get("placeChances").isNull()).isEqualTo(size > 12);
        assertThat(said.outcome().notes().toString().contains("more than 12")).isEqualTo(size > 12);
        for (var winner : List.of("/stv/elected/0", "/orders/runoff/0/0", "/orders/rankedPairs/0/0")) {
            assertThat(said.text(winner)).isEqualTo("C" + size);
        }
        assertThat(said.figure("flow").caption()).contains("elects C" + size);
    }

    @Test
    void handlesKeepTheWeightsOfTheOtherEdges() {
        var start = Moved.from("spanning-trees", "edges", "from,to,weight\nA,B,0.1\nB,C,-20\nC,D,300\nD,A,0.2");
        var node = "Add or remove an edge at ";

        var moved = start.dropping("lightest", node + "B", node + "C").dropping("graph", node + "A", node + "C");

        assertThat(moved.text("edges")).isEqualTo("A B 0.1\nC D 300\nD A 0.2\nA C 1");
        assertThat(moved.result("/lightest")).isEqualTo("{weight:1.3,edges:[1,3,4]}");
    }

    @ParameterizedTest
    @ValueSource(strings = {"A B\nB C", "A B 1\nC D 2"})
    void withNoWeightsOrNoTreeNothingIsLightest(String edges) {
        var said = Said.by("spanning-trees", "edges", edges);

        assertThat(said.result().get("lightest").isNull()).isTrue();
        assertThat(said.sentence()).doesNotContain("lightest");
    }

    @Test
    void withTooManyTreesToListOnlyTheirRangeAndMeanAreShown() {
        // Eight nodes, all joined, with one heavy edge. By symmetry that edge is in a quarter of the trees.
        var edges = IntStream.range(0, 64)
                .filter(i -> i / 8 < i % 8)
                .mapToObj(i -> "N" + i / 8 + " N" + i % 8 + (i == 1 ? " 5" : " 1"));

        var figure =
                Said.by("spanning-trees", "edges", Said.joined(edges, "\n")).figure("weights");

        assertThat(figure.caption()).contains("too many trees to list");
        assertThat(figure.data().shownRows())
                .map(row -> Double.valueOf(row.get(1).text()))
                .containsExactly(7.0, 8.0, 11.0);
    }
}
