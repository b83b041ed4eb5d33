package offprint.app.input.tables;

import java.util.List;
import java.util.regex.Pattern;
import offprint.app.input.InputException;
import offprint.app.input.Limits;
import offprint.app.input.PackedTexts;
import offprint.app.input.notation.Decimals;
import offprint.app.wording.Numbers;

/** A row of a table: its trimmed cells, without the empty ones at its end, and the line on which it starts. */
public record Row(int line, List<String> cells) {
    private static final Pattern TOTALS =
            Pattern.compile("(?i)(?:(?:grand )?totals?|sum|mean|average|summe|gesamt|totale|totaal):?");

    /** Drops the empty cells at the end, and refuses a row that is still too wide. */
    public static Row of(int line, List<String> cells) {
        int size = cells.size();
        while (size > 0 && cells.get(size - 1).isEmpty()) {
            size--;
        }
        if (size > Limits.MOST_COLUMNS) {
            throw new InputException(
                    line,
                    "A row can have at most " + Numbers.whole(Limits.MOST_COLUMNS)
                            + " cells. Put each row on a line of its own, or leave some columns out.");
        }
        return new Row(line, PackedTexts.of(cells.subList(0, size)));
    }

    public int size() {
        return cells.size();
    }

    /** Empty past the end of the row. */
    public String cell(int column) {
        return column < cells.size() ? cells.get(column) : "";
    }

    public double number(int column) {
        return Decimals.one(cell(column), line);
    }

    public boolean hasNumber() {
        return cells.stream().anyMatch(Decimals::isNumber);
    }

    /** How many cells are numbers, or were meant to be. A remark alone on its line, such as "25 rows", is not. */
    public int numeric() {
        if (size() == 1 && cell(0).contains(" ") && !Decimals.hasThousands(cell(0))) {
            return 0;
        }
        int count = 0;
        for (String cell : cells) {
            count += Decimals.looksNumeric(cell) ? 1 : 0;
        }
        return count;
    }

    /** Whether it starts with a word such as Total, as a spreadsheet's last row often does. */
    public boolean isTotals() {
        return cells.stream()
                .filter(cell -> !cell.isEmpty() && !Decimals.looksNumeric(cell))
                .limit(1)
                .anyMatch(cell -> TOTALS.matcher(cell).matches());
    }

    /** The cells in these columns, in this order. */
    public Row select(List<Integer> columns) {
        return of(line, columns.stream().map(this::cell).toList());
    }

    public String text() {
        return String.join(" ", cells).strip();
    }

    public InputException refuse(String message) {
        return new InputException(line, message);
    }
}
