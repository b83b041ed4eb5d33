package offprint.algorithms.formula;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;

/** The functions that a formula may call, by name and in any case. */
final class Calls {
    private static final Map<String, UnaryOperation> OF_ONE = Arrays.stream(UnaryOperation.values())
            .filter(operation -> operation != UnaryOperation.NEGATE)
            .collect(Collectors.toMap(operation -> operation.name().toLowerCase(Locale.ROOT), operation -> operation));
    private static final Map<String, BinaryOperation> OF_TWO =
            Map.of("atan2", BinaryOperation.ATAN2, "min", BinaryOperation.MIN, "max", BinaryOperation.MAX);
    private static final Map<String, String> MENDS = Map.of(
            "log", "log is ambiguous. Write ln or log10.",
            "arctan", "Write atan.",
            "pow", "Write a power as a^b.",
            "sqr", "Write sqrt for a square root, or ^2 for a square.");

    private Calls() {}

    static boolean isFunction(String name) {
        String key = name.toLowerCase(Locale.ROOT);
        return OF_ONE.containsKey(key) || OF_TWO.containsKey(key);
    }

    /** min and max take two arguments or more. */
    static Node of(Token name, List<Node> arguments) {
        String key = name.text().toLowerCase(Locale.ROOT);
        UnaryOperation unary = OF_ONE.get(key);
        BinaryOperation binary = OF_TWO.get(key);
        if (unary != null && arguments.size() == 1) {
            return new Node.Unary(unary, arguments.get(0));
        }
        if (binary != null && (arguments.size() == 2 || (arguments.size() > 2 && binary != BinaryOperation.ATAN2))) {
            return arguments.stream()
                    .reduce((left, right) -> new Node.Binary(binary, left, right))
                    .orElseThrow();
        }
        if (isFunction(key)) {
            throw name.refuse(key
                    + (unary != null
                            ? " takes one argument. Write decimals with a point."
                            : " takes two arguments, with a comma between."));
        }
        throw name.refuse(
                MENDS.getOrDefault(
                        key,
                        "There is no function “" + name.text()
                                + "”. Use sin, cos, tan, atan, atan2, exp, ln, log10, sqrt, abs, min or max; for a product, add a *."));
    }
}
