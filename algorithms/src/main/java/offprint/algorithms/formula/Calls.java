package offprint.algorithms.formula;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** The functions that a formula may call, by name and in any case. */
final class Calls {
    /** These can never be the names of variables. Any other is a function only where it is called. */
    private static final Set<String> RESERVED =
            Set.of("sin", "cos", "tan", "atan", "atan2", "exp", "ln", "log10", "sqrt", "abs", "min", "max");

    private static final Map<String, UnaryOperation> OF_ONE = Arrays.stream(UnaryOperation.values())
            .filter(operation -> operation != UnaryOperation.NEGATE)
            .collect(Collectors.toMap(operation -> operation.name().toLowerCase(Locale.ROOT), operation -> operation));

    private static final Map<String, UnaryOperation> RECIPROCALS = Map.of(
            "sec",
            UnaryOperation.COS,
            "csc",
            UnaryOperation.SIN,
            "cot",
            UnaryOperation.TAN,
            "sech",
            UnaryOperation.COSH,
            "csch",
            UnaryOperation.SINH,
            "coth",
            UnaryOperation.TANH);

    private static final Map<String, BinaryOperation> OF_TWO = Map.of(
            "atan2",
            BinaryOperation.ATAN2,
            "min",
            BinaryOperation.MIN,
            "max",
            BinaryOperation.MAX,
            "pow",
            BinaryOperation.POWER);

    private static final Map<String, String> SYNONYMS = Map.of(
            "power",
            "pow",
            "fabs",
            "abs",
            "absolute",
            "abs",
            "minimum",
            "min",
            "maximum",
            "max",
            "cosec",
            "csc",
            "cuberoot",
            "cbrt");

    private static final Map<String, String> MENDS = Map.of(
            "log", "log is ambiguous. Write ln or log10.",
            "sqr", "Write sqrt for a square root, or ^2 for a square.");

    private Calls() {}

    static boolean isReserved(String name) {
        return RESERVED.contains(name.toLowerCase(Locale.ROOT));
    }

    /** Whether it is the name of a function, even one that is refused. */
    static boolean isKnown(String name) {
        String key = key(name);
        return OF_ONE.containsKey(key)
                || RECIPROCALS.containsKey(key)
                || OF_TWO.containsKey(key)
                || MENDS.containsKey(key);
    }

    static String needsBrackets(String name) {
        return "A function needs brackets, as in " + name + "(x).";
    }

    /** min and max take two arguments or more. */
    static Node of(Token name, List<Node> arguments) {
        String key = key(name.text());
        BinaryOperation binary = OF_TWO.get(key);
        if (binary != null) {
            boolean many = binary == BinaryOperation.MIN || binary == BinaryOperation.MAX;
            if (arguments.size() < 2 || (arguments.size() > 2 && !many)) {
                throw name.refuse(key + " takes two arguments, with a comma between.");
            }
            return arguments.stream()
                    .reduce((left, right) -> new Node.Binary(binary, left, right))
                    .orElseThrow();
        }
        UnaryOperation unary = OF_ONE.getOrDefault(key, RECIPROCALS.get(key));
        if (unary == null) {
            throw name.refuse(
                    MENDS.getOrDefault(
                            key,
                            "There is no function “" + name.text()
                                    + "”. Use sin, cos, tan, sinh, cosh, tanh, their inverses such as asin, atan2, exp, ln, log10, sqrt, abs, min or max; for a product, add a *."));
        }
        if (arguments.size() != 1) {
            throw name.refuse(key + " takes one argument. Write decimals with a point.");
        }
        Node call = new Node.Unary(unary, arguments.get(0));
        return OF_ONE.containsKey(key) ? call : new Node.Binary(BinaryOperation.DIVIDE, new Node.Constant(1, ""), call);
    }

    /** Both arcsinh and arsinh are asinh. */
    private static String key(String name) {
        String lower = name.toLowerCase(Locale.ROOT);
        return SYNONYMS.getOrDefault(lower, lower.replaceFirst("^arc?(?=sin|cos|tan)", "a"));
    }
}
