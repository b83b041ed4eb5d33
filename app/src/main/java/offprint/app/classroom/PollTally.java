package offprint.app.classroom;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import offprint.algorithms.voting.Election;
import offprint.algorithms.voting.StraightFights;
import offprint.app.store.Poll;

/** The ballots of a poll: counted for its host's screen, and written out for the lessons and for other programs. */
public record PollTally(Poll.Terms terms, List<Bundle> bundles) {
    private static final Pattern PLAIN_NAME = Pattern.compile("\\p{L}[\\p{L}\\p{M}\\p{N} .'’-]*+");

    /** Equal ballots. */
    public record Bundle(Ranking ranking, long voters) {}

    /**
     * How a candidate is doing.
     *
     * @param firsts the voters who rank them first, alone or tied
     * @param wins the straight fights that they win
     */
    public record Standing(String candidate, long firsts, int wins) {}

    public long voters() {
        return bundles.stream().mapToLong(Bundle::voters).sum();
    }

    /** In the order of the ballot paper, so that rows hold still as votes come in. */
    public List<Standing> standings() {
        StraightFights fights = StraightFights.of(election());
        return IntStream.range(0, terms.candidates().size())
                .mapToObj(candidate ->
                        new Standing(terms.candidates().get(candidate), firsts(candidate), fights.wins(candidate)))
                .toList();
    }

    public String blt() {
        return Stream.of(
                        Stream.of(terms.candidates().size() + " " + terms.seats()),
                        bundles.stream()
                                .map(bundle -> bundle.voters() + " "
                                        + bundle.ranking().write(candidate -> String.valueOf(candidate + 1), "=", " ")
                                        + " 0"),
                        Stream.of("0"),
                        Stream.concat(terms.candidates().stream(), Stream.of(terms.question()))
                                .map(text -> '"' + text + '"'))
                .flatMap(lines -> lines)
                .collect(Collectors.joining("\n", "", "\n"));
    }

    Election election() {
        return new Election(
                terms.candidates(),
                bundles.stream()
                        .map(bundle -> bundle.ranking().castBy(bundle.voters()))
                        .toList());
    }

    /** For a lesson's field. Typed rankings are the easier to edit, but only BLT can hold any name. */
    String text() {
        if (!terms.candidates().stream().allMatch(PLAIN_NAME.asMatchPredicate())) {
            return blt();
        }
        return "candidates: " + String.join(", ", terms.candidates())
                + bundles.stream()
                        .map(bundle ->
                                "\n" + bundle.voters() + ": " + bundle.ranking().typed(terms.candidates()))
                        .collect(Collectors.joining());
    }

    private long firsts(int candidate) {
        return bundles.stream()
                .filter(bundle -> bundle.ranking().ranks().get(candidate) == 1)
                .mapToLong(Bundle::voters)
                .sum();
    }
}
