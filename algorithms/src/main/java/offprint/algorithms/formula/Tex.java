package offprint.algorithms.formula;

import java.math.BigDecimal;
import java.util.Locale;

/** Writes a tree as TeX, with just the brackets that its shape needs. */
final class Tex {
    private static final int SUM = 0;
    private static final int SIGNED = 1;
    private static final int PRODUCT = 2;
    private static final int POWER = 3;
    private static final int ATOM = 4;

    /** Some TeX, and how tightly it holds together. */
    private record Piece(String tex, int binding) {
        String within(int needed) {
            return binding < needed ? "\\left(" + tex + "\\right)" : tex;
        }
    }

    private Tex() {}

    static String of(Node node) {
        return piece(node).tex();
    }

    private static Piece piece(Node node) {
        if (node instanceof Node.Binary binary) {
            return binary(binary.operation(), piece(binary.left()), piece(binary.right()));
        }
        if (node instanceof Node.Unary unary) {
            return unary(unary.operation(), piece(unary.argument()));
        }
        return node instanceof Node.Variable variable
                ? new Piece(name(variable.name()), ATOM)
                : constant((Node.Constant) node);
    }

    private static Piece binary(BinaryOperation operation, Piece a, Piece b) {
        return switch (operation) {
            case ADD -> new Piece(a.tex() + " + " + b.within(PRODUCT), SUM);
            case SUBTRACT -> new Piece(a.tex() + " - " + b.within(PRODUCT), SUM);
            case MULTIPLY -> product(a, b);
            case DIVIDE -> new Piece("\\frac{" + a.tex() + "}{" + b.tex() + "}", POWER);
            case POWER -> new Piece(a.within(ATOM) + "^{" + b.tex() + "}", POWER);
            case ATAN2, MIN, MAX -> call(operation, a.tex() + ",\\, " + b.tex());
        };
    }

    /** A dot is needed only before a digit or a fraction, where 2·3 would read as 23 and 2·½ as 2½. */
    private static Piece product(Piece a, Piece b) {
        String right = b.within(PRODUCT);
        boolean dotted = Character.isDigit(right.charAt(0)) || right.startsWith("\\frac");
        return new Piece(
                a.within(SIGNED) + (dotted ? " \\cdot " : "\\,") + right, a.binding() == SIGNED ? SIGNED : PRODUCT);
    }

    private static Piece unary(UnaryOperation operation, Piece argument) {
        return switch (operation) {
            case NEGATE -> new Piece("-" + argument.within(PRODUCT), SIGNED);
            case SQRT -> new Piece("\\sqrt{" + argument.tex() + "}", POWER);
            case CBRT -> new Piece("\\sqrt[3]{" + argument.tex() + "}", POWER);
            case ABS -> new Piece("\\left|" + argument.tex() + "\\right|", ATOM);
            default -> call(operation, argument.tex());
        };
    }

    private static Piece call(Enum<?> function, String arguments) {
        return new Piece(
                "\\operatorname{" + function.name().toLowerCase(Locale.ROOT) + "}\\!\\left(" + arguments + "\\right)",
                POWER);
    }

    private static Piece constant(Node.Constant constant) {
        if (!constant.name().isEmpty()) {
            return new Piece(constant.name().equals("pi") ? "\\pi" : "\\mathrm{e}", ATOM);
        }
        BigDecimal value = BigDecimal.valueOf(constant.value()).stripTrailingZeros();
        int power = value.precision() - value.scale() - 1;
        return Math.abs(power) < 5
                ? new Piece(value.toPlainString(), ATOM)
                : new Piece(value.scaleByPowerOfTen(-power).toPlainString() + " \\times 10^{" + power + "}", PRODUCT);
    }

    private static String name(String name) {
        String stem = Names.stem(name);
        String subscript = Names.key(name).substring(stem.length());
        return (stem.length() == 1 ? stem : "\\mathit{" + stem.replace("_", "\\_") + "}")
                + (subscript.isEmpty() ? "" : "_{" + subscript + "}");
    }
}
