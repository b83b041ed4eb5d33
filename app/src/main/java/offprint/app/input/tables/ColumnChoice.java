package offprint.app.input.tables;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import offprint.app.input.InputException;
import offprint.app.input.Limits;
import offprint.app.input.Line;
import offprint.app.wording.Words;

/**
 * What a columns field says: headings or numbers from 1, with commas between. An entry may say what its column is for,
 * as in {@code label=name}, and {@code header=3} or {@code header=none} says which line holds the headings.
 */
public record ColumnChoice(List<Entry> entries, OptionalInt header) {
    /** A blank field, which leaves everything to be guessed. */
    public static final ColumnChoice GUESS = new ColumnChoice(List.of(), OptionalInt.empty());

    /** The line of a header that is not there. */
    public static final int NO_HEADER = 0;

    static final String NONE = "none";

    private static final Pattern ENTRY =
            Pattern.compile("\\s*+(?:([\\w-]++)\\s*+=\\s*+)?(\"(?:[^\"]++|\"\")*+\"\\s*+(?=[,;]|$)|[^,;]*+)[,;]?");
    private static final Pattern NUMBER = Pattern.compile("\\d{1,9}");
    private static final Pattern RANGE = Pattern.compile("(\\d{1,4}) ?(?:[-–:]|to) ?(\\d{1,4})");
    private static final int MOST_LISTED = 30;

    /**
     * One column, or a range of them.
     *
     * @param use empty if the entry does not say
     * @param column as it was typed. In quotation marks it is a heading, even if it looks like a number
     */
    public record Entry(String use, String column) {
        boolean isNone() {
            return !use.isEmpty() && column.equalsIgnoreCase(NONE);
        }

        /** A number is a place if the table has that many columns, and otherwise a heading such as 2019. */
        List<Column> find(Layout layout) {
            List<Column> all = layout.columns();
            if (NUMBER.matcher(column).matches() && isPlace(Integer.parseInt(column), all)) {
                return List.of(all.get(Integer.parseInt(column) - 1));
            }
            List<Column> headed = headed(layout);
            Matcher range = RANGE.matcher(column);
            if (headed.isEmpty() && range.matches()) {
                int from = Integer.parseInt(range.group(1));
                int to = Integer.parseInt(range.group(2));
                if (from <= to && isPlace(from, all) && isPlace(to, all)) {
                    return all.subList(from - 1, to);
                }
            }
            if (headed.size() != 1) {
                throw InputException.inColumns(
                        headed.isEmpty()
                                ? "The table has no column " + Words.quote(Line.unquote(column)) + ". " + offer(layout)
                                : "More than one column is headed " + Words.quote(Line.unquote(column))
                                        + ". Give its number: "
                                        + Words.alternatives(headed.stream()
                                                .limit(MOST_LISTED)
                                                .map(each -> String.valueOf(each.number()))
                                                .toList())
                                        + ".");
            }
            return headed;
        }

        /** By the whole heading; else without its punctuation and unit; else by the name that ends it, as in "Rank [Ann]". */
        private List<Column> headed(Layout layout) {
            String wanted = Line.unquote(column);
            String key = Headings.key(wanted);
            return Stream.<Predicate<String>>of(
                            wanted::equalsIgnoreCase,
                            heading -> !key.isEmpty() && Headings.key(heading).equals(key),
                            heading -> Headings.option(heading).equalsIgnoreCase(wanted))
                    .map(test -> layout.columns(each -> each.headings().stream().anyMatch(test)))
                    .filter(found -> !found.isEmpty())
                    .findFirst()
                    .orElse(List.of());
        }

        private static boolean isPlace(int number, List<Column> all) {
            return number >= 1 && number <= all.size();
        }

        private static String offer(Layout layout) {
            List<String> names = layout.columns().stream()
                    .filter(each -> !each.heading().isEmpty())
                    .limit(MOST_LISTED)
                    .map(Column::name)
                    .toList();
            return "Use a number from 1 to " + layout.columns().size()
                    + (names.isEmpty() ? "." : ", or a heading: " + Words.alternatives(names) + ".");
        }
    }

    public static ColumnChoice parse(String text) {
        List<Entry> entries = new ArrayList<>();
        OptionalInt header = OptionalInt.empty();
        String typed = Line.trim(text);
        Matcher entry = ENTRY.matcher(typed.matches("[\\d ]++") ? typed.replace(' ', ',') : typed);
        while (entry.find()) {
            String use = Objects.requireNonNullElse(entry.group(1), "").toLowerCase(Locale.ROOT);
            String column = entry.group(2).strip();
            if (use.equals("header")) {
                header = OptionalInt.of(headerLine(column));
            } else if (!use.isEmpty() || !column.isEmpty()) {
                entries.add(new Entry(use, column));
            }
            if (entries.size() > Limits.MOST_COLUMNS) {
                throw new InputException("Choose at most " + Words.count(Limits.MOST_COLUMNS, "column") + ".");
            }
        }
        return new ColumnChoice(List.copyOf(entries), header);
    }

    /** These columns as the field would list them, for a use or, if the key is empty, for none in particular. */
    public static String write(String key, List<Column> columns) {
        return columns.stream()
                .map(column -> (key.isEmpty() ? "" : key + "=") + column.number())
                .collect(Collectors.joining(", "));
    }

    public boolean isBlank() {
        return equals(GUESS);
    }

    /** The place among these rows of the one that was chosen as the header, or −1 if the choice is that there is none. */
    public int headerIn(List<Row> rows) {
        int line = header.orElseThrow();
        return line == NO_HEADER
                ? -1
                : IntStream.range(0, rows.size() - 1)
                        .filter(i -> rows.get(i).line() == line)
                        .findFirst()
                        .orElseThrow(() -> InputException.inColumns("No row starts on line " + line
                                + " with more below it. Give the line of the headings, or header=none."));
    }

    private static int headerLine(String text) {
        if (!text.equalsIgnoreCase(NONE) && !NUMBER.matcher(text).matches()) {
            throw new InputException("Give the line of the headings, as in header=3, or write header=none.");
        }
        return text.equalsIgnoreCase(NONE) ? NO_HEADER : Integer.parseInt(text);
    }
}
