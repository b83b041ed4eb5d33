package offprint.app.input.tables;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import offprint.app.input.notation.Decimals;

/** Finds the rows that name the columns of a table of numbers. */
final class NumberHeaders {
    private static final int MOST_ROWS = 3;
    private static final int SAMPLE = 50;
    private static final Pattern YEAR = Pattern.compile("(?:1[89]|20)\\d\\d");
    private static final Pattern WHOLE = Pattern.compile("\\d{1,9}");

    /** A line of an instrument's preamble, which names a setting and not a column. */
    private static final Pattern SETTING = Pattern.compile("(?i)[xy] ?units?:?");

    private NumberHeaders() {}

    /** Whether the first row of numbers is itself a header, such as "City,2019,2020" or the ",0,1,2" that pandas writes. */
    static boolean startsWithHeader(List<Row> all, int start, int end) {
        if (end - start < 3 || all.get(start).size() < 2) {
            return false;
        }
        Row first = all.get(start);
        List<Row> rest = all.subList(start + 1, end);
        boolean headedAlready = start > 0
                && all.get(start - 1).numeric() == 0
                && all.get(start - 1).size() >= first.size();
        return (first.cell(0).isEmpty() && namesRows(first, 1, rest)) || (!headedAlready && looksLikeOne(first, rest));
    }

    private static boolean looksLikeOne(Row first, List<Row> rest) {
        if (first.cell(0).isEmpty()) {
            return countsRows(rest) || ascends(first, 1) || isYears(first, rest);
        }
        return (Headings.namesLabels(first.cell(0))
                        && !first.cell(0).equalsIgnoreCase(rest.get(0).cell(0)))
                || isYears(first, rest)
                || isPandasDefault(first, rest)
                || isCornerless(first, rest);
    }

    /** The rows among the last of these that fit the columns, each moved to stand over them, with the main one first. */
    static List<Row> over(List<Row> rows, List<Row> above, Separator separator, boolean chosen) {
        int width = rows.stream().mapToInt(Row::size).max().orElse(0);
        List<Row> headers = new ArrayList<>();
        for (int i = above.size() - 1; i >= Math.max(0, above.size() - MOST_ROWS); i--) {
            Row header = separator == Separator.SPACES && above.get(i).size() != width
                    ? Headings.rejoined(above.get(i))
                    : above.get(i);
            if (!chosen && SETTING.matcher(header.cell(0)).matches()) {
                continue;
            }
            if (header.size() == width - 1 && lacksCorner(header, rows, separator)) {
                headers.add(Row.of(
                        header.line(),
                        Stream.concat(Stream.of(""), header.cells().stream()).toList()));
            } else if (chosen || fits(header, width, separator)) {
                headers.add(header);
            }
        }
        headers.sort(Comparator.comparingLong(NumberHeaders::names)
                .thenComparingInt(row -> row.numeric() > 0 ? 0 : row.text().length())
                .reversed());
        return headers;
    }

    /** Where spaces part the cells, only the number of its words tells a header from a title. */
    private static boolean fits(Row header, int width, Separator separator) {
        return (separator == Separator.SPACES && width > 0)
                ? header.size() == width || (header.size() == width + 1 && width > 1)
                : header.size() > 1 || width == 1;
    }

    /** R leaves out the heading over the names of the rows, which may be numbers. */
    private static boolean lacksCorner(Row header, List<Row> rows, Separator separator) {
        if (header.cell(0).isEmpty()
                || Headings.namesLabels(header.cell(0))
                || (header.size() < 2 && rows.size() > 1 && !countsRows(rows))) {
            return false;
        }
        Column first = new Column(0, rows);
        if (new Column(header.size(), rows).holdsWords() && separator != Separator.SPACES) {
            return false;
        }
        return first.holdsWords() || areRowNumbers(first, separator);
    }

    private static boolean areRowNumbers(Column column, Separator separator) {
        return column.countsRows()
                || (column.holdsWholeNumbers()
                        && column.neverRepeats()
                        && (separator != Separator.SPACES || rises(column)));
    }

    private static boolean rises(Column column) {
        List<String> cells = column.sample();
        return cells.size() > 3
                && IntStream.range(1, cells.size()).allMatch(i -> value(cells.get(i - 1)) < value(cells.get(i)));
    }

    private static long names(Row header) {
        return header.cells().stream()
                .filter(cell -> !Headings.isUnit(cell))
                .distinct()
                .count();
    }

    /** As in a matrix whose objects have numbers for names. */
    private static boolean namesRows(Row header, int offset, List<Row> rows) {
        return IntStream.range(0, rows.size()).allMatch(i -> rows.get(i).cell(0).equals(header.cell(i + offset)));
    }

    /** Where spaces part the cells, an empty corner is lost, so a header of numbers is one cell short. */
    private static boolean isCornerless(Row first, List<Row> rest) {
        Row last = rest.get(rest.size() - 1);
        boolean triangle = rest.get(0).size() == 2 && namesRows(first, 1, rest.subList(0, rest.size() - 1));
        boolean square = rest.get(0).size() == last.size()
                && (namesRows(first, 0, rest)
                        || !Decimals.looksNumeric(last.cell(0))
                        || (ascends(first, 0) && countsRows(rest)));
        return last.size() == first.size() + 1
                && first.numeric() == first.size()
                && (triangle || square)
                && first.cells().stream().allMatch(WHOLE.asMatchPredicate());
    }

    /** Years in order, over values that mostly are not years. */
    private static boolean isYears(Row first, List<Row> rest) {
        List<Integer> places = IntStream.range(0, first.size())
                .filter(i -> Decimals.looksNumeric(first.cell(i)))
                .boxed()
                .toList();
        List<String> years = places.stream().map(first::cell).toList();
        List<String> under = Cells.spread(rest, SAMPLE).stream()
                .flatMap(row -> places.stream().map(row::cell))
                .toList();
        return years.size() > 1
                && years.stream().allMatch(YEAR.asMatchPredicate())
                && isInOrder(years)
                && 2 * under.stream().filter(YEAR.asMatchPredicate()).count() < under.size();
    }

    private static boolean isInOrder(List<String> years) {
        return IntStream.range(1, years.size())
                        .map(i -> Integer.signum(years.get(i).compareTo(years.get(i - 1))))
                        .distinct()
                        .map(Math::abs)
                        .sum()
                == 1;
    }

    /** 0, 1, 2 and so on, over cells that all have a decimal point. In a square of numbers it is the first row. */
    private static boolean isPandasDefault(Row first, List<Row> rest) {
        boolean decimals = Cells.spread(rest, SAMPLE).stream()
                .allMatch(row -> row.size() == first.size()
                        && row.cells().stream().allMatch(cell -> cell.contains(".") || cell.contains(",")));
        return first.cell(0).equals("0")
                && ascends(first, 0)
                && rest.size() > 2
                && rest.size() + 1 != first.size()
                && decimals;
    }

    private static boolean ascends(Row row, int from) {
        return row.size() > from + 1
                && IntStream.range(from, row.size() - 1)
                        .allMatch(i -> value(row.cell(i)) + 1 == value(row.cell(i + 1)));
    }

    private static boolean countsRows(List<Row> rows) {
        return new Column(0, rows).countsFromTheStart();
    }

    private static double value(String cell) {
        return Decimals.parse(cell).orElse(Double.NaN);
    }
}
