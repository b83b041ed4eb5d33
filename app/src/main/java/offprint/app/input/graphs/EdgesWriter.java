package offprint.app.input.graphs;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import offprint.algorithms.graphs.Graph;
import offprint.app.input.Rewriting;
import offprint.app.input.tables.ColumnChoice;

/** Writes a graph one edge to a line, for {@link EdgesReader}. */
public final class EdgesWriter {
    private EdgesWriter() {}

    /** Nodes are numbered as they first appear, so they are listed first if the edges alone would not keep their order. */
    public static String write(Graph graph) {
        List<Integer> appearing = graph.edges().stream()
                .flatMap(edge -> Stream.of(edge.one(), edge.other()))
                .distinct()
                .toList();
        boolean inOrder = IntStream.range(0, appearing.size()).allMatch(i -> appearing.get(i) == i);
        List<String> names = graph.nodes().stream().map(Rewriting::cell).toList();
        Stream<String> edges =
                graph.edges().stream().map(edge -> names.get(edge.one()) + " " + names.get(edge.other()));
        Stream<String> lines = inOrder
                ? Stream.concat(edges, names.stream().skip(appearing.size()))
                : Stream.concat(names.stream(), edges);
        return lines.collect(Collectors.joining("\n"));
    }

    /** Whether the written text would be read as this same graph. */
    public static boolean canWrite(Graph graph) {
        return Rewriting.readsBack(
                () -> EdgesReader.read(write(graph), ColumnChoice.GUESS).value(), graph);
    }
}
