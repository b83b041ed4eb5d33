package offprint.app.input.approximate;

import java.util.List;
import offprint.algorithms.approximate.Polynomial;
import offprint.app.input.InputException;
import offprint.app.input.Reading;
import offprint.app.input.notation.ExactNumbers;
import offprint.app.input.tables.ColumnChoice;
import offprint.app.input.tables.NumberGrid;
import offprint.app.input.tables.Row;
import offprint.app.wording.Words;

/** A table of the coefficients of a series in x and y, as decimals or fractions. */
public final class CoefficientsReader {
    private CoefficientsReader() {}

    /** Every coefficient up to a total degree must be there, except the two of that degree on the axes. Extras are dropped. */
    public static Reading<Polynomial> read(String text, ColumnChoice columns, int degree) {
        return NumberGrid.read(text, columns, rows -> series(rows, degree));
    }

    private static Reading<Polynomial> series(List<Row> rows, int degree) {
        if (rows.size() < degree) {
            throw new InputException("This order needs " + Words.count(degree, "line") + ", and there "
                    + (rows.size() == 1 ? "is " : "are ") + rows.size() + ". Add lines, or lower the order.");
        }
        double[][] coefficients = new double[degree + 1][];
        for (int i = 0; i <= degree; i++) {
            coefficients[i] = new double[degree + 1 - i];
            if (i < rows.size()) {
                fill(coefficients[i], rows.get(i), i == 0 || i == degree ? degree - i : degree + 1 - i);
            }
        }
        return Reading.of(Polynomial.of(coefficients), "a series to total degree " + degree);
    }

    private static void fill(double[] line, Row row, int needed) {
        if (row.size() < needed) {
            throw row.refuse(
                    "This order needs " + Words.count(needed, "coefficient") + " here. Add more, or lower the order.");
        }
        for (int j = 0; j < Math.min(line.length, row.size()); j++) {
            line[j] = NumberGrid.entryOn(row, row.cell(j), ExactNumbers::rounded);
        }
    }
}
