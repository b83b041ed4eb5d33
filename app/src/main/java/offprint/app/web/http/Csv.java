package offprint.app.web.http;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Iterator;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import offprint.app.lesson.figure.Table;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;

/** A table as a file for spreadsheets. */
public final class Csv {
    private static final Pattern FORMULA = Pattern.compile("\\s*+[=+\\-@].*|[\\t\\r].*", Pattern.DOTALL);

    /** Without the byte-order mark, Excel misreads anything beyond ASCII. */
    private static final String MARK = "\uFEFF";

    private Csv() {}

    public static String of(Table table) {
        String text = heading(table) + rows(table);
        return (text.chars().allMatch(c -> c < 128) ? "" : MARK) + text;
    }

    /** The start of a file whose rows are yet to come, and may hold anything. */
    public static String opening(Table table) {
        return MARK + heading(table);
    }

    public static String rows(Table table) {
        return printed(IntStream.range(0, table.size())
                .mapToObj(row -> table.columns().stream()
                        .map(column -> column.numeric()
                                ? column.saved().apply(row)
                                : inert(column.saved().apply(row)))));
    }

    private static String heading(Table table) {
        return printed(Stream.of(table.columns().stream().map(column -> inert(column.heading()))));
    }

    private static String printed(Stream<Stream<String>> rows) {
        StringBuilder text = new StringBuilder();
        try (CSVPrinter printer = new CSVPrinter(text, CSVFormat.RFC4180)) {
            for (Iterator<Stream<String>> each = rows.iterator(); each.hasNext(); ) {
                printer.printRecord(each.next());
            }
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
        return text.toString();
    }

    /** A spreadsheet would run a name such as =1+1 as a formula. A leading apostrophe keeps it text. */
    private static String inert(String cell) {
        return FORMULA.matcher(cell).matches() ? "'" + cell : cell;
    }
}
