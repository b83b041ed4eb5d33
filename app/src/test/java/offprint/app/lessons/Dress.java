package offprint.app.lessons;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.Collectors;

/** A table, and the ordinary things that happen to one on its way to the site. None changes what it means. */
final class Dress {
    private static final List<String> INDEX_HEADINGS =
            List.of("", "id", "ID", "No.", "#", "index", "Unnamed: 0", "rownames", "RecordID", "seq");
    private static final List<String> REMARKS = List.of("fine", "checked", "redo", "ok");

    private final Random random;
    private final List<List<String>> rows = new ArrayList<>();
    private final boolean headed;

    /** The first row is the header, which is kept only if it is needed or by chance. */
    Dress(List<List<String>> table, boolean needsHeader, Random random) {
        this.random = random;
        headed = needsHeader || random.nextBoolean();
        table.stream().skip(headed ? 0 : 1).forEach(row -> rows.add(new ArrayList<>(row)));
    }

    static String plain(List<List<String>> table) {
        return table.stream().map(row -> String.join(",", row)).collect(Collectors.joining("\n"));
    }

    String atRandom() {
        if (headed && random.nextBoolean()) {
            add(
                    random.nextInt(rows.get(0).size() + 1),
                    pick(List.of("Remarks", "Notes", "State of sample")),
                    i -> REMARKS.get(i % 2 + random.nextInt(2)));
        }
        if (random.nextBoolean()) {
            int start = random.nextInt(2);
            add(0, pick(INDEX_HEADINGS), i -> String.valueOf(start + i));
        }
        var separator = pick(List.of(",", ",", ", ", " ,", "  ,  ", ";", "\t", " ; ", " "));
        boolean quoted = random.nextInt(4) == 0;
        var text = rows.stream()
                .map(row -> row.stream()
                        .map(cell -> written(cell, separator, quoted))
                        .collect(Collectors.joining(separator)))
                .collect(Collectors.joining(pick(List.of("\n", "\r\n", "\n\n", separator + "\n"))));
        return pick(List.of("", "", "Results\n", "Class data from the spring term\n\n", "Table 2\n", "# exported\n"))
                + text
                + pick(List.of("", "\n", "\n\nExported from the class spreadsheet today"));
    }

    private void add(int column, String heading, IntFunction<String> cell) {
        for (int i = 0; i < rows.size(); i++) {
            rows.get(i).add(column, headed && i == 0 ? heading : cell.apply(headed ? i - 1 : i));
        }
    }

    private static String written(String cell, String separator, boolean quoted) {
        var local = separator.contains(";") ? cell.replaceAll("(\\d)\\.(\\d)", "$1,$2") : cell;
        return quoted || (separator.equals(" ") && (cell.isEmpty() || cell.contains(" "))) ? '"' + local + '"' : local;
    }

    private <T> T pick(List<T> items) {
        return items.get(random.nextInt(items.size()));
    }
}
