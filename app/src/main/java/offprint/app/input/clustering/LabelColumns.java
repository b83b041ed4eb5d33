package offprint.app.input.clustering;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import offprint.app.input.notation.Decimals;
import offprint.app.input.tables.Headings;
import offprint.app.input.tables.NumberTable;
import offprint.app.input.tables.Row;
import offprint.app.input.tables.Separator;

/** Which columns of a table label its rows, which hold its numbers, and which hold words that are not needed. */
record LabelColumns(List<Integer> labels, List<Integer> numbers, List<Integer> unused) {
    private static final Set<String> LABEL_HEADINGS = Set.of(
            "name", "names", "label", "labels", "object", "objects", "id", "no", "#", "index", "sample", "item",
            "taxon", "country");

    /** The same table, with each label in one cell, and with a header of numbers moved above the rows. */
    static NumberTable tidied(NumberTable table) {
        List<Row> rows = table.rows();
        boolean headed = table.headers().isEmpty() && rows.size() > 2 && isNumberedHeader(rows);
        List<Row> above = headed
                ? Stream.concat(table.above().stream(), Stream.of(rows.get(0))).toList()
                : table.above();
        List<Row> body = rows.subList(headed ? 1 : 0, rows.size());
        boolean leading = body.stream().anyMatch(row -> !Decimals.looksNumeric(row.cell(0)));
        boolean trailing = body.stream().allMatch(row -> !Decimals.looksNumeric(row.cell(row.size() - 1)));
        if (table.separator() == Separator.SPACES && (leading || trailing)) {
            body = body.stream().map(row -> joined(row, leading, trailing)).toList();
        }
        return new NumberTable(above, body, table.below(), table.separator());
    }

    /** The label is the column that a header calls one, or the words before the numbers, or words that never repeat. */
    static LabelColumns of(NumberTable table) {
        List<Integer> all = IntStream.range(0, table.width()).boxed().toList();
        Set<Integer> words = new TreeSet<>(table.textColumns());
        List<Integer> named =
                all.stream().filter(column -> isNamedAsLabel(table, column)).toList();
        List<Integer> leading = all.stream().takeWhile(words::contains).toList();
        List<Integer> labels = Stream.of(
                        named.stream().filter(words::contains).limit(1).toList(),
                        leading,
                        words.stream()
                                .filter(column -> neverRepeats(table, column))
                                .limit(1)
                                .toList(),
                        named.stream().limit(1).toList())
                .filter(columns -> !columns.isEmpty())
                .findFirst()
                .orElse(List.of());
        words.addAll(named);
        return new LabelColumns(
                labels,
                all.stream()
                        .filter(column -> !words.contains(column) && !isSpacer(table, column))
                        .toList(),
                words.stream().filter(column -> !labels.contains(column)).toList());
    }

    /** A header that leaves out the corner above the labels has a name for each column of numbers, and no more. */
    Row namesIn(Row header, NumberTable table) {
        boolean cornerless = header.size() == numbers.size()
                && labels.contains(0)
                && !header.cell(0).isEmpty();
        return cornerless || header.size() > table.width() + 1 || numbers.size() == table.width()
                ? header
                : header.select(numbers);
    }

    /** Such as "name,2019,2020", or ",1,2,3" above rows that are labelled or numbered. */
    private static boolean isNumberedHeader(List<Row> rows) {
        Row first = rows.get(0);
        List<Row> rest = rows.subList(1, rows.size());
        if (!first.cell(0).isEmpty()) {
            return first.size() > 1 && LABEL_HEADINGS.contains(Headings.key(first.cell(0)));
        }
        boolean mirrored = IntStream.range(0, rest.size())
                .allMatch(i -> rest.get(i).cell(0).equals(first.cell(i + 1)));
        return first.size() > 1
                && (mirrored || countsRows(rest) || (first.numeric() == first.size() - 1 && ascends(first)));
    }

    private static boolean ascends(Row row) {
        return row.size() > 2
                && IntStream.range(1, row.size() - 1)
                        .allMatch(i -> Decimals.parse(row.cell(i)).orElse(Double.NaN) + 1
                                == Decimals.parse(row.cell(i + 1)).orElse(Double.NaN));
    }

    private static boolean countsRows(List<Row> rows) {
        return IntStream.of(0, 1)
                .anyMatch(start -> IntStream.range(0, rows.size())
                        .allMatch(i -> rows.get(i).cell(0).equals(String.valueOf(start + i))));
    }

    /** By a name such as ID; or, as R and pandas write it, by a first column that alone has no name. */
    private static boolean isNamedAsLabel(NumberTable table, int column) {
        List<Row> headers = table.headers();
        int width = table.width();
        boolean filled = !table.rows().get(0).cell(column).isEmpty();
        boolean unnamed = column == 0
                && !headers.isEmpty()
                && (headers.stream().allMatch(header -> header.cell(0).isEmpty())
                        || (headers.get(0).size() == width - 1 && countsRows(table.rows())));
        return filled
                && (unnamed
                        || headers.stream()
                                .filter(header -> header.size() >= width)
                                .anyMatch(header -> LABEL_HEADINGS.contains(Headings.key(header.cell(column)))));
    }

    private static boolean neverRepeats(NumberTable table, int column) {
        return table.rows().stream()
                        .map(row -> row.cell(column))
                        .filter(cell -> !cell.isEmpty())
                        .distinct()
                        .count()
                == table.rows().size();
    }

    /** Empty all the way down, and either first or with no name in a header. */
    private static boolean isSpacer(NumberTable table, int column) {
        return table.rows().stream().allMatch(row -> row.cell(column).isEmpty())
                && (column == 0
                        || table.headers().stream()
                                .anyMatch(header -> header.cell(column).isEmpty()));
    }

    /** In a table of spaces a label may be several words. */
    private static Row joined(Row row, boolean leading, boolean trailing) {
        List<String> cells = row.cells();
        int from = (int)
                cells.stream().takeWhile(cell -> !Decimals.looksNumeric(cell)).count();
        int to = cells.size();
        while (trailing && to > from && !Decimals.looksNumeric(cells.get(to - 1))) {
            to--;
        }
        List<String> joined = new ArrayList<>(cells.subList(from, to));
        if (leading) {
            joined.add(0, String.join(" ", cells.subList(0, from)));
        }
        joined.add(String.join(" ", cells.subList(to, cells.size())));
        return Row.of(row.line(), joined);
    }
}
