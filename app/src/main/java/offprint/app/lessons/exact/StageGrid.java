package offprint.app.lessons.exact;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.stream.IntStream;
import offprint.app.lesson.figure.During;
import offprint.app.lesson.figure.Grid;
import offprint.app.lesson.figure.Role;
import offprint.app.lesson.figure.Style;
import offprint.app.lesson.figure.Table;
import offprint.app.wording.Numbers;

/** A table that the player takes through an elimination. At step s, counting from 1, s − 1 columns have been cleared. A phase between two steps chooses the pivot. */
final class StageGrid {
    private static final int LONGEST = 18;

    private StageGrid() {}

    /** The position of the player at which this many columns have been cleared. The next pivot is chosen at the one after. */
    static int positionOf(int stage) {
        return 2 * stage + 1;
    }

    /** Where the pivot of a column stood before the exchange, given the original row at each place before and after it. */
    static int pivotPlace(int column, List<Integer> before, List<Integer> after) {
        return before.indexOf(after.get(column));
    }

    /**
     * Lays out the tables in turn, and leaves the last one showing.
     *
     * @param columns their names; there may be more than there are rows
     * @param orders for each table, the original position of each of its rows
     */
    static Grid of(List<List<List<BigDecimal>>> tables, List<String> columns, List<List<Integer>> orders) {
        int size = tables.get(0).size();
        List<List<List<String>>> texts = tables.stream()
                .map(table -> table.stream()
                        .map(row -> row.stream().map(StageGrid::write).toList())
                        .toList())
                .toList();
        int widest = texts.stream()
                .flatMap(List::stream)
                .flatMap(List::stream)
                .mapToInt(String::length)
                .max()
                .orElseThrow();
        Grid grid = new Grid(
                IntStream.rangeClosed(1, size).mapToObj(row -> "Row " + row).toList(), columns, Math.max(widest, 6));
        for (int stage = 0; stage < tables.size(); stage++) {
            int position = positionOf(stage);
            boolean last = stage == tables.size() - 1;
            During during = last ? During.onward(position) : new During(position, position + 1);
            if (stage > 0) {
                grid.paint(
                        stage - 1,
                        stage - 1,
                        stage - 1,
                        Style.BOX,
                        Role.VERMILION,
                        last ? during : During.step(position));
            }
            if (!last) {
                int place = pivotPlace(stage, orders.get(stage), orders.get(stage + 1));
                grid.paint(place, stage, stage, Style.BOLD, Role.ACCENT, During.step(position + 1));
            }
            for (int row = 0; row < size; row++) {
                paint(grid, row, stage, columns.size(), during);
                for (int column = Math.min(row, stage); column < columns.size(); column++) {
                    grid.write(
                            row, column, texts.get(stage).get(row).get(column), row == column && row < stage, during);
                }
            }
        }
        return grid;
    }

    /** Every entry of every stage. */
    static Table data(List<List<List<BigDecimal>>> tables, List<String> columns) {
        int size = tables.get(0).size();
        Table.Builder<Integer> table = Table.ofRows(tables.size() * size)
                .whole("Columns cleared", row -> Math.floorDiv(row, size))
                .whole("Row", row -> row % size + 1);
        IntStream.range(0, columns.size())
                .forEach(j -> table.exact(
                        columns.get(j),
                        row -> tables.get(row / size)
                                .get(row % size)
                                .get(j)
                                .stripTrailingZeros()
                                .toPlainString()));
        return table.build();
    }

    /** In full if it fits, and otherwise marked as rounded. */
    static String write(BigDecimal value) {
        String full = Numbers.exact(value);
        return full.length() <= LONGEST ? full : "≈" + Numbers.exact(value.round(new MathContext(6)));
    }

    private static void paint(Grid grid, int row, int stage, int width, During during) {
        grid.paint(
                row,
                Math.min(row, stage),
                width - 1,
                Style.TINT,
                row < stage || stage == 0 ? Role.MUTED : Role.SKY,
                during);
    }
}
