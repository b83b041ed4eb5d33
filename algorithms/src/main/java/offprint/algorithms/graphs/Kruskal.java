package offprint.algorithms.graphs;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * Finds a minimum spanning tree by Kruskal's algorithm: go through the
 * edges from the lightest up, and take each one that closes no cycle. No
 * choice is ever undone. The weights are added exactly.
 *
 * @param tried the edges in the order in which they were looked at
 * @param chosen those that were taken, in the same order. If the graph
 *     is in pieces, they make a lightest tree of each piece
 * @param weight the total of the chosen edges
 */
public record Kruskal(List<Integer> tried, List<Integer> chosen, BigDecimal weight) {
    /**
     * Runs on a graph with one weight for each edge. Of equal weights,
     * the earlier edge is tried first, which cannot change the total.
     */
    public static Kruskal of(Graph graph, List<BigDecimal> weights) {
        if (weights.size() != graph.edges().size()) {
            throw new IllegalArgumentException("each edge needs one weight");
        }
        List<Integer> byWeight = new ArrayList<>();
        for (int edge = 0; edge < weights.size(); edge++) {
            byWeight.add(edge);
        }
        byWeight.sort(Comparator.comparing(weights::get));

        Components parts = new Components(graph.nodes().size());
        List<Integer> tried = new ArrayList<>();
        List<Integer> chosen = new ArrayList<>();
        BigDecimal weight = BigDecimal.ZERO;
        // Invariant: some lightest tree holds all the
        // chosen edges.
        for (int edge : byWeight) {
            if (parts.count() == 1) {
                break;
            }
            tried.add(edge);
            // @start region=pass-over
            if (parts.connects(graph.edges().get(edge))) {
                continue;
            }
            // @end
            // @start region=take-lightest
            parts = parts.with(graph.edges().get(edge));
            chosen.add(edge);
            weight = weight.add(weights.get(edge));
            // @end
        }
        return new Kruskal(List.copyOf(tried), List.copyOf(chosen), weight);
    }
}
