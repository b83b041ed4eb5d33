package offprint.algorithms.interval;

/** A complex interval: every number whose real part is in {@code re} and whose imaginary part is in {@code im}. */
public record Rectangle(Interval re, Interval im) {
    public boolean containsZero() {
        return re.contains(0) && im.contains(0);
    }

    /** The authors' measure of how good an answer is: the smaller, the better. */
    public double area() {
        return re.width() * im.width();
    }
}
