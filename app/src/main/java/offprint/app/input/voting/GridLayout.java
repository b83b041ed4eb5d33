package offprint.app.input.voting;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import offprint.app.input.Limits;
import offprint.app.input.Line;
import offprint.app.input.notation.Decimals;
import offprint.app.input.tables.Cells;
import offprint.app.input.tables.ColumnChoice;
import offprint.app.input.tables.Headings;
import offprint.app.input.tables.Layout;
import offprint.app.input.tables.Row;
import offprint.app.input.tables.Separator;
import offprint.app.wording.Words;

/** Parts a spreadsheet or a form's export into its header and its voters. */
final class GridLayout {
    private static final int MOST_TITLES = 20;
    private static final Pattern SPACED_RANKS = Pattern.compile("(?:\\d{1,2}|-)\\s++(?:\\d{1,2}|-)(?:\\s|$)");

    private GridLayout() {}

    /** The header may come after titles, but not after anything that looks like a typed ranking. */
    static boolean fits(List<Line> lines) {
        List<String> top = lines.stream()
                .limit(MOST_TITLES)
                .map(line -> TypedLines.withoutComment(line.text()))
                .toList();
        for (String line : top) {
            boolean separated = line.chars().anyMatch(c -> "\t,;|".indexOf(c) >= 0);
            if (line.contains(">")) {
                return separated
                        && (line.contains("]")
                                || OtherColumns.isVoterHeading(Line.unquote(line.split("[\t,;]", 2)[0])));
            }
            if (separated) {
                return !TypedLines.startsWithCountAndColon(line);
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
    static Optional<Layout> find(String text, ColumnChoice choice) {
        Cells cells = Cells.ofWords(text);
        List<Row> rows = cells.rows();
        if (rows.isEmpty()) {
            return Optional.empty();
        }
        Row widest = Collections.max(rows, Comparator.comparingInt(Row::size));
        if ((long) widest.size() * rows.size() > Limits.MOST_BYTES) {
            throw widest.refuse("This grid has too many rows and columns to be ballots. Keep only the ranks.");
        }
        if (choice.header().isPresent()) {
            return Optional.of(under(choice.headerIn(rows), cells, List.of()));
        }
        int top = headerAt(rows, cells.separator());
        List<String> notes = top < 1
                ? List.of()
                : List.of("The ballots’ header was taken to be line "
                        + rows.get(top).line() + ", and what is above it a title.");
        return SidewaysGrid.turned(cells).or(() -> {
            Layout layout = under(isABallot(rows.get(top), rows) ? -1 : top, cells, notes);
            return LongGrid.gathered(layout).or(() -> Optional.of(layout));
        });
    }

    /** The grid whose header is this row, or which has none if the index is −1. */
    private static Layout under(int top, Cells cells, List<String> remarks) {
        List<Row> rows = cells.rows();
        List<Row> headers = headers(rows, top);
        int first = top
                + (top >= 0 && top + 1 < rows.size() && namesColumnsUnder(rows.get(top), rows.get(top + 1)) ? 2 : 1);
        int start = first < rows.size() - 1 && top >= 0 && isUnderHeader(rows.get(first)) ? first + 1 : first;
        int end = rows.size();
        while (end > start + 1
                && isFooter(rows.get(end - 1), rows.get(start), headers.isEmpty() ? rows.get(start) : headers.get(0))) {
            end--;
        }
        List<String> notes = new ArrayList<>(Layout.skipped(Stream.concat(
                        rows.subList(first, start).stream().filter(row -> !isImportIds(row)),
                        rows.subList(end, rows.size()).stream())
                .toList()));
        notes.addAll(remarks);
        if (cells.emptyRows() > 0) {
            notes.add("Skipped " + Words.count(cells.emptyRows(), "row") + " with nothing in any column.");
        }
        return new Layout(
                rows.subList(0, start),
                headers,
                unspilt(rows.subList(start, end), headers, cells.separator()),
                rows.subList(end, rows.size()),
                cells.separator(),
                notes);
    }

    /** The header, and above it any row of short names for the same columns, as some surveys write. */
    private static List<Row> headers(List<Row> rows, int top) {
        if (top < 0) {
            return List.of();
        }
        Row header = rows.get(top);
        if (top + 1 < rows.size() && namesColumnsUnder(header, rows.get(top + 1))) {
            return List.of(merged(header, rows.get(top + 1)));
        }
        return top > 0 && header.size() > 2 && rows.get(top - 1).size() == header.size()
                ? List.of(header, rows.get(top - 1))
                : List.of(header);
    }

    /** Unquoted in a file of semicolons, the names of a ranking in the last column spill into the cells after it. */
    private static List<Row> unspilt(List<Row> voters, List<Row> headers, Separator separator) {
        int last = headers.isEmpty() ? -1 : headers.get(0).size() - 1;
        List<Row> sample = Cells.spread(voters, MOST_TITLES * MOST_TITLES);
        boolean spills = separator == Separator.SEMICOLON
                && last >= 0
                && !OtherColumns.isVoterHeading(headers.get(0).cell(last))
                && sample.stream()
                        .noneMatch(row ->
                                row.cells().stream().skip(Math.max(1, last - 1)).anyMatch(Ranks::isRank))
                && Ranks.placeIn(headers.get(0).cell(last)).isEmpty();
        return !spills
                ? voters
                : voters.stream()
                        .map(row -> row.size() <= last + 1
                                ? row
                                : Row.of(
                                        row.line(),
                                        Stream.concat(
                                                        row.cells().stream().limit(last),
                                                        Stream.of(String.join(
                                                                ";", row.cells().subList(last, row.size()))))
                                                .toList()))
                        .toList();
    }

    /** The row that is most like a header, among the first and those near it that hold no vote. */
    private static int headerAt(List<Row> rows, Separator separator) {
        List<Row> top = rows.subList(0, Math.min(rows.size(), MOST_TITLES));
        for (int i = 0; i + 1 < top.size(); i++) {
            if (isImportIds(top.get(i + 1))
                    || (top.get(i + 1).numeric() < 2 && namesPlaces(top.get(i), top.get(i + 1)))) {
                return i;
            }
        }
        return likeliestHeader(top, separator);
    }

    private static int likeliestHeader(List<Row> top, Separator separator) {
        int firstVote = (int) top.stream().takeWhile(row -> !holdsVote(row)).count();
        int best = pastTitles(top, separator == Separator.SEMICOLON && firstVote == top.size() && top.size() > 2);
        for (int i = best + 1; i < top.size(); i++) {
            Row row = top.get(i);
            boolean headed = row.cells().stream().anyMatch(GridLayout::isFormHeading);
            boolean eligible = !holdsVote(row) && (headed || (i < firstVote && firstVote < top.size()));
            if (eligible && score(row) >= score(top.get(best)) && !namesColumnsUnder(top.get(best), row)) {
                best = i;
            }
        }
        return best;
    }

    /** Whether a row has a first and a second place, over cells that are not themselves places. */
    private static boolean namesPlaces(Row row, Row next) {
        Set<Integer> places = IntStream.range(0, row.size())
                .filter(i -> !Decimals.isNumber(row.cell(i))
                        && !Ranks.isUnranked(next.cell(i))
                        && !Ranks.isSpeltOut(next.cell(i)))
                .mapToObj(i -> Ranks.placeIn(row.cell(i)))
                .flatMap(Optional::stream)
                .map(Ranks.Place::number)
                .collect(Collectors.toSet());
        return places.containsAll(List.of(1, 2)) && row.cells().stream().noneMatch(OtherColumns::isAddress);
    }

    /** A first row with a number or a time, whose names come again below, is no header. */
    private static boolean isABallot(Row first, List<Row> rows) {
        Set<String> below = rows.stream()
                .skip(1)
                .limit(MOST_TITLES * MOST_TITLES)
                .flatMap(row -> row.cells().stream())
                .collect(Collectors.toSet());
        Map<Boolean, List<String>> cells = first.cells().stream()
                .filter(cell -> !Ranks.isSkipped(cell))
                .collect(Collectors.partitioningBy(cell ->
                        Decimals.isNumber(cell) || OtherColumns.identifies(cell) || cell.equals(OtherColumns.NOBODY)));
        List<String> names = cells.getOrDefault(false, List.of());
        return first.equals(rows.get(0))
                && !cells.getOrDefault(true, List.of()).isEmpty()
                && Ranks.most(names, below::contains);
    }

    private static boolean isImportIds(Row row) {
        return row.cells().stream().anyMatch(cell -> cell.startsWith("{\"ImportId\""));
    }

    private static boolean isUnderHeader(Row row) {
        return isImportIds(row) || row.cells().stream().allMatch(Headings::isUnit);
    }

    private static boolean isFormHeading(String cell) {
        return (cell.endsWith("]") && Headings.question(cell).isPresent()) || OtherColumns.isVoterHeading(cell);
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
                        .filter(cell -> !Headings.isUnit(cell))
                        .distinct()
                        .count()
                + (row.size() > 1 && row.cells().stream().anyMatch(GridLayout::isFormHeading)
                        ? Limits.MOST_COLUMNS
                        : 0);
    }

    /** As in a survey's export, where a question spans the columns and the next row names its options. */
    private static boolean namesColumnsUnder(Row header, Row next) {
        return next.cell(0).isEmpty()
                && !header.cell(0).isEmpty()
                && !holdsVote(next)
                && IntStream.range(0, next.size())
                        .anyMatch(column -> header.cell(column).isEmpty() && !Headings.isUnit(next.cell(column)));
    }

    private static Row merged(Row upper, Row lower) {
        return Row.of(
                upper.line(),
                IntStream.range(0, Math.max(upper.size(), lower.size()))
                        .mapToObj(column -> (lower.cell(column).isEmpty() ? upper : lower).cell(column))
                        .toList());
    }

    private static boolean holdsVote(Row row) {
        return row.cells().stream()
                .anyMatch(cell ->
                        Ranks.isRank(cell) || OtherColumns.identifies(cell) || cell.equals(OtherColumns.NOBODY));
    }

    /** Totals, or words alone where the first voter has a rank, a time or an address. */
    private static boolean isFooter(Row row, Row firstVoter, Row header) {
        String usual = firstVoter.cell(0);
        boolean remark = row.size() == 1
                && header.size() > 1
                && !holdsVote(row)
                && row.cell(0).contains(" ")
                && (Ranks.isRank(usual)
                        || OtherColumns.identifies(usual)
                        || row.cell(0).split(" ", 4).length > 3);
        return remark || (row.isTotals() && row.numeric() > 0);
    }
}
