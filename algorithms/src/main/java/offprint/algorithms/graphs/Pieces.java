package offprint.algorithms.graphs;

import java.util.stream.IntStream;

/** Which nodes some edges connect. It never changes, so a search that backs up has nothing to undo. */
final class Pieces {
    private final int[] pieceOf;
    private final int count;

    /** Every node alone. */
    Pieces(int nodes) {
        this(IntStream.range(0, nodes).toArray(), nodes);
    }

    private Pieces(int[] pieceOf, int count) {
        this.pieceOf = pieceOf;
        this.count = count;
    }

    int count() {
        return count;
    }

    boolean connects(Graph.Edge edge) {
        return pieceOf[edge.one()] == pieceOf[edge.other()];
    }

    Pieces with(Graph.Edge edge) {
        if (connects(edge)) {
            return this;
        }
        int[] joined = pieceOf.clone();
        for (int node = 0; node < joined.length; node++) {
            if (pieceOf[node] == pieceOf[edge.other()]) {
                joined[node] = pieceOf[edge.one()];
            }
        }
        return new Pieces(joined, count - 1);
    }
}
