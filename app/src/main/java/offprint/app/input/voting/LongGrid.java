package offprint.app.input.voting;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import offprint.algorithms.Cancellation;
import offprint.app.input.Limits;
import offprint.app.input.tables.Column;
import offprint.app.input.tables.Layout;
import offprint.app.input.tables.Row;
import offprint.app.input.tables.Separator;

/** Gathers a table that has a row for each rank of each voter into one with a row for each voter. */
final class LongGrid {
    private static final int MOST_PLACES = 100;
    private static final List<String> RANKS =
            List.of("rank", "ranking", "preference", "position", "place", "order", "voterank");
    private static final List<String> CANDIDATES =
            List.of("candidate", "candidatename", "candidateid", "option", "alternative", "item", "choice");
    private static final List<String> BALLOTS = List.of(
            "ballot",
            "ballotid",
            "ballot#",
            "ballotno",
            "voter",
            "voterid",
            "prefvoterid",
            "respondent",
            "respondentid",
            "user",
            "userid",
            "id",
            "email",
            "name");

    private LongGrid() {}

    static Optional<Layout> gathered(Layout layout) {
        Optional<Column> rank = headed(layout, RANKS, RankColumns::holdsRanks);
        Optional<Column> candidate = headed(layout, CANDIDATES, column -> !column.isEmpty());
        if (rank.isEmpty() || candidate.isEmpty()) {
            return Optional.empty();
        }
        Row header = layout.headers().get(0);
        Column voter = headed(layout, BALLOTS, column -> !column.neverRepeats())
                .orElseThrow(
                        () -> header.refuse(
                                "Each row gives one candidate’s rank, but no column says whose ballot it is on. Head that column Voter."));
        Map<String, Row> ballots = new LinkedHashMap<>();
        for (Row row : layout.rows()) {
            Cancellation.check();
            Row ballot =
                    ballots.computeIfAbsent(voter.in(row), name -> new Row(row.line(), new ArrayList<>(List.of(name))));
            if (!Ranks.isUnranked(rank.get().in(row))) {
                enter(ballot.cells(), place(rank.get(), row), candidate.get().in(row), row);
            }
        }
        int width =
                Math.max(3, ballots.values().stream().mapToInt(Row::size).max().orElse(0));
        Row headings = Row.of(
                header.line(),
                IntStream.range(0, width)
                        .mapToObj(i -> i == 0 ? OtherColumns.STAND_IN : "Rank " + i)
                        .toList());
        return Optional.of(new Layout(
                List.of(),
                List.of(headings),
                List.copyOf(ballots.values()),
                List.of(),
                Separator.COMMA,
                Stream.concat(
                                layout.notes().stream(),
                                Stream.of(
                                        "The rows with the same " + voter.name() + " were read as one ballot, and only "
                                                + rank.get().name() + " and "
                                                + candidate.get().name() + " were used."))
                        .toList()));
    }

    private static int place(Column rank, Row row) {
        int place = Ranks.of(rank.in(row)).orElse(0);
        if (place < 1 || place > MOST_PLACES) {
            throw row.refuse("Use a rank from 1 to " + MOST_PLACES + " here.");
        }
        return place;
    }

    /** Names at one place are equal. */
    private static void enter(List<String> ballot, int place, String name, Row row) {
        while (ballot.size() <= place) {
            ballot.add("");
        }
        if (ballot.get(place).length() > Limits.MOST_COLUMNS) {
            throw row.refuse(
                    "This voter gives the same rank too many times. Check that each voter has an id of their own.");
        }
        ballot.set(place, ballot.get(place).isEmpty() ? name : ballot.get(place) + " = " + name);
    }

    private static Optional<Column> headed(Layout layout, List<String> keys, Predicate<Column> test) {
        return keys.stream()
                .flatMap(key -> layout.columns(column -> column.isHeaded(List.of(key)) && test.test(column)).stream())
                .findFirst();
    }
}
