package offprint.app.lessons.graphs;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import offprint.algorithms.graphs.Graph;
import offprint.app.input.InputException;
import offprint.app.input.graphs.EdgeList;
import offprint.app.input.graphs.EdgesWriter;
import offprint.app.lesson.figure.Handle;

/** Lets the reader add an edge or remove one, by dropping one node on another. */
final class EdgeEdits {
    private EdgeEdits() {}

    /** There are none if rewriting the text would lose something of it, such as a column of labels. */
    static List<Handle> handles(GraphLayout layout, EdgeList graph, String text) {
        if (graph.nodes().size() < 2 || !EdgesWriter.canReplace(graph, text)) {
            return List.of();
        }
        return IntStream.range(0, graph.nodes().size())
                .mapToObj(node -> Handle.token(
                        "Add or remove an edge at " + graph.nodes().get(node),
                        "nodes",
                        node,
                        layout.node(node),
                        other -> toggled(graph, node, other)))
                .toList();
    }

    /** The end of a caption, which says how to use these handles. */
    static String hint(List<Handle> handles, EdgeList graph) {
        return handles.isEmpty()
                ? ""
                : " Drag one node on to another to add an edge"
                        + (graph.isWeighted() ? " of weight 1, or to remove one." : " or remove it.");
    }

    /** Of parallel edges, the last goes. A new edge comes after all the others, and among weights it weighs 1. */
    private static Map<String, String> toggled(EdgeList graph, int one, int other) {
        if (other < 0 || other >= graph.nodes().size()) {
            throw new InputException("Drop a node on another node.");
        }
        List<Graph.Edge> edges = new ArrayList<>(graph.edges());
        List<BigDecimal> weights = new ArrayList<>(graph.weights());
        int last =
                Math.max(edges.lastIndexOf(new Graph.Edge(one, other)), edges.lastIndexOf(new Graph.Edge(other, one)));
        if (last < 0) {
            edges.add(new Graph.Edge(one, other));
        } else {
            edges.remove(last);
        }
        if (graph.isWeighted() && last < 0) {
            weights.add(BigDecimal.ONE);
        } else if (graph.isWeighted()) {
            weights.remove(last);
        }
        String text = EdgesWriter.write(new EdgeList(graph.nodes(), edges, weights))
                .orElseThrow(() -> new InputException(
                        "That change cannot be written as it stands. Make it in the list of edges."));
        return Map.of(SpanningTreesLesson.EDGES_FIELD, text);
    }
}
