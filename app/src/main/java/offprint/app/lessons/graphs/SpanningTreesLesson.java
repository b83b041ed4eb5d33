package offprint.app.lessons.graphs;

import com.google.auto.service.AutoService;
import java.math.BigInteger;
import java.util.List;
import offprint.algorithms.graphs.Graph;
import offprint.algorithms.graphs.Kruskal;
import offprint.algorithms.graphs.MatrixTree;
import offprint.algorithms.graphs.TreeSearch;
import offprint.app.input.graphs.EdgeList;
import offprint.app.input.graphs.EdgesReader;
import offprint.app.lesson.Field;
import offprint.app.lesson.Fields;
import offprint.app.lesson.Inputs;
import offprint.app.lesson.Lesson;
import offprint.app.lesson.Move;
import offprint.app.lesson.Outcome;
import org.jspecify.annotations.Nullable;

/** The task of CACM Algorithm 354. */
@AutoService(Lesson.class)
public final class SpanningTreesLesson implements Lesson {
    static final int MOST_ENUMERATED = 20_000;
    static final int MOST_LISTED = 200;
    static final String EDGES_FIELD = "edges";

    private static final Field<EdgeList> EDGES = Fields.<EdgeList>table(
                    EDGES_FIELD, "Edges", 12, (text, columns, others) -> EdgesReader.read(text, columns))
            .help("One to a line, like A B, or A B 3 with a weight. A name alone adds a node.")
            .limit("1 to " + EdgesReader.MOST_NODES + " nodes and " + EdgesReader.MOST_EDGES + " edges")
            .byDefault("A B\nB C\nC D\nD A\nA C")
            .build();

    /** Edges count from 1, in rising order. */
    record Lightest(double weight, List<Integer> edges) {}

    /** The lightest tree is null if there are no weights, or no trees. */
    record Result(
            List<String> nodes,
            String count,
            int enumerated,
            List<List<Integer>> trees,
            List<String> edgeCounts,
            @Nullable Lightest lightest) {}

    @Override
    public String slug() {
        return "spanning-trees";
    }

    @Override
    public List<Field<?>> fields() {
        return List.of(EDGES);
    }

    @Override
    public Class<? extends Record> resultType() {
        return Result.class;
    }

    @Override
    public Outcome run(Inputs inputs) {
        EdgeList graph = inputs.get(EDGES);
        Census census = census(graph);
        Result result = new Result(
                graph.nodes(),
                census.count().toString(),
                census.found().trees().size(),
                census.found().trees().stream()
                        .limit(MOST_LISTED)
                        .map(tree -> tree.stream().map(edge -> edge + 1).toList())
                        .toList(),
                census.byEdge().stream().map(BigInteger::toString).toList(),
                lightest(census));
        return new Outcome(result, List.of(), () -> new TreesStory(census).report(inputs.text(EDGES)));
    }

    @Override
    public List<Move> drill(String question, Inputs inputs) {
        return TreesDrill.of(census(inputs.get(EDGES)));
    }

    private static @Nullable Lightest lightest(Census census) {
        Kruskal kruskal = census.kruskal();
        return kruskal == null || census.count().signum() == 0
                ? null
                : new Lightest(
                        kruskal.weight().doubleValue(),
                        kruskal.chosen().stream().map(edge -> edge + 1).sorted().toList());
    }

    private static Census census(EdgeList list) {
        Graph graph = list.graph();
        BigInteger count = MatrixTree.count(graph);
        TreeSearch.Found found = count.compareTo(BigInteger.valueOf(MOST_ENUMERATED)) <= 0
                ? TreeSearch.of(graph, TreesStory.MOST_MOVES)
                : new TreeSearch.Found(List.of(), List.of());
        return new Census(
                list,
                count,
                MatrixTree.countsByEdge(graph),
                found,
                list.isWeighted() ? Kruskal.of(graph, list.weights()) : null);
    }
}
