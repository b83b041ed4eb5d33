package offprint.algorithms.formula;

/** The operators, and the functions of two arguments. */
enum BinaryOperation {
    ADD,
    SUBTRACT,
    MULTIPLY,
    DIVIDE,
    POWER,
    /** The angle of the point (right, left). */
    ATAN2,
    MIN,
    MAX;

    double apply(double a, double b) {
        return switch (this) {
            case ADD -> a + b;
            case SUBTRACT -> a - b;
            case MULTIPLY -> a * b;
            case DIVIDE -> a / b;
            case POWER -> b == 2 ? a * a : StrictMath.pow(a, b);
            case ATAN2 -> StrictMath.atan2(a, b);
            case MIN -> Math.min(a, b);
            case MAX -> Math.max(a, b);
        };
    }
}
