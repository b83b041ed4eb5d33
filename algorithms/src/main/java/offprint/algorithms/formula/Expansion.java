package offprint.algorithms.formula;

import java.util.List;
import org.hipparchus.util.CombinatoricsUtils;

/** The series of a formula about the origin, by arithmetic on series and never by differences. */
record Expansion(List<String> variables, int degree) {
    Series of(Node node) {
        if (node instanceof Node.Binary binary) {
            return binary.operation() == BinaryOperation.POWER && binary.right() instanceof Node.Constant exponent
                    ? of(binary.left()).power(exponent.value())
                    : combine(binary.operation(), of(binary.left()), of(binary.right()));
        }
        if (node instanceof Node.Unary unary) {
            return apply(unary.operation(), of(unary.argument()));
        }
        return node instanceof Node.Variable variable
                ? Series.variable(degree, variables.indexOf(variable.name()))
                : Series.constant(degree, ((Node.Constant) node).value());
    }

    private Series combine(BinaryOperation operation, Series a, Series b) {
        return switch (operation) {
            case ADD -> a.plus(1, b);
            case SUBTRACT -> a.plus(-1, b);
            case MULTIPLY -> a.times(b);
            case DIVIDE -> a.times(b.power(-1));
            case POWER -> apply(UnaryOperation.EXP, b.times(apply(UnaryOperation.LN, a)));
            case ATAN2 -> angle(a, b);
            case MIN, MAX -> throw hasCorner();
        };
    }

    private Series apply(UnaryOperation operation, Series u) {
        double at = u.atOrigin();
        return switch (operation) {
            case NEGATE -> u.times(-1);
            case SIN -> u.compose(k -> sineDerivative(at, k) / CombinatoricsUtils.factorial(k));
            case COS -> u.compose(k -> sineDerivative(at, k + 1) / CombinatoricsUtils.factorial(k));
            case TAN -> combine(BinaryOperation.DIVIDE, apply(UnaryOperation.SIN, u), apply(UnaryOperation.COS, u));
            case ATAN -> angle(u, Series.constant(degree, 1));
            case EXP -> u.compose(k -> StrictMath.exp(at) / CombinatoricsUtils.factorial(k));
            case LN -> u.compose(k -> k == 0 ? StrictMath.log(at) : -StrictMath.pow(-at, -k) / k);
            case LOG10 -> apply(UnaryOperation.LN, u).times(1 / StrictMath.log(10));
            case SQRT -> u.power(0.5);
            case ABS -> throw hasCorner();
            case SINH, COSH ->
                u.compose(k ->
                        (k % 2 == 0 ? operation.apply(at) : operation.slope(at)) / CombinatoricsUtils.factorial(k));
            case TANH -> combine(BinaryOperation.DIVIDE, apply(UnaryOperation.SINH, u), apply(UnaryOperation.COSH, u));
            case ASIN -> integral(operation, u, quadratic(1, -1, at).power(-0.5));
            case ACOS -> integral(operation, u, quadratic(1, -1, at).power(-0.5).times(-1));
            case ASINH -> integral(operation, u, quadratic(1, 1, at).power(-0.5));
            case ACOSH -> integral(operation, u, quadratic(-1, 1, at).power(-0.5));
            case ATANH -> integral(operation, u, quadratic(1, -1, at).power(-1));
            case LOG2 -> apply(UnaryOperation.LN, u).times(1 / StrictMath.log(2));
            case CBRT -> u.times(Math.signum(at)).power(1.0 / 3).times(Math.signum(at));
        };
    }

    /** A function of u, given the series of its derivative about u's value at the origin, by integrating term by term. */
    private static Series integral(UnaryOperation function, Series u, Series derivative) {
        return u.compose(k -> k == 0 ? function.apply(u.atOrigin()) : derivative.coefficients()[k - 1][0] / k);
    }

    /** The series of a + b·s² about s = at. */
    private Series quadratic(double a, double b, double at) {
        Series s = Series.constant(degree, at).plus(1, Series.variable(degree, 0));
        return Series.constant(degree, a).plus(b, s.times(s));
    }

    /** The angle at the origin, plus the arctangent of the turn away from it, whose series starts at zero. */
    private Series angle(Series y, Series x) {
        Series cross = y.times(x.atOrigin()).plus(-y.atOrigin(), x);
        Series dot = x.times(x.atOrigin()).plus(y.atOrigin(), y);
        double start = StrictMath.atan2(y.atOrigin(), x.atOrigin());
        return combine(BinaryOperation.DIVIDE, cross, dot).compose(k -> k == 0 ? start : sineDerivative(0, k) / k);
    }

    private static double sineDerivative(double x, int order) {
        return (order % 4 < 2 ? 1 : -1) * (order % 2 == 0 ? StrictMath.sin(x) : StrictMath.cos(x));
    }

    private static FormulaException hasCorner() {
        return new FormulaException(
                "abs, min and max make corners, and a corner has no power series. Write the branch that holds at the origin.");
    }
}
