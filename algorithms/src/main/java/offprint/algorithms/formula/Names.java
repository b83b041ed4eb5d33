package offprint.algorithms.formula;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Decides what each name in a formula is. The variables are either given in advance, or collected as they appear. */
final class Names {
    private static final Pattern SUBSCRIPTED = Pattern.compile("(.*?\\D)_?(\\d++)");
    private static final Pattern SHORT_SUBSCRIPTED = Pattern.compile("\\p{L}_?\\d++");

    /** By the letters, and then by the subscript as a number, so that x2 comes before x10. */
    private static final Comparator<String> NATURAL = Comparator.comparing(Names::stem, String.CASE_INSENSITIVE_ORDER)
            .thenComparing(name -> key(name).length())
            .thenComparing(Names::key);

    private final List<String> variables;
    private final List<String> declared;
    private final Set<String> used = new HashSet<>();
    private final Set<String> written;
    private final boolean open;

    private Names(List<String> declared, Set<String> written, boolean open) {
        this.variables = new ArrayList<>(declared);
        this.declared = List.copyOf(declared);
        this.written = written;
        this.open = open;
    }

    static Names given(List<String> variables) {
        return new Names(variables, Set.of(), false);
    }

    /** Starts from a heading's parameters, apart from any that stands for a whole vector, as x does beside x[0]. */
    static Names collected(List<String> parameters, List<Token> tokens) {
        Set<String> written = tokens.stream()
                .filter(token -> token.kind() == Token.Kind.NAME && !Calls.isReserved(token.text()))
                .map(Token::text)
                .collect(Collectors.toCollection(TreeSet::new));
        Set<String> vectors = written.stream()
                .filter(name -> !parameters.contains(name))
                .map(Names::stem)
                .collect(Collectors.toSet());
        return new Names(
                parameters.stream().filter(name -> !vectors.contains(name)).toList(), written, true);
    }

    /** The name without its subscript. */
    static String stem(String name) {
        Matcher subscripted = SUBSCRIPTED.matcher(name);
        return subscripted.matches() ? subscripted.group(1) : name;
    }

    /** The same for x_1 as for x1. */
    static String key(String name) {
        Matcher subscripted = SUBSCRIPTED.matcher(name);
        return subscripted.matches() ? subscripted.group(1) + subscripted.group(2) : name;
    }

    List<String> variables() {
        return List.copyOf(variables);
    }

    /** Those that were declared, in their own order, and then the rest in natural order. */
    List<String> inNaturalOrder() {
        return Stream.concat(
                        declared.stream(),
                        variables.stream().skip(declared.size()).sorted(NATURAL))
                .toList();
    }

    boolean isUsed(String variable) {
        return used.contains(variable);
    }

    /** Whether it is a function, given whether a bracket follows. After a variable, as in x(y + 1), that is a product. */
    boolean isCalled(Token name, boolean beforeBracket) {
        String text = name.text();
        boolean value = variable(text).isPresent() || isConstant(text) || (open && text.matches("._?\\d*"));
        return Calls.isReserved(text) || (beforeBracket && !value);
    }

    /** Whether this is an E that is not already a variable, and so may be Wolfram's name for e. */
    boolean isFreeE(Token name) {
        return name.text().equals("E") && variable("E").isEmpty();
    }

    /** The factors of a name that is several run together, such as xy or x_1x_2; otherwise just the name. */
    List<String> factors(String name) {
        if (variable(name).isPresent() || isConstant(name) || Calls.isKnown(name)) {
            return List.of(name);
        }
        List<String> subscripted = SHORT_SUBSCRIPTED
                .matcher(name)
                .results()
                .map(MatchResult::group)
                .toList();
        return String.join("", subscripted).equals(name)
                ? subscripted
                : split(name, open ? List.of("pi") : List.of("pi", "e"), declared);
    }

    /** A variable that is called e hides the constant. */
    Node value(Token name) {
        String text = name.text();
        Optional<String> known = variable(text);
        if (known.isEmpty() && isConstant(text)) {
            return text.equals("e") ? new Node.Constant(Math.E, "e") : new Node.Constant(Math.PI, "pi");
        }
        if (known.isEmpty()) {
            requireNew(name);
            variables.add(text);
        }
        used.add(known.orElse(text));
        return new Node.Variable(known.orElse(text));
    }

    private static boolean isConstant(String name) {
        return name.equals("e") || name.equalsIgnoreCase("pi");
    }

    private Optional<String> variable(String name) {
        String stem = stem(name);
        String subscript = key(name).substring(stem.length());
        return Stream.of(name, stem + subscript, subscript.isEmpty() ? name : stem + "_" + subscript)
                .filter(variables::contains)
                .findFirst();
    }

    private void requireNew(Token name) {
        String text = name.text();
        if (!open) {
            throw name.refuse(
                    "“" + text + "” is not one of the variables, " + String.join(", ", variables) + ". " + mend(text));
        }
        List<String> factors = split(text, List.of("pi"), written);
        if (factors.size() > 1) {
            throw name.refuse("“" + text + "” could be a product or a new variable. Write " + String.join("*", factors)
                    + ", or give the variable another name.");
        }
    }

    /** Takes the longest known name from the front, again and again. If that fails, the name stays whole. */
    private static List<String> split(String name, Collection<String> constants, Collection<String> variables) {
        List<String> factors = new ArrayList<>();
        for (int at = 0;
                at < name.length();
                at += factors.get(factors.size() - 1).length()) {
            int from = at;
            Optional<String> factor = Stream.concat(constants.stream(), variables.stream())
                    .filter(each -> name.startsWith(each, from) && !each.equals(name))
                    .max(Comparator.comparingInt(String::length));
            if (factor.isEmpty()) {
                return List.of(name);
            }
            factors.add(factor.get());
        }
        return factors;
    }

    private String mend(String unknown) {
        for (String variable : variables) {
            if (variable.equalsIgnoreCase(unknown)) {
                return "Capitals matter: write " + variable + ".";
            }
            if (variable.equals(stem(unknown))) {
                return "A number after " + variable + " is a subscript. For a product or a power, add * or ^.";
            }
        }
        return Calls.isKnown(unknown) ? Calls.needsBrackets(unknown) : "Check its spelling, or give it a value.";
    }
}
