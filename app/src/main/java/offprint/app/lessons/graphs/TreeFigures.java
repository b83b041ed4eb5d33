package offprint.app.lessons.graphs;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import offprint.algorithms.graphs.Graph;
import offprint.algorithms.graphs.MatrixTree;
import offprint.app.lesson.figure.Drawing.Anchor;
import offprint.app.lesson.figure.During;
import offprint.app.lesson.figure.Figure;
import offprint.app.lesson.figure.Grid;
import offprint.app.lesson.figure.Handle;
import offprint.app.lesson.figure.Points;
import offprint.app.lesson.figure.Role;
import offprint.app.lesson.figure.Sketch;
import offprint.app.lesson.figure.Spot;
import offprint.app.lesson.figure.Style;
import offprint.app.lesson.figure.Table;
import offprint.app.wording.Numbers;
import offprint.app.wording.Words;

/** The pictures of a graph and its trees. */
record TreeFigures(Census census, List<Integer> seating) {
    private static final int TILE = 76;
    private static final int MOST_BESIDE = 9;
    private static final int MOST_IN_GALLERY = 32;
    private static final int MOST_NUMBERED = 8;

    /** The text is what the graph was read from. */
    List<Figure> all(String text) {
        return census.found().trees().isEmpty()
                ? List.of(graph(text), laplacian())
                : List.of(graph(text), gallery(), laplacian());
    }

    GraphLayout layout() {
        Graph graph = census.graph();
        double radius = Math.max(
                graph.nodes().size() <= 6 ? 88 : 120, 9.5 * graph.nodes().size());
        double names = Sketch.widthOf(GraphLayout.namesOf(graph));
        return new GraphLayout(graph, seating, new Spot(radius + names + 24, radius + 38), radius);
    }

    private Figure graph(String text) {
        Graph graph = census.graph();
        GraphLayout layout = layout();
        Sketch sketch = new Sketch();
        IntStream.range(0, graph.edges().size()).forEach(edge -> paintEdge(sketch, layout, edge));
        layout.nameNodes(sketch);
        if (graph.edges().size() <= MOST_NUMBERED) {
            layout.labelEdges(sketch, edge -> Numbers.whole(edge + 1));
        }
        double width = 2 * layout.centre().x();
        int beside = Math.min(census.found().trees().size(), MOST_BESIDE);
        for (int tree = 0; tree < beside; tree++) {
            paintTree(
                    sketch,
                    tree,
                    new Spot(width + 14 + (tree % 3 + 0.5) * TILE, (Math.floorDiv(tree, 3) + 0.5) * TILE));
        }
        Table data = Table.ofRows(graph.edges().size())
                .counter("Edge")
                .text("Ends", census::ends)
                .exact("Trees that use it", edge -> census.byEdge().get(edge).toString())
                .fixed("Share", 4, census::share)
                .build();
        List<Handle> handles = EdgeEdits.handles(layout, census.list(), text);
        String moves = EdgeEdits.hint(handles, census.list());
        return new Figure(
                        "graph",
                        "Graph",
                        caption() + moves,
                        sketch.draw(
                                width + (beside > 0 ? 14 + 3 * TILE : 0),
                                2 * layout.centre().y()),
                        data)
                .whilePlaying(
                        "Bold edges are taken, and dashed ones left out. The first trees collect on the right." + moves)
                .withHandles(handles);
    }

    private String caption() {
        if (census.count().signum() == 0) {
            return "No choice of edges can connect these nodes, so every edge is dashed: it lies in no tree.";
        }
        DoubleSummaryStatistics shares = IntStream.range(0, census.byEdge().size())
                .mapToDouble(census::share)
                .summaryStatistics();
        if (shares.getCount() == 0) {
            return "A single node is connected already, so its one spanning tree has no edges.";
        }
        String least = Numbers.fixed(100 * shares.getMin(), 1) + "%";
        String most = Numbers.fixed(100 * shares.getMax(), 1) + "%";
        return "Each edge is in "
                + (least.equals(most) ? most : least + " to " + most)
                + " of the trees, as its width shows.";
    }

    private void paintEdge(Sketch sketch, GraphLayout layout, int edge) {
        EdgeLook.follow(census, layout, edge, sketch, pen -> {
            if (census.share(edge) == 0) {
                new EdgeLook(Style.DASHED, Role.MUTED).paint(pen, layout, edge);
            } else {
                pen.shape(layout.edge(edge).band(Math.max(0.5, 12 * census.share(edge))), Style.SOLID, Role.BLUE);
            }
        });
    }

    private Figure gallery() {
        List<List<Integer>> trees = census.found().trees();
        int shown = Math.min(trees.size(), MOST_IN_GALLERY);
        int columns = shown <= 8 ? 4 : 8;
        Sketch sketch = new Sketch();
        for (int tree = 0; tree < shown; tree++) {
            paintTree(
                    sketch,
                    tree,
                    new Spot((tree % columns + 0.5) * TILE + 6, (Math.floorDiv(tree, columns) + 0.5) * TILE));
        }
        Table data = Table.of(trees)
                .counter("Tree")
                .text(
                        "Edges",
                        tree -> tree.stream()
                                .map(edge -> String.valueOf(edge + 1))
                                .collect(Collectors.joining(" ")))
                .build();
        return new Figure(
                        "trees",
                        "Trees",
                        (shown == trees.size()
                                        ? "Every tree"
                                        : "The first " + shown + " of " + Words.count(trees.size(), "tree"))
                                + ", in the order found, with the nodes placed as in the graph. The table lists them all by their edges.",
                        sketch.draw(columns * TILE + 12, Math.max(2, Math.ceil((double) shown / columns)) * TILE),
                        data)
                .whilePlaying("Each tree appears as it is found, with its nodes placed as in the graph.");
    }

    private void paintTree(Sketch sketch, int tree, Spot centre) {
        GraphLayout small = new GraphLayout(census.graph(), seating, centre.moved(4, 4), TILE / 2.0 - 11);
        Sketch pen = sketch.during(census.since(tree));
        List<Points> edges = census.found().trees().get(tree).stream()
                .map(edge -> small.edge(edge).points())
                .toList();
        pen.shape(Points.joined(edges), Style.LINE, Role.BLUE);
        pen.shape(
                Spot.path(IntStream.range(0, census.graph().nodes().size())
                        .mapToObj(small::node)
                        .toList()),
                Style.MARKERS,
                Role.INK);
        pen.text(centre.moved(-TILE / 2.0 + 10, -TILE / 2.0 + 10), Numbers.whole(tree + 1), Anchor.MIDDLE, Role.MUTED);
    }

    private Figure laplacian() {
        List<String> nodes = census.graph().nodes();
        int[][] matrix = MatrixTree.laplacian(census.graph());
        int last = nodes.size() - 1;
        Grid grid = new Grid(
                nodes,
                nodes,
                Arrays.stream(matrix).flatMapToInt(Arrays::stream).anyMatch(entry -> entry <= -100) ? 4 : 3);
        Table.Builder<Integer> data = Table.ofRows(nodes.size()).text("Node", nodes::get);
        for (int i = 0; i <= last; i++) {
            int[] line = matrix[i]; // a row and a column alike, since the matrix is symmetric
            grid.paint(i, i == last ? 0 : last, last, Style.TINT, Role.MUTED, During.ALWAYS);
            for (int j = 0; j <= last; j++) {
                grid.write(i, j, Numbers.whole(line[j]), i == j, During.ALWAYS);
            }
            data.whole("To " + nodes.get(i), row -> line[row]);
        }
        return new Figure(
                "laplacian",
                "Counting them",
                "This is the Laplacian. Without the shaded row and column, its determinant is "
                        + Numbers.whole(census.count())
                        + ". The diagonal counts each node’s edges, and every other entry is minus the edges between two nodes.",
                grid.draw(),
                data.build());
    }
}
