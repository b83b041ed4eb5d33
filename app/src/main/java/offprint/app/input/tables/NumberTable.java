package offprint.app.input.tables;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import offprint.algorithms.Cancellation;
import offprint.app.input.Limits;
import offprint.app.input.Reading;
import offprint.app.input.notation.Decimals;
import offprint.app.wording.Words;

/**
 * A table of numbers, parted from what people put round one: titles, a header, a row of units, totals and a footer. A
 * first or last row with a slip in it stays among the rows, to be refused.
 */
public record NumberTable(List<Row> above, List<Row> rows, List<Row> below, Separator separator) {
    private static final int SAMPLE = 200;
    private static final int MOST_HEADER_ROWS = 3;
    private static final Pattern WORD = Pattern.compile("\\p{L}[^\\p{L}]*+\\p{L}");
    private static final Pattern REMARK = Pattern.compile("(?!" + Decimals.SPREADSHEET_ERROR + "|\\A#[,;\t])#.*");

    public static NumberTable read(String text) {
        Cells cells = Cells.read(text);
        List<Row> all = ownSeparators(cells);
        List<Row> numeric = Cells.spread(all, SAMPLE).stream()
                .filter(row -> row.numeric() > 0)
                .toList();
        if (numeric.isEmpty()) {
            int start = (int) all.stream().takeWhile(row -> row.numeric() == 0).count();
            return of(all, start, all.size(), cells.separator());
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
        return of(all, start, end, cells.separator());
    }

    /** The table whose rows run from one index up to another. */
    public static NumberTable of(List<Row> all, int start, int end, Separator separator) {
        DecimalMarks.requireClear(all.subList(start, end), separator);
        return new NumberTable(all.subList(0, start), all.subList(start, end), all.subList(end, all.size()), separator);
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

    /** The rows just above the numbers that may name the columns or their units, the nearest first. */
    public List<Row> headers() {
        return IntStream.iterate(above.size() - 1, i -> i >= 0, i -> i - 1)
                .limit(MOST_HEADER_ROWS)
                .mapToObj(above::get)
                .filter(row -> row.size() > 1)
                .map(row -> separator == Separator.SPACES ? Headings.rejoined(row) : row)
                .toList();
    }

    public int width() {
        return rows.stream().mapToInt(Row::size).max().orElse(0);
    }

    /** The columns in which words outnumber numbers. */
    public List<Integer> textColumns() {
        return columns(balance -> balance < 0);
    }

    /** The columns in which numbers outnumber words. */
    public List<Integer> numberColumns() {
        return columns(balance -> balance > 0);
    }

    /** The same, without the columns of words on either side of the numbers. Any between them stays, lest a row shift. */
    public Reading<NumberTable> numbersOnly() {
        List<Integer> numbers = numberColumns();
        List<Integer> words = textColumns().stream()
                .filter(column ->
                        !numbers.isEmpty() && (column < numbers.get(0) || column > numbers.get(numbers.size() - 1)))
                .toList();
        Set<Integer> dropped = Set.copyOf(words);
        List<Row> narrowed = words.isEmpty()
                ? rows
                : rows.stream().map(row -> row.without(dropped)).toList();
        return Reading.of(new NumberTable(above, narrowed, below, separator))
                .noting(notes())
                .noting(unused(words));
    }

    /** Names the skipped rows that might have been data: those above with a number in them, and all those below. */
    public List<String> notes() {
        return skipped(Stream.concat(above.stream().filter(row -> row.numeric() > 0), below.stream())
                .toList());
    }

    /** Says that these rows were not taken as data, if there are any. */
    public static List<String> skipped(List<Row> rows) {
        if (rows.isEmpty()) {
            return List.of();
        }
        return List.of(
                "Line " + rows.get(0).line() + ", " + Words.quote(rows.get(0).text())
                        + (rows.size() == 1 ? ", was" : ", and " + Words.count(rows.size() - 1, "other line") + " were")
                        + " skipped as a heading or a footer.");
    }

    /** Says that these columns were not used, if there are any. */
    public List<String> unused(List<Integer> columns) {
        List<Row> headers = headers();
        List<String> names = columns.stream()
                .map(column -> headers.stream()
                        .map(header -> header.cell(column))
                        .filter(name -> name.chars().anyMatch(Character::isLetter))
                        .findFirst()
                        .map(Words::quote)
                        .orElse(String.valueOf(column + 1)))
                .toList();
        return names.isEmpty()
                ? List.of()
                : List.of((names.size() == 1 ? "Column " : "Columns ") + Words.list(names)
                        + (names.size() == 1 ? " was" : " were") + " not used.");
    }

    private List<Integer> columns(IntPredicate wanted) {
        int[] balance = new int[width()];
        for (Row row : Cells.spread(rows, SAMPLE)) {
            Cancellation.check();
            for (int column = 0; column < row.size(); column++) {
                String cell = row.cell(column);
                // A tie goes to the numbers, so that a slip in a table of two rows is refused.
                balance[column] += cell.isEmpty() ? 0 : Decimals.looksNumeric(cell) ? SAMPLE + 1 : -SAMPLE;
            }
        }
        return IntStream.range(0, balance.length)
                .filter(column -> wanted.test(balance[column]))
                .boxed()
                .toList();
    }
}
