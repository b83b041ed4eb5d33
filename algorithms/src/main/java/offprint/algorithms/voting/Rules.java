package offprint.algorithms.voting;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** Four well-known rules to set beside Hill's. An order is a list of groups of tied candidates, best first. */
public final class Rules {
    private Rules() {}

    /** The order of an instant runoff, and whether any round had to choose among equal lowest. */
    public record Runoff(List<List<Integer>> order, boolean tied) {}

    /** Only first choices count. */
    public static List<List<Integer>> plurality(Teller teller) {
        return byScore(teller.tally(teller.everyone()).parts());
    }

    /** A ballot gives a point for each rival ranked lower and a half for each ranked equal, so the fights suffice. */
    public static List<Double> bordaPoints(Election election, StraightFights fights) {
        int size = election.candidates().size();
        return IntStream.range(0, size)
                .mapToObj(candidate -> IntStream.range(0, size)
                                .filter(rival -> rival != candidate)
                                .mapToLong(rival -> election.voters()
                                        + fights.votes(candidate, rival)
                                        - fights.votes(rival, candidate))
                                .sum()
                        / 2.0)
                .toList();
    }

    /** Drops the lowest and counts again, until nobody is left. Among equal lowest, the latest candidate goes. */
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

    /** Next come all those to whom no remaining rival has a stronger path of wins than they have back. */
    public static List<List<Integer>> schulze(int size, StraightFights fights) {
        long[][] path = strongestPaths(size, fights);
        List<Integer> remaining =
                new ArrayList<>(IntStream.range(0, size).boxed().toList());
        List<List<Integer>> order = new ArrayList<>();
        while (!remaining.isEmpty()) {
            List<Integer> unbeaten = remaining.stream()
                    .filter(i -> remaining.stream().noneMatch(j -> path[j][i] > path[i][j]))
                    .toList();
            order.add(unbeaten);
            remaining.removeAll(unbeaten);
        }
        return List.copyOf(order);
    }

    /** Groups the candidates by a score for each, highest first. */
    public static <S extends Comparable<S>> List<List<Integer>> byScore(List<S> scores) {
        Map<S, List<Integer>> groups = new TreeMap<>(Comparator.reverseOrder());
        for (int candidate = 0; candidate < scores.size(); candidate++) {
            groups.computeIfAbsent(scores.get(candidate), score -> new ArrayList<>())
                    .add(candidate);
        }
        return groups.values().stream().map(List::copyOf).toList();
    }

    /** A win is as strong as the winner's votes, and a path as its weakest win. */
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
                    path[i][j] = Math.max(path[i][j], Math.min(path[i][via], path[via][j]));
                }
            }
        }
        return path;
    }
}
