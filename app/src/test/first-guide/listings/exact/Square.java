package offprint.algorithms.exact;

/** A number times itself. */
public record Square(double x, double value) {
    public static Square of(double x) {
        return new Square(x, x * x);
    }
}
