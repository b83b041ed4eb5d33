package offprint.app.input;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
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
    private static final Pattern DECLARED = Pattern.compile("\"?sep=([\t;,]?)\"?(?=\n)", Pattern.CASE_INSENSITIVE);
    private static final Pattern SPREADSHEET_ERROR =
            Pattern.compile("(?m)^#(?:DIV/0!|N/A|NAME\\?|NULL!|NUM!|REF!|VALUE!)");
    private static final Pattern WORD = Pattern.compile("\"[^\"]*+\"(?=\\s|$)|\\S++");

    /** For tables of numbers, where a comma is the last resort because it may be a decimal point. */
    public static Cells read(String text) {
        Cells cells = read(text, List.of(Separator.values()));
        cells.requireOneDecimalMark();
        return cells;
    }

    /** Chooses among these separators, in this order of preference. */
    public static Cells read(String text, List<Separator> preferred) {
        Matcher declared = DECLARED.matcher(text);
        boolean isDeclared = declared.lookingAt();
        String body = isDeclared ? text.substring(declared.end()) : text;
        if (body.indexOf('#') >= 0) { // a row that starts with #N/A is a faulty row, and must not pass for a comment
            body = SPREADSHEET_ERROR.matcher(body).replaceAll("\"$0\"");
        }
        Separator separator = isDeclared ? named(declared.group(1)) : Separator.of(body, preferred);
        List<Row> all = separator == Separator.SPACES ? spaced(body) : delimited(body, separator);
        List<Row> filled = all.stream().filter(row -> row.size() > 0).toList();
        return new Cells(withoutMargin(filled), separator, all.size() - filled.size());
    }

    /** Beside 0.03, the comma in "1,600" marks thousands. Taking it for a decimal point would be a silent misreading. */
    private void requireOneDecimalMark() {
        firstNumberWith(',')
                .ifPresent(comma -> firstNumberWith('.').ifPresent(point -> {
                    throw comma.refuse(Words.quote(comma.text()) + " has a comma, but " + Words.quote(point.text())
                            + " on line " + point.number()
                            + " has a point. Use one decimal mark, and nothing between thousands.");
                }));
    }

    private Optional<Line> firstNumberWith(char mark) {
        for (Row row : rows) {
            for (String cell : row.cells()) {
                if (cell.indexOf(mark) >= 0 && Decimals.isNumber(cell)) {
                    return Optional.of(new Line(row.line(), cell));
                }
            }
        }
        return Optional.empty();
    }

    /** Canonical text has lost the tab from the end of "sep=⇥", so no mark means a tab. */
    private static Separator named(String mark) {
        return switch (mark) {
            case ";" -> Separator.SEMICOLON;
            case "," -> Separator.COMMA;
            default -> Separator.TAB;
        };
    }

    private static List<Row> spaced(String text) {
        return Line.content(text).stream()
                .map(line -> new Row(
                        line.number(),
                        WORD.matcher(line.text())
                                .results()
                                .map(word -> Line.unquote(word.group()))
                                .toList()))
                .toList();
    }

    private static List<Row> delimited(String text, Separator separator) {
        CSVFormat format = CSVFormat.DEFAULT
                .builder()
                .setDelimiter(separator.mark())
                .setCommentMarker('#')
                .setIgnoreSurroundingSpaces(true)
                .setTrailingData(true)
                .get();
        List<Row> rows = new ArrayList<>();
        int lastLine = 0;
        try (CSVParser parser = CSVParser.parse(text + "\n", format)) {
            for (CSVRecord record : parser) {
                lastLine = (int) parser.getCurrentLineNumber();
                rows.add(row(record, lastLine));
            }
        } catch (IOException | UncheckedIOException unclosed) {
            throw new InputException(
                    lastLine + 1, "A quotation mark opens here and never closes. Close it or remove it.");
        }
        return rows;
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
        while (!cells.isEmpty() && cells.get(cells.size() - 1).isEmpty()) {
            cells.remove(cells.size() - 1);
        }
        return new Row(firstLine, cells);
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
