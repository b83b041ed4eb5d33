package offprint.app.input.tables;

import java.util.List;
import offprint.algorithms.Cancellation;
import offprint.app.input.Line;
import offprint.app.input.notation.Decimals;
import offprint.app.wording.Words;
import org.jspecify.annotations.Nullable;

/** Refuses a table in which a comma or a point might mark thousands, since a guess would be a silent misreading. */
public final class DecimalMarks {
    private final char mark;
    private @Nullable Line first;
    private boolean surelyDecimal;

    private DecimalMarks(char mark) {
        this.mark = mark;
    }

    public static void requireClear(List<Row> rows, Separator separator) {
        DecimalMarks commas = new DecimalMarks(',');
        DecimalMarks points = new DecimalMarks('.');
        for (Row row : rows) {
            Cancellation.check();
            for (String cell : row.cells()) {
                commas.see(cell, row);
                points.see(cell, row);
            }
        }
        Line comma = commas.first;
        Line point = points.first;
        if (comma != null && point != null) {
            throw comma.refuse(Words.quote(comma.text()) + " has a comma, but " + Words.quote(point.text())
                    + " on line " + point.number()
                    + " has a point. Use one decimal mark, and nothing between thousands.");
        }
        // Semicolons are written where the comma is the decimal mark, so there it is the point that is in doubt.
        DecimalMarks doubtful = separator == Separator.SEMICOLON ? points : commas;
        if (doubtful.first != null && !doubtful.surelyDecimal) {
            throw doubtful.first.refuse(Decimals.twoReadings(doubtful.first.text()));
        }
    }

    private void see(String cell, Row row) {
        if (!surelyDecimal && cell.indexOf(mark) >= 0 && Decimals.isNumber(cell)) {
            first = first == null ? new Line(row.line(), cell) : first;
            surelyDecimal = !Decimals.hasThousands(cell);
        }
    }
}
