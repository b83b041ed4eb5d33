package offprint.app.lessons.interval;

import java.math.RoundingMode;
import offprint.algorithms.interval.Interval;
import offprint.algorithms.interval.Machine;
import offprint.app.wording.Numbers;

/** The machines that a reader can choose, and how each one's numbers are written. */
enum Arithmetic {
    IEEE,
    IBM;

    private static final int PRINTED_DIGITS = 8;
    private static final int ALL_DIGITS = 17;

    Machine machine() {
        return this == IEEE ? Machine.ieee() : Machine.system360();
    }

    /** The 360's ends as the paper prints them. Doubles are shortened outward, unless that would hide the width. */
    String write(Interval interval) {
        double lo = interval.lo();
        double hi = interval.hi();
        if (this == IBM) {
            return "[" + Numbers.significant(lo, PRINTED_DIGITS) + ", " + Numbers.significant(hi, PRINTED_DIGITS) + "]";
        }
        int digits = interval.width() > 1e-6 * Math.abs(hi) ? PRINTED_DIGITS : ALL_DIGITS;
        return "[" + Numbers.brief(lo, digits, RoundingMode.FLOOR) + ", "
                + Numbers.brief(hi, digits, RoundingMode.CEILING) + "]";
    }
}
