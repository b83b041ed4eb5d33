package offprint.algorithms.formula;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Decides what each name in a formula is. The variables are either given in advance, or collected as they appear. */
final class Names {
    private static final Map<String, Double> CONSTANTS = Map.of("pi", Math.PI, "e", Math.E);

    private final List<String> variables;
    private final boolean open;

    Names(List<String> variables, boolean open) {
        this.variables = new ArrayList<>(variables);
        this.open = open;
    }

    List<String> variables() {
        return List.copyOf(variables);
    }

    /** A bracket after a name is a call, unless the name is a variable or constant, as in x(y + 1). */
    boolean isCalled(Token name, boolean beforeBracket) {
        if (Calls.isFunction(name.text()) && !beforeBracket) {
            throw name.refuse("A function needs brackets, as in " + name.text() + "(x). Write a power after them: "
                    + name.text() + "(x)^2.");
        }
        boolean value = variables.contains(name.text())
                || CONSTANTS.containsKey(name.text())
                || (open && name.text().matches(".\\d*"));
        return beforeBracket && (Calls.isFunction(name.text()) || !value);
    }

    /** A variable that is called e hides the constant. */
    Node value(Token name) {
        String text = name.text();
        if (!variables.contains(text) && CONSTANTS.containsKey(text)) {
            return new Node.Constant(CONSTANTS.get(text), text);
        }
        if (!variables.contains(text)) {
            if (!open) {
                throw name.refuse("“" + text + "” is not one of the variables, " + String.join(", ", variables) + ". "
                        + mend(text));
            }
            variables.add(text);
        }
        return new Node.Variable(text);
    }

    private String mend(String unknown) {
        for (String variable : variables) {
            if (variable.equalsIgnoreCase(unknown)) {
                return "Capitals matter: write " + variable + ".";
            }
            String rest = unknown.startsWith(variable) ? unknown.substring(variable.length()) : "";
            if (variables.contains(rest)) {
                return "For a product, write " + variable + "*" + rest + ".";
            }
        }
        return "Check its spelling, or give it a value.";
    }
}
