package offprint.algorithms.graphs;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import offprint.algorithms.exact.ExactSolver;

/**
 * Counts the spanning trees of a graph without finding any, by
 * Kirchhoff's matrix-tree theorem. The arithmetic is exact.
 */
public final class MatrixTree {
    private MatrixTree() {}

    /**
     * Returns the number of spanning trees, which is the determinant of
     * the Laplacian without its last row and column.
     */
    public static BigInteger count(Graph graph) {
        // @start region=count-trees
        int[][] laplacian = laplacian(graph);
        int size = laplacian.length - 1;
        List<List<BigInteger>> minor = new ArrayList<>();
        for (int i = 0; i < size; i++) {
            List<BigInteger> row = new ArrayList<>();
            for (int j = 0; j < size; j++) {
                row.add(BigInteger.valueOf(laplacian[i][j]));
            }
            minor.add(row);
        }
        return ExactSolver.determinant(minor);
        // @end
    }

    /**
     * Returns the Laplacian matrix. It has each node's degree on the
     * diagonal, and elsewhere minus the number of edges between two
     * nodes. A loop cancels itself.
     */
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

    /**
     * Returns, for each edge, the number of trees that use it: all of
     * them, less those that survive its removal.
     */
    public static List<BigInteger> countsByEdge(Graph graph) {
        BigInteger all = count(graph);
        List<BigInteger> counts = new ArrayList<>();
        for (int edge = 0; edge < graph.edges().size(); edge++) {
            counts.add(all.subtract(count(graph.without(edge))));
        }
        return List.copyOf(counts);
    }
}
