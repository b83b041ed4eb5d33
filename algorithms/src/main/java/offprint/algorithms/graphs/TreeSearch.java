package offprint.algorithms.graphs;

import java.util.ArrayList;
import java.util.List;
import offprint.algorithms.Cancellation;

/**
 * Finds every spanning tree once, in lexicographic order, by deciding on one edge at a time. It does the job of M. D.
 * McIlroy's Algorithm 354, Communications of the ACM 12 (1969), but the method is our reconstruction.
 */
public final class TreeSearch {
    private final List<Graph.Edge> edges;
    private final int treeSize;
    private final int mostMoves;
    private final List<Integer> chosen = new ArrayList<>();
    private final List<List<Integer>> trees = new ArrayList<>();
    private final List<Move> moves = new ArrayList<>();

    /** What is done with an edge. */
    public enum Decision {
        TAKE,
        /** It cannot be taken, because it would close a cycle. */
        CYCLE,
        /** The trees with it are all found, so the search turns to those without. */
        LEAVE,
        /** It cannot be left out, because the graph would come apart. */
        BRIDGE
    }

    /** One decision, the edges held after it, and the number of trees found before it. */
    public record Move(Decision decision, int edge, List<Integer> chosen, int found) {}

    /** Every tree, as rising edge numbers, and the first moves of the search. */
    public record Found(List<List<Integer>> trees, List<Move> moves) {}

    private TreeSearch(Graph graph, int mostMoves) {
        edges = graph.edges();
        treeSize = graph.nodes().size() - 1;
        this.mostMoves = mostMoves;
    }

    /** Only the first {@code mostMoves} moves are recorded, but the search always runs to its end. */
    public static Found of(Graph graph, int mostMoves) {
        TreeSearch search = new TreeSearch(graph, mostMoves);
        Pieces apart = new Pieces(graph.nodes().size());
        if (search.canFinish(apart, 0)) {
            search.decide(apart, 0);
        }
        return new Found(List.copyOf(search.trees), List.copyOf(search.moves));
    }

    /** The chosen edges hold no cycle, and with those from {@code edge} on they connect the graph: a tree lies ahead. */
    private void decide(Pieces pieces, int edge) {
        if (chosen.size() == treeSize) {
            Cancellation.check();
            trees.add(List.copyOf(chosen));
        } else if (pieces.connects(edges.get(edge))) {
            note(Decision.CYCLE, edge);
            decide(pieces, edge + 1);
        } else {
            chosen.add(edge);
            note(Decision.TAKE, edge);
            decide(pieces.with(edges.get(edge)), edge + 1);
            chosen.remove(chosen.size() - 1);

            boolean spare = canFinish(pieces, edge + 1);
            note(spare ? Decision.LEAVE : Decision.BRIDGE, edge);
            if (spare) {
                decide(pieces, edge + 1);
            }
        }
    }

    private boolean canFinish(Pieces pieces, int firstEdge) {
        Pieces all = pieces;
        for (int edge = firstEdge; edge < edges.size() && all.count() > 1; edge++) {
            all = all.with(edges.get(edge));
        }
        return all.count() == 1;
    }

    private void note(Decision decision, int edge) {
        if (moves.size() < mostMoves) {
            moves.add(new Move(decision, edge, List.copyOf(chosen), trees.size()));
        }
    }
}
