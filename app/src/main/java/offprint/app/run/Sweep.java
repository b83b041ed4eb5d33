package offprint.app.run;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import offprint.app.lesson.Field;
import offprint.app.wording.Numbers;

/**
 * One numeric field of a run, and the values to try in it.
 *
 * @param count how many values to space out; a field of whole numbers may have fewer
 */
public record Sweep(Setup base, Field<?> field, double from, double to, int count, boolean logarithmic) {
    public static final int MOST_VALUES = 50;

    private static final int LEAST_DIGITS = 4;
    private static final int MOST_DIGITS = 17;

    /** Both ends are exact. The values between have no more digits than it takes to keep them evenly spaced. */
    public List<Double> values() {
        return IntStream.range(0, count).mapToObj(this::value).distinct().toList();
    }

    public boolean isWhole() {
        return field.control().whole();
    }

    public Setup at(double value) {
        return base.with(Map.of(field.name(), Numbers.typed(value)));
    }

    private double value(int index) {
        double exact = spaced(index);
        if (isWhole()) {
            return Math.rint(exact) + 0.0;
        }
        double gap = Math.abs(exact - spaced(index == 0 ? 1 : index - 1));
        if (index == 0 || index == count - 1) {
            return exact;
        }
        if (Math.abs(exact) < gap / 1e6) {
            return 0;
        }
        double digits = 3 + Math.ceil(Math.log10(Math.abs(exact) / gap));
        return Numbers.rounded(exact, (int) Math.max(LEAST_DIGITS, Math.min(MOST_DIGITS, digits)));
    }

    private double spaced(int index) {
        if (index == 0 || index == count - 1) {
            return index == 0 ? from : to;
        }
        double share = index / (count - 1.0);
        return logarithmic
                ? StrictMath.exp(StrictMath.log(from) + share * (StrictMath.log(to) - StrictMath.log(from)))
                : from + share * (to - from);
    }
}
