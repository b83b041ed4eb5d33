package offprint.app.input.tables;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import offprint.algorithms.Cancellation;
import offprint.app.input.Limits;
import offprint.app.input.notation.Decimals;
import offprint.app.input.notation.MatrixNotation;
import offprint.app.wording.Words;

/**
 * Parts a table of numbers from what people put around one: titles, a header, a row of units, totals and a footer. A
 * first or last row with a slip in it stays among the rows, to be refused.
 */
public final class NumberLayout {
    private static final int SAMPLE = 200;
    private static final Pattern WORD = Pattern.compile("\\p{L}[^\\p{L}]*+\\p{L}");
    private static final Pattern REMARK = Pattern.compile("(?!" + Decimals.SPREADSHEET_ERROR + "|\\A#[,;\t])#.*");

    private NumberLayout() {}

    public static Layout find(String text, ColumnChoice choice) {
        return find(text, choice, false);
    }

    /** For rows that may be labelled. Where spaces part the cells, the words at either end of a row become one cell. */
    public static Layout findLabelled(String text, ColumnChoice choice) {
        return find(text, choice, true);
    }

    /** The table whose rows run from one index up to another, unless the choice puts its header lower down. */
    public static Layout of(List<Row> all, int start, int end, Separator separator, ColumnChoice choice) {
        return of(all, start, end, separator, choice, false);
    }

    /** Without a comment that follows a row. A spreadsheet's #N/A is a faulty cell, and stays to be refused. */
    public static String withoutRemarks(String text) {
        return text.indexOf('#') < 0 ? text : REMARK.matcher(text).replaceAll("");
    }

    /** A row of numbers that lacks the table's separator may have one of its own. */
    public static List<Row> ownSeparators(Cells cells) {
        return cells.rows().stream()
                .map(row -> {
                    Cancellation.check();
                    if (row.size() > 1
                            || Decimals.isNumber(row.cell(0))
                            || Character.isLetter(row.cell(0).charAt(0))) {
                        return row;
                    }
                    String only = row.cell(0);
                    List<String> pieces = Arrays.stream(only.split(
                                    only.contains(";") || only.contains("\t") ? "[;\t]" : ", ?| ++",
                                    Limits.MOST_COLUMNS))
                            .map(String::strip)
                            .toList();
                    return pieces.stream().allMatch(Decimals::isNumber) ? Row.of(row.line(), pieces) : row;
                })
                .toList();
    }

    private static Layout find(String text, ColumnChoice choice, boolean labelled) {
        Cells cells = Cells.read(MatrixNotation.plain(text));
        List<Row> all = ownSeparators(cells);
        List<Row> numeric = Cells.spread(all, SAMPLE).stream()
                .filter(row -> row.numeric() > 0)
                .toList();
        if (numeric.isEmpty()) {
            int start = (int) all.stream().takeWhile(row -> row.numeric() == 0).count();
            return of(all, start, all.size(), cells.separator(), choice, labelled);
        }
        Row typical = numeric.stream()
                .sorted(Comparator.comparingInt(Row::numeric))
                .toList()
                .get(numeric.size() / 2);
        Shape shape = new Shape(typical.size(), typical.numeric(), Decimals.looksNumeric(typical.cell(0)));
        int start = shape.start(all);
        int end = all.size();
        while (end > start + 1
                && (shape.isCaption(all.get(end - 1))
                        || (end > start + 2 && all.get(end - 1).isTotals()))) {
            end--;
        }
        return of(all, start, end, cells.separator(), choice, labelled);
    }

    private static Layout of(
            List<Row> all, int start, int end, Separator separator, ColumnChoice choice, boolean labelled) {
        int chosen = choice.header().isPresent() ? choice.headerIn(all.subList(0, end)) : -1;
        boolean numbered = choice.header().isEmpty() && NumberHeaders.startsWithHeader(all, start, end);
        int first = numbered ? start + 1 : Math.max(start, chosen + 1);
        List<Row> above = all.subList(0, first);
        List<Row> rows = all.subList(first, end);
        DecimalMarks.requireClear(rows, separator);
        if (labelled && separator == Separator.SPACES) {
            rows = withLabelsJoined(rows);
        }
        List<Row> candidates = choice.header().isEmpty() ? above : all.subList(Math.max(0, chosen), chosen + 1);
        List<Row> headers =
                NumberHeaders.over(rows, candidates, separator, choice.header().isPresent());
        List<Row> below = all.subList(end, all.size());
        List<Row> doubtful = above.stream()
                .filter(row ->
                        row.numeric() > 0 && headers.stream().limit(1).noneMatch(header -> header.line() == row.line()))
                .toList();
        List<String> notes = new ArrayList<>(
                Layout.skipped(Stream.concat(doubtful.stream(), below.stream()).toList()));
        if (choice.header().isEmpty() && !headers.isEmpty() && headers.get(0).numeric() > 0) {
            notes.add("Line " + headers.get(0).line() + ", "
                    + Words.quote(headers.get(0).text()) + ", was taken as the headings.");
        }
        return new Layout(above, headers, rows, below, separator, notes);
    }

    private static List<Row> withLabelsJoined(List<Row> rows) {
        boolean leading = rows.stream().anyMatch(row -> isWord(row.cell(0)));
        boolean trailing = rows.stream().allMatch(row -> isWord(row.cell(row.size() - 1)));
        return leading || trailing
                ? rows.stream().map(row -> joined(row, leading, trailing)).toList()
                : rows;
    }

    private static Row joined(Row row, boolean leading, boolean trailing) {
        List<String> cells = row.cells();
        int from = (int) cells.stream().takeWhile(NumberLayout::isWord).count();
        int to = cells.size();
        while (trailing && to > from && isWord(cells.get(to - 1))) {
            to--;
        }
        List<String> joined = new ArrayList<>(cells.subList(from, to));
        if (leading) {
            joined.add(0, String.join(" ", cells.subList(0, from)));
        }
        joined.add(String.join(" ", cells.subList(to, cells.size())));
        return Row.of(row.line(), joined);
    }

    private static boolean isWord(String cell) {
        return !Decimals.looksNumeric(cell) && !Column.isGap(cell);
    }

    /** What most rows are like. */
    private record Shape(int size, int numbers, boolean unlabelled) {
        /** Past the captions, and past anything short of a full row that stands above a header. */
        int start(List<Row> all) {
            int start = 0;
            for (int i = 0; i < all.size(); i++) {
                Cancellation.check();
                Row row = all.get(i);
                if (isCaption(row) && (i == start || (row.size() > 1 && row.numeric() == 0))) {
                    start = i + 1;
                } else if (row.numeric() >= numbers
                        || (unlabelled && Decimals.looksNumeric(row.cell(0)) && row.numeric() == row.size())) {
                    break;
                }
            }
            return start;
        }

        /** Words alone; or, where rows start with a number, a line such as "Sample 4" that is not built like one. */
        boolean isCaption(Row row) {
            int found = row.numeric();
            if (found == 0
                    || !unlabelled
                    || Decimals.looksNumeric(row.cell(0))
                    || !WORD.matcher(row.cell(0)).lookingAt()) {
                return found == 0;
            }
            return found < numbers ? row.size() != size || 2 * found <= size : row.size() > Math.max(size, found + 1);
        }
    }
}
