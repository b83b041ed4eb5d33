package offprint.app.lessons.maps;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import offprint.algorithms.Cancellation;
import offprint.app.lesson.figure.Points;

/** Level curves by marching squares, joined end to end so that each point is sent once. */
public final class Contours {
    private static final int NONE = -1;

    /** Levels are chosen from a sample of the grid, since sorting all of it would cost more than the curves do. */
    private static final int SAMPLE_EVERY = 7;

    private final Window window;
    private final int columns;
    private final int rows;
    private final double[] heights;

    /** Samples a surface on a grid. Cells that touch a value that is not finite are left empty. */
    public Contours(DoubleBinaryOperator surface, Window window, int columns, int rows) {
        this.window = window;
        this.columns = columns;
        this.rows = rows;
        heights = new double[columns * rows];
        for (int row = 0; row < rows; row++) {
            Cancellation.check();
            for (int column = 0; column < columns; column++) {
                heights[row * columns + column] =
                        surface.applyAsDouble(window.across(column / (columns - 1.0)), window.up(row / (rows - 1.0)));
            }
        }
    }

    /**
     * One curve for each share, at the level that has that share of the window below it. Choosing by area shows a narrow
     * valley as plainly as a round bowl, whatever the size or sign of the values.
     */
    List<Points> enclosing(double... shares) {
        double[] sorted = IntStream.iterate(0, node -> node < heights.length, node -> node + SAMPLE_EVERY)
                .mapToDouble(node -> heights[node])
                .filter(Double::isFinite)
                .sorted()
                .toArray();
        return Arrays.stream(shares)
                .mapToObj(share -> sorted.length == 0 ? Points.of() : at(sorted[(int) (share * sorted.length)]))
                .toList();
    }

    public Points at(double level) {
        int[] links = links(level);
        List<Points> curves = new ArrayList<>();
        for (boolean closed : new boolean[] {false, true}) { // an open curve must be walked from one of its ends
            for (int edge = 0; edge < links.length / 2; edge++) {
                if (links[2 * edge] != NONE && (closed || links[2 * edge + 1] == NONE)) {
                    curves.add(walk(links, edge, level));
                }
            }
        }
        return Points.joined(curves);
    }

    /** For each edge of the grid, up to two edges that the curve runs on to. Edge 2n goes right from node n, 2n + 1 up. */
    private int[] links(double level) {
        int[] links = new int[4 * heights.length];
        Arrays.fill(links, NONE);
        int[] crossed = new int[4];
        for (int node = 0; node < heights.length - columns; node++) {
            int count = node % columns == columns - 1 ? 0 : crossings(node, level, crossed);
            for (int i = 0; i < count; i++) {
                links[2 * crossed[i] + (links[2 * crossed[i]] == NONE ? 0 : 1)] = crossed[i ^ 1];
            }
        }
        return links;
    }

    private int crossings(int node, double level, int[] crossed) {
        double a = heights[node];
        double b = heights[node + 1];
        double c = heights[node + columns + 1];
        double d = heights[node + columns];
        boolean low = a < level;
        if ((low == b < level && low == c < level && low == d < level) || !Double.isFinite(a + b + c + d)) {
            return 0;
        }
        // At a saddle the edges are paired so that the low corners stay joined, which keeps a thin valley in one piece.
        int[] edges = low
                ? new int[] {2 * node, 2 * node + 3, 2 * (node + columns), 2 * node + 1}
                : new int[] {2 * node, 2 * node + 1, 2 * (node + columns), 2 * node + 3};
        int count = 0;
        for (int edge : edges) {
            if (heights[edge / 2] < level != heights[farNode(edge)] < level) {
                crossed[count++] = edge;
            }
        }
        return count;
    }

    /** Follows a curve, and rubs out its links on the way. */
    private Points walk(int[] links, int first, double level) {
        DoubleStream.Builder pairs = DoubleStream.builder();
        int previous = NONE;
        for (int edge = first; edge != NONE; ) {
            int node = edge / 2;
            int row = node / columns;
            double share = crossing(edge, level);
            pairs.add(window.across((node % columns + (edge % 2 == 0 ? share : 0)) / (columns - 1)));
            pairs.add(window.up((row + (edge % 2 == 0 ? 0 : share)) / (rows - 1)));
            int next = links[2 * edge] == previous ? links[2 * edge + 1] : links[2 * edge];
            Arrays.fill(links, 2 * edge, 2 * edge + 2, NONE);
            previous = edge;
            edge = next;
        }
        return Points.of(pairs.build().toArray());
    }

    /** How far along an edge the level is met, on a parabola. A straight line would make a narrow valley's curves wobble. */
    private double crossing(int edge, double level) {
        double rise = heights[farNode(edge)] - heights[edge / 2];
        double wanted = level - heights[edge / 2];
        double bend = gentler(bendAt(edge / 2, edge % 2 == 0), bendAt(farNode(edge), edge % 2 == 0));
        double slope = rise - bend;
        double share = 2 * wanted / (slope + Math.copySign(Math.sqrt(slope * slope + 4 * bend * wanted), rise));
        return share >= 0 && share <= 1 ? share : wanted / rise;
    }

    /** Half the second difference, taken one node further in at the border. */
    private double bendAt(int node, boolean across) {
        int stride = across ? 1 : columns;
        int place = across ? node % columns : node / columns;
        int middle = node + stride * (Math.max(1, Math.min(place, (across ? columns : rows) - 2)) - place);
        return (heights[middle - stride] + heights[middle + stride]) / 2 - heights[middle];
    }

    /** So that a crease at one end of an edge does not bend the straight ground beside it. */
    private static double gentler(double one, double other) {
        return one * other > 0 ? Math.copySign(Math.min(Math.abs(one), Math.abs(other)), one) : 0;
    }

    private int farNode(int edge) {
        return edge / 2 + (edge % 2 == 0 ? 1 : columns);
    }
}
