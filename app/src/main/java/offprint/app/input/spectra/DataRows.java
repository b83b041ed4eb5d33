package offprint.app.input.spectra;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import offprint.algorithms.Cancellation;
import offprint.app.input.notation.Decimals;
import offprint.app.input.tables.Column;
import offprint.app.input.tables.Row;

/**
 * Where the rows of a spectrum start and end. An instrument's settings stand above and below them, and often hold numbers.
 *
 * @param end one past the last
 */
record DataRows(int start, int end) {
    /** What a program writes where it took the logarithm of zero, besides the usual marks of a gap. */
    private static final Pattern NOT_FINITE = Pattern.compile("(?i)[+−-]?(?:nan|inf|infinity|∞|1\\.#\\w++)");

    static DataRows among(List<Row> all) {
        Row middle = IntStream.range(0, all.size())
                .mapToObj(i -> all.get((i + all.size() / 2) % all.size()))
                .filter(row -> row.numeric() >= 2)
                .findFirst()
                .orElse(new Row(0, List.of()));
        int start = 0;
        int end = all.size();
        while (start < end && !isLike(all.get(start), middle)) {
            start++;
        }
        while (start < end && !isLike(all.get(end - 1), middle)) {
            end--;
        }
        return new DataRows(start, end);
    }

    static boolean isMissing(String cell) {
        if (!cell.isEmpty() && Character.isDigit(cell.charAt(0)) && cell.indexOf('#') < 0) {
            return false; // nearly every cell, spared the patterns
        }
        return Column.isGap(cell)
                || Decimals.isSpreadsheetError(cell)
                || NOT_FINITE.matcher(cell).matches();
    }

    static boolean isWord(String cell) {
        return !Decimals.looksNumeric(cell) && !isMissing(cell);
    }

    /**
     * A row has two numbers, or a number and then a mark for a missing one. It has words only where the middle row has
     * them, or as a remark after a full row.
     */
    private static boolean isLike(Row row, Row middle) {
        Cancellation.check();
        long numbers = row.cells().stream().filter(DataRows::isNumber).count();
        boolean gap = row.size() == middle.size() && isNumber(row.cell(0)) && isMissing(row.cell(row.size() - 1));
        boolean remark = row.size() == middle.size() + 1 && numbers == middle.numeric();
        return (numbers >= 2 || gap)
                && !row.isTotals()
                && IntStream.range(0, row.size() - (remark ? 1 : 0))
                        .noneMatch(i -> isWord(row.cell(i)) && !isWord(middle.cell(i)));
    }

    private static boolean isNumber(String cell) {
        return Decimals.isNumber(cell) || Decimals.hasThousands(cell) || Decimals.isArithmetic(cell);
    }
}
