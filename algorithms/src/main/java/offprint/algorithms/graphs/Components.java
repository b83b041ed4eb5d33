package offprint.algorithms.graphs;

import java.util.stream.IntStream;

/**
 * The connected components that some edges make of the nodes. This is the
 * quick-find form of union–find, except that it never changes, so a
 * search that backs up has nothing to undo.
 */
final class Components {
    private final int[] componentOf;
    private final int count;

    /** Starts with every node in a component of its own. */
    Components(int nodes) {
        this(IntStream.range(0, nodes).toArray(), nodes);
    }

    private Components(int[] componentOf, int count) {
        this.componentOf = componentOf;
        this.count = count;
    }

    /** Returns whether the two ends of an edge are connected already. */
    boolean connects(Graph.Edge edge) {
        return componentOf[edge.one()] == componentOf[edge.other()];
    }

    /** Returns the components that there are once this edge is added. */
    Components with(Graph.Edge edge) {
        if (connects(edge)) {
            return this;
        }
        int[] joined = componentOf.clone();
        for (int node = 0; node < joined.length; node++) {
            if (componentOf[node] == componentOf[edge.other()]) {
                joined[node] = componentOf[edge.one()];
            }
        }
        return new Components(joined, count - 1);
    }

    int count() {
        return count;
    }
}
