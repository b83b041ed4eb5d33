package offprint.app.lessons.graphs;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import offprint.algorithms.graphs.Kruskal;
import offprint.app.lesson.Headline;
import offprint.app.lesson.Step;
import offprint.app.lesson.figure.Drawing.Anchor;
import offprint.app.lesson.figure.During;
import offprint.app.lesson.figure.Figure;
import offprint.app.lesson.figure.Handle;
import offprint.app.lesson.figure.Role;
import offprint.app.lesson.figure.Sketch;
import offprint.app.lesson.figure.Spot;
import offprint.app.lesson.figure.Table;
import offprint.app.wording.Numbers;
import offprint.app.wording.Words;

/** The turns of Kruskal's algorithm, in words and on the graph. */
record KruskalStory(Census census, Kruskal kruskal) {
    private static final int MOST_LABELLED = 20;
    private static final int MOST_LISTED = 12;
    private static final int LINE = 21;

    String sentence() {
        return "Kruskal’s algorithm finds a lightest tree, of weight " + Numbers.exact(kruskal.weight())
                + ", by trying " + Words.count(kruskal.tried().size(), "edge") + ".";
    }

    List<Step> phases() {
        List<Step> phases = new ArrayList<>();
        List<Integer> held = new ArrayList<>();
        for (int edge : kruskal.tried()) {
            boolean taken = kruskal.chosen().contains(edge);
            if (taken) {
                held.add(edge);
            }
            BigDecimal total = census.weightOf(held);
            phases.add(Step.phase("Kruskal tries " + census.ends(edge) + ", the lightest edge left, at " + weight(edge)
                            + ". "
                            + (taken
                                    ? "It joins two separate pieces, so take it."
                                    : "It would close a cycle, so pass over it.")
                            + (held.size() == census.list().nodes().size() - 1 ? " Every node is connected." : ""))
                    .in(taken ? "take-lightest" : "pass-over")
                    .with("edge", census.ends(edge))
                    .with("weight", Numbers.exact(total))
                    .soFar(
                            Headline.whole("Edges taken", held.size()),
                            Headline.brief("Weight so far", total.doubleValue())));
        }
        return phases;
    }

    /** The text is what the graph was read from. */
    Figure figure(GraphLayout layout, String text) {
        int size = census.list().edges().size();
        Sketch sketch = new Sketch();
        IntStream.range(0, size)
                .forEach(edge -> EdgeLook.follow(
                        census,
                        layout,
                        edge,
                        sketch,
                        pen -> EdgeLook.inKruskal(kruskal, kruskal.tried().size(), edge)
                                .paint(pen, layout, edge)));
        layout.nameNodes(sketch);
        boolean labelled = size <= MOST_LABELLED && layout.labelEdges(sketch, this::weight);
        List<Integer> order = IntStream.range(0, size)
                .boxed()
                .sorted(Comparator.comparing(census.list().weights()::get))
                .toList();
        double width = list(sketch, order, 2 * layout.centre().x() + 6);
        List<Handle> handles = EdgeEdits.handles(layout, census.list(), text);
        String marks = "Bold edges are taken, and dashed ones passed over. "
                + (labelled ? "The numbers are weights." : "The list gives the weights.")
                + EdgeEdits.hint(handles, census.list());
        String finding = census.count().signum() == 0
                ? "No tree can connect these nodes, so Kruskal’s algorithm ends with a lightest tree for each piece. "
                : "No spanning tree weighs less than this one, at " + Numbers.exact(kruskal.weight()) + ". ";
        Table data = Table.of(order)
                .whole("Edge", edge -> edge + 1)
                .text("Ends", census::ends)
                .exact("Weight", edge -> census.list().weights().get(edge).toPlainString())
                .text(
                        "Fate",
                        edge -> kruskal.chosen().contains(edge)
                                ? "taken"
                                : kruskal.tried().contains(edge) ? "closes a cycle" : "not needed")
                .build();
        double height = Math.max(2 * layout.centre().y(), (Math.min(size, MOST_LISTED + 1) + 1.5) * LINE);
        return new Figure("lightest", "Lightest tree", finding + marks, sketch.draw(width, height), data)
                .whilePlaying(marks)
                .withHandles(handles);
    }

    /** Lists the lightest edges beside the graph, and returns the width of the whole drawing. */
    private double list(Sketch sketch, List<Integer> order, double left) {
        List<String> lines = order.stream()
                .limit(MOST_LISTED)
                .map(edge -> Words.shorten(census.ends(edge), 18) + ": " + weight(edge))
                .toList();
        sketch.text(new Spot(left, 14), "Kruskal’s list", Anchor.START, Role.MUTED);
        for (int turn = 0; turn < lines.size(); turn++) {
            Spot start = new Spot(left, 14 + (turn + 1) * LINE);
            sketch.text(start.moved(18, 0), lines.get(turn), Anchor.START, Role.INK);
            if (turn < kruskal.tried().size()) {
                boolean taken = kruskal.chosen().contains(order.get(turn));
                sketch.during(During.onward(turn + 2))
                        .strong(start, taken ? "✓" : "✗", Anchor.START, taken ? Role.BLUE : Role.VERMILION);
            }
        }
        if (order.size() > lines.size()) {
            sketch.text(
                    new Spot(left, 14 + (lines.size() + 1) * LINE),
                    "and " + (order.size() - lines.size()) + " more",
                    Anchor.START,
                    Role.MUTED);
        }
        return left + Math.max(112, 0.85 * Sketch.widthOf(lines) + 22);
    }

    private String weight(int edge) {
        return Numbers.exact(census.list().weights().get(edge));
    }
}
