package offprint.app.input.exact;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import offprint.app.input.InputException;
import offprint.app.input.Line;
import offprint.app.input.Reading;
import offprint.app.input.notation.Decimals;
import offprint.app.input.tables.NumberTable;
import offprint.app.input.tables.Row;
import offprint.app.wording.Words;
import org.hipparchus.fraction.BigFraction;

/** Reads whole numbers, decimals and fractions with no rounding. Sizes are checked before any long number is built. */
public final class ExactReader {
    public static final int HIGHEST_ORDER = 12;
    private static final int MOST_DIGITS = 18;
    private static final int LONGEST = 60;
    private static final int LARGEST_POWER = 20;
    private static final int WIDEST_POWER = 100;
    private static final BigFraction LARGEST = new BigFraction(BigInteger.TEN.pow(LARGEST_POWER));

    private ExactReader() {}

    public static <T> Reading<List<List<T>>> square(String text, Function<String, T> entry) {
        Reading<NumberTable> table = NumberTable.read(text).numbersOnly();
        List<Row> rows = table.value().rows();
        if (rows.isEmpty() || rows.size() > HIGHEST_ORDER) {
            throw new InputException("This has " + Words.count(rows.size(), "row") + " of numbers. Give 1 to "
                    + HIGHEST_ORDER + ", one to a line.");
        }
        List<List<T>> matrix = new ArrayList<>();
        for (Row row : rows) {
            if (row.size() != rows.size()) {
                throw row.refuse("This line has " + Words.count(row.size(), "number") + ", and the matrix has "
                        + Words.count(rows.size(), "row") + ". Make it square.");
            }
            matrix.add(
                    row.cells().stream().map(cell -> entryOn(row, cell, entry)).toList());
        }
        return new Reading<>(List.copyOf(matrix), "order " + rows.size(), table.notes());
    }

    /** Reads one cell, and names its line if it is refused. */
    public static <T> T entryOn(Row row, String cell, Function<String, T> entry) {
        if (cell.isEmpty()
                || Decimals.isSpreadsheetError(cell)
                || (Decimals.hasThousands(cell) && !Decimals.isNumber(cell))) {
            throw row.refuse(Decimals.notANumber(cell));
        }
        try {
            return entry.apply(cell);
        } catch (InputException bad) {
            throw row.refuse(bad.advice());
        }
    }

    public static BigInteger whole(String text) {
        return decimal(text, MOST_DIGITS - 1)
                .filter(value -> value.getDenominator().equals(BigInteger.ONE))
                .map(BigFraction::getNumerator)
                .orElseThrow(() -> new InputException(Words.quote(text) + " is not a whole number of up to "
                        + MOST_DIGITS + " digits. Scale the equation to clear any fractions."));
    }

    /** A decimal or a fraction, of any size up to 1e100, as the nearest double. */
    public static double rounded(String text) {
        return Decimals.parse(text)
                .orElseGet(
                        () -> quotient(text, WIDEST_POWER)
                                .map(value -> new BigDecimal(value.getNumerator())
                                        .divide(new BigDecimal(value.getDenominator()), MathContext.DECIMAL128)
                                        .doubleValue())
                                .filter(value -> Math.abs(value) <= Decimals.LARGEST)
                                .orElseThrow(
                                        () -> new InputException(
                                                Words.quote(text)
                                                        + " cannot be used. Write a decimal or a fraction such as 1/3, no larger than 1e100 and with no 0 below the line.")));
    }

    /** A decimal, or one over another. */
    public static BigFraction fraction(String text) {
        return quotient(text, LONGEST)
                .filter(value -> value.signum() == 0
                        || (value.abs().compareTo(LARGEST) <= 0 && value.abs().compareTo(LARGEST.reciprocal()) >= 0))
                .orElseThrow(
                        () -> new InputException(
                                Words.quote(text)
                                        + " cannot be used. Write a decimal or a fraction such as 1/3, either 0 or of size 1e-20 to 1e20."));
    }

    private static Optional<BigFraction> quotient(String text, int places) {
        String[] parts = text.split("/", 2);
        Optional<BigFraction> below = parts.length == 1 ? Optional.of(BigFraction.ONE) : decimal(parts[1], places);
        return below.filter(divisor -> divisor.signum() != 0)
                .flatMap(divisor -> decimal(parts[0], places).map(above -> above.divide(divisor)));
    }

    /** Empty unless its leading digit is within this many places of the units. */
    private static Optional<BigFraction> decimal(String typed, int places) {
        String text = Line.trim(typed);
        if (text.length() > LONGEST || !Decimals.isNumber(text) || text.matches(".*[eEdD][+−–-]?0*[1-9]\\d{3,}")) {
            return Optional.empty();
        }
        BigDecimal value = new BigDecimal(Decimals.ascii(text)).stripTrailingZeros();
        if (Math.abs(value.precision() - value.scale() - 1) > places) {
            return Optional.empty();
        }
        return Optional.of(new BigFraction(value.unscaledValue()).multiply(new BigFraction(10).pow(-value.scale())));
    }
}
