package offprint.app.input.matrices;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import offprint.app.input.Cells;
import offprint.app.input.Decimals;
import offprint.app.input.InputException;
import offprint.app.input.Line;
import offprint.app.input.Reading;
import offprint.app.input.Row;
import offprint.app.wording.Words;
import org.hipparchus.fraction.BigFraction;

/** Reads whole numbers, decimals and fractions with no rounding. Sizes are checked before any long number is built. */
public final class ExactReader {
    public static final int HIGHEST_ORDER = 12;
    private static final int MOST_DIGITS = 18;
    private static final int LONGEST = 60;
    private static final int LARGEST_POWER = 20;
    private static final BigFraction LARGEST = new BigFraction(BigInteger.TEN.pow(LARGEST_POWER));

    private ExactReader() {}

    public static <T> Reading<List<List<T>>> square(String text, Function<String, T> entry) {
        List<Row> rows = Cells.read(text).rows();
        if (rows.isEmpty() || rows.size() > HIGHEST_ORDER) {
            throw new InputException("This has " + Words.count(rows.size(), "row") + ". Give 1 to " + HIGHEST_ORDER
                    + ", one to a line.");
        }
        List<List<T>> matrix = new ArrayList<>();
        for (Row row : rows) {
            if (row.size() != rows.size()) {
                throw row.refuse("This line has " + Words.count(row.size(), "number") + ", and the matrix has "
                        + Words.count(rows.size(), "row") + ". Make it square.");
            }
            try {
                matrix.add(row.cells().stream().map(entry).toList());
            } catch (InputException bad) {
                throw row.refuse(bad.advice());
            }
        }
        return Reading.of(List.copyOf(matrix), "order " + rows.size());
    }

    public static BigInteger whole(String text) {
        return decimal(text, MOST_DIGITS - 1)
                .filter(value -> value.getDenominator().equals(BigInteger.ONE))
                .map(BigFraction::getNumerator)
                .orElseThrow(() -> new InputException(Words.quote(text) + " is not a whole number of up to "
                        + MOST_DIGITS + " digits. Scale the equation to clear any fractions."));
    }

    /** A decimal, or one over another. */
    public static BigFraction fraction(String text) {
        String[] parts = text.split("/", 2);
        Optional<BigFraction> below = parts.length == 1 ? Optional.of(BigFraction.ONE) : decimal(parts[1], LONGEST);
        return below.filter(divisor -> divisor.signum() != 0)
                .flatMap(divisor -> decimal(parts[0], LONGEST).map(above -> above.divide(divisor)))
                .filter(value -> value.signum() == 0
                        || (value.abs().compareTo(LARGEST) <= 0 && value.abs().compareTo(LARGEST.reciprocal()) >= 0))
                .orElseThrow(
                        () -> new InputException(
                                Words.quote(text)
                                        + " cannot be used. Write a decimal or a fraction such as 1/3, either 0 or of size 1e-20 to 1e20."));
    }

    /** Empty unless its leading digit is within this many places of the units. */
    private static Optional<BigFraction> decimal(String typed, int places) {
        String text = Line.trim(typed);
        if (text.length() > LONGEST || !Decimals.isNumber(text) || text.matches(".*[eEdD][+−-]?0*[1-9]\\d{3,}")) {
            return Optional.empty();
        }
        BigDecimal value = new BigDecimal(Decimals.ascii(text)).stripTrailingZeros();
        if (Math.abs(value.precision() - value.scale() - 1) > places) {
            return Optional.empty();
        }
        return Optional.of(new BigFraction(value.unscaledValue()).multiply(new BigFraction(10).pow(-value.scale())));
    }
}
