package offprint.algorithms.graphs;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import offprint.algorithms.graphs.TreeSearch.Decision;
import org.junit.jupiter.api.Test;

class SpanningTreesTest {
    @Test
    void aSquareWithADiagonalHasEightTrees() {
        var graph = graph(4, 0, 1, 1, 2, 2, 3, 3, 0, 0, 2);

        assertThat(TreeSearch.of(graph, 0).trees()).hasSize(8);
        assertThat(MatrixTree.countsByEdge(graph)).map(BigInteger::intValue).containsExactly(5, 5, 5, 5, 4);
    }

    @Test
    void aTriangleWithATailMeetsEveryKindOfDecision() {
        var found = TreeSearch.of(graph(4, 0, 1, 1, 2, 2, 0, 2, 3), 6);

        assertThat(found.trees()).hasSize(3);
        assertThat(found.moves())
                .map(TreeSearch.Move::decision)
                .containsExactly(
                        Decision.TAKE, Decision.TAKE, Decision.CYCLE, Decision.TAKE, Decision.BRIDGE, Decision.LEAVE);
    }

    @Test
    void completeGraphsObeyCayleysFormula() {
        for (int size = 2; size <= 20; size++) {
            int[] ends = IntStream.range(0, size)
                    .flatMap(one -> IntStream.range(0, one).flatMap(other -> IntStream.of(one, other)))
                    .toArray();
            assertThat(MatrixTree.count(graph(size, ends)))
                    .isEqualTo(BigInteger.valueOf(size).pow(size - 2));
        }
    }

    @Test
    void oneNodeHasOneEmptyTree() {
        assertThat(MatrixTree.count(graph(1, 0, 0))).isOne();
        assertThat(TreeSearch.of(graph(1, 0, 0), 9).trees()).containsExactly(List.of());
    }

    @Test
    void theSearchAndTheDeterminantAgreeWithEverySetOfEdges() {
        var random = new Random(354);
        for (int trial = 0; trial < 500; trial++) {
            int size = 1 + random.nextInt(6);
            var graph =
                    graph(size, random.ints(2L * random.nextInt(12), 0, size).toArray());
            var expected = everyTree(graph);

            assertThat(TreeSearch.of(graph, 0).trees()).as("%s", graph).isEqualTo(expected);
            assertThat(MatrixTree.count(graph)).isEqualTo(expected.size());
            assertThat(MatrixTree.countsByEdge(graph))
                    .map(BigInteger::longValue)
                    .isEqualTo(IntStream.range(0, graph.edges().size())
                            .mapToObj(edge -> expected.stream()
                                    .filter(tree -> tree.contains(edge))
                                    .count())
                            .toList());
        }
    }

    private static List<List<Integer>> everyTree(Graph graph) {
        return IntStream.range(0, 1 << graph.edges().size())
                .filter(set -> Integer.bitCount(set) == graph.nodes().size() - 1)
                .mapToObj(set -> BitSet.valueOf(new long[] {set}).stream().toArray())
                .filter(edges -> connects(graph, edges))
                .sorted(Arrays::compare)
                .map(edges -> Arrays.stream(edges).boxed().toList())
                .toList();
    }

    private static boolean connects(Graph graph, int[] edges) {
        var reached = new HashSet<>(Set.of(0));
        for (int round = 0; round < edges.length; round++) {
            for (int edge : edges) {
                var ends = List.of(
                        graph.edges().get(edge).one(), graph.edges().get(edge).other());
                if (!Collections.disjoint(reached, ends)) {
                    reached.addAll(ends);
                }
            }
        }
        return reached.size() == graph.nodes().size();
    }

    private static Graph graph(int nodes, int... ends) {
        return new Graph(
                IntStream.range(0, nodes).mapToObj(String::valueOf).toList(),
                IntStream.range(0, ends.length / 2)
                        .mapToObj(i -> new Graph.Edge(ends[2 * i], ends[2 * i + 1]))
                        .toList());
    }
}
