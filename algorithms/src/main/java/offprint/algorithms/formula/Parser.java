package offprint.algorithms.formula;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/**
 * Recursive descent, from the loosest binding to the tightest: sums, products, signs, powers. So −x^2 is −(x^2). Two
 * things side by side are a product like any other, which makes 1/2x half of x.
 */
final class Parser {
    private static final Set<String> OPENERS = Set.of("(", "√", "\\frac", "\\sqrt", "\\sqrt[");

    private final Tokens tokens;
    private final Names names;
    private int depth;

    /** Between the bars of |x|, the next bar closes and does not open. */
    private boolean betweenBars;

    private Parser(Tokens tokens, Names names) {
        this.tokens = tokens;
        this.names = names;
    }

    static Node parse(List<Token> all, Names names) {
        all.stream().filter(token -> token.is("=")).findFirst().ifPresent(equals -> {
            throw Tokens.unexpected(equals);
        });
        Tokens tokens = new Tokens(all);
        Node tree = new Parser(tokens, names).sum();
        if (tokens.next().kind() != Token.Kind.END) {
            throw Tokens.unexpected(tokens.next());
        }
        return tree;
    }

    private Node sum() {
        Node tree = product();
        while (tokens.next().is("+") || tokens.next().is("-")) {
            tree = new Node.Binary(
                    tokens.take().is("+") ? BinaryOperation.ADD : BinaryOperation.SUBTRACT, tree, product());
        }
        return tree;
    }

    private Node product() {
        Node tree = signed();
        while (true) {
            Token next = tokens.next();
            if (tokens.skip("*") || tokens.skip("/")) {
                tree = new Node.Binary(
                        next.is("*") ? BinaryOperation.MULTIPLY : BinaryOperation.DIVIDE, tree, signed());
            } else if (startsFactor(next)) {
                Node factor = signed();
                if (next.is("\\frac") && isNumber(tree) && isNumber(factor.folded())) {
                    throw next.refuse("This could be a mixed number or a product. Put + or * before the fraction.");
                }
                tree = new Node.Binary(BinaryOperation.MULTIPLY, tree, factor);
            } else {
                return tree;
            }
        }
    }

    private static boolean isNumber(Node node) {
        return node instanceof Node.Constant constant && constant.name().isEmpty();
    }

    private boolean startsFactor(Token token) {
        return token.kind() == Token.Kind.NAME
                || token.kind() == Token.Kind.COMMAND
                || OPENERS.contains(token.text())
                || (token.is("|") && !betweenBars);
    }

    /** Every kind of nesting passes through here, so this is where it is limited. */
    private Node signed() {
        if (++depth > Formula.DEEPEST) {
            throw tokens.next()
                    .refuse("The formula nests more than " + Formula.DEEPEST + " deep. Remove some brackets.");
        }
        Node tree;
        if (tokens.skip("-")) {
            tree = new Node.Unary(UnaryOperation.NEGATE, signed());
        } else if (tokens.skip("√")) {
            tree = new Node.Unary(UnaryOperation.SQRT, signed());
        } else if (tokens.skip("+")) {
            tree = signed();
        } else {
            Node base = atom();
            tree = tokens.skip("^") ? new Node.Binary(BinaryOperation.POWER, base, signed()) : base;
        }
        depth--;
        return tree;
    }

    private Node atom() {
        if (tokens.next().kind() == Token.Kind.NAME) {
            return named();
        }
        Token token = tokens.take();
        if (token.kind() != Token.Kind.SIGN && token.kind() != Token.Kind.END) {
            return token.kind() == Token.Kind.NUMBER ? number(token) : call(token);
        }
        return switch (token.text()) {
            case "(" -> enclosed(token, ")", this::sum);
            case "|" -> new Node.Unary(UnaryOperation.ABS, enclosed(token, "|", this::sum));
            case "\\frac" -> new Node.Binary(BinaryOperation.DIVIDE, texArgument(), texArgument());
            case "\\sqrt" -> new Node.Unary(UnaryOperation.SQRT, texArgument());
            case "\\sqrt[" -> root(enclosed(token, ")", this::sum));
            case "", "+", "-", "*", "/", "^", ")", "," ->
                throw token.refuse(
                        "A number, a name or a bracket is missing here. Add one, or remove the sign before.");
            default -> throw Tokens.unexpected(token);
        };
    }

    private static Node number(Token token) {
        double value = Double.parseDouble(token.text());
        if (Double.isInfinite(value)) {
            throw token.refuse("This number is too large. Keep it below 1e308.");
        }
        return new Node.Constant(value, "");
    }

    /** Names that run together are a product, unless they follow / or ^, where it is not clear how many it governs. */
    private Node named() {
        List<String> factors = names.factors(tokens.next().text());
        if (factors.size() > 1 && (tokens.follows("/") || tokens.follows("^"))) {
            throw tokens.next().refuse("For a product, write (" + String.join("*", factors) + ") with its brackets.");
        }
        tokens.splitNext(factors);
        Token name = tokens.take();
        if (names.isFreeE(name) && tokens.next().is("^") && exponentHasAName()) {
            return new Node.Constant(Math.E, "e");
        }
        return names.isCalled(name, tokens.next().is("(")) ? call(name) : names.value(name);
    }

    /** In E^-x the E is Wolfram's e, but in E^2 it is as likely to be a variable. */
    private boolean exponentHasAName() {
        int first = tokens.ahead(1).is("-") ? 2 : 1;
        int last = first;
        while (tokens.ahead(first).is("(")
                && !tokens.ahead(last).is(")")
                && tokens.ahead(last).kind() != Token.Kind.END) {
            last++;
        }
        return IntStream.rangeClosed(first, last)
                .anyMatch(place -> tokens.ahead(place).kind() == Token.Kind.NAME);
    }

    /** A whole power may stand between the name and its argument, as in sin²(x). */
    private Node call(Token name) {
        if (!tokens.skip("^")) {
            return Calls.of(name, arguments(name));
        }
        Node power = tokens.next().kind() == Token.Kind.NUMBER ? atom() : texArgument();
        if (!(power instanceof Node.Constant constant && constant.value() >= 1)) {
            throw name.refuse("Write an inverse function like asin(x), and any other power after the brackets.");
        }
        return new Node.Binary(BinaryOperation.POWER, Calls.of(name, arguments(name)), power);
    }

    private List<Node> arguments(Token name) {
        if (tokens.next().is("(")) {
            return enclosed(tokens.take(), ")", () -> {
                List<Node> arguments = new ArrayList<>();
                do {
                    arguments.add(sum());
                } while (tokens.skip(","));
                return arguments;
            });
        }
        if (name.kind() != Token.Kind.COMMAND) {
            throw name.refuse(Calls.needsBrackets(name.text()));
        }
        return List.of(bareArgument(name));
    }

    /** In TeX an argument with no brackets runs through any constants to one variable, as in the sine of 2πx. */
    private Node bareArgument(Token name) {
        Node argument = signed();
        while (tokens.next().kind() == Token.Kind.NAME && argument.folded() instanceof Node.Constant) {
            argument = new Node.Binary(BinaryOperation.MULTIPLY, argument, signed());
        }
        Token next = tokens.next();
        if (next.is("/") || (startsFactor(next) && next.kind() != Token.Kind.COMMAND)) {
            throw name.refuse("It is not clear where the argument of " + name.text() + " ends. Put it in brackets.");
        }
        return argument;
    }

    /** A group in braces, or else one digit or name. */
    private Node texArgument() {
        Token next = tokens.next();
        if (next.kind() == Token.Kind.NUMBER && next.text().matches("\\d{2,}")) {
            tokens.splitNext(List.of(next.text().substring(0, 1), next.text().substring(1)));
        }
        if (next.kind() != Token.Kind.NUMBER && next.kind() != Token.Kind.NAME && !next.is("(")) {
            throw next.refuse("A group is missing here. Put it in brackets or braces.");
        }
        return next.kind() == Token.Kind.NAME ? names.value(tokens.take()) : atom();
    }

    /** A cube root is real for a negative number too, which a power of a third is not. */
    private Node root(Node index) {
        return index.equals(new Node.Constant(3, ""))
                ? new Node.Unary(UnaryOperation.CBRT, texArgument())
                : new Node.Binary(
                        BinaryOperation.POWER,
                        texArgument(),
                        new Node.Binary(BinaryOperation.DIVIDE, new Node.Constant(1, ""), index));
    }

    private <T> T enclosed(Token open, String closing, Supplier<T> inside) {
        boolean outer = betweenBars;
        betweenBars = closing.equals("|");
        T read = inside.get();
        tokens.close(open, closing);
        betweenBars = outer;
        return read;
    }
}
