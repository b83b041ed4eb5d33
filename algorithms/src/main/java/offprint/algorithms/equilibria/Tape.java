package offprint.algorithms.equilibria;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import offprint.algorithms.Cancellation;

/**
 * A paper tape: nothing but numbers, parted by spaces or only by their signs. Lines do not matter, an exponent may follow a space, and #
 * starts a comment.
 */
public final class Tape {
    private static final Pattern WORD =
            Pattern.compile("([+-]?(?:\\d++\\.?+\\d*+|\\.\\d++)(?:\\h*+[eEdD][+-]?\\d++)?)|[^\\s\\h]++");
    private static final double LARGEST = 1e100;
    public static final int MOST_NUMBERS = 20_000;

    private record Punched(double value, int line) {}

    /** A tape that cannot be followed. The message says how to mend it. */
    public static final class Fault extends IllegalArgumentException {
        private final int line;

        private Fault(int line, String message) {
            super(message);
            this.line = line;
        }

        public int line() {
            return line;
        }
    }

    private final Deque<Punched> numbers = new ArrayDeque<>();
    private int line = 1;
    private boolean gaveData;
    private boolean gaveConstants;

    public Tape(String text) {
        Iterator<String> lines = text.replace('−', '-').lines().iterator();
        for (int i = 0; lines.hasNext(); i++) {
            Cancellation.check();
            Matcher word = WORD.matcher(lines.next().replaceFirst("#.*", ""));
            while (word.find()) {
                double value = word.group(1) == null
                        ? Double.NaN
                        : Double.parseDouble(word.group(1).replaceAll("\\h", "").replaceAll("[dD]", "e"));
                if (!(Math.abs(value) <= LARGEST)) {
                    throw new Fault(
                            i + 1,
                            "A tape holds only numbers, of size up to 1e100. Remove anything else from this line, or start it with #.");
                }
                if (numbers.size() == MOST_NUMBERS) {
                    throw new Fault(i + 1, "A tape can hold at most " + MOST_NUMBERS + " numbers. Shorten it.");
                }
                numbers.add(new Punched(value, i + 1));
            }
        }
    }

    /** A tape of data alone: command 6, perhaps after the 9 1 that chooses the problem. */
    public Titration onlyData() {
        if (whole("command", 6, 9) == 9) {
            whole("problem type", 1, 1);
            whole("command", 6, 6);
        }
        Titration data = data();
        if (hasMore()) {
            next("number");
            throw fault(
                    "The groups have ended, but more numbers follow. Check each group’s count, and put commands in the script.");
        }
        return data;
    }

    /** Whether data have been read from it, in the place of any that were loaded. */
    public boolean gaveData() {
        return gaveData;
    }

    /** Whether constants have been read from it or dropped by it, in the place of any that were loaded. */
    public boolean gaveConstants() {
        return gaveConstants;
    }

    void markConstantsGiven() {
        gaveConstants = true;
    }

    /** What follows command 6. A third number for each point, its weight, is our addition. */
    Titration data() {
        gaveData = true;
        int groups = whole("number of groups", 1, Titration.MOST_GROUPS);
        whole("number of common values", 0, 0);
        whole("number of values for a group", 1, 1);
        boolean weighted = whole("number of values for a point", 2, 3) == 3;
        List<Titration.Point> points = new ArrayList<>();
        for (int group = 0; group < groups; group++) {
            int count = whole("number of points", 1, Titration.MOST_POINTS - points.size());
            double total = next("total concentration");
            for (int i = 0; i < count; i++) {
                points.add(new Titration.Point(group, total, next("log a"), next("Z"), weighted ? next("weight") : 1));
                if (!points.get(points.size() - 1).isPossible()) {
                    throw fault(
                            "B and the weight must be above 0, and log a from −50 to 50. Mend this point, or its group’s count.");
                }
            }
        }
        return new Titration(points);
    }

    boolean hasMore() {
        return !numbers.isEmpty();
    }

    double next(String what) {
        if (!hasMore()) {
            throw fault("The tape ends where the " + what + " should come. Add it.");
        }
        line = numbers.getFirst().line();
        return numbers.removeFirst().value();
    }

    int whole(String what, int min, int max) {
        double value = next(what);
        if (value != Math.rint(value) || value < min || value > max) {
            throw fault("The " + what + " must be "
                    + (min >= max ? String.valueOf(min) : "a whole number from " + min + " to " + max)
                    + " here. Mend it, or the count before it.");
        }
        return (int) value;
    }

    double positive(String what) {
        double value = next(what);
        if (value <= 0) {
            throw fault("The " + what + " must be more than 0. Mend it.");
        }
        return value;
    }

    /** A fault on the line of the last number read. */
    Fault fault(String message) {
        return new Fault(line, message);
    }
}
