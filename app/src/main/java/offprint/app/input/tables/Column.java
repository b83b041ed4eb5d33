package offprint.app.input.tables;

import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import offprint.algorithms.Cancellation;
import offprint.app.input.notation.Decimals;
import offprint.app.wording.Words;

/** One column of a table, and what can be told about it without knowing what the table is for. */
public final class Column {
    private static final Pattern DATE = Pattern.compile("(?i)\\b(?:dates?|day|week|month|when|datum)\\b");
    private static final Pattern GAP = Pattern.compile("(?i)|[-–—.?]|#?n/?a|#?nan|<na>|null|none|missing");

    /** Words for the number or name of a row, alone or at the end of a heading: "Sample ID", "customerId", "row_no". */
    private static final Pattern IDENTIFIER = Pattern.compile(
            "(?i:#|№|id|ids|no\\.?|nr\\.?|idx|index|row|row[ ._]?names?"
                    + "|obs|case|code|zip|postcode|serial|s\\.? ?no\\.?|unnamed: ?\\d+|\\.{3}1)|.*[ ._#-](?i:id|no\\.?|nr\\.?|#|code)|.*\\p{Ll}(?:ID|Id|No)"
                    + "|(?i:(?:customer|sample|student|user|subject|patient|record|row|object|item|ballot)[ _]?(?:id|number))");

    private final int index;
    private final List<String> headings;
    private final List<Row> rows;
    private final List<Row> sampled;
    private final int numbers;
    private final int words;

    /** With no heading. */
    Column(int index, List<Row> rows) {
        this(index, List.of(), rows, Layout.sample(rows, 1));
    }

    Column(int index, List<Row> headers, List<Row> rows, List<Row> sampled) {
        Cancellation.check();
        this.index = index;
        this.rows = rows;
        this.sampled = sampled;
        headings = headers.stream()
                .map(header -> Words.shorten(header.cell(index), Headings.LONGEST))
                .filter(cell -> !cell.isEmpty())
                .toList();
        List<String> filled = sample().stream().filter(cell -> !isGap(cell)).toList();
        boolean dated = headings.stream().anyMatch(DATE.asPredicate()); // then 1/3 is a day and not a third
        numbers = (int) filled.stream()
                .filter(cell -> Decimals.looksNumeric(cell) && !(dated && cell.contains("/")))
                .count();
        words = filled.size() - numbers;
    }

    /** Whether a cell is empty, or is what a program writes for a missing value. */
    public static boolean isGap(String cell) {
        return cell.length() <= "missing".length() && GAP.matcher(cell).matches();
    }

    /** Counting from 0. */
    public int index() {
        return index;
    }

    /** Counting from 1, as the columns field does. */
    public int number() {
        return index + 1;
    }

    /** What each row of the header says of it, the main row first. */
    public List<String> headings() {
        return headings;
    }

    /** Empty if it has none. */
    public String heading() {
        return headings.isEmpty() ? "" : headings.get(0);
    }

    /** For a message: its heading in quotation marks, or else its number. */
    public String name() {
        return headings.isEmpty() ? String.valueOf(number()) : Words.quote(heading());
    }

    public String in(Row row) {
        return row.cell(index);
    }

    /** Cells from all down the column. */
    public List<String> sample() {
        return sampled.stream().map(this::in).toList();
    }

    /** Whether a heading, as {@link Headings#key} writes it, is one of these. */
    public boolean isHeaded(Collection<String> keys) {
        return headings.stream().map(Headings::key).anyMatch(keys::contains);
    }

    /** A tie goes to the numbers, so that a slip in a table of two rows is refused. */
    public boolean holdsNumbers() {
        return numbers > 0 && numbers >= words;
    }

    public boolean holdsWords() {
        return words > numbers;
    }

    public boolean isEmpty() {
        return numbers + words == 0;
    }

    public boolean holdsWholeNumbers() {
        return holdsNumbers() && sample().stream().allMatch(cell -> isGap(cell) || cell.matches("-?\\d{1,18}"));
    }

    /** Whether no two cells are the same, leaving aside the empty ones. */
    public boolean neverRepeats() {
        Set<String> seen = new HashSet<>();
        return rows.stream().map(this::in).allMatch(cell -> cell.isEmpty() || seen.add(cell));
    }

    /** Whether it holds whole numbers that go up by one from each row to the next. */
    public boolean countsRows() {
        if (rows.size() < 2 || !in(rows.get(0)).matches("\\d{1,15}")) {
            return false;
        }
        long start = Long.parseLong(in(rows.get(0)));
        return IntStream.range(0, rows.size()).allMatch(i -> in(rows.get(i)).equals(String.valueOf(start + i)));
    }

    /** The same, from 0 or 1. */
    public boolean countsFromTheStart() {
        return countsRows() && in(rows.get(0)).matches("[01]");
    }

    public boolean isHeadedAsAnIdentifier() {
        return headings.stream().anyMatch(IDENTIFIER.asMatchPredicate());
    }
}
