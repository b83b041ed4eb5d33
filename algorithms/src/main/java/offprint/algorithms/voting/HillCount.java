package offprint.algorithms.voting;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * Orders the candidates by the number of straight fights that each wins,
 * and fills the seats from the top. This is I. D. Hill, Algorithm 88, An
 * electoral method, The Computer Journal 18 (1975) 89–90. But for its
 * scoring of draws, it is known today as Copeland's method. Ties are
 * reported and never broken.
 *
 * @param order the candidates in groups with equally many wins, most
 *     first
 * @param elected those whose whole group fits within the seats
 * @param undecided the group that straddles the last seat, if one does
 */
public record HillCount(StraightFights fights, List<Group> order, List<String> elected, List<String> undecided) {
    /** Counts an election for this many seats. */
    public static HillCount of(Election election, int seats) {
        StraightFights fights = StraightFights.of(election);
        List<Group> order = orderByWins(election.candidates(), fights);
        List<String> elected = new ArrayList<>();
        List<String> undecided = new ArrayList<>();
        // @start region=fill-seats
        for (Group group : order) {
            int lastPlace = group.place() + group.names().size() - 1;
            if (lastPlace <= seats) {
                elected.addAll(group.names());
            } else if (group.place() <= seats) {
                undecided.addAll(group.names());
            }
        }
        // @end
        return new HillCount(fights, order, List.copyOf(elected), List.copyOf(undecided));
    }

    /**
     * Returns the candidates in groups with equally many wins, most
     * first.
     */
    private static List<Group> orderByWins(List<String> candidates, StraightFights fights) {
        Map<Integer, List<String>> byWins = new TreeMap<>(Comparator.reverseOrder());
        for (int i = 0; i < candidates.size(); i++) {
            int wins = fights.wins(i);
            byWins.computeIfAbsent(wins, w -> new ArrayList<>()).add(candidates.get(i));
        }
        List<Group> order = new ArrayList<>();
        int place = 1;
        for (List<String> names : byWins.values()) {
            order.add(new Group(place, List.copyOf(names)));
            place += names.size();
        }
        return List.copyOf(order);
    }

    /**
     * Candidates who share a place, which is one more than the number of
     * candidates above them.
     */
    public record Group(int place, List<String> names) {}
}
