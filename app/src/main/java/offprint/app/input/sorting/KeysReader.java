package offprint.app.input.sorting;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import offprint.app.input.InputException;
import offprint.app.input.Line;
import offprint.app.input.Mend;
import offprint.app.input.Reading;
import offprint.app.input.notation.Decimals;
import offprint.app.input.notation.ListNotation;
import offprint.app.input.tables.Column;
import offprint.app.input.tables.ColumnChoice;
import offprint.app.input.tables.Layout;
import offprint.app.input.tables.NumberLayout;
import offprint.app.input.tables.Row;
import offprint.app.input.tables.TablePlan;
import offprint.app.wording.Numbers;
import offprint.app.wording.Words;

/** Numbers with white space, commas or semicolons between them, on any number of lines. */
public final class KeysReader {
    public static final int MOST = 2000;

    private static final int MOST_HEADINGS = 5;
    private static final int MOST_OFFERED = 3;
    private static final Pattern WORD = Pattern.compile("\"[^\"]*+\"|[^\\s,;]++");
    private static final Pattern DECIMAL_COMMA = Pattern.compile("[+−-]?\\d++,\\d++");

    private KeysReader() {}

    public static Reading<List<Double>> read(String text, ColumnChoice columns) {
        Optional<Layout> table = table(text, columns);
        if (table.isPresent()) {
            return TablePlan.read(table.get(), new KeyTable(), columns, plan -> keys(lines(plan), text));
        }
        List<Line> all = Line.content(ListNotation.plain(text));
        List<Row> headings = all.stream()
                .takeWhile(line ->
                        Line.items(line.text()).stream().map(Line::unquote).noneMatch(KeysReader::couldBeKey))
                .limit(Math.max(0, Math.min(MOST_HEADINGS, all.size() - 1)))
                .map(line -> new Row(line.number(), List.of(line.text())))
                .toList();
        return keys(all.subList(headings.size(), all.size()), text).noting(Layout.skipped(headings));
    }

    /** A list need not be a regular table, so what is wrong with it as one does not count. */
    private static Optional<Layout> table(String text, ColumnChoice columns) {
        if (!columns.isBlank()) {
            return Optional.of(NumberLayout.findLabelled(text, columns));
        }
        try {
            return Optional.of(NumberLayout.findLabelled(text, columns)).filter(KeyTable::fits);
        } catch (InputException irregular) {
            return Optional.empty();
        }
    }

    private static List<Line> lines(TablePlan plan) {
        List<Column> keys = plan.columns(KeyTable.KEY);
        if (keys.size() > 1 && !plan.isChosen()) {
            throw new InputException(
                            "Several columns hold numbers, and it is not clear which are the keys. Choose under Columns.")
                    .offering(Stream.concat(
                                    keys.stream()
                                            .limit(MOST_OFFERED)
                                            .map(column -> Mend.columns(
                                                    "Sort column " + column.name(),
                                                    ColumnChoice.write("", List.of(column)))),
                                    Stream.of(Mend.columns("Sort them all", ColumnChoice.write("", keys))))
                            .toArray(Mend[]::new));
        }
        return plan.rows().stream()
                .map(row -> new Line(row.line(), plan.cell(row, KeyTable.KEY).replace(',', '.')))
                .toList();
    }

    private static Reading<List<Double>> keys(List<Line> lines, String text) {
        requireNoSplitNumber(lines);
        List<Double> keys = new ArrayList<>();
        for (Line line : lines) {
            for (Matcher word = WORD.matcher(line.text()); word.find(); ) {
                if (keys.size() == MOST) {
                    throw line.refuse("There can be at most " + Numbers.whole(MOST) + " keys. Leave some out.");
                }
                keys.add(key(Line.unquote(word.group()), line));
            }
        }
        if (keys.isEmpty()) {
            throw new InputException("There are no keys. Type some numbers, such as 3 1 2.");
        }
        List<String> notes = Stream.concat(commaNotes(lines, keys.size()).stream(), errorNotes(text).stream())
                .toList();
        return new Reading<>(List.copyOf(keys), Words.count(keys.size(), "key"), notes);
    }

    /** In a column where only some lines have a comma, or before a 0 as in 1,000, a comma does not separate. */
    private static void requireNoSplitNumber(List<Line> lines) {
        boolean column = lines.stream().allMatch(line -> Decimals.isNumber(line.text()))
                && lines.stream().anyMatch(line -> !line.text().contains(","));
        for (Line line : lines) {
            if (DECIMAL_COMMA.matcher(line.text()).matches()
                    && (column || line.text().matches(".*,0\\d++"))) {
                throw line.refuse(
                        Words.quote(line.text())
                                + " could be one key or two. Write decimals with a point, put nothing between thousands, and put a space between keys.");
            }
        }
    }

    private static boolean couldBeKey(String word) {
        return Decimals.looksNumeric(word) || word.chars().anyMatch(Character::isDigit);
    }

    /** Only a quoted key can hold a comma. */
    private static double key(String word, Line line) {
        try {
            return Decimals.one(word);
        } catch (InputException bad) {
            throw line.refuse(bad.advice());
        }
    }

    /** A spreadsheet's error starts like a comment, so its key would vanish unnoticed. */
    private static List<String> errorNotes(String text) {
        return Line.all(text).stream()
                .filter(line -> Decimals.isSpreadsheetError(line.text()))
                .limit(1)
                .map(line -> "Line " + line.number() + ", " + Words.quote(line.text()) + ", was skipped as a comment.")
                .toList();
    }

    /** A comma always separates, which would silently misread 1,5 2,5. */
    private static List<String> commaNotes(List<Line> lines, int keys) {
        return lines.stream()
                .flatMap(line -> Arrays.stream(line.text().split("[\\s;]+", -1)))
                .filter(word -> keys > 2 && DECIMAL_COMMA.matcher(word).matches())
                .limit(1)
                .map(word -> Words.quote(word) + " was read as two keys. If it is one, write it with a decimal point.")
                .toList();
    }
}
