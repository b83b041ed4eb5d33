package offprint.app.lessons.sorting;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import offprint.algorithms.sorting.MergeSort;
import offprint.algorithms.sorting.MergeSort.Chain;
import offprint.algorithms.sorting.MergeSort.Merge;
import offprint.app.lesson.Headline;
import offprint.app.lesson.Step;
import offprint.app.lesson.figure.Role;
import offprint.app.wording.Numbers;
import offprint.app.wording.Words;

/** The steps of a sort. A few keys get a step for each run and each comparison; many get one for each pass. */
final class SortStory {
    static final int MOST_FOLLOWED = 20;

    private final List<Double> keys;
    private final MergeSort.Sorted sort;
    private final List<Step> steps = new ArrayList<>();
    private final List<Frame> frames = new ArrayList<>();
    private final Map<Chain, Integer> finished = new HashMap<>();

    // The state of the replay: the links so far, and the pieces of each list, by the position where it starts.
    private final List<Integer> links;
    private final Map<Integer, List<Piece>> lists = new TreeMap<>();
    private int comparisons;

    /** Positions in the order of their links, and the colour that they share. */
    record Piece(List<Integer> order, Role role) {}

    /**
     * What one step shows.
     *
     * @param compared the positions of the keys just compared
     * @param written the positions whose links were just set
     */
    record Frame(List<Integer> links, List<Piece> pieces, List<Integer> compared, List<Integer> written) {}

    SortStory(List<Double> keys, MergeSort.Sorted sort) {
        this.keys = keys;
        this.sort = sort;
        links = new ArrayList<>(Collections.nCopies(keys.size(), MergeSort.END));
        if (followsEachKey()) {
            add(
                    Step.phase(
                            keys.size() == 1
                                    ? "There is one key."
                                    : "The " + Words.count(keys.size(), "key")
                                            + " lie in a row, and none is linked to another yet."),
                    List.of(),
                    List.of());
            sort.runs().forEach(this::find);
            sort.merges().forEach(this::merge);
            finish();
        } else {
            IntStream.range(0, sort.passes().size()).forEach(this::pass);
        }
    }

    boolean followsEachKey() {
        return keys.size() <= MOST_FOLLOWED;
    }

    List<Step> steps() {
        return List.copyOf(steps);
    }

    /** One for each step, if each key is followed. */
    List<Frame> frames() {
        return List.copyOf(frames);
    }

    /** The step at which a list is complete. */
    int stepOf(Chain list) {
        return Objects.requireNonNull(finished.get(list));
    }

    String sentence() {
        int passes = sort.passes().size() - 1;
        String cost = Words.count(sort.comparisons(), "comparison");
        if (keys.size() == 1) {
            return "One key is in order already, and needs no comparison.";
        }
        String start = "The " + Words.count(keys.size(), "key");
        return passes == 0
                ? start + " are a single " + direction(sort.runs().get(0)) + " run, sorted in " + cost
                        + " with no merge."
                : start + " fall into " + Words.count(sort.runs().size(), "run") + ", which "
                        + (passes == 1 ? "one pass merges" : passes + " passes merge") + " into one list: " + cost
                        + " in all.";
    }

    static String direction(Chain run) {
        return run.falls() ? "falling" : "rising";
    }

    private void find(Chain run) {
        List<Integer> order = run.order();
        IntStream.range(1, order.size()).forEach(i -> links.set(order.get(i - 1), order.get(i)));
        lists.put(run.from(), List.of(new Piece(order, colourOf(run))));
        String found = IntStream.range(run.from(), run.to()).mapToObj(this::key).collect(Collectors.joining(", "));
        String ending = run.to() == keys.size() ? "the end" : key(run.to()) + " turns " + (run.falls() ? "up" : "down");
        String sentence = order.size() == 1
                ? "The last key, " + found + ", has none after it, so it is a run by itself."
                : "The keys " + found + (run.falls() ? " fall" : " rise") + " until " + ending
                        + ". That is a run, so link it " + (run.falls() ? "backwards." : "forwards.");
        comparisons = Math.min(run.to(), keys.size() - 1);
        add(
                Step.of(sentence)
                        .in("find-run")
                        .with("from", run.from())
                        .with("to", run.to())
                        .with("falls", String.valueOf(run.falls())),
                List.of(),
                order);
        finished.put(run, steps.size());
    }

    private void merge(Merge merge) {
        List<Integer> order = merge.merged().order();
        lists.remove(merge.right().from());
        for (int taken = 0; taken < merge.comparisons(); taken++) {
            int winner = order.get(taken);
            List<Integer> waiting = order.subList(taken + 1, order.size());
            Piece left = rest(merge.left(), waiting);
            Piece right = rest(merge.right(), waiting);
            int loser = (winner < merge.left().to() ? right : left).order().get(0);
            List<Integer> written = taken == 0 ? List.of() : List.of(order.get(taken - 1));
            written.forEach(tail -> links.set(tail, winner));
            lists.put(merge.left().from(), List.of(new Piece(order.subList(0, taken + 1), Role.ACCENT), left, right));
            comparisons++;
            boolean empties = taken == merge.comparisons() - 1;
            String sentence = describe(merge, taken, loser);
            Step step = (empties ? Step.phase(sentence) : Step.of(sentence))
                    .in("compare-heads")
                    .with("current", place(winner))
                    .with("other", place(loser));
            add(step.with("tail", taken == 0 ? "END" : place(order.get(taken - 1))), List.of(winner, loser), written);
            if (empties) {
                attach(merge, winner, loser);
            }
        }
        finished.put(merge.merged(), steps.size());
    }

    private void attach(Merge merge, int tail, int rest) {
        links.set(tail, rest);
        lists.put(merge.left().from(), List.of(new Piece(merge.merged().order(), colourOf(merge.left()))));
        Step step = Step.of("The list that " + key(tail)
                + " came from is now empty, so one more link attaches the rest of the other, from " + key(rest)
                + " on.");
        add(step.in("attach-rest").with("tail", place(tail)).with("other", place(rest)), List.of(), List.of(tail));
    }

    private String describe(Merge merge, int taken, int loser) {
        int winner = merge.merged().order().get(taken);
        String why = keys.get(winner) < keys.get(loser)
                ? key(winner) + " is less than " + key(loser) + ", so it "
                : "Both heads are " + key(winner) + ". A tie stays on the current list, so the "
                        + (winner < loser ? "left" : "right") + " one ";
        return taken == 0
                ? "Pass " + merge.pass() + " merges lists of "
                        + merge.left().order().size() + " and "
                        + Words.count(merge.right().order().size(), "key") + ". " + why + "heads the new list."
                : "Compare the heads. " + why + "follows "
                        + key(merge.merged().order().get(taken - 1)) + ".";
    }

    private void finish() {
        if (keys.size() > 1) {
            add(
                    Step.of("Start at " + key(sort.order().get(0))
                                    + " and follow the links to read the keys in order. None has moved.")
                            .in("finish"),
                    List.of(),
                    List.of());
        }
    }

    private void pass(int pass) {
        List<Chain> after = sort.passes().get(pass);
        after.forEach(list -> finished.putIfAbsent(list, pass + 1));
        if (pass == 0) {
            comparisons = keys.size() - 1;
            steps.add(counted(Step.of("Comparing each key with the next finds " + Words.count(after.size(), "run")
                            + ", for " + Words.count(keys.size() - 1, "comparison")
                            + ". Any that fall are linked backwards.")
                    .in("find-run")));
            return;
        }
        List<Merge> merges =
                sort.merges().stream().filter(merge -> merge.pass() == pass).toList();
        int idle = after.size() - merges.size();
        int cost = merges.stream().mapToInt(Merge::comparisons).sum();
        comparisons += cost;
        String sentence = "Pass " + pass + " merges " + Words.count(merges.size(), "pair") + " of lists in "
                + Words.count(cost, "comparison") + ", leaving "
                + Words.count(after.size(), "list") + "."
                + (idle > 0 ? " It skips " + Words.count(idle, "list") + ", so as to leave a power of two." : "");
        steps.add(counted(Step.of(sentence).in("pass").with("idle", idle).with("fewer.size()", after.size())));
    }

    private Piece rest(Chain list, List<Integer> waiting) {
        return new Piece(list.order().stream().filter(waiting::contains).toList(), colourOf(list));
    }

    /** A list keeps the colour of its first run. */
    private Role colourOf(Chain list) {
        return Role.series((int)
                sort.runs().stream().filter(run -> run.from() < list.from()).count());
    }

    private Step counted(Step step) {
        return step.soFar(Headline.whole("Comparisons so far", comparisons));
    }

    /** The Java's variables are positions, but a reader knows a position by its key. */
    private String place(int position) {
        return position + " (key " + key(position) + ")";
    }

    private void add(Step step, List<Integer> compared, List<Integer> written) {
        steps.add(counted(step));
        List<Piece> pieces = lists.values().stream()
                .flatMap(List::stream)
                .filter(piece -> !piece.order().isEmpty())
                .toList();
        frames.add(new Frame(List.copyOf(links), pieces, compared, written));
    }

    private String key(int position) {
        return Numbers.brief(keys.get(position));
    }
}
