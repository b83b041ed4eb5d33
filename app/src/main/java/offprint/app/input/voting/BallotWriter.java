package offprint.app.input.voting;

import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import offprint.algorithms.voting.Ballot;
import offprint.algorithms.voting.Election;
import offprint.app.input.Rewriting;
import offprint.app.input.tables.ColumnChoice;

/** Writes an election as typed rankings, which {@link BallotFile} reads. */
public final class BallotWriter {
    private BallotWriter() {}

    /** The candidates are declared first, so that they keep their order whatever the ballots say. */
    public static String write(Election election) {
        StringJoiner lines = new StringJoiner("\n");
        lines.add("candidates: " + String.join(", ", election.candidates()));
        election.ballots()
                .forEach(ballot -> lines.add(ballot.weight() + ": " + ranking(ballot, election.candidates())));
        return lines.toString();
    }

    /** Whether the text would be read as this election. A name from a spreadsheet may hold a comma or a sign, and then it is not. */
    public static boolean canWrite(Election election) {
        int size = election.candidates().size();
        return Rewriting.readsBack(
                () -> meaning(BallotFile.read(write(election), ColumnChoice.GUESS, size)
                        .value()
                        .election()),
                meaning(election));
    }

    /** A ballot as one would type it: {@code Ann > Bob = Cy}. */
    public static String ranking(Ballot ballot, List<String> names) {
        return tiers(ballot).stream()
                .map(tier -> tier.stream().map(names::get).collect(Collectors.joining(" = ")))
                .collect(Collectors.joining(" > "));
    }

    /** The candidates whom a ballot ranks, in groups of equals, best first. */
    public static List<List<Integer>> tiers(Ballot ballot) {
        Map<Integer, List<Integer>> byRank = IntStream.range(0, ballot.ranks().size())
                .filter(candidate -> ballot.ranks().get(candidate) != Ballot.UNRANKED)
                .boxed()
                .collect(Collectors.groupingBy(ballot.ranks()::get, TreeMap::new, Collectors.toList()));
        return List.copyOf(byRank.values());
    }

    /** All that matters of an election, which leaves out any gaps between its ranks. */
    private static List<List<?>> meaning(Election election) {
        return List.of(
                election.candidates(),
                election.ballots().stream().map(Ballot::weight).toList(),
                election.ballots().stream().map(BallotWriter::tiers).toList());
    }
}
