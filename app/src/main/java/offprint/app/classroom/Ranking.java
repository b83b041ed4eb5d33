package offprint.app.classroom;

import java.util.Collections;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import offprint.algorithms.voting.Ballot;
import offprint.app.run.Failure;

/**
 * One voter's order of the candidates.
 *
 * @param ranks for each candidate: 1 for first, with no gaps, or 0 for left out
 */
public record Ranking(List<Integer> ranks) {
    /** From ranks as a form sends them. They may have gaps, and a blank leaves a candidate out. */
    public static Ranking read(List<String> typed) {
        if (!typed.stream().allMatch(rank -> rank.matches("\\d{0,2}"))) {
            throw Failure.invalid("rank", "Give each candidate a whole number, or leave them out.");
        }
        List<Integer> given = typed.stream()
                .map(rank -> rank.isEmpty() ? 0 : Integer.parseInt(rank))
                .toList();
        List<Integer> used =
                given.stream().filter(rank -> rank > 0).distinct().sorted().toList();
        return new Ranking(given.stream().map(rank -> used.indexOf(rank) + 1).toList());
    }

    public static Ranking blank(int candidates) {
        return new Ranking(Collections.nCopies(candidates, 0));
    }

    public boolean isBlank() {
        return ranks.stream().allMatch(rank -> rank == 0);
    }

    /** Such as Ann > Bob = Cy. */
    public String typed(List<String> candidates) {
        return write(candidates::get, " = ", " > ");
    }

    String write(IntFunction<String> name, String tie, String step) {
        return IntStream.rangeClosed(1, Collections.max(ranks))
                .mapToObj(rank -> IntStream.range(0, ranks.size())
                        .filter(candidate -> ranks.get(candidate) == rank)
                        .mapToObj(name)
                        .collect(Collectors.joining(tie)))
                .collect(Collectors.joining(step));
    }

    Ballot castBy(long voters) {
        return new Ballot(
                voters,
                ranks.stream().map(rank -> rank == 0 ? Ballot.UNRANKED : rank).toList());
    }
}
