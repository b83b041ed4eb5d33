package offprint.app.input;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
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
    /** The rows after any title and header, with their cells in the usual order. */
    public List<Row> read(String text, int fewest, int most) {
        List<Row> all = Cells.read(text).rows();
        List<Row> above = all.stream().takeWhile(row -> !row.hasNumber()).toList();
        List<Row> rows = all.subList(above.size(), all.size());
        if (rows.size() < fewest || rows.size() > most) {
            throw new InputException("This has " + Words.count(rows.size(), "row") + " of numbers. Give " + fewest
                    + " to " + Numbers.whole(most) + ", each with " + inWords + ".");
        }
        Optional<List<String>> header = above.stream()
                .map(NamedColumns::headings)
                .filter(found -> found.containsAll(names.subList(0, required)))
                .findFirst();
        List<String> named = header.orElse(List.of());
        List<String> layout = Stream.concat(named.stream(), names.stream().filter(name -> !named.contains(name)))
                .toList();
        for (Row row : rows) {
            if (row.size() < required || row.size() > layout.size()) {
                throw row.refuse("This line has " + Words.count(row.size(), "value") + ". Give " + inWords + ".");
            }
        }
        return rows.stream()
                .map(row -> new Row(
                        row.line(),
                        names.stream()
                                .map(name -> row.cell(layout.indexOf(name)))
                                .toList()))
                .toList();
    }

    /** Without units in brackets. In a table of spaces, "log a" has been read as two cells. */
    private static List<String> headings(Row row) {
        String joined = String.join("\t", row.cells())
                .toLowerCase(Locale.ROOT)
                .replaceAll("\\t?\\([^()]*+\\)|[ _]", "")
                .replaceAll("log(?:10)?\\t?", "log");
        return List.of(joined.split("\t", -1));
    }
}
