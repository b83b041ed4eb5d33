package offprint.app.input.clustering;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import offprint.app.input.tables.Column;
import offprint.app.input.tables.Headings;
import offprint.app.input.tables.Layout;
import offprint.app.input.tables.Separator;
import offprint.app.input.tables.TableKind;
import offprint.app.input.tables.Use;

/** A table with a row of numbers for each object, and perhaps its label: points, or the rows of a matrix. */
enum ObjectTable implements TableKind {
    POINTS("coordinate") {
        @Override
        List<Column> values(Layout layout) {
            List<Column> numbers = layout.values().stream()
                    .filter(column -> !isCategory(column) && !isMostlyMissing(column))
                    .toList();
            List<Column> counters = numbers.stream()
                    .filter(column -> isCounter(column, numbers.size(), layout))
                    .toList();
            return counters.size() == numbers.size()
                    ? numbers
                    : numbers.stream()
                            .filter(column -> !counters.contains(column))
                            .toList();
        }
    },
    MATRIX("distance") {
        /** A triangle's first or last column may be all but empty, so every column with no words is one of distances. */
        @Override
        List<Column> values(Layout layout) {
            List<Column> numbers = layout.columns(
                    column -> !column.holdsWords() && !(column.index() == 0 && isRowNames(column, layout)));
            return numbers.stream()
                    .filter(column -> !column.isEmpty()
                            || (layout.hasHeader() ? !column.heading().isEmpty() : column.index() > 0))
                    .toList();
        }
    };

    private static final Set<String> CATEGORIES = Set.of(
            "class",
            "classes",
            "target",
            "group",
            "cluster",
            "category",
            "species",
            "type",
            "variety",
            "sex",
            "gender");
    private static final Pattern COORDINATE = Pattern.compile("[a-hl-mo-z]\\d{0,2}|(?:pc|dim|coord|axis)\\d{0,2}");

    /** With no header, fewer rows than this may go 1, 2, 3 by chance. */
    private static final int FEWEST_COUNTED = 4;

    private final String label;

    ObjectTable(String label) {
        this.label = label;
    }

    abstract List<Column> values(Layout layout);

    Use value() {
        return Use.many("value", label);
    }

    @Override
    public List<Use> uses() {
        return List.of(value(), Use.LABEL);
    }

    @Override
    public Map<Use, List<Column>> guess(Layout layout) {
        List<Column> values = values(layout);
        return Map.of(
                value(),
                values,
                Use.LABEL,
                labels(layout, layout.columns(column -> !values.contains(column) && !column.isEmpty())));
    }

    /** Words that a header calls labels; else the words that start a row; else other words, or numbers, that never repeat. */
    private List<Column> labels(Layout layout, List<Column> others) {
        List<Column> words = others.stream().filter(Column::holdsWords).toList();
        List<Column> leading =
                layout.columns().stream().takeWhile(words::contains).toList();
        List<Column> complete = others.stream()
                .filter(column -> column.neverRepeats() && !column.sample().contains(""))
                .toList();
        return Stream.of(
                        words.stream()
                                .filter(column -> column.headings().stream().anyMatch(Headings::namesLabels))
                                .filter(column -> this == MATRIX || column.neverRepeats())
                                .limit(1)
                                .toList(),
                        leading.stream()
                                .limit(1)
                                .filter(column -> layout.hasHeader() && column.neverRepeats())
                                .toList(),
                        this == MATRIX || areDistinct(leading, layout) ? leading : List.<Column>of(),
                        complete.stream().filter(Column::holdsWords).limit(1).toList(),
                        complete.stream()
                                .filter(Column::holdsWholeNumbers)
                                .limit(1)
                                .toList())
                .filter(columns -> !columns.isEmpty())
                .findFirst()
                .orElse(List.of());
    }

    private static boolean areDistinct(List<Column> columns, Layout layout) {
        Set<List<String>> seen = new HashSet<>();
        return layout.rows().stream()
                .map(row -> columns.stream().map(column -> column.in(row)).toList())
                .allMatch(cells -> cells.stream().allMatch(String::isEmpty) || seen.add(cells));
    }

    /** A first column of whole numbers is the objects' names if it is headed so, or if the rest are a square without it. */
    private static boolean isRowNames(Column column, Layout layout) {
        boolean spare =
                layout.columns(Column::holdsNumbers).size() == layout.rows().size() + 1;
        return layout.isIndex(column)
                || Headings.namesLabels(column.heading())
                || (spare
                        && column.holdsWholeNumbers()
                        && column.neverRepeats()
                        && layout.rows().size() > 2);
    }

    /** Whole numbers that stand for kinds of object, or for their names. */
    private static boolean isCategory(Column column) {
        return column.holdsWholeNumbers() && (column.isHeaded(CATEGORIES) || Headings.namesLabels(column.heading()));
    }

    private static boolean isMostlyMissing(Column column) {
        List<String> cells = column.sample();
        return !column.heading().isEmpty()
                && 2 * cells.stream().filter(Column::isGap).count() > cells.size();
    }

    /** Unless it is headed like x or y. One of only two columns with no header is left for the reader to doubt. */
    private static boolean isCounter(Column column, int numbers, Layout layout) {
        if (column.index() == 1 && layout.separator() == Separator.SPACES && !layout.hasHeader()) {
            Column words = layout.columns().get(0); // as in "Site 1", "Site 2"
            return words.holdsWords() && !words.neverRepeats() && column.countsRows();
        }
        if (column.heading().isEmpty()) {
            return column.index() == 0
                    && numbers > 2
                    && layout.rows().size() >= FEWEST_COUNTED
                    && column.countsFromTheStart();
        }
        return layout.rows().size() > 2
                && column.countsRows()
                && !COORDINATE.matcher(Headings.key(column.heading())).matches();
    }
}
