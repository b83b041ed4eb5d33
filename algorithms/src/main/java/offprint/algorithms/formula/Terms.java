package offprint.algorithms.formula;

import java.util.ArrayList;
import java.util.List;

/** Reads a formula as a sum of products of powers. Like terms are not merged. */
final class Terms {
    private final List<String> variables;
    private final List<Term> terms = new ArrayList<>();

    private Terms(List<String> variables) {
        this.variables = variables;
    }

    static List<Term> of(Node formula, List<String> variables) {
        Terms reader = new Terms(variables);
        reader.addSum(formula);
        return List.copyOf(reader.terms);
    }

    private void addSum(Node node) {
        if (node instanceof Node.Binary sum && sum.operation() == BinaryOperation.ADD) {
            addSum(sum.left());
            addSum(sum.right());
        } else if (node instanceof Node.Binary difference && difference.operation() == BinaryOperation.SUBTRACT) {
            addSum(difference.left());
            addSum(new Node.Unary(UnaryOperation.NEGATE, difference.right()));
        } else {
            Term term = term(node.folded());
            if (!Double.isFinite(term.coefficient())
                    || !term.exponents().stream().allMatch(Double::isFinite)) {
                throw refuse(
                        "has a coefficient or a power that is not a finite number. Look for a division by zero, or the root of a negative.");
            }
            terms.add(term);
        }
    }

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
        String name = node instanceof Node.Variable variable ? variable.name() : "";
        return new Term(
                node instanceof Node.Constant constant ? constant.value() : 1,
                variables.stream().map(each -> each.equals(name) ? 1.0 : 0.0).toList());
    }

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

    private FormulaException notAProduct() {
        return refuse(
                "is not a product of powers. Use only constants and variables raised to fixed powers, as in 3*x^2/y.");
    }

    private FormulaException refuse(String why) {
        return new FormulaException("Term " + (terms.size() + 1) + " " + why);
    }
}
