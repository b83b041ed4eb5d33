package offprint.algorithms.sorting;

import java.util.List;
import java.util.stream.IntStream;

/** Algorithm 45 as a machine whose states are the labels of its listing. Positions count from 1. */
final class Algol45 {
    private enum Label {
        L2,
        FORWARD,
        BW,
        L1,
        MERGE,
        LB,
        LL1,
        LL2,
        EXIT,
        FIN
    }

    private final List<Double> keys;
    private final int[] list;
    private final int[] heads;
    private int j = 1;
    private int t = 1;
    private int k = 2;
    private int lists;
    private int one;
    private int two;
    private int comparisons;

    Algol45(List<Double> keys) {
        this.keys = keys;
        list = new int[keys.size() + 1];
        heads = new int[keys.size() / 2 + 2];
        Label at = Label.L2;
        while (at != Label.FIN) {
            at = obey(at);
        }
    }

    int comparisons() {
        return comparisons;
    }

    /** Counting from 0, as ours does. */
    List<Integer> order() {
        return IntStream.iterate(heads[1], i -> i != 0, i -> list[i])
                .mapToObj(i -> i - 1)
                .toList();
    }

    private Label obey(Label label) {
        return switch (label) {
            case L2 -> startRun();
            case FORWARD -> forward();
            case BW -> backward();
            case L1 -> nextRun();
            case MERGE -> startPasses();
            case LB -> startMerge();
            case LL1 -> alongFirst();
            case LL2 -> alongSecond();
            default -> endMerge();
        };
    }

    private Label startRun() {
        if (less(k, t)) {
            return Label.BW;
        }
        heads[j] = t;
        return Label.FORWARD;
    }

    private Label forward() {
        list[t] = k;
        if (k == keys.size()) {
            return Label.MERGE;
        }
        t = k++;
        return less(k, t) ? Label.L1 : Label.FORWARD;
    }

    private Label backward() {
        list[k] = t;
        heads[j] = k;
        if (k == keys.size()) {
            return Label.MERGE;
        }
        t = k++;
        return less(t, k) ? Label.L1 : Label.BW;
    }

    private Label nextRun() {
        t = k++;
        heads[++j] = t;
        return t == keys.size() ? Label.MERGE : Label.L2;
    }

    private Label startPasses() {
        lists = j;
        for (int power = 1; power < lists; power += power) {
            t = 2 * power + 1 - lists;
        }
        j = t;
        return lists == 1 ? Label.FIN : Label.LB;
    }

    private Label startMerge() {
        one = heads[t];
        two = heads[t + 1];
        boolean second = less(two, one);
        heads[j] = second ? two : one;
        return second ? Label.LL2 : Label.LL1;
    }

    private Label alongFirst() {
        int from = one;
        one = list[from];
        if (one == 0 || less(two, one)) {
            list[from] = two;
            return one == 0 ? Label.EXIT : Label.LL2;
        }
        return Label.LL1;
    }

    private Label alongSecond() {
        int from = two;
        two = list[from];
        if (two == 0 || less(one, two)) {
            list[from] = one;
            return two == 0 ? Label.EXIT : Label.LL1;
        }
        return Label.LL2;
    }

    private Label endMerge() {
        j++;
        t += 2;
        if (lists <= t) {
            lists = j - 1;
            t = 1;
            j = 1;
        }
        return lists > 1 ? Label.LB : Label.FIN;
    }

    private boolean less(int first, int second) {
        comparisons++;
        return keys.get(first - 1) < keys.get(second - 1);
    }
}
