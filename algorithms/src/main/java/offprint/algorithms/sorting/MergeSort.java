package offprint.algorithms.sorting;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import offprint.algorithms.Cancellation;

/**
 * A. D. Woodall, Algorithm 45, An internal sorting procedure using a two-way merge, The Computer Journal 13 (1970). No
 * key ever moves: the sort links each key to the one that follows it. Equal keys may change order, as in the original.
 * Positions count from 0.
 */
public final class MergeSort {
    /** The link of the last key in a list. */
    public static final int END = -1;

    private final List<Double> keys;
    private final int[] next; // Woodall's "list"

    private MergeSort(List<Double> keys) {
        this.keys = keys;
        next = new int[keys.size()];
    }

    /** Sorts the keys by a natural merge sort on linked lists, and returns every run and merge that it made. */
    public static Sorted of(List<Double> keys) {
        if (keys.isEmpty()) {
            throw new IllegalArgumentException("there must be a key to sort");
        }
        return new MergeSort(keys).sort();
    }

    /** Finds the runs, and merges them in pairs until one list is left. */
    private Sorted sort() {
        List<Chain> lists = runs();
        List<List<Chain>> passes = new ArrayList<>(List.of(lists));
        List<Merge> merges = new ArrayList<>();
        while (lists.size() > 1) {
            Cancellation.check();
            // @start region=pass
            // Merge just enough to leave a power of two, so that every later pass pairs off all its lists.
            int idle = 2 * Integer.highestOneBit(lists.size() - 1) - lists.size();
            List<Chain> fewer = new ArrayList<>(lists.subList(0, idle));
            for (int i = idle; i < lists.size(); i += 2) {
                Merge merge = merge(passes.size(), lists.get(i), lists.get(i + 1));
                merges.add(merge);
                fewer.add(merge.merged());
            }
            // @end
            lists = List.copyOf(fewer);
            passes.add(lists);
        }
        // @start region=finish
        List<Integer> links = Arrays.stream(next).boxed().toList();
        return new Sorted(List.copyOf(passes), List.copyOf(merges), links);
        // @end
    }

    /** Returns the runs, each linked into a list. A run's first two keys set its direction, and it goes on for as long as it can. */
    private List<Chain> runs() {
        List<Chain> runs = new ArrayList<>();
        int from = 0;
        while (from < keys.size()) {
            // @start region=find-run
            int to = from + 1;
            boolean falls = to < keys.size() && less(to, from);
            while (to < keys.size() && !(falls ? less(to - 1, to) : less(to, to - 1))) {
                to++;
            }
            for (int i = from; i < to; i++) {
                next[i] = falls ? i - 1 : i + 1;
            }
            next[falls ? from : to - 1] = END;
            // @end
            runs.add(follow(from, to, falls ? to - 1 : from));
            from = to;
        }
        return List.copyOf(runs);
    }

    /** Merges two neighbouring lists into one, by changing their links. */
    private Merge merge(int pass, Chain left, Chain right) {
        int current = left.head();
        int other = right.head();
        int head = END;
        int tail = END;
        int comparisons = 0;
        // From head to tail the keys are in order,
        // and none is larger than a key still waiting.
        while (current != END) {
            comparisons++;
            // @start region=compare-heads
            // A tie stays on the current list.
            if (less(other, current)) {
                int smaller = other;
                other = current;
                current = smaller;
            }
            if (tail == END) {
                head = current;
            } else {
                next[tail] = current;
            }
            // @end
            tail = current;
            current = next[current];
        }
        // @start region=attach-rest
        next[tail] = other; // one link attaches the rest
        // @end
        return new Merge(pass, left, right, follow(left.from(), right.to(), head), comparisons);
    }

    private boolean less(int one, int other) {
        return keys.get(one) < keys.get(other);
    }

    /** Reads a list off its links, for the record. The sort itself needs only the head. */
    private Chain follow(int from, int to, int head) {
        return new Chain(
                from,
                to,
                IntStream.iterate(head, at -> at != END, at -> next[at]).boxed().toList());
    }

    /**
     * A sorted list, made of the keys at positions {@code from} up to but not including {@code to}.
     *
     * @param order those positions, in the order of the links
     */
    public record Chain(int from, int to, List<Integer> order) {
        int head() {
            return order.get(0);
        }

        /** Whether this run was linked backwards. */
        public boolean falls() {
            return head() != from;
        }
    }

    /** Two neighbouring lists made one. Each comparison placed one key, and the rest came free. */
    public record Merge(int pass, Chain left, Chain right, Chain merged, int comparisons) {}

    /**
     * A finished sort.
     *
     * @param passes the lists at the start, which are the runs, and after each pass
     * @param links for each position, the one that follows it
     */
    public record Sorted(List<List<Chain>> passes, List<Merge> merges, List<Integer> links) {
        public List<Chain> runs() {
            return passes.get(0);
        }

        public List<Integer> order() {
            return passes.get(passes.size() - 1).get(0).order();
        }

        /** The comparisons of the whole sort. Finding the runs compares each key with its neighbour once. */
        public int comparisons() {
            return links.size()
                    - 1
                    + merges.stream().mapToInt(Merge::comparisons).sum();
        }
    }
}
