package offprint.app.input.graphs;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import offprint.app.input.Rewriting;
import offprint.app.input.tables.ColumnChoice;

/** Writes a graph one edge to a line, for {@link EdgesReader}. */
public final class EdgesWriter {
    private EdgesWriter() {}

    /**
     * A text that is read as this same graph, if there is one. It has a header only if its first line would otherwise be
     * taken for a title or a count.
     */
    public static Optional<String> write(EdgeList graph) {
        return Stream.of(lines(graph, " "), headed(graph))
                .filter(text -> Rewriting.readsBack(
                        () -> EdgesReader.read(text, ColumnChoice.GUESS).value(), graph))
                .findFirst();
    }

    /** Whether a graph can be written without losing anything of the text that it came from, such as a column of labels. */
    public static boolean canReplace(EdgeList graph, String text) {
        return !Rewriting.dropsWords(text, headed(graph)) && write(graph).isPresent();
    }

    private static String headed(EdgeList graph) {
        return (graph.isWeighted() ? "from,to,weight\n" : "from,to\n") + lines(graph, ",");
    }

    /** Nodes are numbered as they first appear, so they are listed first if the edges alone would not keep their order. */
    private static String lines(EdgeList graph, String between) {
        List<Integer> appearing = graph.edges().stream()
                .flatMap(edge -> Stream.of(edge.one(), edge.other()))
                .distinct()
                .toList();
        boolean inOrder = IntStream.range(0, appearing.size()).allMatch(i -> appearing.get(i) == i);
        List<String> names = graph.nodes().stream().map(Rewriting::cell).toList();
        Stream<String> edges = IntStream.range(0, graph.edges().size())
                .mapToObj(i -> names.get(graph.edges().get(i).one())
                        + between
                        + names.get(graph.edges().get(i).other())
                        + (graph.isWeighted() ? between + graph.weights().get(i).toPlainString() : ""));
        Stream<String> lines = inOrder
                ? Stream.concat(edges, names.stream().skip(appearing.size()))
                : Stream.concat(names.stream(), edges);
        return lines.collect(Collectors.joining("\n"));
    }
}
