package offprint.algorithms.voting;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * Four well-known counting rules to set beside Hill's. Each gives an
 * order, which is a list of groups of tied candidates, best first.
 */
public final class Rules {
    private Rules() {}

    /**
     * Returns the order by plurality, in which only first choices count.
     */
    public static List<List<Integer>> plurality(Teller teller) {
        return byScore(teller.tally(teller.everyone()).parts());
    }

    /**
     * Returns each candidate's Borda count. A ballot gives a point for
     * each rival ranked lower and a half for each ranked equal, so the
     * straight fights are all that is needed.
     */
    public static List<Double> bordaPoints(Election election, StraightFights fights) {
        int size = election.candidates().size();
        long voters = election.voters();
        List<Double> points = new ArrayList<>();
        for (int i = 0; i < size; i++) {
            long halves = 0;
            for (int j = 0; j < size; j++) {
                if (j != i) {
                    halves += voters + fights.votes(i, j) - fights.votes(j, i);
                }
            }
            points.add(halves / 2.0);
        }
        return List.copyOf(points);
    }

    /**
     * Returns the order by instant runoff, which drops the lowest and
     * counts again until nobody is left. Among equal lowest, the latest
     * candidate goes.
     */
    public static Runoff runoff(Teller teller) {
        Deque<List<Integer>> order = new ArrayDeque<>();
        boolean tied = false;
        InPlay inPlay = teller.everyone();
        while (inPlay.size() > 0) {
            List<Integer> lowest = teller.tally(inPlay).lowest();
            int dropped = lowest.get(lowest.size() - 1);
            tied |= lowest.size() > 1;
            order.addFirst(List.of(dropped));
            inPlay = inPlay.without(dropped);
        }
        return new Runoff(List.copyOf(order), tied);
    }

    /**
     * Returns the order by Schulze's method. Each place goes to all those
     * to whom no remaining rival has a stronger path of wins than they
     * have back.
     */
    public static List<List<Integer>> schulze(int size, StraightFights fights) {
        long[][] path = strongestPaths(size, fights);
        List<Integer> remaining = new ArrayList<>();
        for (int i = 0; i < size; i++) {
            remaining.add(i);
        }
        List<List<Integer>> order = new ArrayList<>();
        while (!remaining.isEmpty()) {
            List<Integer> unbeaten = new ArrayList<>();
            for (int i : remaining) {
                if (remaining.stream().noneMatch(j -> path[j][i] > path[i][j])) {
                    unbeaten.add(i);
                }
            }
            order.add(List.copyOf(unbeaten));
            remaining.removeAll(unbeaten);
        }
        return List.copyOf(order);
    }

    /**
     * Returns the strength of the best path of wins from each candidate
     * to each other, by the Floyd–Warshall algorithm. A win is as strong
     * as the winner's votes, and a path as its weakest win.
     */
    private static long[][] strongestPaths(int size, StraightFights fights) {
        long[][] path = new long[size][size];
        for (int i = 0; i < size; i++) {
            for (int j = 0; j < size; j++) {
                path[i][j] = fights.beats(i, j) ? fights.votes(i, j) : 0;
            }
        }
        for (int via = 0; via < size; via++) {
            for (int i = 0; i < size; i++) {
                for (int j = 0; j < size; j++) {
                    long through = Math.min(path[i][via], path[via][j]);
                    path[i][j] = Math.max(path[i][j], through);
                }
            }
        }
        return path;
    }

    /** Groups the candidates by a score for each, highest first. */
    public static <S extends Comparable<S>> List<List<Integer>> byScore(List<S> scores) {
        Map<S, List<Integer>> groups = new TreeMap<>(Comparator.reverseOrder());
        for (int i = 0; i < scores.size(); i++) {
            groups.computeIfAbsent(scores.get(i), s -> new ArrayList<>()).add(i);
        }
        return groups.values().stream().map(List::copyOf).toList();
    }

    /**
     * The order of an instant runoff, and whether any round had to choose
     * among equal lowest.
     */
    public record Runoff(List<List<Integer>> order, boolean tied) {}
}
