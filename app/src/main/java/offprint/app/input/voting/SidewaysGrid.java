package offprint.app.input.voting;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import offprint.app.input.notation.Decimals;
import offprint.app.input.tables.Cells;
import offprint.app.input.tables.Headings;
import offprint.app.input.tables.Layout;
import offprint.app.input.tables.Row;
import offprint.app.input.tables.Separator;

/**
 * Turns a grid that has a column for each ballot into one with a row for each. Its rows are the places, as in a textbook's
 * preference schedule, or the candidates.
 */
final class SidewaysGrid {
    private static final int MOST_ROWS = 200;
    private static final Pattern COUNT = Pattern.compile("(?i)(\\d{1,10})(?: (?:voters?|votes?|ballots?))?");
    private static final Set<String> CANDIDATES =
            Set.of("candidate", "candidates", "option", "options", "alternative", "alternatives");

    private SidewaysGrid() {}

    static Optional<Layout> turned(Cells cells) {
        List<Row> rows = cells.rows().stream().dropWhile(row -> row.size() < 2).toList();
        if (rows.size() < 2 || rows.size() > MOST_ROWS) {
            return Optional.empty();
        }
        List<Row> labelled = hasOnlyCounts(rows) ? withPlaces(rows) : rows;
        List<Row> table = labelled.stream()
                .filter(row -> row.size() > 1 || Ranks.isRank(row.cell(0)))
                .toList();
        return table.size() > 1 && (hasPlaces(table) || hasCandidates(table))
                ? Optional.of(turn(table))
                : Optional.empty();
    }

    /** Rows headed 1st, 2nd and so on over names; or 1, 2 and so on under a row of counts. */
    private static boolean hasPlaces(List<Row> rows) {
        List<Row> places =
                rows.stream().filter(row -> Ranks.isRank(row.cell(0))).toList();
        Row top = rows.get(0);
        boolean said = places.stream().allMatch(row -> Ranks.isSpeltOut(row.cell(0)))
                || (!places.contains(top)
                        && (isCounts(top) || Headings.key(top.cell(0)).equals("rank")));
        return said
                && places.size() > 1
                && places.size() >= rows.size() - 2
                && IntStream.range(0, places.size())
                        .allMatch(i -> Ranks.of(places.get(i).cell(0)).orElse(0) == i + 1)
                && places.stream().noneMatch(row -> Ranks.most(rest(row), Ranks::isRank));
    }

    /** Rows headed by names, where the columns are rankings and the rows are not, or the corner says so. */
    private static boolean hasCandidates(List<Row> rows) {
        List<Row> named = rows.stream()
                .skip(1)
                .filter(row ->
                        !OtherColumns.isCountHeading(row.cell(0)) || row.cell(0).length() == 1)
                .toList();
        if (named.size() < 2
                || !named.stream()
                        .allMatch(row -> !Decimals.looksNumeric(row.cell(0))
                                && !OtherColumns.identifies(row.cell(0))
                                && Ranks.most(rest(row), Ranks::isRank))) {
            return false;
        }
        int width = rows.get(0).size();
        long columns = IntStream.range(1, width)
                .filter(i ->
                        Ranks.isStrict(named.stream().map(row -> row.cell(i)).toList()))
                .count();
        long strictRows =
                named.stream().filter(row -> Ranks.isStrict(rest(row))).count();
        boolean said = CANDIDATES.contains(Headings.key(rows.get(0).cell(0)))
                || OtherColumns.isCountHeading(rows.get(0).cell(0));
        return said
                ? 2 * columns >= width - 1
                : (!OtherColumns.isVoterHeading(rows.get(0).cell(0))
                        && columns == width - 1
                        && 2 * strictRows < named.size());
    }

    /** A row of counts over rows of names, with nothing to head the rows. */
    private static boolean hasOnlyCounts(List<Row> rows) {
        List<String> top = rows.get(0).cells();
        return top.stream().allMatch(COUNT.asMatchPredicate())
                && !countsUp(top)
                && rows.stream().skip(1).noneMatch(row -> row.cells().stream().anyMatch(Ranks::isRank));
    }

    private static List<Row> withPlaces(List<Row> rows) {
        return IntStream.range(0, rows.size())
                .mapToObj(i -> Row.of(
                        rows.get(i).line(),
                        Stream.concat(Stream.of(i == 0 ? "Count" : "Rank " + i), rows.get(i).cells().stream())
                                .toList()))
                .toList();
    }

    private static Layout turn(List<Row> rows) {
        int line = rows.get(0).line();
        boolean places = hasPlaces(rows);
        List<Row> named = IntStream.range(0, rows.size())
                .mapToObj(i -> renamed(rows.get(i), i == 0, places))
                .toList();
        int width = rows.stream().mapToInt(Row::size).max().orElse(0);
        List<Row> turned = IntStream.range(0, width)
                .mapToObj(
                        i -> Row.of(line, named.stream().map(row -> row.cell(i)).toList()))
                .filter(row -> row.size() > 0)
                .toList();
        return new Layout(
                List.of(),
                turned.subList(0, 1),
                turned.subList(1, turned.size()),
                List.of(),
                Separator.COMMA,
                List.of("Each column was read as a ballot, and each row as "
                        + (places ? "a place on it." : "a candidate.")));
    }

    /** Gives a row the heading that its column will need. */
    private static Row renamed(Row row, boolean top, boolean places) {
        String label = row.cell(0);
        if (places && Ranks.isRank(label)) {
            return with("Rank " + Ranks.of(label).orElse(0), rest(row), row);
        }
        boolean counts = OtherColumns.isCountHeading(label) && label.length() > 1;
        if (!top && !places && !counts) {
            return row;
        }
        return isCounts(row) && (counts || !countsUp(rest(row)))
                ? with(
                        "Count",
                        rest(row).stream()
                                .map(cell -> cell.replaceFirst("\\D++$", ""))
                                .toList(),
                        row)
                : with(OtherColumns.STAND_IN, rest(row), row);
    }

    private static boolean isCounts(Row row) {
        return !OtherColumns.isVoterHeading(row.cell(0)) && rest(row).stream().allMatch(COUNT.asMatchPredicate());
    }

    private static boolean countsUp(List<String> cells) {
        return IntStream.range(0, cells.size()).allMatch(i -> cells.get(i).equals(String.valueOf(i + 1)));
    }

    private static Row with(String label, List<String> cells, Row row) {
        return Row.of(
                row.line(), Stream.concat(Stream.of(label), cells.stream()).toList());
    }

    private static List<String> rest(Row row) {
        return row.cells().subList(1, row.size());
    }
}
