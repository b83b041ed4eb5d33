package offprint.algorithms.interval;

/** Every real number from {@code lo} to {@code hi}, both included. */
public record Interval(double lo, double hi) {
    public Interval {
        if (!(lo <= hi)) {
            throw new IllegalArgumentException("an interval's ends must be in order");
        }
        // Adding zero turns −0 into 0, so that equal
        // intervals are equal records.
        lo += 0.0;
        hi += 0.0;
    }

    static Interval point(double value) {
        return new Interval(value, value);
    }

    boolean contains(double value) {
        return lo <= value && value <= hi;
    }

    public double width() {
        return hi - lo;
    }

    Interval negate() {
        return new Interval(-hi, -lo);
    }

    /** The smallest interval that holds both. */
    Interval hull(Interval other) {
        return new Interval(Math.min(lo, other.lo), Math.max(hi, other.hi));
    }
}
