package offprint.app.lessons.graphs;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;
import java.util.stream.IntStream;
import offprint.algorithms.graphs.Graph;
import offprint.algorithms.graphs.Kruskal;
import offprint.algorithms.graphs.TreeSearch;
import offprint.app.input.graphs.EdgeList;
import offprint.app.lesson.figure.During;
import org.jspecify.annotations.Nullable;

/**
 * All that is known of a graph's spanning trees.
 *
 * @param count from the determinant
 * @param byEdge the trees that use each edge
 * @param found empty if there were too many to search for
 * @param kruskal null if the edges have no weights
 */
record Census(
        EdgeList list,
        BigInteger count,
        List<BigInteger> byEdge,
        TreeSearch.Found found,
        @Nullable Kruskal kruskal) {
    Graph graph() {
        return list.graph();
    }

    /** The edges that Kruskal's algorithm tries. The player has a phase for each, before the search. */
    List<Integer> tried() {
        return kruskal == null ? List.of() : kruskal.tried();
    }

    BigDecimal weightOf(List<Integer> edges) {
        return edges.stream().map(list.weights()::get).reduce(BigDecimal.ZERO, BigDecimal::add);
    }

    boolean searched() {
        return count.signum() == 0 || !found.trees().isEmpty();
    }

    /** The share of the trees that use an edge. */
    double share(int edge) {
        return count.signum() == 0 ? 0 : byEdge.get(edge).doubleValue() / count.doubleValue();
    }

    String ends(int edge) {
        Graph.Edge ends = list.edges().get(edge);
        return list.nodes().get(ends.one()) + "–" + list.nodes().get(ends.other());
    }

    /**
     * The position of the player at which a tree is complete: the last, if the player stops following the search before that.
     * The graph alone, and any phases of Kruskal's, come before the first move.
     */
    int positionOf(int tree) {
        List<TreeSearch.Move> moves = found.moves();
        return 2
                + tried().size()
                + IntStream.range(0, moves.size())
                        .filter(i -> moves.get(i).found() == tree && completes(moves.get(i)))
                        .findFirst()
                        .orElse(moves.size());
    }

    boolean completes(TreeSearch.Move move) {
        return move.chosen().size() == list.nodes().size() - 1;
    }

    /** Visible from the step that completes a tree. */
    During since(int tree) {
        return During.onward(positionOf(tree));
    }
}
