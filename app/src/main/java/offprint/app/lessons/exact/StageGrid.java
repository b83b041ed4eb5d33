package offprint.app.lessons.exact;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.stream.IntStream;
import offprint.app.lesson.figure.Drawing;
import offprint.app.lesson.figure.During;
import offprint.app.lesson.figure.Grid;
import offprint.app.lesson.figure.Role;
import offprint.app.lesson.figure.Style;
import offprint.app.lesson.figure.Table;
import offprint.app.wording.Numbers;

/** A table that the player takes through an elimination. At step s, counting from 1, s − 1 columns have been cleared. */
final class StageGrid {
    private static final int LONGEST = 18;

    private StageGrid() {}

    /**
     * Draws the tables in turn, and leaves the last one showing.
     *
     * @param columns their names; there may be more than there are rows
     */
    static Drawing of(List<List<List<BigDecimal>>> tables, List<String> columns) {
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
            During during = stage == tables.size() - 1 ? During.onward(stage + 1) : During.step(stage + 1);
            for (int row = 0; row < size; row++) {
                paint(grid, row, stage, columns.size(), during);
                for (int column = Math.min(row, stage); column < columns.size(); column++) {
                    grid.write(
                            row, column, texts.get(stage).get(row).get(column), row == column && row < stage, during);
                }
            }
        }
        return grid.draw();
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
        if (row == stage - 1) {
            grid.paint(row, row, row, Style.BOX, Role.VERMILION, during);
        }
    }
}
