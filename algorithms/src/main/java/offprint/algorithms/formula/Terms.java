package offprint.algorithms.formula;

import java.util.ArrayList;
import java.util.List;

/**
 * Reads a formula as a sum of products of powers, which are also called
 * monomials. Like terms are not merged.
 */
final class Terms {
    private final List<String> variables;
    private final List<Term> terms = new ArrayList<>();

    /** Returns the terms in order, or throws if one is not such a product. */
    static List<Term> of(Node formula, List<String> variables) {
        Terms reader = new Terms(variables);
        reader.addSum(formula);
        return List.copyOf(reader.terms);
    }

    /** Splits a sum at each + and −, and adds each part as a term. */
    private void addSum(Node node) {
        if (node instanceof Node.Binary sum && sum.operation() == BinaryOperation.ADD) {
            addSum(sum.left());
            addSum(sum.right());
        } else if (node instanceof Node.Binary difference && difference.operation() == BinaryOperation.SUBTRACT) {
            addSum(difference.left());
            addSum(new Node.Unary(UnaryOperation.NEGATE, difference.right()));
        } else {
            Term term = term(node.folded());
            if (!isFinite(term)) {
                throw refuse(
                        "has a coefficient or a power that is not a finite number. Look for a division by zero, or the root of a negative.");
            }
            terms.add(term);
        }
    }

    /** Reads one product, as a coefficient and a power of each variable. */
    private Term term(Node node) {
        if (node instanceof Node.Binary binary) {
            return combine(binary);
        }
        if (node instanceof Node.Unary unary) {
            return switch (unary.operation()) {
                case NEGATE -> term(new Node.Constant(-1, "")).times(term(unary.argument()), 1);
                case SQRT -> term(unary.argument()).power(0.5);
                case CBRT -> term(unary.argument()).power(1.0 / 3);
                default -> throw notAProduct();
            };
        }
        // A constant has every exponent 0. A variable has its own 1.
        String name = node instanceof Node.Variable v ? v.name() : "";
        double coefficient = node instanceof Node.Constant c ? c.value() : 1;
        List<Double> exponents = new ArrayList<>();
        for (String variable : variables) {
            exponents.add(variable.equals(name) ? 1.0 : 0.0);
        }
        return new Term(coefficient, exponents);
    }

    /** Reads a product, a quotient or a fixed power as a single term. */
    private Term combine(Node.Binary binary) {
        if (binary.operation() == BinaryOperation.POWER && binary.right() instanceof Node.Constant exponent) {
            return term(binary.left()).power(exponent.value());
        }
        return switch (binary.operation()) {
            case MULTIPLY -> term(binary.left()).times(term(binary.right()), 1);
            case DIVIDE -> term(binary.left()).times(term(binary.right()), -1);
            case ADD, SUBTRACT -> throw refuse("has a sum inside it. Multiply it out, so that each term stands alone.");
            default -> throw notAProduct();
        };
    }

    private static boolean isFinite(Term term) {
        return Double.isFinite(term.coefficient()) && term.exponents().stream().allMatch(Double::isFinite);
    }

    private FormulaException notAProduct() {
        return refuse(
                "is not a product of powers. Use only constants and variables raised to fixed powers, as in 3*x^2/y.");
    }

    private FormulaException refuse(String why) {
        return new FormulaException("Term " + (terms.size() + 1) + " " + why);
    }

    private Terms(List<String> variables) {
        this.variables = variables;
    }
}
