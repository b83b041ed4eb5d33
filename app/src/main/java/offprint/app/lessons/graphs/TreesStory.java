package offprint.app.lessons.graphs;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import offprint.algorithms.graphs.Graph;
import offprint.algorithms.graphs.Kruskal;
import offprint.algorithms.graphs.TreeSearch;
import offprint.app.lesson.Headline;
import offprint.app.lesson.Report;
import offprint.app.lesson.Step;
import offprint.app.lesson.figure.Figure;
import offprint.app.wording.Numbers;
import offprint.app.wording.Words;

/** The words of a report on spanning trees. Each step is one decision of the search, and the last sums up. With weights, the turns of Kruskal's algorithm come first, as phases. */
record TreesStory(Census census) {
    static final int MOST_MOVES = 120;

    private static final int LONGEST_HEADLINE = 11;

    Report report(String text) {
        String count = Numbers.whole(census.count());
        List<Headline> headlines = new ArrayList<>(List.of(
                Headline.whole("Nodes", census.graph().nodes().size()),
                Headline.whole("Edges", census.graph().edges().size()),
                Headline.of(
                        "Trees by determinant",
                        census.count().doubleValue(),
                        count.length() > LONGEST_HEADLINE
                                ? Numbers.significant(census.count().doubleValue(), 4)
                                : count),
                Headline.of(
                        "Trees by search",
                        census.searched() ? census.found().trees().size() : Double.NaN,
                        census.searched() ? Numbers.whole(census.found().trees().size()) : Numbers.NONE)));
        TreeFigures pictures = new TreeFigures(census, Seating.of(census.graph()));
        List<Figure> figures = new ArrayList<>(pictures.all(text));
        List<Step> steps = steps();
        List<String> listings = new ArrayList<>(List.of("MatrixTree.java", "ExactSolver.java"));
        if (census.searched()) {
            listings.addAll(List.of("TreeSearch.java", "Components.java"));
        }
        String sentence = sentence();
        Kruskal kruskal = census.kruskal();
        if (kruskal != null) {
            KruskalStory story = new KruskalStory(census, kruskal);
            figures.add(0, story.figure(pictures.layout(), text));
            if (census.count().signum() > 0) {
                figures.add(1, new TreeWeights(census, kruskal).figure());
                sentence = story.sentence() + " " + sentence;
                headlines.remove(0);
                headlines.add(Headline.brief("Lightest tree", kruskal.weight().doubleValue()));
            }
            steps.addAll(1, story.phases());
            listings.addAll(List.of("Kruskal.java", "Components.java"));
        }
        return Report.of(sentence, headlines, figures, steps)
                .listing(listings.stream().distinct().toList());
    }

    private List<Step> steps() {
        Graph graph = census.graph();
        List<TreeSearch.Move> moves = census.found().moves();
        List<Step> steps = new ArrayList<>();
        steps.add(Step.phase("The graph has " + Words.count(graph.nodes().size(), "node") + " and "
                        + Words.count(graph.edges().size(), "edge") + ". A tree must connect all the nodes with "
                        + Words.count(graph.nodes().size() - 1L, "edge") + ".")
                .soFar(Headline.whole("Trees found", 0)));
        moves.forEach(move -> steps.add(step(move, steps.size() == 1)));
        if (moves.isEmpty()) {
            steps.add(Step.of("The determinant counts the trees without finding any.")
                    .in("count-trees"));
        } else {
            String ending =
                    moves.size() == MOST_MOVES ? "The search goes on in the same way to its end" : "No choice is left";
            steps.add(Step.of(ending + ", with "
                            + Words.count(census.found().trees().size(), "tree")
                            + (census.list().isWeighted()
                                    ? " found. None is lighter than Kruskal’s."
                                    : " found. Each edge is now as wide as its share of them."))
                    .in("all-found"));
        }
        return steps;
    }

    private Step step(TreeSearch.Move move, boolean first) {
        String region = switch (move.decision()) {
            case TAKE -> "take-edge";
            case CYCLE -> "skip-cycle";
            case LEAVE, BRIDGE -> "back-up";
        };
        boolean weighted = census.list().isWeighted();
        Step step = Step.of((weighted && first ? "Now start again, and list every tree. " : "")
                        + describe(move)
                        + (weighted && census.completes(move)
                                ? " It weighs " + Numbers.exact(census.weightOf(move.chosen())) + "."
                                : ""))
                .in(region)
                .with("edge", census.ends(move.edge()))
                .with("chosen", move.chosen().stream().map(census::ends).collect(Collectors.joining(", ", "[", "]")))
                .soFar(Headline.whole("Trees found", move.found() + (census.completes(move) ? 1L : 0L)));
        return region.equals("back-up")
                ? step.with("spare", String.valueOf(move.decision() == TreeSearch.Decision.LEAVE))
                : step;
    }

    private String sentence() {
        if (census.count().signum() == 0) {
            return "The graph is in more than one piece, so it has no spanning tree, and the determinant is 0.";
        }
        return census.searched()
                ? "The search finds " + Words.count(census.found().trees().size(), "spanning tree")
                        + ", and the determinant, which never looks at one, gives " + Numbers.whole(census.count())
                        + "."
                : "The determinant counts exactly " + Numbers.whole(census.count())
                        + " spanning trees. That is too many to search for.";
    }

    private String describe(TreeSearch.Move move) {
        String edge = "edge " + (move.edge() + 1) + ", " + census.ends(move.edge());
        return switch (move.decision()) {
            case TAKE ->
                "Take " + edge + ", which joins two separate pieces."
                        + (census.completes(move)
                                ? " Every node is connected: that is tree " + (move.found() + 1) + "."
                                : "");
            case CYCLE ->
                "Pass over " + edge + ". "
                        + (census.graph().edges().get(move.edge()).isLoop()
                                ? "A loop connects nothing."
                                : "Its ends are connected already, so it would close a cycle.");
            case LEAVE -> "Back up to " + edge + ", and leave it out. The later edges can still connect the graph.";
            case BRIDGE ->
                "Back up to " + edge + ". Without it the graph would come apart, so no more trees lie this way.";
        };
    }
}
