package offprint.algorithms.formula;

import java.util.List;
import org.hipparchus.analysis.differentiation.Gradient;

/**
 * The exact gradient of a formula at one point, found by what is known
 * today as forward-mode automatic differentiation. Each part of the
 * formula yields its value and all its slopes together. Hipparchus applies
 * the chain rule; the values come from our own operations.
 */
final class Slopes {
    private final List<String> variables;
    private final double[] point;

    Slopes(List<String> variables, double[] point) {
        this.variables = variables;
        this.point = point;
    }

    /** Returns the value and the slopes of one part of the formula. */
    Gradient of(Node node) {
        if (node instanceof Node.Binary binary) {
            Gradient left = of(binary.left());
            Gradient right = of(binary.right());
            double value = binary.operation().apply(left.getValue(), right.getValue());
            return combine(binary, left, right).withValue(value);
        }
        if (node instanceof Node.Unary unary) {
            return chainRule(unary.operation(), of(unary.argument()));
        }
        if (node instanceof Node.Variable variable) {
            // A variable has slope 1 along its own axis, and 0 elsewhere.
            int axis = variables.indexOf(variable.name());
            return Gradient.variable(point.length, axis, point[axis]);
        }
        double constant = ((Node.Constant) node).value();
        return Gradient.constant(point.length, constant);
    }

    /** Applies the rule for a sum, a product, a quotient and so on. */
    private static Gradient combine(Node.Binary node, Gradient a, Gradient b) {
        double u = a.getValue();
        double v = b.getValue();
        return switch (node.operation()) {
            case ADD -> a.add(b);
            case SUBTRACT -> a.subtract(b);
            case MULTIPLY -> a.multiply(b);
            case DIVIDE -> a.subtract(b.multiply(u / v)).divide(v);
            case POWER -> node.right() instanceof Node.Constant ? powerRule(a, v) : generalPower(a, b);
            case ATAN2 -> a.multiply(v).subtract(b.multiply(u)).divide(u * u + v * v);
            case MIN -> u <= v ? a : b;
            case MAX -> u >= v ? a : b;
        };
    }

    /**
     * Returns the slopes of u^k for a constant k, from k·u^(k−1). The general
     * rule goes through ln u, and so fails for a base of zero or less.
     */
    private static Gradient powerRule(Gradient base, double k) {
        double u = base.getValue();
        return base.multiply(k == 0 ? 0 : k * StrictMath.pow(u, k - 1));
    }

    /** Returns the slopes of u^v, written as exp(v ln u). */
    private static Gradient generalPower(Gradient u, Gradient v) {
        Gradient lnU = chainRule(UnaryOperation.LN, u);
        return chainRule(UnaryOperation.EXP, v.multiply(lnU));
    }

    /** Returns the value and the slopes of f(u), from those of u. */
    private static Gradient chainRule(UnaryOperation f, Gradient inner) {
        double u = inner.getValue();
        return inner.compose(f.apply(u), f.slope(u));
    }
}
