package offprint.app.input.spectra;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import offprint.app.input.notation.Decimals;
import offprint.app.input.tables.NumberTable;
import offprint.app.input.tables.Row;
import offprint.app.input.tables.Separator;

/**
 * Which columns of a table hold a spectrum.
 *
 * @param xLabel all that the header says of that column, its unit included
 * @param yLabels what each row of the header says of that column, the nearest first
 */
record Axes(int x, int y, String xLabel, List<String> yLabels) {
    private static final Pattern ABSCISSA =
            Pattern.compile("(?i)wave ?_?(number|no|length)|wellenzahl|nombre d.onde|cm\\^?[-−⁻]|1/cm|^x$");
    private static final Pattern SETTING = Pattern.compile("(?i)[xy] ?units?:?");

    /** The columns that a header names, or else the first two that hold numbers, after any that counts the rows. */
    static Axes of(NumberTable table) {
        int width = table.width();
        List<Row> headers = table.headers().stream()
                .filter(row -> row.numeric() < row.size()
                        && !SETTING.matcher(row.cell(0)).matches())
                .filter(row -> table.separator() != Separator.SPACES || row.size() == width)
                .toList();
        List<Integer> numbers = new ArrayList<>(table.numberColumns());
        if (numbers.size() > 2 && countsRows(table.rows(), numbers.get(0))) {
            numbers.remove(0);
        }
        int x = named(
                        headers,
                        numbers,
                        cell -> ABSCISSA.matcher(cell).find()
                                || Wavelength.namedIn(cell).isPresent())
                .orElse(numbers.isEmpty() ? 0 : numbers.get(0));
        numbers.remove(Integer.valueOf(x));
        // An empty column that is named for the ordinate is a fault, and its neighbour must not stand in for it.
        Set<Integer> words = Set.copyOf(table.textColumns());
        List<Integer> others = IntStream.range(0, width)
                .filter(column -> column != x && !words.contains(column))
                .boxed()
                .toList();
        int y = named(headers, others, Units::isNamedIn).orElse(numbers.isEmpty() ? x + 1 : numbers.get(0));
        return new Axes(x, y, String.join(" ", labels(headers, x)), labels(headers, y));
    }

    private static Optional<Integer> named(List<Row> headers, List<Integer> columns, Predicate<String> test) {
        return headers.stream()
                .flatMap(header -> columns.stream().filter(column -> test.test(header.cell(column))))
                .findFirst();
    }

    private static List<String> labels(List<Row> headers, int column) {
        return headers.stream()
                .filter(row -> row.numeric() == 0)
                .map(row -> row.cell(column))
                .toList();
    }

    private static boolean countsRows(List<Row> rows, int column) {
        double start = Decimals.parse(rows.get(0).cell(column)).orElse(-1);
        return (start == 0 || start == 1)
                && IntStream.range(0, rows.size())
                        .allMatch(i -> Decimals.parse(rows.get(i).cell(column)).orElse(-1) == start + i);
    }
}
