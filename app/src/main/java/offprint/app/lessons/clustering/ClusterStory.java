package offprint.app.lessons.clustering;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import offprint.algorithms.clustering.Dissimilarities;
import offprint.algorithms.clustering.EverySubset;
import offprint.algorithms.clustering.L1Clusters;
import offprint.algorithms.clustering.L1Clusters.Candidate;
import offprint.algorithms.clustering.L1Clusters.Level;
import offprint.algorithms.clustering.L1Clusters.Pair;
import offprint.app.lesson.Headline;
import offprint.app.lesson.Step;
import offprint.app.wording.Numbers;
import offprint.app.wording.Words;

/** The words of a search for clusters. Each level has a step to join its pairs, and one to test each set so formed. */
final class ClusterStory {
    private final Dissimilarities objects;
    private final L1Clusters found;
    private final List<Step> steps = new ArrayList<>();
    private final Map<Double, Integer> joinSteps = new HashMap<>();
    private final Map<Candidate, Integer> testSteps = new HashMap<>();

    ClusterStory(Dissimilarities objects, L1Clusters found) {
        this.objects = objects;
        this.found = found;
        steps.add(Step.phase("Each of the " + objects.labels().size()
                        + " objects starts alone. Pairs will be joined from the most alike upwards.")
                .soFar(counts(0, 0)));
        int passed = 0;
        for (Level level : found.levels()) {
            steps.add(Step.of(describe(level))
                    .in("join-pairs")
                    .with("value", level.value())
                    .with("pair", name(level.joins().get(0)))
                    .soFar(counts(testSteps.size(), passed)));
            joinSteps.put(level.value(), steps.size());
            for (Candidate set : level.candidates()) {
                passed += set.accepted() ? 1 : 0;
                steps.add(Step.of(describe(set))
                        .in("test-set")
                        .with("widest", measured(set.widest()))
                        .with("nearest", measured(set.nearest()))
                        .soFar(counts(testSteps.size() + 1, passed)));
                testSteps.put(set, steps.size());
            }
        }
        steps.add(Step.of("Of " + Words.count(testSteps.size(), "set") + " tested, " + passed
                        + " passed. No other could, since a cluster is connected before any outsider joins it.")
                .in("keep-clusters"));
    }

    Dissimilarities objects() {
        return objects;
    }

    L1Clusters found() {
        return found;
    }

    List<Step> steps() {
        return List.copyOf(steps);
    }

    int positionOf(Level level) {
        return Objects.requireNonNull(joinSteps.get(level.value()));
    }

    int positionOf(Candidate set) {
        return Objects.requireNonNull(testSteps.get(set));
    }

    String name(Candidate set) {
        return Words.list(set.members().stream().map(objects.labels()::get).toList());
    }

    String sentence() {
        List<Candidate> clusters = found.clusters();
        String finding = switch (clusters.size()) {
            case 0 -> "No set of these " + objects.labels().size() + " objects is a cluster.";
            case 1 -> "The only cluster is " + name(clusters.get(0)) + ".";
            default -> "There are " + clusters.size() + " clusters; " + clearest(clusters) + ".";
        };
        if (objects.labels().size() > EverySubset.MOST_OBJECTS) {
            return finding;
        }
        boolean agrees = EverySubset.clusters(objects)
                .equals(clusters.stream().map(Candidate::members).collect(Collectors.toSet()));
        return finding + " Trying every subset " + (agrees ? "agrees." : "disagrees.");
    }

    List<Headline> headlines() {
        int size = objects.labels().size();
        double subsets = Math.pow(2, size) - size - 2;
        return List.of(
                Headline.whole("Objects", size),
                Headline.of(
                        "Possible sets",
                        subsets,
                        subsets < 1e7 ? Numbers.whole((long) subsets) : Numbers.significant(subsets, 3)),
                Headline.whole("Tested", found.candidates().size()),
                Headline.whole("Clusters", found.clusters().size()));
    }

    /** The cluster whose dot lies furthest from the diagonal in the figure of the test. */
    private String clearest(List<Candidate> clusters) {
        ToDoubleFunction<Candidate> margin = set -> set.isolation() - set.diameter();
        double widest = clusters.stream().mapToDouble(margin).max().orElseThrow();
        List<Candidate> clearest = clusters.stream()
                .filter(set -> margin.applyAsDouble(set) >= widest * (1 - 1e-12))
                .toList();
        return (clearest.size() == 1 ? "the most clear-cut holds " : "none is more clear-cut than the one that holds ")
                + name(clearest.get(0));
    }

    private String describe(Level level) {
        String pairs = Words.list(level.joins().stream().map(this::name).toList());
        return (level.joins().size() == 1
                        ? "The closest pair not yet connected is " + pairs + ", at " + Numbers.brief(level.value())
                                + ". Join it."
                        : "The pairs " + pairs + " tie at " + Numbers.brief(level.value())
                                + ". Join them all before testing.")
                + (level.candidates().isEmpty() ? " Everything is now connected." : "");
    }

    private String describe(Candidate set) {
        return "Test " + name(set) + ". The diameter, " + Numbers.brief(set.diameter()) + " (" + name(set.widest())
                + "), is " + (set.accepted() ? "" : "not ") + "less than the isolation, "
                + Numbers.brief(set.isolation())
                + " (" + name(set.nearest()) + "): " + (set.accepted() ? "a cluster." : "it fails.");
    }

    private static Headline[] counts(int tested, int passed) {
        return new Headline[] {Headline.whole("Tested so far", tested), Headline.whole("Clusters so far", passed)};
    }

    private String measured(Pair pair) {
        return Numbers.brief(pair.value()) + " (" + name(pair) + ")";
    }

    private String name(Pair pair) {
        return objects.labels().get(pair.one()) + "–" + objects.labels().get(pair.other());
    }
}
