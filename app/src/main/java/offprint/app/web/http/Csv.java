package offprint.app.web.http;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.regex.Pattern;
import offprint.app.lesson.figure.Table;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;

/** A table as a file for spreadsheets. */
public final class Csv {
    private static final Pattern FORMULA = Pattern.compile("\\s*+[=+\\-@].*|[\\t\\r].*", Pattern.DOTALL);

    private Csv() {}

    public static String of(Table table) {
        StringBuilder text = new StringBuilder();
        try (CSVPrinter printer = new CSVPrinter(text, CSVFormat.RFC4180)) {
            printer.printRecord(table.columns().stream().map(column -> inert(column.heading())));
            for (int i = 0; i < table.size(); i++) {
                int row = i;
                printer.printRecord(table.columns().stream()
                        .map(column -> column.numeric()
                                ? column.saved().apply(row)
                                : inert(column.saved().apply(row))));
            }
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
        // Without the mark, Excel misreads anything beyond ASCII.
        return (text.chars().allMatch(c -> c < 128) ? "" : "\uFEFF") + text;
    }

    /** A spreadsheet would run a name such as =1+1 as a formula. A leading apostrophe keeps it text. */
    private static String inert(String cell) {
        return FORMULA.matcher(cell).matches() ? "'" + cell : cell;
    }
}
