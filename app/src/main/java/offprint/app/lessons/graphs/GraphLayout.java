package offprint.app.lessons.graphs;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import offprint.algorithms.graphs.Graph;
import offprint.app.lesson.figure.Curve;
import offprint.app.lesson.figure.Drawing.Anchor;
import offprint.app.lesson.figure.Points;
import offprint.app.lesson.figure.Role;
import offprint.app.lesson.figure.Sketch;
import offprint.app.lesson.figure.Spot;
import offprint.app.lesson.figure.Style;
import offprint.app.wording.Words;

/** A graph's nodes clockwise round a circle, in the order of a {@link Seating}. Parallel edges bow apart. */
record GraphLayout(Graph graph, List<Integer> seating, Spot centre, double radius) {
    private static final int LONGEST_NAME = 12;
    private static final double LABEL_ROOM = 19;

    static List<String> namesOf(Graph graph) {
        return graph.nodes().stream()
                .map(name -> Words.shorten(name, LONGEST_NAME))
                .toList();
    }

    Spot node(int node) {
        return out(node, 0);
    }

    /** Not for a loop. */
    Curve edge(int edge) {
        Graph.Edge ends = ordered(edge);
        List<Integer> parallel = IntStream.range(0, graph.edges().size())
                .filter(other -> ordered(other).equals(ends))
                .boxed()
                .toList();
        double apart = radius * Math.min(0.22, 0.5 / parallel.size());
        return new Curve(
                node(ends.one()), node(ends.other()), apart * (parallel.indexOf(edge) - (parallel.size() - 1) / 2.0));
    }

    /** A loop is a small circle to one side of its node, clear of the name and of the other edges. */
    Points loop(int edge) {
        int node = graph.edges().get(edge).one();
        Spot middle = new Curve(centre, out(node, 4), 0).beside(1, 15);
        return Spot.path(IntStream.rangeClosed(0, 20)
                .mapToObj(i -> middle.around(i / 20.0, 12, 12))
                .toList());
    }

    void nameNodes(Sketch sketch) {
        List<String> names = namesOf(graph);
        for (int node = 0; node < graph.nodes().size(); node++) {
            Anchor anchor = Anchor.outward((node(node).x() - centre.x()) / radius);
            sketch.circle(node(node), 7, Style.SOLID, Role.INK);
            sketch.strong(out(node, anchor == Anchor.MIDDLE ? 26 : 15), names.get(node), anchor, Role.INK);
        }
    }

    /** Puts a label beside each edge, clear of the other edges and labels. If one will not fit, none is written, and it returns false. */
    boolean labelEdges(Sketch sketch, IntFunction<String> label) {
        List<Integer> lines = IntStream.range(0, graph.edges().size())
                .filter(edge -> !graph.edges().get(edge).isLoop())
                .boxed()
                .toList();
        List<Curve> curves = lines.stream().map(this::edge).toList();
        List<Spot> ink = curves.stream()
                .flatMap(curve -> IntStream.rangeClosed(0, 40).mapToObj(i -> curve.at(i / 40.0)))
                .toList();
        List<Spot> placed = new ArrayList<>();
        for (Curve curve : curves) {
            double extra =
                    3.5 * Math.max(0, label.apply(lines.get(placed.size())).length() - 2);
            Optional<Spot> best = DoubleStream.of(0.5, 0.42, 0.58, 0.34, 0.66, 0.26, 0.74, 0.18, 0.82)
                    .boxed()
                    .flatMap(share -> Stream.of(curve.beside(share, 13 + extra), curve.beside(share, -13 - extra)))
                    .filter(spot -> isClear(spot, ink, 12.5 + extra) && isClear(spot, placed, LABEL_ROOM + 2 * extra))
                    .findFirst();
            if (best.isEmpty()) {
                return false;
            }
            placed.add(best.get());
        }
        IntStream.range(0, lines.size())
                .forEach(i -> sketch.text(placed.get(i), label.apply(lines.get(i)), Anchor.MIDDLE, Role.MUTED));
        return true;
    }

    private static boolean isClear(Spot spot, List<Spot> others, double room) {
        return others.stream().allMatch(other -> other.distanceTo(spot) >= room);
    }

    private Graph.Edge ordered(int edge) {
        Graph.Edge ends = graph.edges().get(edge);
        return new Graph.Edge(Math.min(ends.one(), ends.other()), Math.max(ends.one(), ends.other()));
    }

    private Spot out(int node, double further) {
        return centre.around((double) seating.indexOf(node) / seating.size(), radius + further, radius + further);
    }
}
