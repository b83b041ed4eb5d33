package offprint.algorithms.formula;

import java.util.List;
import org.hipparchus.analysis.differentiation.Gradient;

/** Automatic differentiation at one point. Hipparchus applies the chain rule; the values come from our own operations. */
final class Slopes {
    private final List<String> variables;
    private final double[] point;

    Slopes(List<String> variables, double[] point) {
        this.variables = variables;
        this.point = point;
    }

    Gradient of(Node node) {
        if (node instanceof Node.Binary binary) {
            Gradient left = of(binary.left());
            Gradient right = of(binary.right());
            return combine(binary, left, right).withValue(binary.operation().apply(left.getValue(), right.getValue()));
        }
        if (node instanceof Node.Unary unary) {
            return chain(unary.operation(), of(unary.argument()));
        }
        if (node instanceof Node.Variable variable) {
            int index = variables.indexOf(variable.name());
            return Gradient.variable(point.length, index, point[index]);
        }
        return Gradient.constant(point.length, ((Node.Constant) node).value());
    }

    private static Gradient combine(Node.Binary node, Gradient a, Gradient b) {
        return switch (node.operation()) {
            case ADD -> a.add(b);
            case SUBTRACT -> a.subtract(b);
            case MULTIPLY -> a.multiply(b);
            case DIVIDE -> a.subtract(b.multiply(a.getValue() / b.getValue())).divide(b.getValue());
            case POWER ->
                node.right() instanceof Node.Constant
                        ? power(a, b.getValue())
                        : chain(UnaryOperation.EXP, b.multiply(chain(UnaryOperation.LN, a)));
            case ATAN2 ->
                a.multiply(b.getValue())
                        .subtract(b.multiply(a.getValue()))
                        .divide(a.getValue() * a.getValue() + b.getValue() * b.getValue());
            case MIN -> a.getValue() <= b.getValue() ? a : b;
            case MAX -> a.getValue() >= b.getValue() ? a : b;
        };
    }

    /** k·u^(k−1). The general rule goes through ln u, and so fails for a base that is zero or negative. */
    private static Gradient power(Gradient base, double exponent) {
        return base.multiply(exponent == 0 ? 0 : exponent * StrictMath.pow(base.getValue(), exponent - 1));
    }

    private static Gradient chain(UnaryOperation operation, Gradient inner) {
        return inner.compose(operation.apply(inner.getValue()), operation.slope(inner.getValue()));
    }
}
