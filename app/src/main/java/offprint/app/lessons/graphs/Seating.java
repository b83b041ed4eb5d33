package offprint.app.lessons.graphs;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import offprint.algorithms.graphs.Graph;

/** An order for a graph's nodes round a circle in which few edges cross. The same graph always gets the same order. */
final class Seating {
    /** A denser graph is a tangle in any order. */
    private static final int MOST_EDGES = 40;

    private Seating() {}

    /** Starts from the order of appearance, and moves one node at a time for as long as that helps. */
    static List<Integer> of(Graph graph) {
        List<Integer> order = IntStream.range(0, graph.nodes().size()).boxed().toList();
        if (graph.edges().size() > MOST_EDGES) {
            return order;
        }
        List<Integer> before;
        do {
            before = order;
            order = bestMove(graph, before);
        } while (!order.equals(before));
        return order;
    }

    /** The first node stays at the top. */
    private static List<Integer> bestMove(Graph graph, List<Integer> order) {
        List<Integer> best = order;
        int fewest = crossings(graph, order);
        for (int from = 1; from < order.size(); from++) {
            for (int to = 1; to < order.size(); to++) {
                List<Integer> moved = new ArrayList<>(order);
                moved.add(to, moved.remove(from));
                int crossings = crossings(graph, moved);
                if (crossings < fewest) {
                    best = moved;
                    fewest = crossings;
                }
            }
        }
        return best;
    }

    /** Two chords cross when their ends alternate round the circle. */
    private static int crossings(Graph graph, List<Integer> order) {
        int[] low = new int[graph.edges().size()];
        int[] high = new int[low.length];
        for (int edge = 0; edge < low.length; edge++) {
            int one = order.indexOf(graph.edges().get(edge).one());
            int other = order.indexOf(graph.edges().get(edge).other());
            low[edge] = Math.min(one, other);
            high[edge] = Math.max(one, other);
        }
        int crossings = 0;
        for (int i = 0; i < low.length; i++) {
            for (int j = 0; j < low.length; j++) {
                crossings += low[i] < low[j] && low[j] < high[i] && high[i] < high[j] ? 1 : 0;
            }
        }
        return crossings;
    }
}
