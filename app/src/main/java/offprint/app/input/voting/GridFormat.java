package offprint.app.input.voting;

import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import offprint.algorithms.voting.Ballot;
import offprint.app.input.Line;
import offprint.app.input.notation.Decimals;
import offprint.app.input.tables.Row;
import offprint.app.input.tables.Separator;
import offprint.app.wording.Words;

/** The ballots of a {@link Grid}: a rank for each candidate, or a whole ranking in one cell. */
final class GridFormat {
    private static final Pattern DIGITS = Pattern.compile("\\p{Nd}++");
    private static final int LONGEST_RANK = 9;

    private final Grid grid;
    private final GridColumns columns;
    private final BallotBox box;
    private final Set<String> unranked = new LinkedHashSet<>();
    private boolean anyRank;
    private boolean anyZero;

    private GridFormat(Grid grid, BallotBox box) {
        this.grid = grid;
        this.box = box;
        columns = GridColumns.of(grid);
    }

    static void read(Grid grid, BallotBox box) {
        GridFormat format = new GridFormat(grid, box);
        if (format.columns.rankings()) {
            format.readRankings();
        } else {
            format.readRanks();
        }
        grid.notes().forEach(box::note);
    }

    /** The ranking of one voter. Unquoted in a file of semicolons, its names spill into the cells after. */
    static String ranking(Grid grid, Row voter, int column) {
        boolean spilt = grid.separator() == Separator.SEMICOLON
                && column < voter.size()
                && !voter.cell(column).contains(";");
        int after = grid.header().size() - 1 - column;
        return spilt && after == 0 ? String.join(";", voter.cells().subList(column, voter.size())) : voter.cell(column);
    }

    /** Whether a voter's cells cannot be matched to their headings. */
    static boolean isAskew(Grid grid, GridColumns columns, Row voter) {
        boolean spills = columns.rankings()
                && grid.separator() == Separator.SEMICOLON
                && columns.votes().contains(grid.header().size() - 1);
        return (!spills && grid.isAskew(voter))
                || columns.votes().stream()
                        .anyMatch(column -> voter.cell(column).contains("\n"));
    }

    private void requireInLine(Row voter) {
        if (isAskew(grid, columns, voter)) {
            throw voter.refuse(
                    "This row does not line up with the header on line "
                            + grid.header().line()
                            + ". Give it one cell for each heading, put quotation marks round a cell that holds the separator, and remove any stray one.");
        }
    }

    private void readRanks() {
        Row header = grid.header();
        List<String> names = columns.votes().stream()
                .map(column -> GridColumns.candidate(header.cell(column)))
                .toList();
        names.forEach(name -> box.declare(name, header.line()));
        for (Row voter : grid.voters()) {
            requireInLine(voter);
            box.castRanks(
                    1,
                    columns.votes().stream().map(column -> rank(voter, column)).toList(),
                    voter.line());
        }
        if (!anyRank && !grid.voters().isEmpty()) {
            throw header.refuse(
                    "This looks like the header of a grid, but no cell below holds a rank. If each line is a ranking, write it with >, as in Ann > Bob > Cy.");
        }
        if (names.stream().allMatch(GridColumns::isRank)) {
            box.note("Line " + header.line()
                    + " was read as the candidates’ names. If it is a ballot, put a header above it.");
        }
        if (!unranked.isEmpty()) {
            box.note(Words.list(unranked.stream().map(Words::quote).toList()) + " counted as no rank.");
        }
        if (anyZero) {
            box.note("A rank of 0 counted as better than 1. If it means no rank, empty those cells.");
        }
    }

    private int rank(Row voter, int column) {
        String cell = voter.cell(column);
        if (Decimals.isSpreadsheetError(cell)) {
            throw voter.refuse(Decimals.notANumber(cell));
        }
        Matcher digits = DIGITS.matcher(cell);
        if (!digits.find()) {
            if (!cell.isEmpty() && unranked.size() < 4) {
                unranked.add(cell);
            }
            return Ballot.UNRANKED;
        }
        double rank = Decimals.parse(cell)
                .orElseGet(() -> digits.group().length() > LONGEST_RANK ? -1 : Integer.parseInt(digits.group()));
        if (rank < 0 || rank >= 1e9 || rank != Math.rint(rank)) {
            throw voter.refuse(
                    Words.quote(cell)
                            + " cannot be a rank. Use 1, 2, 3 and so on, with equal numbers for a tie, and remove any column that is not a candidate.");
        }
        anyRank = true;
        anyZero |= rank == 0;
        return (int) rank;
    }

    /** Cells such as "Sea;Hills;City;" or "Sea > Hills = City". */
    private void readRankings() {
        if (columns.votes().size() > 1) {
            throw grid.header()
                    .refuse("The columns "
                            + Words.list(columns.votes().stream()
                                    .map(grid.header()::cell)
                                    .map(Words::quote)
                                    .toList()) + " each hold a ranking. Keep one.");
        }
        for (Row voter : grid.voters()) {
            requireInLine(voter);
            String order = ranking(grid, voter, columns.votes().get(0));
            List<List<Integer>> groups = order.contains(">")
                    ? TypedFormat.groups(new Line(voter.line(), order), box)
                    : Arrays.stream(order.split(";"))
                            .map(String::strip)
                            .filter(name -> !name.isEmpty())
                            .map(name -> List.of(box.candidate(name, voter.line())))
                            .toList();
            box.castOrder(1, groups, voter.line());
        }
    }
}
