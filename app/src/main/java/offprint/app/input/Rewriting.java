package offprint.app.input;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.function.Supplier;

/** What is needed to write a field's text afresh, after the reader has moved something on a figure. */
public final class Rewriting {
    private Rewriting() {}

    /** Whether a reader gives what is expected. A refusal counts as no. */
    public static <T> boolean readsBack(Supplier<T> reader, T expected) {
        try {
            return reader.get().equals(expected);
        } catch (InputException refused) {
            return false;
        }
    }

    /** Whether a text has more words than its rewriting, as it does if a column or a row of it was not used. */
    public static boolean dropsWords(String original, String rewritten) {
        return words(original) > words(rewritten);
    }

    /** The least move of a handle that matters on an axis of this length: a power of ten. */
    public static double stride(double length) {
        return BigDecimal.ONE.movePointLeft(places(length)).doubleValue();
    }

    /** Rounds a dragged value to a multiple of the stride for an axis of this length. */
    public static double tidy(double value, double length) {
        if (!Double.isFinite(value)) {
            throw new InputException("That is too far away. Move it a shorter way.");
        }
        return BigDecimal.valueOf(value)
                .setScale(places(length), RoundingMode.HALF_EVEN)
                .doubleValue();
    }

    /** A name as one cell of a table, in quotation marks unless it is a plain word or number. */
    public static String cell(String name) {
        return name.matches("[\\p{L}\\d_]+") ? name : '"' + name.replace("\"", "\"\"") + '"';
    }

    private static int places(double length) {
        return length > 0 && Double.isFinite(length) ? -(int) Math.floor(Math.log10(length / 15)) : 1;
    }

    private static int words(String text) {
        return Line.content(text).stream()
                .mapToInt(line -> Line.items(line.text()).size())
                .sum();
    }
}
