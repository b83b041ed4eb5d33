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
    ABS,
    ASIN,
    ACOS,
    SINH,
    COSH,
    TANH,
    ASINH,
    ACOSH,
    ATANH,
    LOG2,
    CBRT;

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
            case ASIN -> StrictMath.asin(x);
            case ACOS -> StrictMath.acos(x);
            case SINH -> StrictMath.sinh(x);
            case COSH -> StrictMath.cosh(x);
            case TANH -> StrictMath.tanh(x);
            // These three go through log1p, which keeps every digit where the result is near zero.
            case ASINH -> Math.copySign(StrictMath.log1p(Math.abs(x) + x * (x / (1 + StrictMath.hypot(1, x)))), x);
            case ACOSH -> StrictMath.log1p(x - 1 + Math.sqrt(x - 1) * Math.sqrt(x + 1));
            case ATANH -> (StrictMath.log1p(x) - StrictMath.log1p(-x)) / 2;
            case LOG2 -> StrictMath.log(x) / StrictMath.log(2);
            case CBRT -> StrictMath.cbrt(x);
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
            case ASIN -> 1 / Math.sqrt((1 - x) * (1 + x));
            case ACOS -> -ASIN.slope(x);
            case SINH -> StrictMath.cosh(x);
            case COSH -> StrictMath.sinh(x);
            case TANH -> StrictMath.pow(StrictMath.cosh(x), -2);
            case ASINH -> 1 / StrictMath.hypot(1, x);
            case ACOSH -> 1 / (Math.sqrt(x - 1) * Math.sqrt(x + 1));
            case ATANH -> 1 / ((1 - x) * (1 + x));
            case LOG2 -> 1 / (x * StrictMath.log(2));
            case CBRT -> StrictMath.pow(StrictMath.cbrt(x), -2) / 3;
        };
    }
}
