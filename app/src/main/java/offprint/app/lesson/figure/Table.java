package offprint.app.lesson.figure;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import offprint.algorithms.Cancellation;
import offprint.app.wording.Numbers;

/**
 * Rows and columns. It keeps its values and nothing that they came from, so a cached report does not hold a whole search in
 * memory. A number is written out only when it is shown or downloaded.
 */
public record Table(int size, List<Column> columns) implements Picture {
    public static final int MOST_SHOWN = 5000;

    /** A cell as a reader sees it. */
    public record Cell(String text, boolean numeric) {}

    /**
     * One column, by row number.
     *
     * @param shown the cell as a reader sees it
     * @param saved the cell in a download, with every digit
     */
    public record Column(String heading, boolean numeric, IntFunction<String> shown, IntFunction<String> saved) {}

    /** One row for each item. */
    public static <T> Builder<T> of(List<T> items) {
        return new Builder<>(items.size(), items::get);
    }

    /** Rows known by their numbers, from 0. */
    public static Builder<Integer> ofRows(int size) {
        return new Builder<>(size, row -> row);
    }

    @Override
    public String kind() {
        return "table";
    }

    /** The rows that a page shows, which stop where a browser would struggle. */
    public List<List<Cell>> shownRows() {
        return IntStream.range(0, Math.min(size, MOST_SHOWN))
                .mapToObj(row -> columns.stream()
                        .map(column -> new Cell(column.shown().apply(row), column.numeric()))
                        .toList())
                .toList();
    }

    public boolean isCutShort() {
        return size > MOST_SHOWN;
    }

    /** Adds columns, left to right. */
    public static final class Builder<T> {
        private final int size;
        private final IntFunction<T> items;
        private final List<Column> columns = new ArrayList<>();

        private Builder(int size, IntFunction<T> items) {
            this.size = size;
            this.items = items;
        }

        public Builder<T> text(String heading, Function<T, String> cell) {
            IntFunction<String> text =
                    rows().mapToObj(row -> cell.apply(items.apply(row))).toList()::get;
            columns.add(new Column(heading, false, text, text));
            return this;
        }

        /** For whole numbers and fractions that have too many digits for a double, written in ASCII. */
        public Builder<T> exact(String heading, Function<T, String> cell) {
            IntFunction<String> saved =
                    rows().mapToObj(row -> cell.apply(items.apply(row))).toList()::get;
            columns.add(new Column(heading, true, row -> Numbers.minus(saved.apply(row)), saved));
            return this;
        }

        /** A cell that is NaN is shown as a dash and saved as empty. */
        public Builder<T> number(String heading, ToDoubleFunction<T> cell, DoubleFunction<String> format) {
            double[] values = rows().mapToDouble(row -> cell.applyAsDouble(items.apply(row)))
                    .toArray();
            columns.add(new Column(heading, true, row -> format.apply(values[row]), row -> Numbers.typed(values[row])));
            return this;
        }

        /** Shown to at most six digits. */
        public Builder<T> number(String heading, ToDoubleFunction<T> cell) {
            return number(heading, cell, Numbers::brief);
        }

        /** Shown to this many decimal places. */
        public Builder<T> fixed(String heading, int places, ToDoubleFunction<T> cell) {
            return number(heading, cell, value -> Numbers.fixed(value, places));
        }

        /** Shown to this many significant digits. */
        public Builder<T> significant(String heading, int digits, ToDoubleFunction<T> cell) {
            return number(heading, cell, value -> Numbers.significant(value, digits));
        }

        public Builder<T> whole(String heading, ToDoubleFunction<T> cell) {
            return number(heading, cell, value -> Numbers.whole((long) value));
        }

        /** 1, 2, 3 and so on. */
        public Builder<T> counter(String heading) {
            IntFunction<String> count = row -> String.valueOf(row + 1);
            columns.add(new Column(heading, true, count, count));
            return this;
        }

        public Table build() {
            return new Table(size, List.copyOf(columns));
        }

        private IntStream rows() {
            return IntStream.range(0, size).peek(row -> Cancellation.check());
        }
    }
}
