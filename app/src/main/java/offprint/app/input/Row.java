package offprint.app.input;

import java.util.List;

/** A row of a table: its trimmed cells, without the empty ones at its end, and the line on which it starts. */
public record Row(int line, List<String> cells) {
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

    public String text() {
        return String.join(" ", cells).strip();
    }

    public InputException refuse(String message) {
        return new InputException(line, message);
    }
}
