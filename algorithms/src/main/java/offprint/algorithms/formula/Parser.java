package offprint.algorithms.formula;

import java.util.ArrayList;
import java.util.List;

/**
 * Recursive descent, from the loosest binding to the tightest: sums, products, signs, powers. So −x^2 is −(x^2). Two
 * things side by side are a product like any other, which makes 1/2x half of x.
 */
final class Parser {

    private final List<Token> tokens;
    private final Names names;
    private int at;
    private int depth;

    private Parser(List<Token> tokens, Names names) {
        this.tokens = tokens;
        this.names = names;
    }

    static Node parse(String text, Names names) {
        Parser parser = new Parser(Token.all(text), names);
        parser.tokens.stream().filter(token -> token.is("=")).findFirst().ifPresent(equals -> {
            throw equals.refuse("A formula has no equals sign. Give only what stands on its right.");
        });
        Node tree = parser.sum();
        if (parser.next().kind() != Token.Kind.END) {
            throw unexpected(parser.next());
        }
        return tree;
    }

    private Node sum() {
        Node tree = product();
        while (next().is("+") || next().is("-")) {
            tree = new Node.Binary(take().is("+") ? BinaryOperation.ADD : BinaryOperation.SUBTRACT, tree, product());
        }
        return tree;
    }

    private Node product() {
        Node tree = signed();
        while (true) {
            if (next().is("*") || next().is("/")) {
                tree = new Node.Binary(
                        take().is("*") ? BinaryOperation.MULTIPLY : BinaryOperation.DIVIDE, tree, signed());
            } else if (next().kind() == Token.Kind.NAME || next().is("(") || next().is("√")) {
                tree = new Node.Binary(BinaryOperation.MULTIPLY, tree, signed());
            } else {
                return tree;
            }
        }
    }

    /** Every kind of nesting passes through here, so this is where it is limited. */
    private Node signed() {
        if (++depth > Formula.DEEPEST) {
            throw next().refuse("The formula nests more than " + Formula.DEEPEST + " deep. Remove some brackets.");
        }
        Node tree;
        if (skip("-")) {
            tree = new Node.Unary(UnaryOperation.NEGATE, signed());
        } else if (skip("√")) {
            tree = new Node.Unary(UnaryOperation.SQRT, signed());
        } else if (skip("+")) {
            tree = signed();
        } else {
            Node base = atom();
            tree = skip("^") ? new Node.Binary(BinaryOperation.POWER, base, signed()) : base;
        }
        depth--;
        return tree;
    }

    private Node atom() {
        Token token = take();
        if (token.kind() == Token.Kind.NUMBER) {
            double value = Double.parseDouble(token.text());
            if (Double.isInfinite(value)) {
                throw token.refuse("This number is too large. Keep it below 1e308.");
            }
            return new Node.Constant(value, "");
        }
        if (token.kind() == Token.Kind.NAME) {
            return names.isCalled(token, next().is("(")) ? Calls.of(token, arguments(take())) : names.value(token);
        }
        if (!token.is("(")) {
            throw "+-*/^),".contains(token.text())
                    ? token.refuse("A number, a name or a bracket is missing here. Add one, or remove the sign before.")
                    : unexpected(token);
        }
        Node inside = sum();
        close(token);
        return inside;
    }

    private List<Node> arguments(Token open) {
        List<Node> arguments = new ArrayList<>();
        do {
            arguments.add(sum());
        } while (skip(","));
        close(open);
        return arguments;
    }

    private void close(Token open) {
        if (!skip(")")) {
            throw next().kind() == Token.Kind.END
                    ? open.refuse("This bracket is never closed. Add a ).")
                    : unexpected(next());
        }
    }

    private static FormulaException unexpected(Token token) {
        if (token.kind() == Token.Kind.NUMBER) {
            return token.refuse("An operator is missing before this number. Add * or ^.");
        }
        return token.refuse(
                switch (token.text()) {
                    case ")" -> "This bracket was never opened. Remove it, or add a ( before.";
                    case "," -> "A comma only separates the arguments of a function. Write decimals with a point.";
                    case "|" -> "Write abs(x) for |x|.";
                    case "{", "}" -> "Use round brackets.";
                    default -> "“" + token.text() + "” has no meaning in a formula. Use + - * / ^ and brackets.";
                });
    }

    private Token next() {
        return tokens.get(at);
    }

    private Token take() {
        Token token = next();
        at = Math.min(at + 1, tokens.size() - 1);
        return token;
    }

    private boolean skip(String sign) {
        boolean found = next().is(sign);
        at += found ? 1 : 0;
        return found;
    }
}
