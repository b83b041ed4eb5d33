package offprint.app.web.workbench;

import java.util.Arrays;
import offprint.app.run.Failure;

/** Reads the numbers that a script sends for a place or a part of a figure. */
final class Coordinates {
    private static final double LARGEST = 1e100;

    private Coordinates() {}

    /** Exactly this many, with commas between, or the request is refused. */
    static double[] read(String text, int count) {
        double[] numbers = Arrays.stream(text.split(",", count + 1))
                .mapToDouble(Coordinates::number)
                .toArray();
        if (numbers.length != count || !Arrays.stream(numbers).allMatch(number -> Math.abs(number) <= LARGEST)) {
            throw new Failure(Failure.Kind.INVALID_INPUT, "That is not a place on the figure.");
        }
        return numbers;
    }

    private static double number(String text) {
        try {
            return Double.parseDouble(text);
        } catch (NumberFormatException notOne) {
            return Double.NaN;
        }
    }
}
