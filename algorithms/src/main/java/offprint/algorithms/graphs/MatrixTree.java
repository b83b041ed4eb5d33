package offprint.algorithms.graphs;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import offprint.algorithms.exact.ExactSolver;

/** Kirchhoff's matrix-tree theorem, which counts the spanning trees without finding any. The arithmetic is exact. */
public final class MatrixTree {
    private MatrixTree() {}

    /** Each node's edges on the diagonal, and minus the edges between two nodes elsewhere. A loop cancels itself. */
    public static int[][] laplacian(Graph graph) {
        int size = graph.nodes().size();
        int[][] matrix = new int[size][size];
        for (Graph.Edge edge : graph.edges()) {
            matrix[edge.one()][edge.one()]++;
            matrix[edge.other()][edge.other()]++;
            matrix[edge.one()][edge.other()]--;
            matrix[edge.other()][edge.one()]--;
        }
        return matrix;
    }

    /** The determinant of the Laplacian without its last row and column. */
    public static BigInteger count(Graph graph) {
        int size = graph.nodes().size() - 1;
        return ExactSolver.determinant(Arrays.stream(laplacian(graph), 0, size)
                .map(row -> Arrays.stream(row, 0, size)
                        .mapToObj(BigInteger::valueOf)
                        .toList())
                .toList());
    }

    /** For each edge, the trees that use it: all of them, less those that survive its removal. */
    public static List<BigInteger> countsByEdge(Graph graph) {
        BigInteger all = count(graph);
        return IntStream.range(0, graph.edges().size())
                .mapToObj(edge -> all.subtract(count(graph.without(edge))))
                .toList();
    }
}
