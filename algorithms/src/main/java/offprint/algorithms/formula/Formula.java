package offprint.algorithms.formula;

import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;

/**
 * A typed function of named variables. It has {@code + - * / ^}, the functions {@code sin cos tan atan atan2 exp ln
 * log10 sqrt abs min max}, and {@code pi} and {@code e}. It also takes {@code **}, {@code x²}, {@code ×}, {@code −},
 * {@code π}, {@code √} and {@code 2x}.
 */
public final class Formula implements Differentiable {
    public static final int LONGEST = 2000;

    /** How far brackets and functions may nest. */
    public static final int DEEPEST = 60;

    private final Node typed;
    private final Node folded;
    private final List<String> variables;
    private final ToDoubleFunction<double[]> compiled;

    private Formula(String text, Names names) {
        if (text.isBlank() || text.length() > LONGEST) {
            throw new FormulaException("A formula needs 1 to " + LONGEST + " characters, and this has "
                    + text.strip().length() + ". Type one such as x^2 + 1/x.");
        }
        typed = Parser.parse(text, names);
        folded = typed.folded();
        variables = names.variables();
        compiled = compile(folded);
    }

    /** A formula in these variables, in this order. Throws {@link FormulaException} if it cannot be read. */
    public static Formula parse(String text, List<String> variables) {
        return new Formula(text, new Names(variables, false));
    }

    /** A formula in whatever variables it has, in the order that they first appear. */
    public static Formula parse(String text) {
        return new Formula(text, new Names(List.of(), true));
    }

    /** The plain spelling of a name that a variable may have; empty if it may not. */
    public static Optional<String> variableName(String text) {
        return Optional.of(text)
                .filter(name -> Token.NAME.matcher(name).matches())
                .map(Token::plain)
                .filter(name -> !Calls.isFunction(name));
    }

    public List<String> variables() {
        return variables;
    }

    /** NaN or infinite wherever the arithmetic of doubles makes it so. */
    @Override
    public double value(double... point) {
        return compiled.applyAsDouble(point);
    }

    /** Exact, by carrying derivatives through each operation. On a tie, min and max follow their first argument. */
    @Override
    public double[] gradient(double... point) {
        return new Slopes(variables, point).of(folded).getGradient();
    }

    /**
     * For two variables, the coefficient of xⁱyʲ at [i][j], for i + j up to the degree. Some are not finite if there
     * is no series at the origin. Throws {@link FormulaException} if the formula uses abs, min or max.
     */
    public double[][] series(int degree) {
        return new Expansion(variables, degree).of(folded).coefficients();
    }

    /** The terms, if it is a sum of products of powers; otherwise throws {@link FormulaException}. */
    public List<Term> terms() {
        return Terms.of(typed, variables);
    }

    /** How the text was understood, in TeX. */
    public String tex() {
        return Tex.of(typed);
    }

    private ToDoubleFunction<double[]> compile(Node node) {
        if (node instanceof Node.Binary binary) {
            BinaryOperation operation = binary.operation();
            ToDoubleFunction<double[]> left = compile(binary.left());
            ToDoubleFunction<double[]> right = compile(binary.right());
            return x -> operation.apply(left.applyAsDouble(x), right.applyAsDouble(x));
        }
        if (node instanceof Node.Unary unary) {
            ToDoubleFunction<double[]> argument = compile(unary.argument());
            return x -> unary.operation().apply(argument.applyAsDouble(x));
        }
        if (node instanceof Node.Variable variable) {
            int index = variables.indexOf(variable.name());
            return x -> x[index];
        }
        double value = ((Node.Constant) node).value();
        return x -> value;
    }
}
