package offprint.app.input.voting;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import offprint.app.input.InputException;
import offprint.app.input.Limits;
import offprint.app.input.Reading;
import offprint.app.input.tables.Row;
import offprint.app.wording.Words;
import org.apache.commons.csv.CSVFormat;

/**
 * Writes a grid of ballots again with only its votes, so that no link or saved text says who cast them. Every row keeps
 * its line, and the result reads as the same election.
 */
public final class Anonymiser {
    /** One column stands in for those that go, so that a voter who ranked nobody does not become an empty row. */
    private static final String HEADING = "Voter";

    private static final String NOBODY = "anonymous";
    private static final String HIDDEN = "?";
    private static final int MOST_NAMED = 30;
    private static final CSVFormat FORMAT =
            CSVFormat.DEFAULT.builder().setRecordSeparator("").get();

    private final Grid grid;
    private final GridColumns columns;
    private final StringBuilder text = new StringBuilder();
    private int line = 1;

    private Anonymiser(Grid grid) {
        this.grid = grid;
        columns = GridColumns.of(grid);
    }

    /**
     * Any other text comes back as it is. Faults are left for the reader to find, except one such as an open quotation
     * mark, which hides where the columns are: then the whole text is refused.
     */
    public static Reading<String> scrub(String text) {
        return BallotFile.grid(text)
                .map(Anonymiser::new)
                .flatMap(Anonymiser::scrubbed)
                .orElse(Reading.of(text));
    }

    private Optional<Reading<String>> scrubbed() {
        List<Integer> dropped = dropped();
        if (dropped.isEmpty()) {
            return Optional.empty();
        }
        write(grid.header().line(), HEADING, columns.votes().stream().map(grid.header()::cell));
        for (Row voter : grid.voters()) {
            if (GridFormat.isAskew(grid, columns, voter)) {
                // Any of its cells may be a name. One too many keeps it askew, so that it is still refused.
                write(
                        voter.line(),
                        HIDDEN,
                        Stream.generate(() -> HIDDEN).limit(columns.votes().size() + 1L));
            } else {
                write(voter.line(), NOBODY, columns.votes().stream().map(column -> vote(voter, column)));
            }
        }
        String names = dropped.stream().limit(MOST_NAMED).map(this::name).collect(Collectors.joining(", "));
        String note = "Only the votes were kept. Dropped before anything was saved: " + names
                + (dropped.size() > MOST_NAMED ? " and more" : "")
                + ". If one of these is a candidate, head it like Rank [Ann], and the others too.";
        return Optional.of(Reading.of(text.toString()).noting(List.of(note)).noting(grid.notes()));
    }

    /** The columns that hold something other than votes. The stand-in of an earlier scrubbing does not count. */
    private List<Integer> dropped() {
        Row header = grid.header();
        BitSet used = new BitSet();
        IntStream.range(0, header.size())
                .filter(column -> !header.cell(column).isEmpty())
                .forEach(used::set);
        boolean standIn = header.cell(0).equals(HEADING);
        for (Row voter : grid.voters()) {
            IntStream.range(0, Math.min(voter.size(), header.size()))
                    .filter(column -> !voter.cell(column).isEmpty())
                    .forEach(used::set);
            standIn &= voter.cell(0).equals(NOBODY) || voter.cell(0).equals(HIDDEN);
        }
        columns.votes().forEach(used::clear);
        used.set(0, used.get(0) && !standIn);
        return used.stream().boxed().toList();
    }

    private String name(int column) {
        String heading = grid.header().cell(column);
        return heading.isEmpty() || GridColumns.identifies(heading) ? "column " + (column + 1) : Words.quote(heading);
    }

    private String vote(Row voter, int column) {
        if (columns.rankings()) {
            return GridFormat.ranking(grid, voter, column);
        }
        return GridColumns.isAddress(voter.cell(column)) ? HIDDEN : voter.cell(column);
    }

    private void write(int number, String first, Stream<String> rest) {
        Object[] cells = Stream.concat(Stream.of(first), rest)
                .map(cell -> cell.replace('\n', ' ').replace('\t', ' '))
                .toArray();
        text.append("\n".repeat(number - line));
        line = number;
        if (text.length() > Limits.MOST_BYTES) {
            throw new InputException(
                    number, "This grid has too many rows and columns to be ballots. Keep only the ranks.");
        }
        try {
            FORMAT.printRecord(text, cells);
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
    }
}
