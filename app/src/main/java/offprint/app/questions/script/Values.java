package offprint.app.questions.script;

import java.util.List;
import java.util.stream.Collectors;
import offprint.app.wording.Numbers;
import org.jspecify.annotations.Nullable;

/** What an expression can give, and how each is written. */
public final class Values {
    /** Enough to keep any input, and few enough to drop the rounding of 0.1 + 0.2. */
    private static final int TYPED_DIGITS = 12;

    private static final double LARGEST_WHOLE = 1e15;
    private static final int LEAST_GROUPED = 10_000;

    private Values() {}

    /** A value that equals every other of the same meaning, whatever Java type each number has. */
    static @Nullable Object canonical(@Nullable Object value) {
        if (value instanceof List<?> list) {
            return list.stream().map(Values::canonical).toList();
        }
        return value instanceof Number number ? (Object) (number.doubleValue() + 0.0) : value;
    }

    /** For a field to read. A list is a line with spaces, and a list of lists has a line for each. */
    public static String typed(Object value) {
        if (value instanceof List<?> list) {
            String between = list.stream().anyMatch(List.class::isInstance) ? "\n" : " ";
            return list.stream().map(Values::typed).collect(Collectors.joining(between));
        }
        if (value instanceof Number number) {
            return isWhole(number)
                    ? Long.toString(number.longValue())
                    : Numbers.typed(Numbers.rounded(number.doubleValue(), TYPED_DIGITS));
        }
        return value.toString();
    }

    /** For a student to read. A list has commas. */
    public static String shown(Object value) {
        if (value instanceof List<?> list) {
            return list.stream().map(Values::shown).collect(Collectors.joining(", "));
        }
        if (value instanceof Number number) {
            if (!isWhole(number)) {
                return Numbers.brief(number.doubleValue());
            }
            long whole = number.longValue();
            return Math.abs(whole) < LEAST_GROUPED ? Numbers.minus(Long.toString(whole)) : Numbers.whole(whole);
        }
        return value.toString();
    }

    private static boolean isWhole(Number number) {
        double value = number.doubleValue();
        return value == Math.rint(value) && Math.abs(value) < LARGEST_WHOLE;
    }
}
