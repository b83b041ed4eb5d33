package offprint.algorithms.voting;

import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/** The candidates, in the order that every list follows, and the ballots cast for them. */
public record Election(List<String> candidates, List<Ballot> ballots) {
    public Election {
        candidates = List.copyOf(candidates);
        ballots = List.copyOf(ballots);
        for (Ballot ballot : ballots) {
            if (ballot.ranks().size() != candidates.size()) {
                throw new IllegalArgumentException("a ballot needs one rank for each candidate");
            }
        }
    }

    public long voters() {
        return ballots.stream().mapToLong(Ballot::weight).sum();
    }

    /** The same election with these candidates struck from every ballot. */
    public Election without(Set<String> withdrawn) {
        List<Integer> standing = IntStream.range(0, candidates.size())
                .filter(candidate -> !withdrawn.contains(candidates.get(candidate)))
                .boxed()
                .toList();
        if (standing.size() == candidates.size()) {
            return this;
        }
        return new Election(
                pick(candidates, standing),
                ballots.stream()
                        .map(ballot -> new Ballot(ballot.weight(), pick(ballot.ranks(), standing)))
                        .toList());
    }

    private static <T> List<T> pick(List<T> items, List<Integer> positions) {
        return positions.stream().map(items::get).toList();
    }
}
