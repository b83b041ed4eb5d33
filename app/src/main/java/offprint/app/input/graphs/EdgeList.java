package offprint.app.input.graphs;

import java.math.BigDecimal;
import java.util.List;
import offprint.algorithms.graphs.Graph;

/**
 * A graph as it was read.
 *
 * @param weights one for each edge, or none at all
 */
public record EdgeList(List<String> nodes, List<Graph.Edge> edges, List<BigDecimal> weights) {
    public Graph graph() {
        return new Graph(nodes, edges);
    }

    public boolean isWeighted() {
        return !weights.isEmpty();
    }
}
