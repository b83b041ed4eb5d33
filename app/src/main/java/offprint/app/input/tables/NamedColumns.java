package offprint.app.input.tables;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import offprint.app.input.InputException;
import offprint.app.input.Reading;
import offprint.app.wording.Numbers;
import offprint.app.wording.Words;

/**
 * A table of numbers whose columns have a usual order, which a header may change by naming them.
 *
 * @param names in lower case, with no spaces
 * @param required how many of them every row must have
 * @param inWords what a row holds, for a refusal
 */
public record NamedColumns(List<String> names, int required, String inWords) {
    private static final Map<String, String> SHORT_FORMS = Map.of("w", "weight", "wt", "weight", "weights", "weight");

    /** The rows with their cells in the usual order, and notes on the rows and columns that were left out. */
    public Reading<List<Row>> read(NumberTable table, int fewest, int most) {
        int count = table.rows().size();
        if (count < fewest || count > most) {
            throw new InputException("This has " + Words.count(count, "row") + " of numbers. Give " + fewest + " to "
                    + Numbers.whole(most) + ", each with " + inWords + ".");
        }
        Optional<Row> header = header(table);
        if (header.isEmpty()) {
            List<Integer> usual = IntStream.range(0, names.size()).boxed().toList();
            return table.numbersOnly().map(numbers -> pick(numbers.rows(), usual, names.size()));
        }
        List<Integer> layout = layout(header.get(), table);
        int widest = Math.max(header.get().size(), Collections.max(layout) + 1);
        List<Integer> spare = table.numberColumns().stream()
                .filter(column -> !layout.contains(column))
                .toList();
        return Reading.of(pick(table.rows(), layout, widest))
                .noting(table.notes())
                .noting(table.unused(spare));
    }

    private List<Row> pick(List<Row> rows, List<Integer> layout, int widest) {
        for (Row row : rows) {
            if (row.size() < required || row.size() > widest) {
                throw row.refuse("This line has " + Words.count(row.size(), "value") + ". Give " + inWords + ".");
            }
        }
        return rows.stream()
                .map(row -> new Row(row.line(), layout.stream().map(row::cell).toList()))
                .toList();
    }

    /** The one that names the most columns. A title in a table of spaces may hold a name by chance, so it must fit. */
    private Optional<Row> header(NumberTable table) {
        int width = table.width();
        return table.headers().stream()
                .filter(row ->
                        named(row) >= required || (named(row) > 0 && row.size() >= required && row.size() <= width))
                .max(Comparator.comparingLong(this::named));
    }

    private long named(Row row) {
        return names.stream().filter(keys(row)::contains).count();
    }

    /** The column of each name. Those that the header lacks take the columns left over, if that leaves no doubt. */
    private List<Integer> layout(Row header, NumberTable table) {
        List<String> keys = keys(header);
        for (String name : names) {
            if (keys.indexOf(name) != keys.lastIndexOf(name)) {
                throw header.refuse("Two columns are called " + Words.quote(header.cell(keys.indexOf(name)))
                        + ". Rename or remove one.");
            }
        }
        List<Integer> free = new ArrayList<>(table.numberColumns());
        free.removeIf(column -> column >= keys.size() || names.contains(keys.get(column)));
        List<String> missing = names.subList(0, required).stream()
                .filter(name -> !keys.contains(name))
                .toList();
        boolean usual =
                names.stream().allMatch(name -> !keys.contains(name) || keys.indexOf(name) == names.indexOf(name));
        if (!usual && !missing.isEmpty() && (missing.size() > 1 || free.size() != 1)) {
            throw header.refuse("The header does not say which column is " + Words.quote(missing.get(0))
                    + ". Name them all: " + Words.list(names.subList(0, required)) + ".");
        }
        return names.stream()
                .map(name -> {
                    if (keys.contains(name)) {
                        return keys.indexOf(name);
                    }
                    return !missing.contains(name) ? keys.size() : usual ? names.indexOf(name) : free.get(0);
                })
                .toList();
    }

    private static List<String> keys(Row header) {
        return Headings.keys(header).stream()
                .map(key -> SHORT_FORMS.getOrDefault(key, key))
                .toList();
    }
}
