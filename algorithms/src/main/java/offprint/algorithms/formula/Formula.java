package offprint.algorithms.formula;

import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.ToDoubleFunction;

/**
 * A typed function of named variables. It has {@code + - * / ^}, the circular and hyperbolic functions and their
 * inverses, {@code atan2 exp ln log10 sqrt abs min max}, and {@code pi} and {@code e}. It also takes {@code x²},
 * {@code √} and {@code 2x}, and the usual spellings of Python, MATLAB, R, Wolfram and TeX.
 */
public final class Formula implements Differentiable {
    public static final int LONGEST = 2000;

    /** How far brackets and functions may nest. */
    public static final int DEEPEST = 60;

    private final Node typed;
    private final Node folded;
    private final Names names;
    private final List<String> variables;
    private final ToDoubleFunction<double[]> compiled;

    private Formula(String text, BiFunction<List<String>, List<Token>, Names> naming) {
        if (text.isBlank() || text.length() > LONGEST) {
            throw new FormulaException("A formula needs 1 to " + LONGEST + " characters, and this has "
                    + text.strip().length() + ". Type one such as x^2 + 1/x.");
        }
        Heading heading = Heading.of(text);
        List<Token> tokens = Lexer.tokens(text, heading);
        names = naming.apply(heading.parameters(), tokens);
        typed = Parser.parse(tokens, names);
        if (names.isUsed(heading.result())) {
            throw new FormulaException("This is an equation, with " + heading.result()
                    + " on both sides. Give a formula with no equals sign.");
        }
        folded = typed.folded();
        variables = names.variables();
        compiled = compile(folded);
    }

    /** A formula in these variables, in this order. Throws {@link FormulaException} if it cannot be read. */
    public static Formula parse(String text, List<String> variables) {
        return new Formula(text, (parameters, tokens) -> Names.given(variables));
    }

    /** A formula in whatever variables it has, in the order that they first appear, in its heading or after it. */
    public static Formula parse(String text) {
        return new Formula(text, Names::collected);
    }

    /** The plain spelling of a name that a variable may have; empty if it may not. */
    public static Optional<String> variableName(String text) {
        if (text.length() > LONGEST) {
            return Optional.empty();
        }
        try {
            List<Token> tokens = Lexer.tokens(text, Heading.none(text));
            return Optional.of(tokens.get(0))
                    .filter(token -> tokens.size() == 2 && token.kind() == Token.Kind.NAME && !text.equals("π"))
                    .map(Token::text)
                    .filter(name -> !Calls.isReserved(name));
        } catch (FormulaException badSubscript) {
            return Optional.empty();
        }
    }

    /** The variables as a list of values would be meant: as a heading such as f(y, x) has them, or else x2, x10, y. */
    public List<String> variablesInNaturalOrder() {
        return names.inNaturalOrder();
    }

    /** Whether this variable appears in the formula itself. */
    public boolean uses(String variable) {
        return names.isUsed(variable);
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
