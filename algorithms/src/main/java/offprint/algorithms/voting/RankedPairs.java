package offprint.algorithms.voting;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import offprint.algorithms.Cancellation;

/**
 * Orders the candidates by Tideman's ranked pairs: lock the straight
 * fights in order of margin, and skip any that would close a circle.
 *
 * <p>Fights with equal margins have no order, and none is invented. A
 * fight is locked or skipped only if it would be so whichever came first.
 * Otherwise it is left open, and settles nothing.
 */
public final class RankedPairs {
    private final int size;

    /** Whether a chain of locked fights leads from one to another. */
    private final boolean[][] above;

    /** The fights so far that have not been skipped. */
    private final boolean[][] possible;

    private RankedPairs(int size) {
        this.size = size;
        above = new boolean[size][size];
        possible = new boolean[size][size];
    }

    /** Ranks this many candidates by their straight fights. */
    public static Ranking of(int size, StraightFights fights) {
        RankedPairs pairs = new RankedPairs(size);
        List<Decision> decisions = new ArrayList<>();
        for (List<Win> equals : byMargin(size, fights)) {
            Cancellation.check();
            // Any of these might have its turn before the
            // others, so each must reckon with them all.
            for (Win win : equals) {
                pairs.possible[win.winner][win.loser] = !pairs.above[win.loser][win.winner];
            }
            List<Decision> made = equals.stream()
                    .map(win -> new Decision(win, pairs.fate(win)))
                    .toList();
            made.stream().filter(d -> d.fate == Fate.LOCKED).forEach(d -> pairs.lock(d.win));
            decisions.addAll(made);
        }
        return new Ranking(pairs.order(), List.copyOf(decisions));
    }

    private Fate fate(Win win) {
        // @start region=skip-pair
        if (above[win.loser][win.winner]) {
            return Fate.SKIPPED;
        }
        // @end
        // @start region=lock-pair
        boolean safe = above[win.winner][win.loser] || !mayLead(win.loser, win.winner, new boolean[size]);
        return safe ? Fate.LOCKED : Fate.OPEN;
        // @end
    }

    /** Puts the winner and all above over the loser and all below. */
    private void lock(Win win) {
        for (int i = 0; i < size; i++) {
            if (i == win.winner || above[i][win.winner]) {
                for (int j = 0; j < size; j++) {
                    above[i][j] |= j == win.loser || above[win.loser][j];
                }
            }
        }
    }

    /**
     * Returns whether fights that are not skipped lead from one candidate
     * to another, by depth-first search.
     */
    private boolean mayLead(int from, int to, boolean[] seen) {
        seen[from] = true;
        for (int next = 0; next < size; next++) {
            // Nobody locked below the goal can lead to it.
            boolean usable = possible[from][next] && !seen[next] && !above[to][next];
            if (usable && (next == to || mayLead(next, to, seen))) {
                return true;
            }
        }
        return false;
    }

    /** Gives each place to all who have nobody left locked above them. */
    private List<List<Integer>> order() {
        List<Integer> remaining = new ArrayList<>();
        for (int i = 0; i < size; i++) {
            remaining.add(i);
        }
        // @start region=read-order
        List<List<Integer>> order = new ArrayList<>();
        while (!remaining.isEmpty()) {
            List<Integer> top = remaining.stream()
                    .filter(i -> remaining.stream().noneMatch(j -> above[j][i]))
                    .toList();
            order.add(top);
            remaining.removeAll(top);
        }
        // @end
        return List.copyOf(order);
    }

    /** Returns the wins in groups of equal margin, widest first. */
    private static Collection<List<Win>> byMargin(int size, StraightFights fights) {
        Map<Long, List<Win>> groups = new TreeMap<>(Comparator.reverseOrder());
        for (int i = 0; i < size; i++) {
            for (int j = 0; j < size; j++) {
                long margin = fights.votes(i, j) - fights.votes(j, i);
                if (margin > 0) {
                    groups.computeIfAbsent(margin, m -> new ArrayList<>()).add(new Win(i, j, margin));
                }
            }
        }
        return groups.values();
    }

    /** What becomes of a fight. */
    public enum Fate {
        LOCKED,
        SKIPPED,
        /** It may depend on the order of fights with equal margins. */
        OPEN
    }

    /** A straight fight that was not drawn. */
    public record Win(int winner, int loser, long margin) {}

    /** A fight, and what became of it. */
    public record Decision(Win win, Fate fate) {}

    /**
     * The groups of tied candidates, best first, and the decisions in
     * order of margin.
     */
    public record Ranking(List<List<Integer>> order, List<Decision> decisions) {}
}
