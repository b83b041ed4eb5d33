package offprint.algorithms.graphs;

import java.util.ArrayList;
import java.util.List;

/** Named nodes, and undirected edges between them. Both count from 0. Parallel edges are distinct. */
public record Graph(List<String> nodes, List<Edge> edges) {
    /** The nodes at its two ends. */
    public record Edge(int one, int other) {
        public boolean isLoop() {
            return one == other;
        }
    }

    public Graph {
        nodes = List.copyOf(nodes);
        edges = List.copyOf(edges);
        if (nodes.isEmpty()) {
            throw new IllegalArgumentException("a graph needs a node");
        }
    }

    Graph without(int edge) {
        List<Edge> rest = new ArrayList<>(edges);
        rest.remove(edge);
        return new Graph(nodes, rest);
    }
}
