package offprint.app.lessons.clustering;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import offprint.algorithms.clustering.L1Clusters.Candidate;
import offprint.algorithms.clustering.L1Clusters.Level;
import offprint.algorithms.clustering.L1Clusters.Pair;
import offprint.app.input.clustering.Coordinates;
import offprint.app.lesson.Move;
import offprint.app.lesson.Step;
import offprint.app.wording.Numbers;

/** The student joins the pairs from the closest up, and tests each set that forms. */
final class ClusterDrill {
    private static final int PAIRS_OFFERED = 4;
    private static final String PASSES = "It is a cluster";
    private static final String FAILS = "It fails";

    private final ClusterStory story;
    private final Coordinates points;
    private final List<Candidate> sets = new ArrayList<>();
    private final List<Pair> joined = new ArrayList<>();

    private ClusterDrill(ClusterStory story, Coordinates points) {
        this.story = story;
        this.points = points;
    }

    /** A tie for the next pair gives no moves. */
    static List<Move> of(ClusterStory story, Coordinates points) {
        ClusterDrill drill = new ClusterDrill(story, points);
        List<String> steps = Step.numbers(story.steps());
        List<Move> moves = new ArrayList<>();
        String step = steps.get(0);
        for (Level level : story.found().levels()) {
            if (level.candidates().isEmpty()) {
                break;
            }
            if (drill.waiting().stream()
                            .filter(pair -> pair.value() == level.value())
                            .count()
                    > 1) {
                return List.of();
            }
            Candidate set = level.candidates().get(0);
            moves.add(drill.join(level.joins().get(0)).showing("points", step));
            // The step that tests a set draws its isolation, which is often the next join.
            step = steps.get(story.positionOf(level) - 1);
            // The closest pair of all cannot fail.
            if (!drill.sets.isEmpty()) {
                moves.add(drill.test(set).showing("points", step));
            }
            drill.joined.addAll(level.joins());
            drill.sets.removeIf(part -> set.members().containsAll(part.members()));
            drill.sets.add(set);
        }
        return moves;
    }

    /** The pairs that have not been joined, closest first. */
    private List<Pair> waiting() {
        List<Pair> pairs = new ArrayList<>();
        for (int one = 0; one < points.labels().size(); one++) {
            for (int other = one + 1; other < points.labels().size(); other++) {
                pairs.add(new Pair(one, other, story.objects().between(one, other)));
            }
        }
        pairs.removeAll(joined);
        pairs.sort(Comparator.comparingDouble(Pair::value));
        return pairs;
    }

    private Move join(Pair right) {
        List<Pair> waiting = waiting();
        String verdict = "The closest pair not yet connected is " + measured(right) + ".";
        List<Move.Option> options = waiting.stream()
                .limit(Math.max(PAIRS_OFFERED, waiting.indexOf(right) + 1))
                .sorted(Comparator.comparing(this::name))
                .map(pair -> Move.Option.of(name(pair), (pair.equals(right) ? "" : whyNot(pair)) + verdict)
                        .at(middle(pair, 0), middle(pair, 1)))
                .toList();
        String state = sets.isEmpty()
                ? "Nothing is connected yet."
                : "Connected so far: " + sets.stream().map(story::name).collect(Collectors.joining("; ")) + ".";
        return Move.of(state + " Which pair is joined next?", options, name(right));
    }

    private String whyNot(Pair pair) {
        return sets.stream().anyMatch(set -> set.members().containsAll(List.of(pair.one(), pair.other())))
                ? "Those two are connected already, so joining them would make no new set. "
                : "Those two are " + Numbers.brief(pair.value())
                        + " apart, and must wait for every closer pair, wherever it lies. ";
    }

    private Move test(Candidate set) {
        String verdict = "Its widest pair is " + measured(set.widest()) + ", and its nearest outsider is "
                + Numbers.brief(set.isolation()) + " from a member.";
        String passing = set.diameter() == set.isolation()
                ? "The diameter must be strictly less than the isolation. "
                : "Short hops connect it, but the test takes the two members that are furthest apart. ";
        String failing = "A set passes if its diameter is less than its isolation, by however little. ";
        return Move.of(
                "That connects " + story.name(set) + ". Does this set pass the test?",
                List.of(
                        Move.Option.of(PASSES, (set.accepted() ? "" : passing) + verdict),
                        Move.Option.of(FAILS, (set.accepted() ? failing : "") + verdict)),
                set.accepted() ? PASSES : FAILS);
    }

    private double middle(Pair pair, int axis) {
        return (points.of(pair.one(), axis) + points.of(pair.other(), axis)) / 2;
    }

    private String measured(Pair pair) {
        return name(pair) + ", at " + Numbers.brief(pair.value());
    }

    private String name(Pair pair) {
        return points.labels().get(pair.one()) + "–" + points.labels().get(pair.other());
    }
}
