package offprint.algorithms.formula;

/** The functions of one argument, each with its slope. */
enum UnaryOperation {
    NEGATE,
    SIN,
    COS,
    TAN,
    ATAN,
    EXP,
    LN,
    LOG10,
    SQRT,
    ABS;

    double apply(double x) {
        return switch (this) {
            case NEGATE -> -x;
            case SIN -> StrictMath.sin(x);
            case COS -> StrictMath.cos(x);
            case TAN -> StrictMath.tan(x);
            case ATAN -> StrictMath.atan(x);
            case EXP -> StrictMath.exp(x);
            case LN -> StrictMath.log(x);
            case LOG10 -> StrictMath.log10(x);
            case SQRT -> Math.sqrt(x);
            case ABS -> Math.abs(x);
        };
    }

    /** At the corner of abs the slope is taken as 0. */
    double slope(double x) {
        return switch (this) {
            case NEGATE -> -1;
            case SIN -> StrictMath.cos(x);
            case COS -> -StrictMath.sin(x);
            case TAN -> 1 + StrictMath.tan(x) * StrictMath.tan(x);
            case ATAN -> 1 / (1 + x * x);
            case EXP -> StrictMath.exp(x);
            case LN -> 1 / x;
            case LOG10 -> 1 / (x * StrictMath.log(10));
            case SQRT -> 0.5 / Math.sqrt(x);
            case ABS -> Math.signum(x);
        };
    }
}
