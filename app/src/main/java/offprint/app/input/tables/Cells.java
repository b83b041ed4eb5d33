package offprint.app.input.tables;

import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import offprint.algorithms.Cancellation;
import offprint.app.input.InputException;
import offprint.app.input.LimitedReader;
import offprint.app.input.Line;
import offprint.app.input.notation.Decimals;
import offprint.app.wording.Words;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/**
 * The one table reader. It finds the separator, honours quotes and Excel's {@code sep=} line, and drops comments, empty
 * rows and an empty margin. An empty cell keeps its place. What the cells mean is left to the caller.
 *
 * @param emptyRows how many rows had separators and nothing else
 */
public record Cells(List<Row> rows, Separator separator, int emptyRows) {
    /** A faulty row that starts with #N/A, or a header that starts with a column called #, must not pass for a comment. */
    private static final Pattern NOT_A_COMMENT = Pattern.compile(
            "(?m)^" + Decimals.SPREADSHEET_ERROR + "|\\A#(?=[,;\t])|^#(?= {0,9}+([,;\t])[^\n,;\t]{0,200}+\\1)");

    private static final Pattern LONG_COMMENT = Pattern.compile("(?m)^#.{10000}.*+");
    private static final Pattern WORD = Pattern.compile("\"[^\"]*+\"(?=\\s|$)|\\S++");
    private static final Pattern RULE = Pattern.compile("[\\s:=|+-]{3,}+");
    private static final Pattern SPACED_THOUSANDS =
            Pattern.compile("(?<![\\d.,])\\d{1,3}+[\u00A0\u202F\u2009]\\d{3}(?!\\d)");
    private static final Pattern PLAIN_GAP = Pattern.compile("\\d [ +−-]*+\\d");

    /** For a table that is mostly numbers. */
    public static Cells read(String text) {
        return read(text, Separator::amongNumbers);
    }

    /** With this separator, unless the text declares another. */
    public static Cells read(String text, Separator separator) {
        return read(text, lines -> separator);
    }

    /** For a table that is mostly words. */
    public static Cells ofWords(String text) {
        return read(text, Separator::amongWords);
    }

    /** At most this many items, evenly spaced from the first. */
    public static <T> List<T> spread(List<T> items, int most) {
        int count = Math.min(most, items.size());
        return IntStream.range(0, count)
                .mapToObj(i -> items.get((int) ((long) i * items.size() / count)))
                .toList();
    }

    private static Cells read(String text, Function<List<Line>, Separator> choice) {
        String body = text.indexOf('#') < 0
                ? text
                : LONG_COMMENT
                        .matcher(NOT_A_COMMENT.matcher(text).replaceAll("\"$0\""))
                        .replaceAll("#");
        // The lines are as large as the text again, so they are not held while the rows are made.
        Optional<Separator> found = Optional.of(Line.content(body))
                .filter(lines -> !lines.isEmpty())
                .map(choice);
        if (found.isEmpty()) {
            return new Cells(List.of(), Separator.SPACES, 0);
        }
        Matcher declared = Line.DECLARED_SEPARATOR.matcher(body);
        if (declared.lookingAt()) {
            String blanked = declared.group().replaceAll("[^\n]++", "") + body.substring(declared.end());
            return delimited(blanked, named(declared.group(1)));
        }
        return found.get() == Separator.SPACES ? spaced(body) : delimited(body, found.get());
    }

    /** Canonical text has lost the tab from the end of "sep=⇥", so no mark means a tab. */
    private static Separator named(String mark) {
        return Arrays.stream(Separator.values())
                .filter(separator -> mark.indexOf(separator.mark()) == 0)
                .findFirst()
                .orElse(Separator.TAB);
    }

    private static Cells spaced(String text) {
        Matcher thousands = SPACED_THOUSANDS.matcher(text);
        if (text.chars().anyMatch(c -> c > '~')
                && thousands.find()
                && PLAIN_GAP.matcher(text).find()) {
            throw new InputException(
                    (int) text.substring(0, thousands.end()).lines().count(),
                    Words.quote(thousands.group())
                            + " could be one number or two. Put nothing between thousands, and a plain space between numbers.");
        }
        List<Row> rows = new ArrayList<>();
        for (Line line : Line.content(text)) {
            Cancellation.check();
            if (!RULE.matcher(line.text()).matches() || line.text().contains("- -")) {
                rows.add(Row.of(
                        line.number(),
                        WORD.matcher(line.text())
                                .results()
                                .map(word -> Line.unquote(word.group()))
                                .toList()));
            }
        }
        return new Cells(rows.stream().filter(row -> row.size() > 0).toList(), Separator.SPACES, 0);
    }

    private static Cells delimited(String text, Separator separator) {
        CSVFormat format = CSVFormat.DEFAULT
                .builder()
                .setDelimiter(separator.mark())
                .setCommentMarker('#')
                .setIgnoreEmptyLines(false)
                .setIgnoreSurroundingSpaces(true)
                .setTrailingData(true)
                .get();
        List<Row> rows = new ArrayList<>();
        int empty = 0;
        int lastLine = 0;
        try (LimitedReader source = new LimitedReader(new StringReader(text + "\n"));
                CSVParser parser = CSVParser.parse(source, format)) {
            for (CSVRecord record : parser) {
                Cancellation.check();
                source.renew();
                lastLine = (int) parser.getCurrentLineNumber();
                Row row = row(record, lastLine);
                if (row.size() == 0) {
                    empty += record.size() > 1 ? 1 : 0;
                } else if (separator != Separator.BAR
                        || !RULE.matcher(row.text()).matches()) {
                    rows.add(row);
                }
            }
        } catch (IOException | UncheckedIOException unclosed) {
            throw new InputException(
                    lastLine + 1, "A quotation mark opens here and never closes. Close it or remove it.");
        }
        return new Cells(withoutMargin(rows), separator, empty);
    }

    private static Row row(CSVRecord record, int lastLine) {
        List<String> cells = new ArrayList<>(record.size());
        int firstLine = lastLine;
        for (String cell : record.values()) {
            cells.add(Line.trim(cell));
            for (int at = cell.indexOf('\n'); at >= 0; at = cell.indexOf('\n', at + 1)) {
                firstLine--;
            }
        }
        return Row.of(firstLine, cells);
    }

    private static List<Row> withoutMargin(List<Row> rows) {
        if (rows.stream().anyMatch(row -> !row.cell(0).isEmpty())) {
            return rows;
        }
        int margin = rows.stream()
                .mapToInt(row ->
                        (int) row.cells().stream().takeWhile(String::isEmpty).count())
                .min()
                .orElse(0);
        return rows.stream()
                .map(row -> new Row(row.line(), row.cells().subList(margin, row.size())))
                .toList();
    }
}
