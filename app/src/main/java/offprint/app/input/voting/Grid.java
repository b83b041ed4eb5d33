package offprint.app.input.voting;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import offprint.app.input.Limits;
import offprint.app.input.Line;
import offprint.app.input.tables.Cells;
import offprint.app.input.tables.Layout;
import offprint.app.input.tables.Row;
import offprint.app.input.tables.Separator;
import offprint.app.wording.Words;

/**
 * A spreadsheet or a form's export, parted into its header and its voters.
 *
 * @param notes on the rows that are neither
 */
record Grid(Row header, List<Row> voters, Separator separator, List<String> notes) {
    private static final int MOST_TITLES = 20;
    private static final Pattern UNIT = Pattern.compile("|[-–—]++|\\(.*\\)|\\[.*\\]");
    private static final Pattern SPACED_RANKS = Pattern.compile("\\d{1,2}\\s++\\d{1,2}(?:\\s|$)");

    /** The header may come after titles, but not after anything that looks like a typed ranking. */
    static boolean fits(List<Line> lines) {
        List<String> top = lines.stream().limit(MOST_TITLES).map(Line::text).toList();
        for (String line : top) {
            boolean separated = line.chars().anyMatch(c -> "\t,;|".indexOf(c) >= 0);
            if (line.contains(">")) {
                return separated && (line.contains("]") || GridColumns.startsWithVoterHeading(line));
            }
            if (separated) {
                return true;
            }
        }
        return top.size() > 1
                && 2
                                * top.stream()
                                        .filter(line -> !line.contains("=")
                                                && SPACED_RANKS.matcher(line).find())
                                        .count()
                        >= top.size();
    }

    /** Empty if there are no rows. */
    static Optional<Grid> read(String text) {
        Cells cells = Cells.ofWords(text);
        List<Row> rows = cells.rows();
        if (rows.isEmpty()) {
            return Optional.empty();
        }
        int top = headerAt(rows, cells.separator());
        Row header = rows.get(top);
        int first = top + 1;
        if (first < rows.size() && namesColumnsUnder(header, rows.get(first))) {
            header = merged(header, rows.get(first++));
        }
        int start = first < rows.size() - 1 && rows.get(first).cells().stream().allMatch(UNIT.asMatchPredicate())
                ? first + 1
                : first;
        int end = rows.size();
        while (end > start + 1 && isFooter(rows.get(end - 1), rows.get(start), header)) {
            end--;
        }
        List<String> notes = new ArrayList<>(Layout.skipped(
                Stream.concat(rows.subList(first, start).stream(), rows.subList(end, rows.size()).stream())
                        .toList()));
        if (top > 0) {
            notes.add("The ballots’ header was taken to be line " + header.line() + ", and what is above it a title.");
        }
        if (cells.emptyRows() > 0) {
            notes.add("Skipped " + Words.count(cells.emptyRows(), "row") + " with nothing in any column.");
        }
        return Optional.of(new Grid(header, rows.subList(start, end), cells.separator(), notes));
    }

    /** Whether a stray separator or quotation mark has moved this row's cells from under their headings. */
    boolean isAskew(Row voter) {
        if (separator == Separator.SPACES) {
            return voter.size() != header.size();
        }
        boolean swallowsRows = header.size() > 2
                && voter.cells().stream()
                        .filter(cell -> cell.contains("\n"))
                        .flatMap(cell -> cell.lines().skip(1))
                        .anyMatch(line ->
                                line.chars().filter(c -> c == separator.mark()).count() == header.size() - 1);
        return swallowsRows || voter.size() > header.size();
    }

    /** The row that is most like a header, among the first and those near it that hold no vote. */
    private static int headerAt(List<Row> rows, Separator separator) {
        List<Row> top = rows.subList(0, Math.min(rows.size(), MOST_TITLES));
        int firstVote = (int) top.stream().takeWhile(row -> !holdsVote(row)).count();
        int best = pastTitles(top, separator == Separator.SEMICOLON && firstVote == top.size() && top.size() > 2);
        for (int i = best + 1; i < top.size(); i++) {
            Row row = top.get(i);
            boolean headed = row.cells().stream().anyMatch(GridColumns::isFormHeading);
            boolean eligible = !holdsVote(row) && (headed || (i < firstVote && firstVote < top.size()));
            if (eligible && score(row) >= score(top.get(best)) && !namesColumnsUnder(top.get(best), row)) {
                best = i;
            }
        }
        return best;
    }

    /** The first row of several cells; or, above one column of rankings, the last lone cell that is on no ballot. */
    private static int pastTitles(List<Row> top, boolean rankings) {
        int lone = (int) top.stream().takeWhile(row -> row.size() < 2).count();
        if (lone == 0 || (lone < top.size() && !rankings)) {
            return lone;
        }
        int at = lone - 1;
        while (at > 0 && isOnABallot(top.get(at), top)) {
            at--;
        }
        return at;
    }

    private static boolean isOnABallot(Row lone, List<Row> top) {
        return lone.cell(0).contains(";")
                || top.stream()
                                .filter(row -> row.cells().contains(lone.cell(0)))
                                .count()
                        > 1;
    }

    private static long score(Row row) {
        return row.cells().stream()
                        .filter(UNIT.asMatchPredicate().negate())
                        .distinct()
                        .count()
                + (row.size() > 1 && row.cells().stream().anyMatch(GridColumns::isFormHeading)
                        ? Limits.MOST_COLUMNS
                        : 0);
    }

    /** As in a survey's export, where a question spans the columns and the next row names its options. */
    private static boolean namesColumnsUnder(Row header, Row next) {
        return next.cell(0).isEmpty()
                && !header.cell(0).isEmpty()
                && !holdsVote(next)
                && IntStream.range(0, next.size())
                        .anyMatch(column -> header.cell(column).isEmpty()
                                && !UNIT.matcher(next.cell(column)).matches());
    }

    private static Row merged(Row upper, Row lower) {
        return Row.of(
                upper.line(),
                IntStream.range(0, Math.max(upper.size(), lower.size()))
                        .mapToObj(column -> (lower.cell(column).isEmpty() ? upper : lower).cell(column))
                        .toList());
    }

    private static boolean holdsVote(Row row) {
        return row.cells().stream().anyMatch(cell -> GridColumns.isRank(cell) || GridColumns.identifies(cell));
    }

    /** Totals, or words alone where the first voter has a rank, a time or an address. */
    private static boolean isFooter(Row row, Row firstVoter, Row header) {
        String usual = firstVoter.cell(0);
        boolean remark = row.size() == 1
                && header.size() > 1
                && !holdsVote(row)
                && row.cell(0).contains(" ")
                && (GridColumns.isRank(usual)
                        || GridColumns.identifies(usual)
                        || row.cell(0).split(" ", 4).length > 3);
        return remark || (row.isTotals() && row.numeric() > 0);
    }
}
