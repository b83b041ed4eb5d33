package offprint.app.lessons.sorting;

import java.util.ArrayList;
import java.util.List;
import offprint.algorithms.sorting.MergeSort;
import offprint.app.lesson.Move;
import offprint.app.wording.Numbers;

/** The student finds where each run ends, and then links each key of the merge. */
final class MergeDrill {
    private final List<Double> keys;

    private MergeDrill(List<Double> keys) {
        this.keys = keys;
    }

    /** For distinct keys that make two runs. */
    static List<Move> of(List<Double> keys) {
        MergeSort.Sorted sort = MergeSort.of(keys);
        MergeDrill drill = new MergeDrill(keys);
        MergeSort.Merge merge = sort.merges().get(0);
        List<Move> moves = new ArrayList<>(List.of(drill.endOfRun(merge.left())));
        for (int taken = 0; taken < merge.comparisons(); taken++) {
            // Steps 1 and 2 find the runs, and each later one links a key.
            moves.add(drill.link(merge, taken).showing("links", String.valueOf(2 + taken)));
        }
        return moves;
    }

    private Move endOfRun(MergeSort.Chain run) {
        int last = run.to() - 1;
        String goes = run.falls() ? "fall" : "rise";
        String turn = "they " + goes + " as far as " + key(last) + ", and then " + key(last + 1) + " turns "
                + (run.falls() ? "up." : "down.");
        List<Move.Option> options = new ArrayList<>();
        for (int at = 0; at < keys.size(); at++) {
            String why = at < last
                    ? "The run need not stop at " + key(at)
                            + ". A run may rise or fall, and takes every key that it can: "
                    : "By " + key(at) + " the keys have already changed direction: ";
            options.add(option(at, (at == last ? "The first two keys set the direction: " : why) + turn));
        }
        return Move.of("Which key is the last of the first run?", options, key(last))
                .showing("links", "0");
    }

    private Move link(MergeSort.Merge merge, int taken) {
        List<Integer> order = merge.merged().order();
        List<Integer> waiting = order.subList(taken, order.size());
        List<Integer> left =
                merge.left().order().stream().filter(waiting::contains).toList();
        List<Integer> right =
                merge.right().order().stream().filter(waiting::contains).toList();
        int winner = order.get(taken);
        int loser = (left.contains(winner) ? right : left).get(0);
        String heads = "The heads are " + key(left.get(0)) + " and " + key(right.get(0)) + ", and the smaller is "
                + key(winner) + ".";
        boolean stays = taken > 0 && (order.get(taken - 1) < merge.left().to()) == left.contains(winner);
        List<Move.Option> options = new ArrayList<>();
        for (int at : waiting.stream().sorted().toList()) {
            String why = at != loser
                    ? key(at) + " is not at the head of its list, so the merge has not looked at it yet. "
                    : taken == 0
                            ? "It does not matter which run came first, or is longer. "
                            : stays ? "The lists do not take turns. " : "A list does not run on until it is empty. ";
            options.add(option(at, (at == winner ? "" : why) + heads));
        }
        String prompt = taken == 0
                ? "Both runs are now linked, each from its smallest key. Which key heads the merged list?"
                : "The merged list ends at " + key(order.get(taken - 1)) + ". Which key is linked on next?";
        return Move.of(prompt, options, key(winner));
    }

    private Move.Option option(int position, String reply) {
        return Move.Option.of(key(position), reply).onWord(key(position));
    }

    private String key(int position) {
        return Numbers.brief(keys.get(position));
    }
}
