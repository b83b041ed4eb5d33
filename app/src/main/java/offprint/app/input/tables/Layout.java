package offprint.app.input.tables;

import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import offprint.app.wording.Words;

/** A table parted into what stands above its rows, its header, its rows and what stands below. */
public final class Layout {
    private static final int SAMPLED_CELLS = 20_000;
    private static final int SAMPLED_ROWS = 200;

    private final List<Row> above;
    private final List<Row> headers;
    private final List<Row> rows;
    private final List<Row> below;
    private final Separator separator;
    private final List<String> notes;
    private final List<Row> sample;
    private final List<Column> columns;

    /**
     * Each cell of a header must stand over its own column.
     *
     * @param above titles, and the header as it was written
     * @param headers the main row of headings first, then any of groups or units
     * @param notes on whatever was skipped or assumed in parting it
     */
    public Layout(
            List<Row> above,
            List<Row> headers,
            List<Row> rows,
            List<Row> below,
            Separator separator,
            List<String> notes) {
        this.above = above;
        this.headers = headers;
        this.rows = rows;
        this.below = below;
        this.separator = separator;
        this.notes = notes;
        int width = Stream.concat(headers.stream().limit(1), rows.stream())
                .mapToInt(Row::size)
                .max()
                .orElse(0);
        sample = sample(rows, width);
        columns = IntStream.range(0, width)
                .mapToObj(index -> new Column(index, headers, rows, sample))
                .toList();
    }

    static List<Row> sample(List<Row> rows, int width) {
        return Cells.spread(rows, Math.min(SAMPLED_ROWS, SAMPLED_CELLS / Math.max(1, width)));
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

    public List<Row> above() {
        return above;
    }

    public List<Row> headers() {
        return headers;
    }

    public boolean hasHeader() {
        return !headers.isEmpty();
    }

    public List<Row> rows() {
        return rows;
    }

    /** The rows, from all through the table, by which its columns are judged. A wide table has fewer. */
    public List<Row> sample() {
        return sample;
    }

    public List<Row> below() {
        return below;
    }

    public Separator separator() {
        return separator;
    }

    public List<String> notes() {
        return notes;
    }

    public List<Column> columns() {
        return columns;
    }

    public List<Column> columns(Predicate<Column> wanted) {
        return columns.stream().filter(wanted).toList();
    }

    /**
     * Whether a column only numbers or names the rows: by a heading such as ID, or as R and pandas write it, by being
     * the first and alone having no heading.
     */
    public boolean isIndex(Column column) {
        boolean corner = column.index() == 0
                && hasHeader()
                && column.headings().isEmpty()
                && !column.isEmpty()
                && (column.holdsWords() || column.holdsWholeNumbers())
                && column.neverRepeats();
        return corner || (column.isHeadedAsAnIdentifier() && (!column.holdsNumbers() || column.holdsWholeNumbers()));
    }

    /** The columns of numbers, apart from any index. */
    public List<Column> values() {
        return columns(column -> column.holdsNumbers() && !isIndex(column));
    }

    /** Every column from the first of numbers to the last, so that a damaged one among them is refused and not skipped. */
    public List<Column> spanOfValues() {
        List<Column> values = values();
        return values.isEmpty()
                ? values
                : columns.subList(
                        values.get(0).index(), values.get(values.size() - 1).index() + 1);
    }
}
