package offprint.algorithms.graphs;

import java.util.ArrayList;
import java.util.List;
import offprint.algorithms.Cancellation;

/**
 * Finds every spanning tree once, in lexicographic order, by
 * backtracking: it decides on one edge at a time. It does the job of M.
 * D. McIlroy's Algorithm 354, Communications of the ACM 12 (1969), but
 * the method is our reconstruction.
 */
public final class TreeSearch {
    private final List<Graph.Edge> edges;
    private final int treeSize;
    private final int mostMoves;
    private final List<Integer> chosen = new ArrayList<>();
    private final List<List<Integer>> trees = new ArrayList<>();
    private final List<Move> moves = new ArrayList<>();

    private TreeSearch(Graph graph, int mostMoves) {
        edges = graph.edges();
        treeSize = graph.nodes().size() - 1;
        this.mostMoves = mostMoves;
    }

    /**
     * Returns every spanning tree of a graph. Only the first
     * {@code mostMoves} moves are recorded, but the search always runs to
     * its end.
     */
    public static Found of(Graph graph, int mostMoves) {
        TreeSearch search = new TreeSearch(graph, mostMoves);
        Components apart = new Components(graph.nodes().size());
        if (search.canFinish(apart, 0)) {
            search.decide(apart, 0);
        }
        // @start region=all-found
        return new Found(List.copyOf(search.trees), List.copyOf(search.moves));
        // @end
    }

    /**
     * Finds every tree that adds edges from {@code edge} on to those
     * chosen. There is always one, since the chosen edges hold no cycle,
     * and with the later ones they connect the graph.
     */
    private void decide(Components parts, int edge) {
        if (chosen.size() == treeSize) {
            Cancellation.check();
            trees.add(List.copyOf(chosen));
        } else if (parts.connects(edges.get(edge))) {
            // @start region=skip-cycle
            note(Decision.CYCLE, edge);
            decide(parts, edge + 1);
            // @end
        } else {
            // @start region=take-edge
            chosen.add(edge);
            note(Decision.TAKE, edge);
            decide(parts.with(edges.get(edge)), edge + 1);
            // @end

            // @start region=back-up
            chosen.remove(chosen.size() - 1);
            boolean spare = canFinish(parts, edge + 1);
            note(spare ? Decision.LEAVE : Decision.BRIDGE, edge);
            if (spare) {
                decide(parts, edge + 1);
            }
            // @end
        }
    }

    /**
     * Returns whether the edges from {@code firstEdge} on can connect all
     * the parts.
     */
    private boolean canFinish(Components parts, int firstEdge) {
        Components all = parts;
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

    /** What the search does with an edge. */
    public enum Decision {
        TAKE,
        /** The edge cannot be taken, because it would close a cycle. */
        CYCLE,
        /**
         * The trees with the edge are all found, so the search turns to
         * those without.
         */
        LEAVE,
        /**
         * The edge cannot be left out, because the graph would come
         * apart.
         */
        BRIDGE
    }

    /**
     * One decision, the edges held after it, and the number of trees
     * found before it.
     */
    public record Move(Decision decision, int edge, List<Integer> chosen, int found) {}

    /**
     * Every tree, as rising edge numbers, and the first moves of the
     * search.
     */
    public record Found(List<List<Integer>> trees, List<Move> moves) {}
}
